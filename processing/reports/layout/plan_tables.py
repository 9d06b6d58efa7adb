"""What a contingent plan stipulates, as the tables of its sheet, and the part of the map that the sheet shows."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from statistics import median
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsRectangle
from shapely.geometry import Point

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr
from ...acoustics.contingents.model import XY, Sector, ZoneContingent
from ...layers import compat
from ...layers.schema import Geometry
from ...layers.schemas.common import NAME
from ...layers.sinks import Row
from ...layers.styles.sectors import style_reference_points
from .map_layers import drawn_layer, extent_around
from .sheet import A4, Labels, Sheet, SheetLayer, SheetTable

Layers = Mapping[str, Sequence[SheetLayer]]

_MOST_PLANS, _MOST_PLOTS = 3.5, 11  # so many times all plots, and a usual one, may fit across an A4 sheet
_SECTOR_MARGIN = 7.0  # millimetres, for the rim and the angles


def contingent_sheet(sheet: Sheet, layers: Layers, zones: Sequence[ZoneContingent] = ()) -> Sheet:
    """The sheet of a contingent plan, with its tables and reference points."""
    sectors = [sector_of(feature) for feature in _features(layers, "SECTORS")]
    tables = [_plots(layers), *_sectors(sectors), _zones(zones) if zones else _receivers(layers)]
    return replace(
        sheet,
        layers=[*_reference_layer(sectors, sheet.crs), *sheet.layers],
        tables=[table for table in tables if table.rows],
        is_contingent_plan=True,
        margin=_SECTOR_MARGIN if sectors else 0.0,
    )


def plan_extent(layers: Layers, paper: tuple[float, float] = A4) -> QgsRectangle:
    """The plots, the reference points, and the receivers as far as the plots stay readable."""
    plots = extent_around(layers["PLOTS"])
    size = max(plots.width(), plots.height())
    usual_plot = median(feature.geometry().area() for feature in _features(layers, "PLOTS")) ** 0.5
    widest = paper[0] / A4[0] * min(_MOST_PLANS * size, _MOST_PLOTS * usual_plot)
    extent, near = plots.buffered(0.06 * size), plots.buffered(max((widest - size) / 2, 0.06 * size))
    boxes = [feature.geometry().boundingBox() for feature in _features(layers, "RECEIVERS")]
    for box in filter(near.contains, boxes):
        extent.combineExtentWith(box.buffered(0.02 * extent.width()))
    for feature in _features(layers, "SECTORS"):
        extent.combineExtentWith(*sector_of(feature).reference)
    return extent


def sector_of(feature: QgsFeature) -> Sector:
    name, plots, x, y, start, end, day, night = _values(
        feature, "sector", "plots", "ref_x", "ref_y", "from_deg", "to_deg", "add_day", "add_night"
    )
    return Sector(name or "", (x, y), start, end, (day, night), (plots,) if plots else ())


def omissions(layers: Layers, zones: Sequence[ZoneContingent]) -> Iterator[str]:
    """Warnings where the receivers tell of stipulations that were not given."""
    if layers["SECTORS"] or zones:
        return
    receivers = [
        _values(each, "sector", "zone", "lik_day", "lik_night", "tot_day", "tot_night")
        for each in _features(layers, "RECEIVERS")
    ]
    if any(sector for sector, *_ in receivers):
        yield tr("The receivers lie in sectors that the sheet does not show. Give the plan's sectors.")
    elif any(zone and levels[:2] != levels[2:] for _, zone, *levels in receivers):
        yield tr("If the plan has contingents per affected area, give them too, or the sheet leaves them out.")


def _features(layers: Layers, role: str) -> list[QgsFeature]:
    return [feature for entry in layers[role] for feature in entry.layer.getFeatures()]


def _values(feature: QgsFeature, *names: str) -> list[Any]:
    columns = map(feature.fields().lookupField, names)
    return [compat.python_value(feature.attribute(column)) if column >= 0 else None for column in columns]


def _figures(values: Iterable[float | str | None], signed: bool = False) -> list[str]:
    return [
        value if isinstance(value, str) else format_number(value, 2, trim=True, signed=signed and bool(value))
        for value in values
    ]


def _periods() -> list[str]:
    return [tr("day"), tr("night")]


def _plots(layers: Layers) -> SheetTable:
    rows = []
    for feature in _features(layers, "PLOTS"):
        name, *levels = _values(feature, "name", "lek_day", "lek_night")
        if levels != [None, None]:
            rows.append([name or "", format_number(feature.geometry().area(), 0), *_figures(levels)])
    return SheetTable(tr("Emission contingents in dB(A)/m²"), [tr("Plot"), tr("Area in m²"), *_periods()], rows)


def _sectors(sectors: Sequence[Sector]) -> Iterator[SheetTable]:
    """A table for each reference point and set of plots."""
    for reference, plots in dict.fromkeys((sector.reference, sector.plots) for sector in sectors):
        rows = [
            [each.name, "{}° – {}°".format(*_figures(_angles(each))), *_figures(each.addition, signed=True)]
            for each in sectors
            if (each.reference, each.plots) == (reference, plots)
        ]
        notes = [
            *(tr("For the plots {names}").format(names=names) for names in plots),
            tr("Reference point: {coordinates}").format(coordinates=_coordinates(reference)),
            tr("Angles run clockwise from grid north (0°)."),
        ]
        head = [tr("Sector"), tr("From – to"), *_periods()]
        yield SheetTable(tr("Additional contingents in dB"), head, rows, "\n".join(notes))


def _angles(sector: Sector) -> tuple[float, float]:
    return (0.0, 360.0) if sector.width == 360.0 else (sector.start, sector.end)


def _receivers(layers: Layers) -> SheetTable:
    """Annex A.3: additions that no sector explains."""
    rows = []
    for feature in _features(layers, "RECEIVERS"):
        name, sector, *additions = _values(feature, "name", "sector", "add_day", "add_night")
        if any(additions) and not sector:
            centre = feature.geometry().centroid().asPoint()
            rows.append([name or _coordinates((centre.x(), centre.y())), *_figures(additions, signed=True)])
    return SheetTable(tr("Additional contingents in dB"), [tr("Receiver"), *_periods()], rows)


def _zones(zones: Sequence[ZoneContingent]) -> SheetTable:
    rows = [[each.zone, each.plot, *_figures(each.contingent)] for each in zones]
    head = [tr("Affected area"), tr("Plot"), *_periods()]
    return SheetTable(tr("Emission contingents towards single areas"), head, rows, text_columns=2)


def _coordinates(point: XY) -> str:
    east, north = _figures(point)
    return tr("E {east}, N {north}").format(east=east, north=north)


def _reference_layer(sectors: Sequence[Sector], crs: QgsCoordinateReferenceSystem) -> list[SheetLayer]:
    """The layer of the reference points. Several points are told apart by their coordinates."""
    points = list(dict.fromkeys(sector.reference for sector in sectors))
    rows = [Row({"name": _coordinates(point) if len(points) > 1 else None}, Point(point)) for point in points]
    title = tr("Reference point")
    return drawn_layer(title, style_reference_points, crs, Geometry.POINT, rows, (NAME,), labels=Labels.REFERENCE)
