"""Source lines cut where their power changes, and joined again into as few sources as possible."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..bands import to_energy, to_level
from ..common.arrays import Floats
from .source_lines import SourceLine, even_stretches

_CLASS_WIDTH = 0.25  # dB; steps within it share their mean power, so the sum of the power is kept


@dataclass(frozen=True, eq=False)
class Piece:
    """A stretch of a source line with the means of its steps."""

    points: Floats  # (n, 3), on the road's surface
    forward: bool
    length: float  # along the slope
    power: Floats  # L_W' by day and at night, with all corrections; -inf is silence
    gradient: float
    junction: float  # D_K
    reflection: float  # D_refl


def cut(line: SourceLine, power: Floats, junction: Floats, reflection: Floats) -> list[Piece]:
    """The line in pieces of even power. `power` is (2, n) before the two corrections, which are (n,)."""
    lengths, total = line.lengths, power + junction + reflection
    pieces = []
    for first, end in even_stretches(*_classes(total)):
        steps, length = slice(first, end), float(lengths[first:end].sum())
        if length > 1e-3:
            shares = lengths[steps] / length
            means = (float(values[steps] @ shares) for values in (line.gradient, junction, reflection))
            mean_power = to_level(to_energy(total[:, steps]) @ shares)
            pieces.append(Piece(line.stretch(first, end), line.forward, length, mean_power, *means))
    return pieces


def alike(pieces: Sequence[Piece]) -> list[list[Piece]]:
    """The pieces in groups that can share one source. The time of a calculation grows with the number of sources."""
    groups: dict[tuple[float, ...], list[Piece]] = {}
    for piece in pieces:
        groups.setdefault(tuple(_classes(piece.power)), []).append(piece)
    return list(groups.values())


def _classes(power: Floats) -> Floats:
    """The class of the day's power, and that of the night's lead over it."""
    day, night = np.maximum(power, -999)
    heard = np.isfinite(power).all(axis=0)
    return np.round(
        np.array([np.where(heard, day, np.maximum(day, night)), (night - day) * heard]).round(4) / _CLASS_WIDTH
    )
