"""The layers that the traffic algorithms share, and their way into the scenes of the two methods."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsProcessingParameterFile, QgsProcessingParameterString, QgsRectangle

from ...acoustics.common.messages import tr
from ...acoustics.planning.traffic_rating import TRAFFIC_RULES_TITLES
from ...layers import compat
from ...layers.records import RecordTable
from ...layers.schemas.emission import with_catalogues
from ...layers.schemas.railways import RAILWAYS, TRAINS, WATER
from ...layers.schemas.receivers import RECEIVERS
from ...layers.schemas.site import ABSORPTION_FIELDS, ALPHA, FACING
from ...layers.schemas.traffic import JUNCTIONS, PUBLIC_CAR_PARKS, PUBLIC_ROADS
from ...layers.traffic.reader import TrafficInput, TrafficReader
from ..base import NoiseAlgorithm
from ..run import Run
from .scene import SCENE_SCHEMAS, add_site_layers, chosen_variant, scene_options

TRAFFIC_SCHEMAS = {
    "ROADS": PUBLIC_ROADS,
    "JUNCTIONS": JUNCTIONS,
    "PUBLIC_CAR_PARKS": PUBLIC_CAR_PARKS,
    "RAILWAYS": RAILWAYS,
    "TRAINS": TRAINS,
    "WATER": WATER,
}
_USUAL_FACINGS = {"BUILDINGS": "facade", "WALLS": "reflecting"}
_NO_PART_OF_THE_METHODS = ("GROUND", "ATTENUATION_AREAS", "ENCLOSURES", "ENCLOSURE_OPENINGS")


def add_traffic_layers(algorithm: NoiseAlgorithm) -> None:
    for name, schema in TRAFFIC_SCHEMAS.items():
        algorithm.add_layer(name, schema, optional=True, advanced=schema is WATER)


def add_traffic_scene(algorithm: NoiseAlgorithm) -> None:
    """The traffic, the obstacles and the terrain. The standards leave no setting to choose."""
    add_traffic_layers(algorithm)
    add_site_layers(algorithm)
    algorithm.add(
        QgsProcessingParameterString("VARIANT", tr("Variant"), optional=True),
        tr("Adds the sources and obstacles of this variant to those that belong to none."),
    )
    algorithm.add_picker("BUILDING_ELEVATION_FIELD", "BUILDINGS", "elevation")
    algorithm.add_picker("WALL_HEIGHT_FIELD", "WALLS", "height")
    algorithm.add_picker("TERRAIN_ELEVATION_FIELD", "TERRAIN_LINES", "elevation")
    add_catalogue_folder(algorithm)


def add_catalogue_folder(algorithm: NoiseAlgorithm) -> None:
    """CATALOGUES, for own road classes, surfaces and limits."""
    algorithm.add(
        QgsProcessingParameterFile("CATALOGUES", tr("Own catalogues"), compat.FOLDER_BEHAVIOR, optional=True),
        tr("CSV files that are named like the plugin's catalogues. Their rows add to ours or replace them."),
        advanced=True,
    )


def read_traffic(run: Run, receivers: RecordTable | None = None, area: QgsRectangle | None = None) -> TrafficInput:
    """The traffic, its surroundings and the receivers' points. All faults of the run are raised here."""
    traffic = unchecked_traffic(run, receivers, area)
    run.check()
    return traffic


def unchecked_traffic(run: Run, receivers: RecordTable | None, area: QgsRectangle | None = None) -> TrafficInput:
    """Like `read_traffic`, but the faults stay among the run's findings."""
    tables = read_traffic_tables(run, receivers)
    return traffic_of(run, tables, chosen_variant(run, tables), area)


def read_traffic_tables(run: Run, receivers: RecordTable | None) -> dict[str, RecordTable]:
    catalogues, tables = scene_options(run, []).catalogues, {}
    for name, schema in TRAFFIC_SCHEMAS.items():
        # A car park's kind stays text, so that the kind of a shop's can be told from a misspelt one.
        tables[name] = run.read(name, schema if schema is PUBLIC_CAR_PARKS else with_catalogues(schema, catalogues))
    tables |= {name: read_faced(run, name, facing) for name, facing in _USUAL_FACINGS.items()}
    tables |= {name: run.read(name) for name in ("TERRAIN_LINES", "BERMS")}
    tables |= {name: RecordTable(SCENE_SCHEMAS[name], run.findings) for name in _NO_PART_OF_THE_METHODS}
    tables["RECEIVERS"] = RecordTable(RECEIVERS, run.findings) if receivers is None else receivers
    return tables


def traffic_of(run: Run, tables: dict[str, RecordTable], variant: str, area: QgsRectangle | None) -> TrafficInput:
    """The traffic of a variant, from tables that have been read."""
    options = scene_options(run, [variant], area)
    return TrafficReader(run.reader, tables, options, run.cancellation).read_traffic()


def read_faced(run: Run, name: str, usual: str) -> RecordTable:
    """Buildings or walls, whose facing is `usual` where it is empty."""
    # Without its default, the log does not name an alpha that has no effect here.
    fields = replace(FACING, default=usual), replace(ALPHA, default=None)
    table = run.read(name, run.algorithm.schemas[name].with_fields(*fields))
    for record in table.all_records:
        if record["alpha"] is None:
            record.values["alpha"] = ALPHA.default
        if record.filled & ABSORPTION_FIELDS and "facing" in record.filled:
            record.warn(tr("The absorption (alpha) is filled and wins. Empty it if the facing is to count."), "facing")
        elif record.filled & ABSORPTION_FIELDS:
            table.warn(tr("Where alpha is filled, it takes the place of the method's own reflection loss."))
    return table


def add_traffic_rules(algorithm: NoiseAlgorithm, name: str, title: str) -> None:
    """The choice of the yardstick."""
    help = tr("DIN 18005 has the orientation values for zoning plans, the 16. BImSchV the limits for new roads.")
    algorithm.add_choice(name, title, map(tr, TRAFFIC_RULES_TITLES.values()), help=help)
