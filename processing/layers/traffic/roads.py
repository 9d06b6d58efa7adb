"""Records of public roads as the sources of the RLS-19."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np
from shapely.geometry import LineString

from ...acoustics.bands import level_sum
from ...acoustics.common.arrays import Floats
from ...acoustics.common.feedback import Feedback
from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr
from ...acoustics.geometry.shapes import collect, force_2d, parts, vertices
from ...acoustics.rating.options import PERIODS
from ...acoustics.rls19.emission import SOURCE_HEIGHT, Traffic
from ...acoustics.rls19.junctions import junction_terms
from ...acoustics.rls19.multiple_reflection import Fronts
from ...acoustics.rls19.pieces import Piece, alike, cut
from ...acoustics.rls19.source_lines import CrossSection, SourceLine, axis_of, source_lines, spanning
from ...acoustics.terrain.draping import with_z
from ..reading.heights import Basis, Heights, has_usable_z
from ..records import Record, RecordTable
from ..scene.reader import Surroundings
from .ground import on_known_ground, warn_of_floating
from .plausibility import warn_of_roads
from .road_traffic import TRAFFIC_FIELDS, junctions_of, reflection_terms, road_on, traffic_of
from .sources import TrafficSource, road_source

_POWER_FIELDS = {"lw_day", "lw_night"}
_OF_PREMISES = ("hours", "kt", "ki", "lw_max")
_DEEPEST = 1.0  # m by which a surveyed road may lie under a terrain model


class PublicRoad(NamedTuple):
    """A road with its source lines in pieces of even power."""

    record: Record
    traffic: Mapping[str, Traffic | float]  # by period: counts, or L_W' of the whole road; none where it is unknown
    height: float | None  # of its sources above the ground; None where they lie 0.5 m above the pieces
    pieces: list[Piece]

    def shape(self, piece: Piece) -> LineString:
        """A piece's line at the sources' elevation, for a road that follows the terrain too."""
        return LineString(piece.points + np.array([0, 0, SOURCE_HEIGHT if self.height is None else self.height]))

    def sources(self) -> Iterator[TrafficSource]:
        """One source for all pieces of about the same power."""
        for group in alike(self.pieces):
            power = level_sum([piece.power + 10 * math.log10(piece.length) for piece in group], axis=0)
            if np.isfinite(power).any():
                shape = collect([self.shape(piece) for piece in group])
                yield road_source(self.record, shape if self.height is None else force_2d(shape), self.height, power)


def read_roads(
    table: RecordTable, junctions: RecordTable, around: Surroundings, wanted: Floats, feedback: Feedback
) -> list[PublicRoad]:
    """The roads that have no error, with all corrections of their emission.

    `wanted` holds (n, 2) points round which levels are wanted. Near their bounding box the terrain must be known.
    """
    warn_of_roads(table, junctions)
    roads = []
    for record in table:
        feedback.check()
        traffic = _traffic(record)
        height, own = _source_lines(record, around.heights, wanted)
        if not record.faults:
            roads.append((PublicRoad(record, traffic, height, []), own))
    if not roads:
        return []
    crossings = junctions_of(junctions, [line for _, lines in roads for line in lines])
    fronts = Fronts(around.buildings, around.walls, feedback)
    for road, lines in roads:
        feedback.check()
        with road.record.checking():
            for line in lines:
                terms = junction_terms(line, crossings), reflection_terms(road.record, line, fronts)
                road.pieces.extend(cut(line, _power(road, line), *terms))
    return [road for road, _ in roads if not road.record.faults]


def _traffic(record: Record) -> dict[str, Traffic | float]:
    _warn_of_premises(record)
    if not record.filled & (TRAFFIC_FIELDS | _POWER_FIELDS):
        message = tr(
            "The traffic is missing. Fill in dtv and road_class, or m_day and m_night, or lw_day and lw_night. "
            "For a road that is not to count, enter 0 in dtv."
        )
        record.error(message)
        return {}
    traffic: dict[str, Traffic | float] = {}
    for period in PERIODS:
        power = record[f"lw_{period}"]
        if power is not None and record.filled & {"dtv", f"m_{period}"}:
            record.warn(tr("The power is given, so the road's traffic is not used. Empty one of them."), f"lw_{period}")
        known = traffic_of(record, period) if power is None else power
        if known is not None:
            traffic[period] = known
    if record["speed"] is None and any(isinstance(each, Traffic) and each.per_hour for each in traffic.values()):
        record.error(tr("The speed is missing. Enter the speed limit."), "speed")
    if len(traffic) == 1 and not record.faults:
        record.warn(tr("Its traffic is known for only one of day and night. No receiver can comply in the other."))
    return traffic


def _warn_of_premises(record: Record) -> None:
    """Operating hours and surcharges mark a plant's road, whose night is its loudest hour."""
    found = [name for name in _OF_PREMISES if record.foreign(name) not in (None, "", 0)]
    if record.foreign("days") not in (None, "", "all"):
        found.append("days")
    if found:
        message = tr(
            "It has fields of a plant's road, which do not count here: {names}. A road on premises is rated with "
            "the plant, through “Roads”. If it is public, empty them."
        )
        record.warn(message.format(names=", ".join(found)))


