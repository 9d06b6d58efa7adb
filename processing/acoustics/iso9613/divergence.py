"""Geometrical divergence."""

from __future__ import annotations

from ..common.arrays import Floats
from .symbols import decibels


def geometrical_divergence(d: Floats) -> Floats:
    """The geometrical divergence Adiv (ISO 9613-2:1996, eq. 7)."""
    return 2 * decibels(d) + 11
