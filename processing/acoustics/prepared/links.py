"""Batches of connections between point sources and receivers. The last axis of each array counts the rows."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Flag, auto

from ..common.arrays import Floats, Ints


@dataclass(frozen=True)
class Receivers:
    """A batch of points at which the sound is wanted."""

    point: Floats  # (3, n) about the site's origin
    height: Floats  # above the ground

    def __len__(self) -> int:
        return len(self.height)


@dataclass(frozen=True)
class Links:
    """From a point that stands for a share of a source to a receiver, directly or by way of reflectors."""

    source: Ints
    receiver: Ints
    share: Floats
    point: Floats  # (3, n)
    height: Floats
    sequence: Ints  # (order of reflection, n): the reflectors, from the source on
    axis: Floats  # (3, n), the direction of a line source; (0, n) unless the method asks for it

    def __len__(self) -> int:
        return len(self.source)


@dataclass(frozen=True)
class LateralLimits:
    """Which lateral paths of direct links are calculated, by their path difference z."""

    certain: Floats  # a longer path is one of a sample, and counts z / certain times
    longest: Floats  # (2, n), for left and right; negative for none


class Diagnostics(Flag):
    """What to find out beside the sound, to tell where finer work pays."""

    NONE = 0
    SHADOWS = auto()
    LATERAL = auto()


@dataclass(frozen=True)
class LinkEnergies:
    """What arrives over links, as energy 10^(L/10) of the link's share; 0 where a reflection does not exist."""

    downwind: Floats  # A-weighted
    long_term: Floats
    bands: Floats  # (8, n) unweighted, or (0, n) where nobody asked
    free: Floats  # with any diagnostics: about what would arrive over open land
    ideal: Floats  # with any diagnostics: the same, were the reflectors large enough for this path and every band
    to_edge: Floats  # SHADOWS: dss; inf under a clear sight line
    blockers: Ints  # SHADOWS: (2, n), a fingerprint of what blocks the sight line; see `Diffraction.fingerprints`
    least_differences: Floats  # LATERAL: (2, n), no lateral path has a smaller z; inf where there is none
