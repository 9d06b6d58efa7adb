"""The parameters that all propagating algorithms share, and their way into the engine's scene and settings."""

from __future__ import annotations

import re

from qgis.core import (
    QgsCsException,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFile,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
    QgsRectangle,
)

from ...acoustics.common.caching import paused_collection
from ...acoustics.common.messages import InputError, tr
from ...acoustics.common.parsing import parse_wind_rose
from ...acoustics.rating.area_types import Rules
from ...acoustics.rating.rules.rule_sets import RULE_SETS
from ...acoustics.settings import Edition, GroundMethod, ReflectorRule, Settings
from ...layers import compat
from ...layers.emission.assumed_ground import warn_of_other_ground
from ...layers.emission.catalogue_folder import check_catalogue_folder
from ...layers.mitigation.schemas import BERMS, ENCLOSURES, OPENINGS
from ...layers.reading import variants
from ...layers.records import RecordTable
from ...layers.scene.ineffective_inputs import note_idle_inputs
from ...layers.scene.noise_kinds import kind_of, of_kind
from ...layers.scene.reader import SceneInput, SceneOptions, SceneReader
from ...layers.schemas import site, sources
from ...layers.schemas.emission import with_catalogues
from ...layers.schemas.receivers import RECEIVERS
from ..base import NoiseAlgorithm
from ..run import Run

SCENE_SCHEMAS = {
    "POINT_SOURCES": sources.POINT_SOURCES,
    "LINE_SOURCES": sources.LINE_SOURCES,
    "AREA_SOURCES": sources.AREA_SOURCES,
    "BUILDINGS": site.BUILDINGS,
    "WALLS": site.WALLS,
    "GROUND": site.GROUND,
    "TERRAIN_LINES": site.TERRAIN_LINES,
    "ATTENUATION_AREAS": site.ATTENUATION_AREAS,
    "BERMS": BERMS,
    "ENCLOSURES": ENCLOSURES,
    "ENCLOSURE_OPENINGS": OPENINGS,
}
_ENCLOSURE_LAYERS = ("ENCLOSURES", "ENCLOSURE_OPENINGS")
_PICKERS = (
    ("BUILDING_ELEVATION_FIELD", "BUILDINGS", "elevation"),
    ("WALL_HEIGHT_FIELD", "WALLS", "height"),
    ("GROUND_FACTOR_FIELD", "GROUND", "g"),
    ("TERRAIN_ELEVATION_FIELD", "TERRAIN_LINES", "elevation"),
    ("POINT_POWER_FIELD", "POINT_SOURCES", "lw"),
    ("POINT_HEIGHT_FIELD", "POINT_SOURCES", "height"),
    ("LINE_POWER_FIELD", "LINE_SOURCES", "lw_unit"),
    ("LINE_HEIGHT_FIELD", "LINE_SOURCES", "height"),
    ("AREA_POWER_FIELD", "AREA_SOURCES", "lw_unit"),
    ("AREA_HEIGHT_FIELD", "AREA_SOURCES", "height"),
)
_RECEIVER_PICKERS = {"RECEIVER_NAME_FIELD": "name", "RECEIVER_HEIGHT_FIELD": "height", "AREA_TYPE_FIELD": "area_type"}


def add_scene_parameters(algorithm: NoiseAlgorithm, *, variant: bool = True) -> None:
    """All source and obstacle layers, and the settings of the propagation."""
    _add_layers(algorithm)
    _add_settings(algorithm)
    if variant:
        algorithm.add(
            QgsProcessingParameterString("VARIANT", tr("Variant"), optional=True),
            tr("Adds the sources and obstacles of this variant to those that belong to none."),
        )
    for name, layer, field in _PICKERS:
        algorithm.add_picker(name, layer, field)
    algorithm.add(
        QgsProcessingParameterFile("CATALOGUES", tr("Own catalogues"), compat.FOLDER_BEHAVIOR, optional=True),
        tr("A folder whose spectra.csv, directivities.csv and tables of limits add to the built-in catalogues."),
        advanced=True,
    )


def add_receivers(algorithm: NoiseAlgorithm, *, optional: bool = False) -> None:
    """Add the parameter RECEIVERS with its field pickers."""
    algorithm.add_layer("RECEIVERS", RECEIVERS, optional=optional)
    for name, field in _RECEIVER_PICKERS.items():
        algorithm.add_picker(name, "RECEIVERS", field)


def _add_layers(algorithm: NoiseAlgorithm) -> None:
    for name in ("POINT_SOURCES", "LINE_SOURCES", "AREA_SOURCES"):
        algorithm.add_layer(name, SCENE_SCHEMAS[name], optional=True)
    add_site_layers(algorithm, ground=True)
    for name in ("ATTENUATION_AREAS", *_ENCLOSURE_LAYERS):
        algorithm.add_layer(name, SCENE_SCHEMAS[name], optional=True, advanced=True)


