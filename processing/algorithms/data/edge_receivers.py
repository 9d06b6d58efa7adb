"""Receivers along the edges of unbuilt land."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from shapely.ops import nearest_points

from ...acoustics.common.limits import check_receivers
from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.geometry.shapes import force_2d, mitre_buffer
from ...acoustics.planning.receiver_placement import Zones, edge_points
from ...layers.records import Record
from ...layers.schema import Field, Geometry, Kind
from ...layers.schemas.common import HEIGHT, NAME
from ...layers.schemas.receivers import AREA_TYPE, DEFAULT_HEIGHT
from ...layers.schemas.zoning import UNBUILT_LAND
from ...layers.sinks import Row
from ...layers.styles.rating import style_placed_receivers
from ..base import Group, NoiseAlgorithm
from ..run import Run
from ._receivers import add_zoning, area_type_of, read_zones, warn_of_lost_levels, warn_of_missing_area_type

_FIELDS = (NAME, HEIGHT, AREA_TYPE, Field("land", translatable("Name of the land"), Kind.TEXT))
_ZONE_REACH = 2.0  # metres into the land, as an edge is often the border between two zones
_INSIDE = 0.01  # metres; puts a receiver on the land's side of a wall along the edge


class EdgeReceivers(NoiseAlgorithm):
    """The algorithm “Receivers along unbuilt land”."""

    ID = "edgereceivers"
    TITLE = translatable("Receivers along unbuilt land")
    HELP = translatable(
        "Places receivers 4 m high on the corners and along the edges of land on which protected rooms may be built "
        "(TA Lärm A.1.3 b). A setback moves them inwards to the building line. Without one they stand 1 cm inside "
        "the land, and so behind a wall along its edge.\n\n"
        "Each takes the area type of its land, or else that of the zoning layer on the land's side of the edge."
    )
    GROUP = Group.DATA
    TAGS = translatable("receiver, immission point, boundary, building line, plot")

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_layer("LAND", UNBUILT_LAND)
        add_zoning(self)
        self.add_number("SPACING", tr("Greatest spacing [m]"), 10, 0.5, 1000, tr("Between receivers along an edge."))
        self.add_number("SETBACK", tr("Setback [m]"), 0, 0, 100, tr("From the edge to the building line."))
        self.add_number("HEIGHT", tr("Height [m]"), DEFAULT_HEIGHT, 0.1, 300, tr("Above the ground."))
        self.add_sink("OUTPUT", tr("Receivers along unbuilt land"), Geometry.POINT)

    def calculate(self, run: Run) -> None:
        land, zones = run.read("LAND").records, read_zones(run)
        run.check()
        check_receivers(round(sum(record.geometry.length for record in land) / run.number("SPACING")))
        rows: list[Row] = []
        for number, record in enumerate(land):
            run.progress(0, 90).report(number / len(land))
            own = list(_rows(run, record, zones))
            if not own:
                record.warn(tr("The setback leaves nothing of this land, so it has no receivers."))
            elif not all(row.values["area_type"] for row in own):
                warn_of_missing_area_type(record)
            warn_of_lost_levels(record)
            rows += own
        if not rows:
            raise InputError(tr("No receiver could be placed. Give land that is wider than twice the setback."))
        run.outputs.write("OUTPUT", _FIELDS, rows, Geometry.POINT, style=style_placed_receivers)


def _rows(run: Run, record: Record, zones: Zones) -> Iterator[Row]:
    height, inner = run.number("HEIGHT"), mitre_buffer(record.geometry, -_INSIDE)
    for number, place in enumerate(edge_points(record.geometry, run.number("SPACING"), run.number("SETBACK")), start=1):
        run.cancellation.check()
        point = place if inner.is_empty else force_2d(nearest_points(inner, place)[0])
        area_type = area_type_of(record, record.geometry.intersection(point.buffer(_ZONE_REACH)), zones)
        yield Row(
            {"name": f"{record.name} / {number}", "height": height, "area_type": area_type, "land": record.name}, point
        )
