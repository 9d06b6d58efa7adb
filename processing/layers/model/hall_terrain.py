"""The terrain on which the halls of a noise model stand. The raster is no part of the model, which only names it."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsGeometry

from ...acoustics.common.messages import tr
from .format import relative_to_model
from .freshness import emission_settings, keep_emission_settings
from .noise_model import NoiseModel


def keep_terrain(model: Path, raster: str) -> None:
    """An empty `raster` forgets the terrain."""
    settings, name = emission_settings(model).get("halls", {}), relative_to_model(raster, model)
    if settings.get("TERRAIN", "") != name:
        keep_emission_settings(model, "halls", {**settings, "TERRAIN": name})


def with_terrain(model: NoiseModel, settings: Mapping[str, Any], warn: Callable[[str], None]) -> dict[str, Any]:
    """The settings of the halls as parameters of `buildingshell`."""
    parameters = dict(settings)
    if name := parameters.pop("TERRAIN", None):
        if (model.path.parent / name).exists():
            parameters["TERRAIN"] = str(model.path.parent / name)
        else:
            message = tr("The halls' terrain “{path}” is missing. Give it again in “Update sources from activities”.")
            warn(message.format(path=name))
    if model.has("terrain_lines") and ("TERRAIN" in parameters or _lines_surround_halls(model)):
        parameters["TERRAIN_LINES"] = model.value("terrain_lines")
    return parameters


def _lines_surround_halls(model: NoiseModel) -> bool:
    """Whether the terrain lines surround the halls. If not, they only reshape a raster, as a berm does."""
    lines = [each.geometry() for each in model.layer("terrain_lines").getFeatures() if each.hasGeometry()]
    hull = QgsGeometry.collectGeometry(lines).convexHull()
    return all(hull.contains(hall.geometry()) for hall in model.layer("halls").getFeatures() if hall.hasGeometry())
