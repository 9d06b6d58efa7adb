"""The report's plans. They are drawn from the calculation's own data, so they show nothing else."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from os.path import commonprefix
from typing import Callable

from qgis.core import QgsCoordinateReferenceSystem
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry

from ...acoustics.common.messages import tr
from ...acoustics.geometry.shapes import force_2d
from ...acoustics.terrain.berms import BermedTerrain
from ...layers.planning.contingent_rows import by_periods, plot_values, sector_rows
from ...layers.schema import Field, Geometry
from ...layers.schemas.common import NAME
from ...layers.schemas.contingents import ADDITIONS, PLOT_RESULTS, RECEIVER_RESULTS, SECTORS
from ...layers.schemas.site import GROUND
from ...layers.sinks import Row
from ..layout.map_content import LABEL_KINDS, MAP_TITLES, SOURCES, MapKind, look, stacked
from ..layout.map_layers import drawn_layer, extent_around
from ..layout.plan_tables import contingent_sheet, plan_extent
from ..layout.sheet import Labels, Sheet, SheetLayer
from .model import Contingents, Forecast, ReportData, source_number

Layers = dict[str, list[SheetLayer]]

_KINDS = {"Point": Geometry.POINT, "LineString": Geometry.LINE, "Polygon": Geometry.POLYGON}
_BINDS = next(field for field in RECEIVER_RESULTS if field.name == "binds")  # it selects the plan's style
_AROUND_MEASUREMENTS = 100.0  # m, so that the plant is on the plan too
_SHORT_START = 4  # characters
_DETAIL_GAIN = 1.6  # a plan of the sources alone is worth a page if it enlarges them this much


def plan_sheets(
    data: ReportData,
    crs: QgsCoordinateReferenceSystem,
    facts: Sequence[tuple[str, str]],
    background: Sequence[SheetLayer],
) -> Iterator[Sheet]:
    def sheet(title: str, subtitle: str, layers: Layers, *subjects: str) -> Sheet:
        extent = extent_around([entry for role in subjects for entry in layers[role]])
        return Sheet(title, subtitle, facts, [*stacked(layers), *background], crs, extent, landscape=False)

    site = _site_layers(data.forecast, crs) if data.forecast else {}
    if site:
        subtitle = tr("The sources bear their numbers from the tables.")
        whole = sheet(tr(MAP_TITLES[MapKind.SITE_PLAN]), subtitle, site, *SOURCES, "RECEIVERS")
        detail = sheet(tr("Plan of the sources"), subtitle, site, *SOURCES)
        if data.forecast and _DETAIL_GAIN * _size(detail) <= _size(whole):
            plain = _site_layers(data.forecast, crs, MapKind.NOISE_MAP)  # which has no labels on its sources
            yield from (sheet(whole.title, "", plain, *SOURCES, "RECEIVERS"), detail)
        else:
            yield whole
    if data.contingents:
        layers = {**_plan_layers(data.contingents, crs), "BUILDINGS": site.get("BUILDINGS", [])}
        plan = sheet(tr(MAP_TITLES[MapKind.CONTINGENT_PLAN]), "DIN 45691", layers, "PLOTS")
        zones = data.contingents.plan.zone_contingents
        yield contingent_sheet(replace(plan, extent=plan_extent(layers)), layers, zones)


def measuring_plan(
    points: Sequence[BaseGeometry],
    names: Sequence[str],
    crs: QgsCoordinateReferenceSystem,
    facts: Sequence[tuple[str, str]],
    background: Sequence[SheetLayer],
) -> Sheet:
    """The site plan of measuring points."""
    layers = _layer(MapKind.SITE_PLAN, crs, "RECEIVERS", Geometry.POINT, _labelled(points, names.__getitem__))
    extent = extent_around(layers["RECEIVERS"]).buffered(_AROUND_MEASUREMENTS)
    return Sheet(tr("Measuring points"), "", facts, [*stacked(layers), *background], crs, extent, landscape=False)


def _size(sheet: Sheet) -> float:
    return float(max(sheet.extent.width(), sheet.extent.height()))


def _layer(
    kind: MapKind,
    crs: QgsCoordinateReferenceSystem,
    role: str,
    geometry: Geometry,
    rows: Sequence[Row],
    fields: Sequence[Field] = (NAME,),
) -> Layers:
    title, style = look(kind, role, [field.name for field in fields])
    return {role: drawn_layer(title, style, crs, geometry, rows, fields, labels=LABEL_KINDS.get(role, Labels.OWN))}


def _row(shape: BaseGeometry, **values: object) -> Row:
    return Row(values, force_2d(shape))


def _site_layers(forecast: Forecast, crs: QgsCoordinateReferenceSystem, kind: MapKind = MapKind.SITE_PLAN) -> Layers:
    scene, layer = forecast.scene, partial(_layer, kind, crs)
    berms = scene.terrain.berms if isinstance(scene.terrain, BermedTerrain) else ()
    receivers = _labelled(map(Point, forecast.points.tolist()), forecast.names.__getitem__)
    layers = {
        **layer("RECEIVERS", Geometry.POINT, receivers),
        **layer("BUILDINGS", Geometry.POLYGON, [_row(building.footprint) for building in scene.buildings]),
        **layer("WALLS", Geometry.LINE, [_row(wall.top) for wall in scene.walls]),
        **layer("ENCLOSURES", Geometry.POLYGON, [_row(each.footprint) for each in forecast.enclosures]),
        **layer("BERMS", Geometry.LINE, [_row(berm.axis) for berm in berms]),
        **layer("GROUND", Geometry.POLYGON, [_row(each.area, g=each.g) for each in scene.ground], [GROUND.field("g")]),
        **layer("ATTENUATION_AREAS", Geometry.POLYGON, [_row(each.area) for each in scene.attenuation_areas]),
    }
    sources = _labelled((source.geometry for source in scene.sources), source_number)
    for role, (name, geometry) in zip(SOURCES, _KINDS.items()):
        layers |= layer(role, geometry, [row for row in sources if row.geometry.geom_type.endswith(name)])
    return layers


def _labelled(shapes: Iterable[BaseGeometry], name: Callable[[int], str]) -> list[Row]:
    """Shapes in one place, such as the storeys of a house, share a label; a run of them reads "S4–S9"."""
    places: dict[bytes, tuple[BaseGeometry, list[int]]] = {}
    for index, shape in enumerate(map(force_2d, shapes)):
        places.setdefault(shape.wkb, (shape, []))[1].append(index)
    rows = []
    for shape, indices in places.values():
        is_run = len(indices) > 2 and indices[-1] - indices[0] == len(indices) - 1
        names = _without_repeated_start([name(index) for index in indices])
        rows.append(Row({"name": f"{names[0]}–{names[-1]}" if is_run else ", ".join(names)}, shape))
    return rows


def _without_repeated_start(names: list[str]) -> list[str]:
    """The address is written once. A short start, as in "IO 1", stays."""
    start = commonprefix(names).rpartition(" ")[0] + " "  # noqa: RUF071 (they are no paths)
    return [names[0], *(name.removeprefix(start) for name in names[1:])] if len(start) > _SHORT_START else names


def _plan_layers(contingents: Contingents, crs: QgsCoordinateReferenceSystem) -> Mapping[str, list[SheetLayer]]:
    plan, receivers, layer = contingents.plan, contingents.receivers, partial(_layer, MapKind.CONTINGENT_PLAN, crs)
    points = _labelled((each.geometry for each in receivers), lambda index: receivers[index].name)
    additions = {force_2d(each.geometry).wkb: each.addition for each in receivers}
    points = [
        Row({**row.values, **by_periods(add=additions.get(row.geometry.wkb, (0, 0)))}, row.geometry) for row in points
    ]
    sectors = list(sector_rows(plan, [receiver.geometry for receiver in receivers]))
    return {
        **layer(
            "PLOTS", Geometry.POLYGON, [Row(plot_values(plot), plot.geometry) for plot in plan.plots], PLOT_RESULTS
        ),
        **layer("SECTORS", Geometry.POLYGON, sectors, SECTORS.fields),
        **layer("RECEIVERS", Geometry.POINT, points, (NAME, *ADDITIONS, _BINDS)),
    }