def add_site_layers(algorithm: NoiseAlgorithm, *, ground: bool = False) -> None:
    """Add the parameters for buildings, walls and the terrain."""
    algorithm.add_layer("BUILDINGS", site.BUILDINGS, optional=True)
    algorithm.add_picker("BUILDING_HEIGHT_FIELD", "BUILDINGS", "height", advanced=False)
    help = tr("For buildings with no height, elevation or Z. If it is not set, such a building is an error.")
    algorithm.add_number("DEFAULT_BUILDING_HEIGHT", tr("Default building height [m]"), None, 0, 999, help)
    for name in ("WALLS", "GROUND") if ground else ("WALLS",):
        algorithm.add_layer(name, SCENE_SCHEMAS[name], optional=True)
    algorithm.add(
        QgsProcessingParameterRasterLayer("TERRAIN", tr("Terrain"), optional=True),
        tr("Bare-earth elevations. Without a terrain the ground is level at elevation 0."),
    )
    algorithm.add_layer("TERRAIN_LINES", site.TERRAIN_LINES, optional=True, advanced=True)
    algorithm.add_layer("BERMS", BERMS, optional=True, advanced=True)


def _add_settings(algorithm: NoiseAlgorithm) -> None:
    usual = Settings()
    editions = [tr("ISO 9613-2:1996 with ISO/TR 17534-3"), tr("ISO 9613-2:2024")]
    algorithm.add_choice("EDITION", tr("Edition"), editions, help=tr("TA Lärm refers to the earlier edition."))
    methods = [tr("General (7.3.1)"), tr("Alternative (7.3.2)")]
    help = tr("The general method works in octaves with ground factors; the alternative one assumes porous ground.")
    algorithm.add_choice("GROUND_METHOD", tr("Ground method"), methods, help=help)
    help = tr("Outside the ground polygons: 0 is hard, 1 is porous.")
    algorithm.add_number("GROUND_FACTOR", tr("Ground factor G"), usual.ground_factor, 0, 1, help)
    help = tr("How often a ray may be reflected by buildings and walls. Each further order takes much longer.")
    algorithm.add_number("REFLECTION_ORDER", tr("Reflection order"), usual.reflection_order, 0, 3, help, integer=True)
    help = tr("Decides the absorption by the air.")
    algorithm.add_number("TEMPERATURE", tr("Temperature [°C]"), usual.temperature, -20, 50, help, advanced=True)
    algorithm.add_number("HUMIDITY", tr("Relative humidity [%]"), usual.humidity, 10, 100, help, advanced=True)
    help = tr("The local factor of Cmet. It lowers the rating levels at a distance; 0 assumes downwind at all times.")
    algorithm.add_number("C0", tr("Meteorological factor C0 [dB]"), usual.c0, 0, 10, help, advanced=True)
    algorithm.add(
        QgsProcessingParameterString("WIND_ROSE", tr("Wind rose"), optional=True),
        tr(
            "In place of C0: how often the wind comes from each of at least four equal sectors, separated by "
            "semicolons. The first sector is centred on grid north, and the others follow clockwise."
        ),
        advanced=True,
    )
    algorithm.add(
        QgsProcessingParameterBoolean("LATERAL", tr("Diffraction round the sides"), usual.lateral),
        tr("Adds the sound that passes to the left and right of buildings and walls."),
        advanced=True,
    )
    rules = [tr("Effective size (ISO 9613-2:2024, eq. 26 and 27)"), tr("As printed in ISO 9613-2:1996, eq. 19")]
    help = tr("Decides in which octaves a surface is large enough to reflect.")
    algorithm.add_choice("REFLECTOR_RULE", tr("Size of reflectors"), rules, help=help, advanced=True)


def read_settings(run: Run) -> Settings:
    try:
        wind_rose = parse_wind_rose(run.text("WIND_ROSE"))
    except InputError as error:
        run.findings.error(tr("Parameter “{name}”: {reason}").format(name=tr("Wind rose"), reason=error))
        wind_rose = ()
    return Settings(
        edition=Edition(run.choice("EDITION")),
        ground_method=GroundMethod(run.choice("GROUND_METHOD")),
        ground_factor=run.number("GROUND_FACTOR"),
        temperature=run.number("TEMPERATURE"),
        humidity=run.number("HUMIDITY"),
        c0=run.number("C0"),
        wind_rose=wind_rose,
        lateral=run.flag("LATERAL"),
        reflection_order=run.integer("REFLECTION_ORDER"),
        reflector_rule=ReflectorRule(run.choice("REFLECTOR_RULE")),
        rough=run.given("ROUGH_FORECAST") and run.flag("ROUGH_FORECAST"),
    )


