"""The chapter on protective measures and on what stands between sources and receivers."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from shapely.geometry import MultiPoint, Polygon
from shapely.prepared import prep

from ...acoustics.bands import BAND_500
from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr
from ...acoustics.geometry.shapes import vertices
from ...acoustics.obstacles.facades import bearing
from ...acoustics.scene import Building, Scene
from ..document.model import Block, Cell, Column, Heading, Paragraph, ReportTable
from . import columns
from .mitigation import mitigation_blocks
from .model import Forecast, ProjectDetails, stated

_SURROUNDINGS = 30.0  # metres around the sources and receivers in which buildings are listed


def obstacles_chapter(forecast: Forecast, details: ProjectDetails) -> Iterator[Block]:
    scene, area = forecast.scene, prep(_study_area(forecast))
    near = [building for building in scene.buildings if area.intersects(building.footprint)]
    yield Heading(tr("Planned protective measures"))
    yield Paragraph(stated(details.measures))
    yield from mitigation_blocks(forecast)
    yield Heading(tr("Obstacles and ground"))
    yield Paragraph(
        tr("Parts of buildings in the model: {buildings}. Walls: {walls}. Attenuating areas: {areas}.").format(
            buildings=len(scene.buildings), walls=len(scene.walls), areas=len(scene.attenuation_areas)
        )
    )
    if len(near) < len(scene.buildings):
        yield Paragraph(
            tr(
                "All of them are in the calculation. Listed are the buildings between the sources and the receivers "
                "or within {distance} m of that area."
            ).format(distance=format_number(_SURROUNDINGS, 0))
        )
    yield from (table for table in (_walls(scene), _buildings(near), _areas(scene), _ground(scene)) if table.rows)


def _study_area(forecast: Forecast) -> Polygon:
    corners = [vertices(source.geometry)[:, :2] for source in forecast.scene.sources]
    return MultiPoint(np.concatenate([forecast.points[:, :2], *corners]).tolist()).convex_hull.buffer(_SURROUNDINGS)


def _absorption() -> Column:
    return columns.level(tr("Absorption coefficient at 500 Hz"), "α", "", 2)


def _size() -> Column:
    return Column(tr("Area"), unit="m²", decimals=0)


def _walls(scene: Scene) -> ReportTable:
    rows: list[list[Cell]] = []
    for wall in scene.walls:
        x, y, top = vertices(wall.top).T
        heights, centre = top - scene.terrain.elevation(x, y), wall.top.centroid
        figures = (centre.x, centre.y, wall.top.length, heights.min(), heights.max(), wall.absorption[BAND_500])
        if wall.left_absorption is None:
            rows.append([wall.name, *map(float, figures)])
            continue
        # Readers do not know which way it was drawn, so its sides are named by the bearings of its longest piece.
        longest = np.hypot(np.diff(x), np.diff(y)).argmax()
        right = bearing(np.diff([y, -x])[:, longest])
        for faces, side in ((right, wall), ((right + 180) % 360, wall.from_left)):
            name = tr("{wall}, side facing {bearing}°").format(wall=wall.name, bearing=format_number(faces, 0))
            rows.append([name, *map(float, figures[:-1]), float(side.absorption[BAND_500])])
    head = [
        Column(tr("Wall")),
        *columns.position(),
        Column(tr("Length"), unit="m", decimals=1),
        columns.level(tr("Least height above ground"), "h_min", "m"),
        columns.level(tr("Greatest height above ground"), "h_max", "m"),
        _absorption(),
    ]
    return ReportTable(tr("Walls"), head, rows, tr("Walls"))


def _buildings(buildings: list[Building]) -> ReportTable:
    rows: list[list[Cell]] = []
    for building in buildings:
        outline = building.footprint
        figures = (outline.area, building.roof - building.base, building.roof, building.absorption[BAND_500])
        rows.append([building.name, outline.centroid.x, outline.centroid.y, *map(float, figures)])
    roof = columns.level(tr("Elevation of the roof"), "z", "m")
    head = [Column(tr("Building")), *columns.position(), _size(), columns.height(), roof, _absorption()]
    return ReportTable(tr("Buildings"), head, rows, tr("Buildings"))


def _areas(scene: Scene) -> ReportTable:
    kinds = {"foliage": tr("Foliage"), "industry": tr("Industrial site"), "housing": tr("Housing")}
    rows: list[list[Cell]] = [
        [
            kinds[each.kind],
            *each.area.centroid.coords[0][:2],
            each.area.area,
            each.height,
            each.density if each.kind == "housing" else None,
        ]
        for each in scene.attenuation_areas
    ]
    density = columns.level(tr("Built-over fraction"), "B", "", 2)
    head = [Column(tr("Kind")), *columns.position(), _size(), columns.height(), density]
    return ReportTable(tr("Attenuating areas"), head, rows, tr("Attenuating areas"))


def _ground(scene: Scene) -> ReportTable:
    factors = np.array([each.g for each in scene.ground])
    sizes = np.array([each.area.area for each in scene.ground])
    rows = [[float(g), float((factors == g).sum()), float(sizes[factors == g].sum())] for g in np.unique(factors)]
    head = [Column(tr("Ground factor G"), decimals=2), Column(tr("Number of areas"), decimals=0), _size()]
    return ReportTable(tr("Ground areas"), head, rows, tr("Ground areas"))
