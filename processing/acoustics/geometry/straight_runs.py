"""Mirrors that continue each other in a straight line, and so are one plane however many pieces it is drawn in."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Floats, Ints
from .ragged import sum_by

if TYPE_CHECKING:
    from .reflectors import Reflectors

PARALLEL = np.cos(np.radians(2))
_JOINT = 0.03  # metres


def continuations(mirrors: Reflectors, end: Floats) -> Ints:
    """(2, n): mirrors, and those that start at their `end` and run on."""
    one, zero = np.ones(len(mirrors)), np.zeros(len(mirrors))
    axes = ((one, zero), (zero, one))
    box = [(s * a, s * b, _JOINT - s * (a * end[0] + b * end[1])) for a, b in axes for s in (1, -1)]
    pairs = [np.empty((2, 0), np.intp)]
    for first, second in mirrors.tree.search(np.array(box), zero.astype(np.intp)):
        joins = np.hypot(mirrors.x[second] - end[0, first], mirrors.y[second] - end[1, first]) <= _JOINT
        joins &= (mirrors.cosine(first, second) > PARALLEL) & (first != second)
        pairs.append(np.array([first, second])[:, joins])
    return np.concatenate(pairs, axis=1)


def straight_runs(mirrors: Reflectors, first: Ints, second: Ints) -> tuple[Floats, Floats]:
    """Where each mirror starts in its plane, and that plane's width."""
    following = dict(zip(first.tolist(), second.tolist()))
    run, offset = np.arange(len(mirrors)), np.zeros(len(mirrors))
    for start in [*sorted(following.keys() - following.values()), *sorted(following)]:
        piece = start
        while piece in following:
            piece, before = following.pop(piece), piece
            # A curve of many slight bends is no plane.
            if mirrors.cosine(run[before], piece) > PARALLEL:
                run[piece], offset[piece] = run[before], offset[before] + mirrors.width[before]
    return offset, sum_by(run, mirrors.width, len(mirrors))[run]
