"""Short peaks, which on a line or area occur at the point worst for each receiver (TA Lärm A.2.3.5).

Tracing a source already evaluates it at many points, most densely at the edges of shadows and reflectors, where paths
overlap. The promising ones are tried as point sources with the strong reflections, and the loudest of those with all.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..bands import to_energy
from ..common.arrays import Floats, Ints
from ..common.ragged import expand, join, opens_run, run_numbers, run_starts, select, sum_by
from ..prepared.links import Diagnostics, LinkEnergies, Links
from .refinement import Contributions
from .subdivision import inset
from .tracer import Tracer

# As shares of the loudest single path between a source and a receiver.
_PROMISING, _STRONG = 0.1, 0.02
_MOST_TRIALS, _FINALISTS = 300, 3
_TRIALS_AT_ONCE = 5000


@dataclass(frozen=True)
class _Points:
    pair: Ints  # of source and receiver
    loudness: Floats  # the energy if the whole power stood there
    point: Floats


@dataclass(frozen=True)
class _Sequences:
    pair: Ints
    loudness: Floats
    sequence: Ints


class PeakTracer(Tracer):
    """A tracer that also notes the loudest points of lines and areas, from which `peaks` finds the worst."""

    def __init__(self, plain: Tracer) -> None:
        super().__init__(plain.traceable, plain.receivers, plain.with_bands, plain.feedback, plain.wanted)
        self._trying, sources = (
            Tracer(self.traceable, self.receivers, False, self.feedback),
            self.site.sources,
        )
        lw_max = np.array([source.operation.lw_max for source in sources.given], float)
        self._gain = np.nan_to_num(to_energy(lw_max) / sources.energy.sum(axis=0))
        self._searched = (self._gain > 0) & ~np.isnan(sources.size)
        self._searched &= np.array([not source.operation.even_peak for source in sources.given])
        self._loudest = np.zeros(self.direct.size)
        self._noted: list[_Points] = []
        self._sequences: dict[int, _Sequences] = {}

    def evaluate(self, links: Links, diagnostics: Diagnostics = Diagnostics.NONE) -> LinkEnergies:
        energies = super().evaluate(links, diagnostics)
        own = np.flatnonzero(self._searched.take(links.source))
        if len(own):
            self._note(select(links, own), energies.downwind.take(own))
        return energies

    def direct_sound(self) -> Iterator[Contributions]:
        """The direct sound; each final part is also evaluated at its point nearest to the receiver."""
        for contributions in super().direct_sound():
            own = contributions.select(np.flatnonzero(self._searched.take(contributions.links.source)))
            if own.parts is not None and own.part is not None and len(own.links):
                links, parts = own.links, own.parts.select(own.part)
                nearest = inset(parts.nearest(self.receivers.point.take(links.receiver, axis=1)), parts.centre)
                self.evaluate(self.site.moved(links, nearest))
            yield contributions

    def _note(self, links: Links, energy: Floats) -> None:
        pair, loudness = links.source * len(self.receivers) + links.receiver, energy / links.share
        np.maximum.at(self._loudest, pair, loudness)
        self._noted.append(self._promising(_Points(pair, loudness, links.point)))
        if order := len(links.sequence):
            earlier = [self._sequences[order]] if order in self._sequences else []
            self._sequences[order] = _distinct(join([*earlier, _Sequences(pair, loudness, links.sequence)]))

    def _promising(self, points: _Points) -> _Points:
        return select(points, np.flatnonzero(points.loudness > _PROMISING * self._loudest.take(points.pair)))

    def peaks(self, downwind: Floats) -> Floats:
        """The peak energies as (S, R), from those of the running sources. Call it once all is traced."""
        worst = downwind.ravel().copy()
        if self._noted:
            trials = _best(self._promising(join(self._noted)), _MOST_TRIALS)
            finalists = self._tried(_best(self._tried(trials, _STRONG), _FINALISTS), 0.0)
            np.maximum.at(worst, finalists.pair, finalists.loudness)
        return worst.reshape(downwind.shape) * self._gain[:, None]

    def _tried(self, trials: _Points, least: float) -> _Points:
        """With the loudness of all paths together, leaving out reflectors that nowhere gave the share `least`."""
        sequences = [
            select(known, np.flatnonzero(known.loudness >= least * self._loudest.take(known.pair)))
            for known in self._sequences.values()
        ]
        parts = np.array_split(np.arange(len(trials.pair)), len(trials.pair) // _TRIALS_AT_ONCE + 1)
        loudness = [self._all_paths(select(trials, part), sequences) for part in parts]
        return _Points(trials.pair, np.concatenate(loudness), trials.point)

    def _all_paths(self, trials: _Points, sequences: list[_Sequences]) -> Floats:
        count, (source, receiver) = len(trials.pair), np.divmod(trials.pair, len(self.receivers))
        placed = self.site.place(source, trials.point)
        links = Links(source, receiver, np.ones(count), *placed, np.empty((0, count), np.intp), np.empty((0, count)))
        energy = self._trying.evaluate(links).downwind
        for known in sequences:
            first, end = (np.searchsorted(known.pair, trials.pair, side) for side in ("left", "right"))
            trial, row = expand(first, end - first)
            reflected = replace(select(links, trial), sequence=known.sequence.take(row, axis=1))
            energy += sum_by(trial, self._trying.evaluate(reflected).downwind, count)
        return energy


def _distinct(sequences: _Sequences) -> _Sequences:
    """Each sequence of reflectors once, at its loudest, sorted by pair."""
    sequences = select(sequences, np.lexsort((-sequences.loudness, *sequences.sequence, sequences.pair)))
    return select(
        sequences, np.flatnonzero(np.any([opens_run(key) for key in (sequences.pair, *sequences.sequence)], axis=0))
    )


def _best(points: _Points, count: int) -> _Points:
    """The `count` loudest points of each pair of source and receiver."""
    points = select(points, np.lexsort((-points.loudness, points.pair)))
    rank = np.arange(len(points.pair)) - run_starts(points.pair).take(run_numbers(points.pair))
    return select(points, np.flatnonzero(rank < count))
