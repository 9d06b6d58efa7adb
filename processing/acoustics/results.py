"""What a propagation run gives: S sources, R receivers, P paths."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum, auto

import numpy as np
from shapely.geometry.base import BaseGeometry

from .bands import BAND_COUNT
from .common.arrays import Floats, Ints

__all__ = ["Immission"]

_TURNED_DOWN = 0.4  # 4 dB


@dataclass(frozen=True)
class Immission:
    """Energies 10^(L/10) of each source at each receiver while it runs, without surcharges."""

    downwind: Floats  # (S, R), A-weighted
    long_term: Floats  # (S, R), the same less Cmet
    peak: Floats  # (S, R), A-weighted, of `lw_max` at the source's worst point; 0 for a source without one
    bands: Floats  # (S, 8, R), downwind and unweighted

    @classmethod
    def silent(cls, sources: int, receivers: int) -> Immission:
        """Energies of 0."""
        downwind, long_term, peak = np.zeros((3, sources, receivers))
        return cls(downwind, long_term, peak, np.zeros((sources, BAND_COUNT, receivers)))


@dataclass(frozen=True)
class PeriodWeights:
    """A rating as weights on `Immission.long_term`: a period's energy is the largest row of `weights @ long_term`."""

    day: Floats  # (rating times by day, S)
    night: Floats  # (rating times at night, S)
    further: tuple[Floats, ...] = ()  # the same for each further period, such as the evening

    @property
    def periods(self) -> tuple[Floats, ...]:
        return self.day, self.night, *self.further

    @property
    def band_count(self) -> int:
        """The number of rows that `rate` returns."""
        return 1 + len(self.periods)

    def rate(self, downwind: Floats, long_term: Floats) -> Floats:
        """(bands, R): the energies of la, lr_day, lr_night and the further periods."""
        # Unlike `@`, einsum starts no threads of its own beside those of the tiles.
        periods = (np.einsum("ts,sr->tr", weights, long_term) for weights in self.periods)
        return np.array([downwind.sum(axis=0), *(period.max(axis=0, initial=0) for period in periods)])

    def totals_as_sources(self, energy: Floats) -> Floats:
        """(S, R): the energy of a source that would equal each receiver's total, in the period where it counts most."""
        equal = np.tile(np.maximum(energy.sum(axis=0), 1e-20), (len(energy), 1))
        for weights in (period.astype(energy.dtype) for period in self.periods):
            period, weight = np.einsum("ts,sr->tr", weights, energy).max(axis=0, initial=0), weights.max(0, initial=0)
            if weight.any() and not (weights == weight[0]).all():  # else the period is in proportion to the sum
                with np.errstate(divide="ignore"):
                    np.minimum(equal, np.maximum(period, 1e-20) / weight[:, None], out=equal)
        return equal

    def totals_with_reserve(self, energy: Floats) -> Floats:
        """The same, but for all others as if each receiver's loudest source were turned down, the usual next edit."""
        is_other = energy < energy.max(axis=0, initial=0)
        reduced = self.totals_as_sources(np.where(is_other, energy, energy * np.float32(_TURNED_DOWN)))
        return np.where(is_other, reduced, self.totals_as_sources(energy))


class TermKind(Enum):
    """What a term stands for. Those of the source add to the level, and all others are deducted."""

    SOURCE = auto()
    DIVERGENCE = auto()
    AIR = auto()
    LAND = auto()  # the ground and what stands on it
    SCREENING = auto()


@dataclass(frozen=True)
class Term:
    """One term of a method's equation for the level, as protocols and reports show it."""

    name: str  # of its field; at most six characters, so that a band's frequency fits behind it
    symbol: str
    title: str  # translatable
    kind: TermKind
    by_band: bool = True  # False in a method that has only an A-weighted level

    @property
    def sign(self) -> int:
        return 1 if self.kind == TermKind.SOURCE else -1


@dataclass(frozen=True)
class Partials:
    """A-weighted dB as (S, R): level = power ± the method's terms + reflections - cmet."""

    power: Floats
    size: Floats  # metres of a line, m² of an area, NaN for a point
    distance: Floats  # metres; for a line or area the one that gives its divergence
    terms: Mapping[Term, Floats]
    reflections: Floats
    cmet: Floats
    level: Floats

    def of_kind(self, kind: TermKind) -> Floats:
        """The sum of the terms of one kind."""
        return sum((value for term, value in self.terms.items() if term.kind == kind), np.zeros_like(self.level))


@dataclass(frozen=True)
class Paths:
    """Every path with its unweighted dB as (P, 8): level = power ± the method's terms - loss.

    The levels of a receiver's paths add up to its downwind level. A band that a path does not carry is -inf.
    """

    source: Ints
    receiver: Ints
    kind: list[str]  # "direct", "top", "left", "right" or "reflection"
    order: Ints  # the number of reflections
    vertices: list[Floats]  # each (n, 3), from the source to the receiver
    distance: Floats  # (P,), that of the divergence
    path_difference: Floats  # (P,), z; NaN without an edge
    cmet: Floats  # (P,)
    power: Floats
    terms: Mapping[Term, Floats]
    loss: Floats  # at the reflectors
    level: Floats


@dataclass(frozen=True)
class Part:
    """A piece of a source that stands as one point source for one receiver."""

    source: int
    geometry: BaseGeometry
    centre: tuple[float, float, float]
    share: float  # of the source's power; a source's shares add up to 1