def _power(road: PublicRoad, line: SourceLine) -> Floats:
    """L_W' of one direction by day and at night as (2, steps), without D_K and D_refl."""
    power = np.full((len(PERIODS), len(line.gradient)), -np.inf)
    for row, period in zip(power, PERIODS):
        traffic = road.traffic.get(period)
        if isinstance(traffic, float):
            row[:] = traffic
        elif traffic is not None and traffic.per_hour:
            row[:] = road_on(road.record, line, one_way=True).power(traffic)
    return power - (0.0 if road.record["oneway"] else 10 * math.log10(2))


def _source_lines(record: Record, heights: Heights, wanted: Floats) -> tuple[float | None, list[SourceLine]]:
    """The sources' height, if the road follows the terrain, and its source lines."""
    section = CrossSection(record["lanes"], record["oneway"], record["lane_width"], record["median"])
    height, surfaces = _surfaces(record, heights)
    lines = []
    for surface in surfaces:
        axis = axis_of(surface, heights.terrain)
        known = on_known_ground(record, axis.points, heights, wanted)
        if height is not None:
            axis = axis.level_where(~known)
        elif known.any():
            _check_elevations(record, axis.points[known], heights)
        lines += source_lines(axis, section, heights.terrain, height is not None)
    return height, lines


def _surfaces(record: Record, heights: Heights) -> tuple[float | None, list[LineString]]:
    """The sources' height and the lines without Z, or None and the lines at the road's surface."""
    shape, height = record.geometry, record["height"]
    if record["elevation"] is not None and (height is None or heights.has_terrain):
        return None, parts(with_z(shape, lambda _: record["elevation"]))
    if height is not None and "height" not in record.filled:  # a Z that counts from the ground
        return height + SOURCE_HEIGHT, parts(force_2d(shape))
    if height is not None:
        if height != SOURCE_HEIGHT:
            message = tr("The RLS-19 puts the sources 0.5 m above the road. Here they are this high above the ground.")
            record.warn(message, "height")
        return height, parts(force_2d(shape))
    # Plain lines often come with a Z of 0.
    if shape.has_z and has_usable_z(shape):
        points = vertices(shape)
        if points[:, 2].any() or heights.ground(points).max() <= _DEEPEST:
            record.table.note(tr("Where the elevation is empty, the geometry's Z is the road's surface."))
            return None, parts(shape)
    if record["bridge"] and heights.has_terrain:
        return None, [spanning(line, heights.terrain) for line in parts(shape)]
    if record["bridge"]:
        record.warn(tr("Without a terrain or an elevation, the bridge lies on the ground. Give one of them."), "bridge")
    return SOURCE_HEIGHT, parts(force_2d(shape))


def _check_elevations(record: Record, points: Floats, heights: Heights) -> None:
    ground = heights.ground(points)
    above = points[:, 2] - ground
    # The ends of a bridge may cut into its abutments, but not all of it.
    lowest = int(above.argmax() if record["bridge"] else above.argmin())
    clearance = float(points[lowest, 2] - ground[lowest])
    if clearance < -_DEEPEST:
        message = tr(
            "The road lies up to {depth} m under the terrain. Draw its cutting with terrain lines, leave out a "
            "tunnel, or correct its elevation."
        )
        record.error(message.format(depth=format_number(-clearance)), "elevation")
    elif not record["bridge"]:
        warn_of_floating(record, points, heights)
        basis = Basis.Z if record["elevation"] is None else Basis.ELEVATION
        heights.doubt(record, basis, clearance, float(ground[lowest]))
