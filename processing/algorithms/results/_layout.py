"""The parameters of a print map, read into a sheet."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import QgsRectangle
from shapely.geometry import Point

from ...acoustics.common.messages import InputError, tr
from ...acoustics.contingents.model import ZoneContingent
from ...layers.rasters.reader import EXCESS, LevelGrid
from ...layers.reading.variants import VARIED_LAYERS, named_variants, only_variants, records_of, require_known
from ...layers.records import RecordTable
from ...layers.results.facade_markers import FACADE_POINTS, LEVEL_TITLES, at_facades, usual_level
from ...layers.schemas.print_map import DRAWN_LAYERS
from ...reports.layout.facade_sheets import facade_layers, facade_remarks, insulation_layers, insulation_table
from ...reports.layout.map_content import MAP_TITLES, SOURCES, MapKind, stacked, table_layers
from ...reports.layout.map_layers import band_title, extent_around, gap_layers, grid_conditions, isophone_layers
from ...reports.layout.plan_tables import contingent_sheet, omissions, plan_extent
from ...reports.layout.sheet import A3, A4, Sheet, SheetLayer, SheetTable
from ...reports.layout.source_key import source_labels
from ..parameters.facades import marker_options
from ..parameters.layout import title_block
from ..parameters.maps import given_grid
from ..parameters.scene import grid_extent
from ..run import Run

_SUBJECTS = (*SOURCES, "RECEIVERS", "PLOTS", "SECTORS", "BOUNDARY")
_LEAST_FACADE_MAP = 80.0  # m across, so that a single house is seen with its street


def read_sheet(run: Run) -> Sheet:
    kind = MapKind(run.choice("KIND"))
    tables = {name: run.read(name) for name in DRAWN_LAYERS}
    grid = given_grid(run, "GRID").only(run.text("BAND")) if run.given("GRID") else None
    _check_content(run, kind, tables, grid)
    has_variants = bool(named_variants(tables))
    variant = _keep_variant(run, tables, grid)
    run.check()
    labels, key = source_labels({role: tables[role] for role in SOURCES})
    layers = table_layers(kind, tables, run.crs, labels)
    band = grid.bands[0] if grid else run.text("BAND").casefold()
    band = band or ("outer_bed" if kind == MapKind.INSULATION_MAP else "")
    areas, requirements, basis = _insulation(run, band) if kind == MapKind.INSULATION_MAP else ([], [], [])
    markers, remarks = _facades(run, kind, tables["RECEIVERS"], band)
    layers["RECEIVERS"] = markers or layers["RECEIVERS"]
    for entry in areas if markers else ():
        entry.layer.setLabeling(None)  # they would cover the markers
    isophones = isophone_layers(grid, bool(layers["BUILDINGS"]), run.progress(5, 50)) if grid else []
    if grid is not None and not isophones:
        raise InputError(tr("This band of “{layer}” holds no level. Choose another.").format(layer=grid.name))
    gaps = gap_layers(grid, run.context.transformContext()) if grid else []
    drawn = stacked(layers, [*gaps, *areas, *isophones])
    if not drawn:
        raise InputError(tr("There is nothing to draw. Give at least one layer with features."))

    subtitle = [band_title(grid), grid_conditions(grid)] if grid else []
    subtitle += [tr(LEVEL_TITLES[band]), "DIN 4109:2018-01", *basis] if areas else []
    subtitle += [text for text in remarks if not any(text in line for line in subtitle)]
    if variant and (grid is None or not grid.metadata.get("VARIANT")):
        subtitle.append(tr("Variant “{name}”").format(name=variant))
    elif has_variants and not variant:
        subtitle.append(tr("Base case"))
    if grid is not None and grid.quantity == EXCESS:
        subtitle.append(tr("Areas without colour are not rated."))
        if gaps:
            subtitle.append(tr("Incomplete: parts of the zones were not calculated."))
    subjects = [*areas, *(entry for role in _SUBJECTS for entry in layers[role])] or drawn
    is_plan, paper = kind == MapKind.CONTINGENT_PLAN, A3 if run.choice("PAPER") else A4
    if kind == MapKind.NOISE_MAP and grid is not None:
        extent = QgsRectangle(grid.extent)
        for entry in layers["BOUNDARY"] if markers else ():
            extent.combineExtentWith(extent_around([entry]))
    elif kind == MapKind.FACADE_MAP:
        extent = extent_around([*markers, *layers["BOUNDARY"]])
        extent.grow(max(_LEAST_FACADE_MAP - max(extent.width(), extent.height()), 0) / 2)
    else:
        extent = plan_extent(layers, paper) if is_plan else extent_around(subjects)
    sheet = Sheet(
        run.text("TITLE") or _title(kind, grid),
        "\n".join(subtitle),
        title_block(run, tr("Sheet number")),
        drawn,
        run.crs,
        _extent(run, extent),
        paper,
        landscape=not run.choice("ORIENTATION"),
        scale=run.optional_number("SCALE") or 0.0,
        tables=key if kind == MapKind.SITE_PLAN else requirements,
    )
    if not is_plan:
        return sheet
    zones = [ZoneContingent(row["plot"], row["zone"], (row["lek_day"], row["lek_night"])) for row in tables["ZONES"]]
    for warning in omissions(layers, zones):
        run.findings.warn(warning)
    return contingent_sheet(sheet, layers, zones)


def _title(kind: MapKind, grid: LevelGrid | None) -> str:
    if kind != MapKind.NOISE_MAP or grid is None:
        return tr(MAP_TITLES[kind])
    if grid.quantity == EXCESS:
        return tr("Conflict map")
    if grid.bands[0].startswith("outer_"):
        return tr("Map of outdoor levels")
    return tr("Traffic noise map") if "METHODS" in grid.metadata else tr(MAP_TITLES[kind])


def _insulation(run: Run, band: str) -> tuple[list[SheetLayer], list[SheetTable], list[str]]:
    """The areas, their requirements, and what they record of their calculation."""
    table = run.read("INSULATION")
    run.check()
    layers = insulation_layers(table, band, run.crs)
    if not layers:
        raise InputError(tr("There is no area. Give those that “Map of outdoor levels (DIN 4109)” wrote."))
    basis = sorted({str(record.foreign("basis")) for record in table if record.foreign("basis")})
    return layers, insulation_table(table, band), basis


def _facades(run: Run, kind: MapKind, receivers: RecordTable, band: str) -> tuple[list[SheetLayer], list[str]]:
    """The markers and their remarks; none unless the receivers stand at façades and have the sheet's level."""
    names = {name.casefold() for name in receivers.fields.names()}
    level = band or usual_level(receivers)
    is_result = kind in (MapKind.NOISE_MAP, MapKind.INSULATION_MAP) and at_facades(receivers)
    if kind != MapKind.FACADE_MAP and not (is_result and level in names & LEVEL_TITLES.keys()):
        return [], []
    points, options = run.read("RECEIVERS", FACADE_POINTS), marker_options(run, level)
    markers = facade_layers(points, options, run.crs)
    run.check()
    return markers, facade_remarks(points, options, markers)


