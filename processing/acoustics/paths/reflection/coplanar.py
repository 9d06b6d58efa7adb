"""Reflectors that continue each other in a straight line, and so are one plane however many pieces it is drawn in."""

from __future__ import annotations

import numpy as np

from ...common.arrays import Floats, Ints
from ...common.ragged import sum_by
from .surfaces import Surfaces

PARALLEL = np.cos(np.radians(2))
_JOINT = 0.03  # metres


def continuations(reflectors: Surfaces, end: Floats) -> Ints:
    """Pairs, as (2, n), of a reflector and one that starts at its `end` and runs on."""
    one, zero = np.ones(len(reflectors)), np.zeros(len(reflectors))
    axes = ((one, zero), (zero, one))
    box = [(s * a, s * b, _JOINT - s * (a * end[0] + b * end[1])) for a, b in axes for s in (1, -1)]
    pairs = [np.empty((2, 0), np.intp)]
    for first, second in reflectors.tree.search(np.array(box), zero.astype(np.intp)):
        joins = np.hypot(reflectors.x[second] - end[0, first], reflectors.y[second] - end[1, first]) <= _JOINT
        joins &= (reflectors.cosine(first, second) > PARALLEL) & (first != second)
        pairs.append(np.array([first, second])[:, joins])
    return np.concatenate(pairs, axis=1)


def coplanar_runs(reflectors: Surfaces, first: Ints, second: Ints) -> tuple[Floats, Floats]:
    """Where each reflector starts in its plane, and that plane's width."""
    following = dict(zip(first.tolist(), second.tolist()))
    run, offset = np.arange(len(reflectors)), np.zeros(len(reflectors))
    for start in [*sorted(following.keys() - following.values()), *sorted(following)]:
        piece = start
        while piece in following:
            piece, before = following.pop(piece), piece
            # A curve of many slight bends is no plane.
            if reflectors.cosine(run[before], piece) > PARALLEL:
                run[piece], offset[piece] = run[before], offset[before] + reflectors.width[before]
    return offset, sum_by(run, reflectors.width, len(reflectors))[run]
