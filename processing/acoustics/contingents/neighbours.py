"""The prior load from neighbouring plans: their immission contingent, with the additions of annex A."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from shapely.geometry import Point
from shapely.ops import nearest_points, unary_union

from ..common.arrays import Bools, Floats
from ..geometry.shapes import parts
from .checks import TOUCHING
from .governing import governing_points
from .model import Pair, Receiver
from .plan import Plan

SAME_POINT = 1.0  # metres
SAME_HOME = 25.0  # metres: two studies rarely place their receiver on the same spot of a house
_SLIVER = 0.01  # m²


@dataclass(frozen=True, eq=False)
class PointAddition:
    """A receiver of a neighbouring plan, with its own addition (annex A.3)."""

    name: str
    geometry: Point
    addition: Pair
    plots: tuple[str, ...] = ()  # the names of the plots it holds for; empty is all


@dataclass(frozen=True, eq=False)
class Neighbours:
    """A neighbouring plan, with the areas and points for which it grants additions."""

    plan: Plan
    areas: Sequence[Receiver] = ()  # the outlines of the plan's affected areas (annex A.4)
    points: Sequence[PointAddition] = ()

    def load(self, receiver: Receiver) -> Floats:
        """The prior load by day and at night.

        A protected area, and a place in several affected areas, take the highest.
        """
        places = [point for piece in self.by_zone(receiver) for point in self._places(piece)]
        shares = self.plan.shares(places)
        own = np.stack([self._own_additions(place.geometry) for place in places], axis=2)
        # A plan's receivers repeat the additions of its sectors and areas, so these must not be summed.
        additions = np.where(own > 0.0, np.maximum(shares.additions, own), shares.additions)
        return np.asarray(replace(shares, additions=additions).total.max(axis=1))

    def by_zone(self, receiver: Receiver) -> list[Receiver]:
        """The receiver's parts, each with its affected area of these plans in `zone`.

        An area's outline decides. The receiver's own `zone` counts only for an area that has none.
        """
        plain = replace(receiver, zone="", addition=(0.0, 0.0))
        named = [replace(plain, zone=receiver.zone)] if receiver.zone in self.undrawn_zones() else []
        near = [area for area in self.areas if area.geometry.distance(receiver.geometry) < TOUCHING]
        if not near or not receiver.is_area:
            return named + [replace(plain, zone=area.zone) for area in near] or [plain]
        shapes = [(area.zone, receiver.geometry.intersection(area.geometry)) for area in near]
        if not named:
            shapes.append(("", receiver.geometry.difference(unary_union([area.geometry for area in near]))))
        pieces = [replace(plain, zone=zone, geometry=p) for zone, shape in shapes for p in parts(shape, "Polygon")]
        return named + [piece for piece in pieces if piece.geometry.area > _SLIVER] or [plain]

    def undrawn_zones(self) -> list[str]:
        drawn = {area.zone for area in self.areas}
        return list(dict.fromkeys(entry.zone for entry in self.plan.zone_contingents if entry.zone not in drawn))

    def points_at(self, receiver: Receiver) -> list[PointAddition]:
        """The neighbouring plan's points whose additions count at the receiver."""
        places = self._nearest_places(receiver) if receiver.is_area else [receiver.geometry]
        counted = [self._counted(place).any(axis=1) for place in places]
        return [point for point, *counts in zip(self.points, *counted) if any(counts)]

    def _places(self, piece: Receiver) -> list[Receiver]:
        further = self._nearest_places(piece) if piece.is_area else []
        return governing_points(piece, self.plan) + [replace(piece, geometry=place) for place in further]

    def _nearest_places(self, area: Receiver) -> list[Point]:
        near = [point.geometry for point in self.points if area.geometry.distance(point.geometry) <= SAME_HOME]
        return [nearest_points(area.geometry, point)[0] for point in near]

    def _counted(self, place: Point) -> Bools:
        """(points, plots): for each plot its points on the spot or, if it has none there, those at the same home."""
        holds = [[not point.plots or plot.name in point.plots for plot in self.plan.plots] for point in self.points]
        distances = np.array([place.distance(point.geometry) for point in self.points])[:, None]
        distances = np.where(np.reshape(holds, (-1, len(self.plan.plots))), distances, np.inf)
        return np.asarray(distances <= np.where((distances <= SAME_POINT).any(axis=0), SAME_POINT, SAME_HOME))

    def _own_additions(self, place: Point) -> Floats:
        """The additions by annex A.3 that hold at the place, as (2, plots)."""
        additions = np.reshape([point.addition for point in self.points], (-1, 2)).T
        return np.asarray((additions[:, :, None] * self._counted(place)).max(axis=1, initial=0.0))