def _check_content(run: Run, kind: MapKind, tables: Mapping[str, RecordTable], grid: LevelGrid | None) -> None:
    if kind == MapKind.NOISE_MAP and grid is None:
        raise InputError(tr("A noise map needs a grid of levels. Calculate one and give it as “Noise map”."))
    if kind == MapKind.FACADE_MAP and not tables["RECEIVERS"].all_records:
        raise InputError(tr("A façade level map needs receivers at façades with their levels. Give them."))
    if kind == MapKind.CONTINGENT_PLAN and not tables["PLOTS"].all_records:
        raise InputError(tr("A contingent plan needs plots. Give those that “Noise contingents” wrote."))
    for sector in tables["SECTORS"]:
        if not {"from_deg", "to_deg", "ref_x", "ref_y"} <= sector.filled:
            sector.error(tr("It lacks its angles or its reference point. Use the sectors of “Noise contingents”."))
        elif sector.geometry.distance(Point(sector["ref_x"], sector["ref_y"])) > 1:
            sector.error(tr("Its reference point is not its tip, as after a change of CRS. Calculate it again."))


def _keep_variant(run: Run, tables: dict[str, RecordTable], grid: LevelGrid | None) -> str:
    """Leaves out the sources and obstacles of other variants, and returns the variant's name."""
    calculated = grid.metadata.get("VARIANT") if grid else None
    variant = run.text("VARIANT") or calculated or ""
    if calculated is not None and variant.casefold() != calculated.casefold():
        message = tr("The noise map was not calculated for the variant “{name}”. Leave the variant empty.")
        raise InputError(message.format(name=variant))
    count = len(records_of(tables, VARIED_LAYERS))
    if count and calculated is None:  # a map's variant may be named by a layer that is not drawn
        require_known(tables, variant, run.declared_variants)
    tables.update(only_variants(tables, [variant]))
    if left_out := count - len(records_of(tables, VARIED_LAYERS)):
        run.findings.note(tr("Sources and obstacles of other variants are not drawn: {count}.").format(count=left_out))
    return variant


def _extent(run: Run, own: QgsRectangle) -> QgsRectangle:
    if not run.given("EXTENT"):
        return own
    extent = grid_extent(run, "EXTENT")
    if not extent.intersects(own):
        raise InputError(tr("The extent shows none of the layers. Check the extent and its coordinate system."))
    return extent