def read_scene(
    run: Run,
    receivers: RecordTable | None = None,
    area: QgsRectangle | None = None,
    *,
    check: bool = True,
) -> SceneInput:
    """The scene, the settings and the receivers' points. With `check`, all faults of the run are raised here."""
    with paused_collection():
        tables = read_tables(run, receivers)
        read = scene_of(run, tables, [chosen_variant(run, tables)], area)
    note_idle_inputs(read, run.findings)
    if check:
        run.check()
    return read


def chosen_variant(run: Run, tables: dict[str, RecordTable]) -> str:
    """The parameter VARIANT, checked against the variants that the tables name."""
    chosen = run.text("VARIANT")
    try:
        variants.require_known(tables, chosen, run.declared_variants)
        variants.require_sources(tables, chosen)
    except InputError as error:
        run.findings.error(str(error))
    else:
        if not chosen:
            variants.warn_of_unchosen(tables, run.findings)
    return chosen


def read_variant_scenes(run: Run, receivers: RecordTable) -> dict[str, SceneInput]:
    """The scene of each variant. Those with the same obstacles share one, which has the sources of all of them."""
    tables = read_tables(run, receivers)
    scenes: dict[str, SceneInput] = {}
    names = variants.all_variants(tables)
    for name in names:
        variants.require_sources(tables, name)
    for group in variants.by_site(tables, names):
        scenes |= dict.fromkeys(group, scene_of(run, tables, group))
    note_idle_inputs(
        max(scenes.values(), key=lambda read: bool(read.scene.buildings or read.scene.walls)), run.findings
    )
    run.check()
    return {name: scenes[name] for name in names}


def read_tables(run: Run, receivers: RecordTable | None) -> dict[str, RecordTable]:
    schemas = {name: run.algorithm.schemas.get(name, schema) for name, schema in SCENE_SCHEMAS.items()}
    for name in filter(run.given, _ENCLOSURE_LAYERS):
        schemas[name] = with_catalogues(schemas[name], run.text("CATALOGUES"))
    tables = {name: run.read(name, schema) for name, schema in schemas.items()}
    return {**tables, "RECEIVERS": RecordTable(RECEIVERS, run.findings) if receivers is None else receivers}


def scene_of(
    run: Run, tables: dict[str, RecordTable], chosen: list[str], area: QgsRectangle | None = None
) -> SceneInput:
    """The scene of these variants, from tables that have been read."""
    read = SceneReader(run.reader, tables, scene_options(run, chosen, area), run.cancellation).read(read_settings(run))
    warn_of_other_ground(read.source_records, read.scene.ground, read.settings)
    if run.algorithm.parameterDefinition("NOISE_KIND") is None:
        return read
    kind, of_the_rules = (
        list(sources.NOISE_KINDS)[run.choice("NOISE_KIND")],
        RULE_SETS[Rules(run.choice("RULES"))].noise_kind,
    )
    present = set(map(kind_of, read.source_records))
    if (
        kind == sources.PLANT
        and of_the_rules in sources.NOISE_KINDS
        and (of_the_rules in present or kind not in present)
    ):
        kind = of_the_rules  # sources without a kind are rated by any rules
    return of_kind(read, kind, chosen, run.findings)


def scene_options(run: Run, chosen: list[str], area: QgsRectangle | None = None) -> SceneOptions:
    catalogues = run.text("CATALOGUES")
    check_catalogue_folder(catalogues, run.findings)
    return SceneOptions(
        run.algorithm.parameterAsRasterLayer(run.parameters, "TERRAIN", run.context) if run.given("TERRAIN") else None,
        run.optional_number("DEFAULT_BUILDING_HEIGHT"),
        chosen,
        catalogues,
        area,
        run.steps,
    )


def grid_extent(run: Run, name: str = "EXTENT") -> QgsRectangle:
    """An extent parameter in the working CRS. One that names no CRS is taken to be in that of the layers."""
    given = run.algorithm.parameterAsExtent(run.parameters, name, run.context)
    crs = run.algorithm.parameterAsExtentCrs(run.parameters, name, run.context)
    value = run.parameters.get(name)
    # For bare numbers QGIS would assume the project's CRS, of which a script knows nothing.
    bare = isinstance(value, QgsRectangle) and not hasattr(value, "crs")
    if not crs.isValid() or bare or (isinstance(value, str) and re.fullmatch(r"[-+\d.,eE\s]+(\[\])?", value)):
        crs = run.reader.first_crs
    transform = run.reader.transform_from(crs)
    try:
        extent = transform.transformBoundingBox(given) if transform else given
    except QgsCsException:
        extent = QgsRectangle()
    if extent.isEmpty() or not extent.isFinite():
        raise InputError(tr("The extent is empty or does not fit its CRS. Draw it anew on the map."))
    run.reader.reach.require_of_map(extent, run.findings)
    return extent
