"""Narrow, deep gaps between buildings, through which a ray would pass as if they were streets."""

from __future__ import annotations

from collections.abc import Sequence

from shapely.errors import ShapelyError
from shapely.geometry import Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..geometry.shapes import ShapeIndex, mitre_buffer, parts

WIDEST_SLIT = 0.5  # m
_LEAST_DEPTH, _DEPTH_TO_WIDTH = 4.0, 20.0  # a slit is that many metres deep, or that many times its width
_TOUCH = 1e-4  # m
_BESIDE = 0.1  # m; a source this near a slit sits on one of its façades


class Slits:
    """Closes slits, except those in which one of the `occupants`, sources or receivers, has been drawn."""

    def __init__(self, occupants: Sequence[BaseGeometry] = ()) -> None:
        self._occupants = [shape for shape in occupants if not shape.area]
        self._index: ShapeIndex | None = None

    def closed(self, lower: Polygon, higher: Polygon) -> Polygon | None:
        """The lower footprint, extended across its slits towards the higher one; None if there is no slit."""
        reach, depth = WIDEST_SLIT + _TOUCH, min(_LEAST_DEPTH, _DEPTH_TO_WIDTH * lower.distance(higher))
        try:
            if lower.boundary.intersection(mitre_buffer(higher, reach)).length < depth:
                return None
            both = lower.union(higher)
            gaps = mitre_buffer(mitre_buffer(both, reach / 2), -reach / 2 - _TOUCH / 10).difference(both)
            slits = [
                slit
                for slit in (mitre_buffer(gap, _TOUCH) for gap in parts(gaps, "Polygon"))
                if min(slit.intersection(house.boundary).length for house in (lower, higher)) >= depth
                and not self._is_occupied(slit)
            ]
            extended = unary_union([lower, *slits])
        except ShapelyError:  # GEOS gives up on some edges that all but coincide
            return None
        return extended if slits and isinstance(extended, Polygon) and extended.is_valid else None

    def _is_occupied(self, slit: Polygon) -> bool:
        """A line that only crosses the slit or ends at it does not count."""
        if not self._occupants:
            return False
        self._index = self._index or ShapeIndex(self._occupants)
        space = mitre_buffer(slit, _BESIDE)
        inside = (self._occupants[number].intersection(space) for number in self._index.near(space))
        return any(parts(part, "Point") or part.length > 2 * WIDEST_SLIT for part in inside)
