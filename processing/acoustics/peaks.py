"""Short peaks, which on a line or area occur at the point worst for each receiver (TA Lärm A.2.3.5).

Tracing a source already hears it from many points, most densely at the edges of shadows and mirrors, where paths
overlap. The promising ones are tried as point sources with the strong reflections, and the loudest of those with all.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from .arrays import Floats, Ints
from .bands import to_energy
from .geometry.ragged import expand, join, opens_run, run_numbers, run_starts, select, sum_by
from .links import Clues, Links, Sounds
from .shadow_edges import Heard
from .subdivision import inset
from .tracing import Tracer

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
class _Chains:
    pair: Ints
    loudness: Floats
    chain: Ints


class PeakTracer(Tracer):
    def __init__(self, plain: Tracer) -> None:
        super().__init__(plain.site, plain.wholes, plain.receivers, plain.with_bands, plain.check)
        self._trying, sources = Tracer(self.site, self.wholes, self.receivers, False, self.check), self.site.sources
        lw_max = np.array([source.operation.lw_max for source in sources.given], float)
        self._gain = np.nan_to_num(to_energy(lw_max) / sources.energy.sum(axis=0))
        self._searched = (self._gain > 0) & ~np.isnan(sources.size)
        self._loudest = np.zeros(self.direct.size)
        self._noted: list[_Points] = []
        self._chains: dict[int, _Chains] = {}

    def hear(self, links: Links, clues: Clues = Clues.NONE) -> Sounds:
        sounds = super().hear(links, clues)
        own = np.flatnonzero(self._searched.take(links.source))
        if len(own):
            self._note(select(links, own), sounds.downwind.take(own))
        return sounds

    def direct_sound(self) -> Iterator[Heard]:
        """Each final part is also heard from its place nearest to the receiver."""
        for heard in super().direct_sound():
            own = heard.select(np.flatnonzero(self._searched.take(heard.links.source)))
            if own.cells is not None and own.cell is not None and len(own.links):
                links, cells = own.links, own.cells.select(own.cell)
                nearest = inset(cells.nearest(self.receivers.point.take(links.receiver, axis=1)), cells.centre)
                self.hear(self.site.moved(links, nearest))
            yield heard

    def _note(self, links: Links, energy: Floats) -> None:
        pair, loudness = links.source * len(self.receivers) + links.receiver, energy / links.share
        np.maximum.at(self._loudest, pair, loudness)
        self._noted.append(self._promising(_Points(pair, loudness, links.point)))
        if order := len(links.chain):
            earlier = [self._chains[order]] if order in self._chains else []
            self._chains[order] = _distinct(join([*earlier, _Chains(pair, loudness, links.chain)]))

    def _promising(self, points: _Points) -> _Points:
        return select(points, np.flatnonzero(points.loudness > _PROMISING * self._loudest.take(points.pair)))

    def peaks(self, downwind: Floats) -> Floats:
        """(S, R), once all is traced, from the sources' levels while they run."""
        worst = downwind.ravel().copy()
        if self._noted:
            trials = _best(self._promising(join(self._noted)), _MOST_TRIALS)
            finalists = self._tried(_best(self._tried(trials, _STRONG), _FINALISTS), 0.0)
            np.maximum.at(worst, finalists.pair, finalists.loudness)
        return worst.reshape(downwind.shape) * self._gain[:, None]

    def _tried(self, trials: _Points, least: float) -> _Points:
        """With the loudness of all paths together, leaving out mirrors that nowhere gave the share `least`."""
        chains = [
            select(known, np.flatnonzero(known.loudness >= least * self._loudest.take(known.pair)))
            for known in self._chains.values()
        ]
        parts = np.array_split(np.arange(len(trials.pair)), len(trials.pair) // _TRIALS_AT_ONCE + 1)
        loudness = [self._all_paths(select(trials, part), chains) for part in parts]
        return _Points(trials.pair, np.concatenate(loudness), trials.point)

    def _all_paths(self, trials: _Points, chains: list[_Chains]) -> Floats:
        count, (source, receiver) = len(trials.pair), np.divmod(trials.pair, len(self.receivers))
        placed = self.site.place(source, trials.point)
        links = Links(source, receiver, np.ones(count), *placed, np.empty((0, count), np.intp))
        energy = self._trying.hear(links).downwind
        for known in chains:
            first, end = (np.searchsorted(known.pair, trials.pair, side) for side in ("left", "right"))
            trial, row = expand(first, end - first)
            reflected = replace(select(links, trial), chain=known.chain.take(row, axis=1))
            energy += sum_by(trial, self._trying.hear(reflected).downwind, count)
        return energy


def _distinct(chains: _Chains) -> _Chains:
    """Sorted by pair, each chain once at its loudest."""
    chains = select(chains, np.lexsort((-chains.loudness, *chains.chain, chains.pair)))
    return select(chains, np.flatnonzero(np.any([opens_run(key) for key in (chains.pair, *chains.chain)], axis=0)))


def _best(points: _Points, count: int) -> _Points:
    """For each pair."""
    points = select(points, np.lexsort((-points.loudness, points.pair)))
    rank = np.arange(len(points.pair)) - run_starts(points.pair).take(run_numbers(points.pair))
    return select(points, np.flatnonzero(rank < count))
