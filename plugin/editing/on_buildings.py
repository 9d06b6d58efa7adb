"""Where a click near a building puts a receiver's storeys, or a source."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsPointXY, QgsProcessingContext, QgsProcessingFeedback, QgsRectangle
from shapely.geometry import Point

from ...processing.acoustics.common.messages import InputError, tr
from ...processing.acoustics.obstacles.facades import place_on
from ...processing.acoustics.obstacles.mounted_sources import STAND_OFF
from ...processing.acoustics.planning.receiver_placement import (
    TRAFFIC_DISTANCE,
    FacadePoint,
    FacadeRules,
    Storeys,
    nearest_side,
    points_near,
)
from ...processing.acoustics.scene import Building
from ...processing.acoustics.terrain.surface import Terrain
from ...processing.algorithms.data.facade_receivers import FacadeReceivers, read_buildings, read_zones
from ...processing.algorithms.run import Run
from ...processing.layers.model.noise_model import NoiseModel
from ...processing.layers.records import Record
from ...processing.layers.study.variant_edits import has_variants, shown_in
from ..project.copies import in_memory

ABOVE_ROOF = 1.0  # m
_AROUND = 2.0  # m beyond the reach, within which a neighbour may cover the façade


@dataclass(frozen=True)
class Click:
    """A click in the model's CRS, with what decides which buildings stand there."""

    model: NoiseModel
    point: QgsPointXY
    reach: float  # m, within which a façade is meant
    variant: str
    terrain: str  # the raster's path, or empty


@dataclass(frozen=True)
class _Found:
    run: Run
    building: Building
    record: Record
    neighbours: list[Building]
    terrain: Terrain


def receiver_at(click: Click, *, for_traffic: bool) -> tuple[list[FacadePoint], str | None]:
    """Return a point for each storey and the building's area type; no points away from buildings. Raises InputError."""
    place = Point(click.point.x(), click.point.y())
    rules = FacadeRules(TRAFFIC_DISTANCE) if for_traffic else FacadeRules()
    with _buildings_near(click) as near:
        for found in near:  # past a garage that is too low, to the house beside it
            record = found.record
            storeys = Storeys(record["storeys"], record["h_ridge"])
            if points := points_near(place, found.building, found.neighbours, found.terrain, rules, storeys):
                return points, record["area_type"] or read_zones(found.run).area_type(record.geometry) or None
    if near:
        raise InputError(
            tr(
                "This façade is too low for a receiver, or another building covers it. Click another façade, or "
                "hold Ctrl to place the receiver freely."
            )
        )
    return [], None


def source_at(click: Click) -> tuple[QgsPointXY, dict[str, Any]]:
    """Return the place on a façade, or above a roof with its height; else the click itself. Raises InputError."""
    with _buildings_near(click) as near:
        if not near:
            return click.point, {}
        found = near[0]
        place, footprint = Point(click.point.x(), click.point.y()), found.building.footprint
        if footprint.contains(place) and footprint.boundary.distance(place) > click.reach / 3:
            ground = float(found.terrain.elevation(np.array([place.x]), np.array([place.y]))[0])
            return click.point, {"height": round(found.building.roof - ground + ABOVE_ROOF, 2)}
        foot, normal = place_on(*nearest_side(footprint, place))
        return QgsPointXY(*map(float, foot + STAND_OFF * normal)), {}


@contextmanager
def _buildings_near(click: Click) -> Iterator[list[_Found]]:
    """Give those within reach, the nearest first. They are read as “Receivers at façades” reads them."""
    layer, width = click.model.layer("buildings"), 2 * (click.reach + _AROUND)
    request = QgsFeatureRequest(QgsRectangle.fromCenterAndSize(click.point, width, width))
    if has_variants(layer):
        request.setFilterExpression(shown_in(click.variant))
    features = list(layer.getFeatures(request))
    if not features:
        yield []
        return
    algorithm, context = FacadeReceivers(), QgsProcessingContext()
    algorithm.initAlgorithm()
    context.setProject(click.model.project)
    near = in_memory(layer.name(), features, layer.crs())
    parameters = {"BUILDINGS": near, "TERRAIN": click.terrain or None, "ZONING": click.model.value("zoning")}
    run = Run(algorithm, parameters, context, QgsProcessingFeedback())
    try:
        buildings, records, _, terrain = read_buildings(run)
        run.check()
        place = Point(click.point.x(), click.point.y())
        # Of buildings on top of each other, the highest is the one that is seen.
        ranked = sorted(zip(buildings, records), key=lambda pair: (pair[0].footprint.distance(place), -pair[0].roof))
        yield [
            _Found(run, building, record, [other for other in buildings if other is not building], terrain)
            for building, record in ranked
            if building.footprint.distance(place) <= click.reach
        ]
    finally:
        run.close()
