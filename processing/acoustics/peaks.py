"""Short peaks, which on a line or area occur at the point worst for each receiver (TA Lärm A.2.3.5)."""

from __future__ import annotations

import numpy as np

from .arrays import Floats, Ints
from .bands import to_energy
from .geometry.ragged import pick, run_numbers, run_starts, select, sum_by
from .iso9613.divergence import LEAST_DISTANCE
from .reflection_search import Origins
from .shadow_edges import Heard
from .subdivision import inset
from .tracing import Tracer, origin_links

# So many of the most promising points are tried as point sources, with all their reflections.
_DIRECT_TRIALS, _REFLECTED_TRIALS = 8, 4


class PeakSearch:
    def __init__(self, tracer: Tracer) -> None:
        self.tracer, sources = tracer, tracer.site.sources
        lw_max = np.array([source.operation.lw_max for source in sources.given], float)
        self.gain = np.nan_to_num(to_energy(lw_max) / sources.energy.sum(axis=0))
        self.noted: dict[int, list[tuple[Ints, Floats, Floats]]] = {_DIRECT_TRIALS: [], _REFLECTED_TRIALS: []}

    def note(self, heard: Heard) -> None:
        """Remember the promising points of final parts: their centres, and their places nearest to the receiver."""
        if heard.cells is None or not self.gain.any():
            return
        heard = heard.select(np.flatnonzero(self.gain.take(heard.links.source) * heard.sounds.downwind > 0))
        assert heard.cells is not None and heard.cell is not None
        links, cells, receivers = heard.links, heard.cells.select(heard.cell), self.tracer.receivers
        pair, loudness = links.source * len(receivers) + links.receiver, heard.sounds.downwind / links.share
        trials = _REFLECTED_TRIALS if len(links.chain) else _DIRECT_TRIALS
        self.noted[trials].append(_best(pair, loudness, cells.centre, trials))
        if not len(links.chain):
            receiver = receivers.point.take(links.receiver, axis=1)
            nearest = inset(cells.nearest(receiver), cells.centre)
            far, near = (
                np.maximum(
                    ((self.tracer.site.place(links.source, point)[0] - receiver) ** 2).sum(axis=0), LEAST_DISTANCE
                )
                for point in (cells.centre, nearest)
            )
            self.noted[trials].append(_best(pair, loudness * far / near, nearest, trials))

    def peaks(self, downwind: Floats) -> Floats:
        """(S, R), from the sources' levels while they run."""
        worst = downwind.ravel().copy()
        chosen = [
            _best(*(np.concatenate(column, axis=-1) for column in zip(*noted)), count=trials)  # type: ignore[misc]
            for trials, noted in self.noted.items()
            if noted
        ]
        if chosen:
            pair, _, point = (np.concatenate(column, axis=-1) for column in zip(*chosen))
            source, receiver = np.divmod(pair, downwind.shape[1])
            np.maximum.at(worst, pair, self._try(source, receiver, point))
        return worst.reshape(downwind.shape) * self.gain[:, None]

    def _try(self, source: Ints, receiver: Ints, point: Floats) -> Floats:
        """The energy from each source's whole power at a point; each trial has a copy of its receiver."""
        site, own = self.tracer.site, np.arange(len(source))
        tracer = Tracer(site, self.tracer.wholes, select(self.tracer.receivers, receiver), False, self.tracer.check)
        origins = Origins(source, np.ones(len(own)), *site.place(source, point), np.zeros(len(own)), own, own)
        energy = tracer.hear(origin_links(origins, own, own, np.empty((0, len(own)), np.intp))).downwind
        for heard in tracer.reflections(origins, None):
            energy += sum_by(heard.links.receiver, heard.sounds.downwind, len(own))
        return energy


def _best(pair: Ints, loudness: Floats, point: Floats, count: int) -> tuple[Ints, Floats, Floats]:
    order = np.lexsort((-loudness, pair))
    owner = pair.take(order)
    rank = np.arange(len(owner)) - run_starts(owner).take(run_numbers(owner))
    pair, loudness, point = pick(order[rank < count], pair, loudness, point)
    return pair, loudness, point
