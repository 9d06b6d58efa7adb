"""The sound of each source at each receiver, kept from one edit to the next."""

from __future__ import annotations

import numpy as np

from ..bands import to_energy
from ..common.arrays import Bools, Floats
from ..common.feedback import Feedback
from ..propagation import Propagator
from ..results import Immission
from .changes import Changes, SceneRecord


class KeptReceivers:
    """The last receivers' results. They are traced again in full wherever an edit can have changed them."""

    def __init__(self) -> None:
        self._last: tuple[SceneRecord, Floats, Floats, Immission] | None = None

    def immission(self, propagator: Propagator, record: SceneRecord, points: Floats, feedback: Feedback) -> Immission:
        points = np.array(points, float).reshape(-1, 3)
        peaks = np.nan_to_num(to_energy(np.array([each.operation.lw_max for each in propagator.scene.sources], float)))
        result, is_known = self._recalled(propagator, record, points, peaks)
        open_points = np.flatnonzero(~is_known.all(axis=0))
        wanted = ~is_known[:, open_points]
        found = propagator.immission(points[open_points], feedback, wanted=wanted)
        source, point = np.nonzero(wanted)
        for kept, new in zip(vars(result).values(), vars(found).values()):
            kept[source, ..., open_points.take(point)] = new[source, ..., point]
        self._last = record, points, peaks, Immission(*(each.copy() for each in vars(result).values()))
        return result

    def _recalled(
        self, propagator: Propagator, record: SceneRecord, points: Floats, peaks: Floats
    ) -> tuple[Immission, Bools]:
        """What is still valid of the last results, and for which pairs of source and point."""
        shape = len(peaks), len(points)
        result = Immission.silent(*shape)
        is_known = np.zeros(shape, bool)
        if self._last is None:
            return result, is_known
        earlier, earlier_points, earlier_peaks, known = self._last
        changes = Changes.between(earlier, record)
        if changes is None or changes.of_obstacles:
            return result, is_known
        # An angle scan is as fine as the total of all sources needs.
        same_sources = len(changes.source) == len(peaks) and (changes.source >= 0).all() and (changes.gain == 1).all()
        if propagator.traceable.scan_targets and not same_sources:
            return result, is_known
        places = {point: place for place, point in enumerate(map(tuple, earlier_points.tolist()))}
        place = np.array([places.get(point, -1) for point in map(tuple, points.tolist())], np.intp)
        point = np.flatnonzero(place >= 0)
        for old, new in enumerate(changes.source):
            if new >= 0 and (earlier_peaks[old] or not peaks[new]):
                is_known[new, point] = True
                for name in ("downwind", "long_term", "bands"):
                    getattr(result, name)[new][..., point] = (
                        getattr(known, name)[old][..., place[point]] * changes.gain[old]
                    )
                result.peak[new, point] = known.peak[old, place[point]] * peaks[new] / (earlier_peaks[old] or 1)
        return result, is_known
