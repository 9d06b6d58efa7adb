"""Figures per point and item, remembered so that a map works each out only once."""

from __future__ import annotations

import threading
from typing import Callable

import numpy as np

from ..common.arrays import Floats, Ints
from ..common.ragged import renumbered

_MOST_FIGURES = 20_000_000
# Not the instance's own, since that travels to other processes.
_NEW_ROWS = threading.Lock()


class PointCache:
    """Figures are positive and depend on the point's coordinates and the item alone. Threads may share it."""

    def __init__(self, items: int, most_figures: int = _MOST_FIGURES) -> None:
        self._rows: dict[tuple[float, ...], int] = {}
        self._known = np.zeros((max(most_figures // items, 1), items), np.float32)

    def figures(self, points: Floats, point: Ints, item: Ints, compute: Callable[[Floats, Ints], Floats]) -> Floats:
        """For pairs of a column of `points` and an item. `compute` gets the coordinates and items of new pairs."""
        rows, items = self._known.shape
        used, number = renumbered(point, points.shape[1])
        row = self._rows_of(points.take(used, axis=1)).take(number)
        place, known = row * items + item, self._known.ravel()
        # Points beyond the memory's size are worked out each time.
        figures = known.take(place, mode="clip") * (row < rows)
        missing = np.flatnonzero(figures == 0)
        if len(missing):
            place, first, pair = np.unique(place.take(missing), return_index=True, return_inverse=True)
            new = missing.take(first)
            found = compute(points.take(point.take(new), axis=1), item.take(new)).astype(np.float32)
            figures[missing] = found.take(pair)
            # Threads that race here write the same values.
            known[place[place < known.size]] = found[place < known.size]
        return figures

    def _rows_of(self, points: Floats) -> Ints:
        with _NEW_ROWS:
            return np.array([self._rows.setdefault(tuple(p), len(self._rows)) for p in points.T.tolist()], np.intp)
