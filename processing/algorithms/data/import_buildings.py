"""Footprints with heights from official building data."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsGeometry

from ...acoustics.common.limits import check_features
from ...acoustics.common.messages import InputError, tr, translatable
from ...exchange.buildings.files import SUFFIXES, read_buildings
from ...exchange.buildings.footprints import Footprint, Tile
from ...exchange.buildings.kinds import Structure, structure_of
from ...exchange.buildings.storeys import HeightRule
from ...exchange.deliveries import delivered_files
from ...layers import compat
from ...layers.geometries import straightened, to_qgis, to_shapely
from ...layers.imports.building_heights import reported, with_wings_cut_out
from ...layers.reading.file_crs import file_crs
from ...layers.schema import Geometry
from ...layers.schemas.common import HEIGHT
from ...layers.schemas.imported_buildings import IMPORTED_FIELDS
from ...layers.sinks import Row
from ...layers.styles.site import style_buildings
from ..base import Group, NoiseAlgorithm
from ..run import Run
from ._imports import (
    add_cad_layers,
    add_delivery_parameters,
    add_height_parameters,
    cad_layers,
    chosen_crs,
    delivery_paths,
    height_rule,
    needed_area,
    report_unread,
    without_spare_files,
)

_WARNINGS_PER_FILE = 10
_ROOFS = (translatable("Mean height of the roof"), translatable("Highest point (ridge)"), translatable("Lowest eaves"))


class ImportBuildings(NoiseAlgorithm):
    """The algorithm “Import buildings”."""

    ID = "importbuildings"
    TITLE = translatable("Import buildings")
    GROUP = Group.DATA
    TAGS = translatable("CityGML, CityJSON, LoD1, LoD2, 3D, shapefile, ALKIS, NAS, DXF, CAD, buildings, import")
    HELP = translatable(
        "Turns building data into footprints with heights: CityGML 1.0 to 3.0 and CityJSON in LoD1 or LoD2, the "
        "states' 3D shapefiles, ALKIS extracts in NAS, and the closed polylines of a site plan in DXF. Each building "
        "part becomes a footprint of its own.\n\n"
        "The calculation takes every roof as flat. The mean height of a pitched roof is the default; the ridge "
        "screens more than the real roof, and the eaves screen less. ALKIS rarely states heights, so there they come "
        "from the storeys or are assumed. The field “h_source” tells which."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        add_delivery_parameters(self, tr("CityGML, CityJSON, 3D shapefiles, NAS or DXF files"))
        help = tr("Which height of a pitched roof becomes the building's height.")
        self.add_choice("ROOF", tr("Height to use"), map(tr, _ROOFS), help=help)
        help = tr(
            "The CAD layers with the outlines of buildings, separated by semicolons, each with a height if you know "
            "it: Halle=9; Wohnhaus*. The star stands for any text."
        )
        add_cad_layers(self, help)
        add_height_parameters(self, advanced=True)
        self.add_sink("OUTPUT", tr("Buildings"), Geometry.POLYGON)

    def calculate(self, run: Run) -> None:
        rule, roof, crs = height_rule(run), run.choice("ROOF"), None
        rows: dict[tuple[Any, ...], Row] = {}  # neighbouring tiles may both hold a building on their border
        unread: list[str] = []
        with delivered_files(delivery_paths(run), SUFFIXES, run.cancellation, run.findings.note, unread) as files:
            for tile, tile_crs in _tiles(run, without_spare_files(run, files, [".dxf"]), unread):
                crs = tile_crs if crs is None else crs
                for footprint, geometry in _in_area(run, tile, tile_crs, crs):
                    values = {**_values(footprint, rule, roof), "file": tile.name}
                    place = (round(side, 1) for side in footprint.shape.bounds)
                    rows.setdefault((footprint.id, *place), Row(values, to_shapely(geometry)))
                check_features(len(rows))
        report_unread(run, unread, has_result=crs is not None)
        run.check()
        if crs is None:
            message = tr("The files hold no buildings: {files}. Choose a 3D model, a cadastre or a site plan.")
            raise InputError(message.format(files=", ".join(path.name for path in files[:5])))
        if not rows:
            raise InputError(tr("No building lies in the area needed. Check that area and the CRS of the files."))
        structures = [structure_of(row.values["use"] or "") for row in rows.values()]
        kept = reported(
            with_wings_cut_out(list(rows.values()), structures, run.findings), run.flag("KEEP_OPEN"), run.findings
        )
        run.outputs.write("OUTPUT", IMPORTED_FIELDS, kept, Geometry.POLYGON, crs=crs, style=style_buildings)


def _tiles(run: Run, files: list[Path], unread: list[str]) -> Iterator[tuple[Tile, QgsCoordinateReferenceSystem]]:
    """The tiles that hold buildings. `unread` gains the faults of the files that cannot be read."""
    heights = _cad_heights(run)
    for number, path in enumerate(files):
        try:
            tile = read_buildings(path, heights, run.progress(90 * number / len(files), 90 * (number + 1) / len(files)))
        except InputError as error:
            unread.append(str(error))
            continue
        _report(run, tile)
        if not tile.footprints:
            continue
        try:
            corner = tile.footprints[0].shape.bounds[:2]
            crs = file_crs(tile.name, tile.crs, chosen_crs(run), corner, run.context.transformContext())
            if crs.mapUnits() != compat.METRES:
                raise InputError(tr("The file {file} is not in metres. Export it in UTM.").format(file=tile.name))
        except InputError as error:
            run.findings.error(str(error))
        else:
            yield tile, crs


def _cad_heights(run: Run) -> dict[str, float | None]:
    """The named CAD layers, each with the height that follows its equals sign."""
    heights = {}
    for name, _, text in (entry.partition("=") for entry in cad_layers(run)):
        try:
            heights[name.strip()] = HEIGHT.read(text) if text else None
        except InputError as error:
            message = tr("The height “{text}” of the CAD layer {name}: {reason}")
            raise InputError(message.format(text=text, name=name, reason=error)) from error
    return heights


def _report(run: Run, tile: Tile) -> None:
    for warning in tile.warnings[:_WARNINGS_PER_FILE]:
        run.findings.warn(warning)
    if (more := len(tile.warnings) - _WARNINGS_PER_FILE) > 0:
        run.findings.warn(tr("{file}: further faults that are not shown: {count}.").format(file=tile.name, count=more))
    if tile.without_shape:
        message = tr(
            "{file}: {count} buildings have no usable shape and are left out, such as {ids}. Draw them by hand."
        )
        ids = ", ".join(tile.without_shape[:5])
        run.findings.warn(message.format(file=tile.name, count=len(tile.without_shape), ids=ids))
    elif not tile.footprints:
        run.findings.warn(tr("The file {file} holds no buildings.").format(file=tile.name))
    if tile.underground:
        message = tr("{file}: underground buildings left out: {count}.")
        run.findings.note(message.format(file=tile.name, count=tile.underground))


def _in_area(
    run: Run, tile: Tile, tile_crs: QgsCoordinateReferenceSystem, crs: QgsCoordinateReferenceSystem
) -> Iterator[tuple[Footprint, QgsGeometry]]:
    area = needed_area(run, crs)
    transform = None if tile_crs == crs else QgsCoordinateTransform(tile_crs, crs, run.context.transformContext())
    for footprint in tile.footprints:
        run.cancellation.check()
        geometry = straightened(to_qgis(footprint.shape), transform)
        if area is None or geometry.intersects(area):
            yield footprint, geometry


def _values(footprint: Footprint, rule: HeightRule, roof: int) -> dict[str, Any]:
    height, source = (footprint.mean_roof, footprint.ridge, footprint.eaves)[roof], "model"
    if height is None:
        height, source = rule.height(footprint.shape.area, footprint.use, footprint.stated_height, footprint.storeys)
    return {
        "name": footprint.id,
        "height": height,
        "elevation": None if footprint.ground is None else footprint.ground + height,
        "h_source": source,
        "h_ridge": footprint.ridge,
        "h_eaves": footprint.eaves,
        "ground_z": footprint.ground,
        "storeys": footprint.storeys,
        "use": footprint.use or None,
        "open": structure_of(footprint.use) is Structure.OPEN,
        "part_of": footprint.parent or None,
    }
