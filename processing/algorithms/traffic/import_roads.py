"""Public roads from OpenStreetMap or a road authority's layer."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import Any

from qgis.core import QgsProcessingParameterBoolean, QgsProcessingParameterString

from ...acoustics.common.messages import tr, translatable
from ...exchange import road_tags
from ...layers.records import RecordTable
from ...layers.schema import Geometry
from ...layers.traffic import road_import
from ...layers.traffic.road_import import ImportedRoad
from ...layers.traffic.styles import style_public_roads
from ..base import Group, NoiseAlgorithm
from ..parameters.traffic import add_catalogue_folder
from ..run import Run

_PICKERS = {
    "dtv": "DTV_FIELD",
    "dtv_sv": "HEAVY_FIELD",
    "sv_share": "HEAVY_SHARE_FIELD",
    "road_class": "CLASS_FIELD",
    "ref": "NUMBER_FIELD",
    "speed": "SPEED_FIELD",
    "lanes": "LANES_FIELD",
}
_NAMES_SHOWN = 12


class ImportRoads(NoiseAlgorithm):
    """The algorithm “Import public roads”."""

    ID = "importroads"
    TITLE = translatable("Import public roads")
    GROUP = Group.TRAFFIC
    TAGS = translatable("OpenStreetMap, OSM, road authority, traffic count, DTV, import, RLS-19")
    HELP = translatable(
        "Turns the roads of OpenStreetMap or of a road authority into public roads for the RLS-19, with class, "
        "speed, lanes, direction, paving and bridges. Paths, service roads and tunnels are left out.\n\n"
        "No count is invented. Counts come from a field of the layer, or from what you enter by a road's number or "
        "name. A road without one gets an empty dtv, and a calculation refuses it until you fill that in.\n\n"
        "The table of assumptions lists every value that the data do not state. Check it, above all the speeds."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_layer("INPUT", road_import.FOREIGN_ROADS)
        self.add(
            QgsProcessingParameterString("COUNTS", tr("Vehicles a day, by road"), optional=True),
            tr(
                "For both directions together, such as B 115 = 6500; Bahnhofstraße = 1200. A value of the tag "
                "highway, such as residential, stands for all such roads."
            ),
        )
        for field, name in _PICKERS.items():
            self.add_picker(name, "INPUT", field, advanced=field != "dtv")
        help = tr("For roads whose limit the data do not give. Motorways get 130 km/h.")
        self.add_number("SPEED", tr("Assumed speed [km/h]"), 50, 30, road_tags.FASTEST, help)
        self.add(
            QgsProcessingParameterBoolean("MINOR", tr("Also minor roads without a count"), False),
            tr("Residential and unclassified roads of OpenStreetMap. Those with a count are always taken."),
        )
        add_catalogue_folder(self)
        self.add_sink("OUTPUT", tr("Public roads"), Geometry.LINE)
        help = tr("A row for each value that the data do not state, with the reason.")
        self.add_sink("OUTPUT_ASSUMED", tr("Assumptions"), Geometry.NONE, help, optional=True)
        self.parameterDefinition("OUTPUT_ASSUMED").setCreateByDefault(True)

    def calculate(self, run: Run) -> None:
        counts, table = road_import.parse_counts(run.text("COUNTS")), run.read("INPUT")
        run.check()
        feedback, records, roads = run.progress(20, 70), table.records, []
        left_out: Counter[str] = Counter()
        for number, record in enumerate(records):
            feedback.report(number / len(records))
            road = road_import.road_of(record)
            if reason := _reason_to_leave_out(road, counts, run.flag("MINOR")):
                left_out[reason] += 1
            else:
                roads.append(road)
        if left_out:
            reasons = "; ".join(f"{reason}: {count}" for reason, count in left_out.items())
            table.warn(tr("These features are left out. {reasons}.").format(reasons=reasons))
        if not roads:
            table.error(tr("No road is left. Enter counts, or take minor roads too."))
        road_import.complete(roads, counts, run.number("SPEED"), run.text("CATALOGUES"))
        _report(table, roads, counts)
        run.check()
        rows = (road.row() for road in roads)
        run.outputs.write(
            "OUTPUT", road_import.IMPORTED_FIELDS, rows, Geometry.LINE, keep=table, style=style_public_roads
        )
        assumed = (row for road in roads for row in road.assumptions())
        run.outputs.write("OUTPUT_ASSUMED", road_import.ASSUMPTION_FIELDS, assumed)


def _reason_to_leave_out(road: ImportedRoad, counts: dict[str, float], with_minor: bool) -> str:
    tags, road_class = road.tags, road_tags.highway_class(road.tags)
    if road_tags.is_set(tags, "tunnel"):
        return tr("Tunnels, whose mouths are not calculated")
    if road.has_counts or "highway" not in road.record.table.fields.names() + list(tags):
        return ""
    key = road_import.count_key(road, counts)
    if road_class is None:
        # A footway often bears its road's name, so only a count for its own kind takes it in.
        return "" if key is not None and key == tags.get("highway") else tr("No public roads for motor traffic")
    return tr("Minor roads without a count") if road_class == "local" and key is None and not with_minor else ""


def _report(table: RecordTable, roads: Sequence[ImportedRoad], counts: dict[str, float]) -> None:
    used = {road_import.count_key(road, counts) for road in roads if "dtv" not in road.record.filled}
    if unused := [key for key in counts if key not in used]:
        message = tr("These counts fit no road that lacks one: {names}. Check their spelling.")
        table.warn(message.format(names=", ".join(unused)))
    if uncounted := [road for road in roads if not road.has_counts]:
        names = dict.fromkeys(
            road.tags.get("ref") or road.values["name"] or road.tags.get("highway") or road.record.name
            for road in uncounted
        )
        message = tr(
            "Features without a count: {count} ({names}). Fill in their dtv, or delete them, before calculating."
        )
        table.warn(message.format(count=len(uncounted), names=", ".join(list(names)[:_NAMES_SHOWN])))
    if count := sum("speed" in road.reasons for road in roads):
        message = tr("Features with an assumed speed: {count}. 100 km/h is about 6 dB louder than 50, so check them.")
        table.warn(message.format(count=count))
    table.note(tr("Traffic lights and roundabouts are not imported. Mark each with a point in a layer of junctions."))
