"""The seconds for the real town's first map and for its updates after edits, on one thread."""

from __future__ import annotations

import json
import tempfile
import time
from dataclasses import replace
from pathlib import Path
from typing import Callable
from unittest import mock

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY
from shapely.geometry import LineString

from ...processing.acoustics.live.calculation import LiveCalculation
from ...processing.acoustics.mapping.grid import GridJob
from ...processing.acoustics.scene import Wall
from ...processing.algorithms.propagation import noise_grid
from ..harness import layers
from ..harness.application import exit_without_teardown, start_qgis
from ..harness.running import run
from .towns import REAL_CRS, real_town


def _seconds(action: Callable[..., object], *arguments: object, **keywords: object) -> float:
    started = time.perf_counter()
    action(*arguments, **keywords)
    return time.perf_counter() - started


def with_cache(folder: Path) -> dict[str, float]:
    """One source is made the loudest, and is then turned down by 5 dB, moved by 8 m and screened by a wall."""
    inputs = real_town(folder) | {"THREADS": 1, "CACHE": str(folder / "cache"), "OUTPUT": str(folder / "map.tif")}
    sources, figures = inputs["POINT_SOURCES"], {}
    loudest, power = next(sources.getFeatures()), sources.fields().indexOf("lw")
    x, y = loudest.geometry().asPoint()
    sources.dataProvider().changeAttributeValues({loudest.id(): {power: 108}})
    with mock.patch.object(noise_grid, "calculated_tiles", wraps=noise_grid.calculated_tiles) as calculated:
        figures["first map"] = _seconds(run, "noisegrid", **inputs)
    sources.dataProvider().changeAttributeValues({loudest.id(): {power: 103}})
    figures["power"] = _seconds(run, "noisegrid", **inputs)
    sources.dataProvider().changeGeometryValues({loudest.id(): QgsGeometry.fromPointXY(QgsPointXY(x, y + 8))})
    figures["move"] = _seconds(run, "noisegrid", **inputs)
    wall = LineString([(x + 6, y - 10), (x + 6, y + 20)])
    figures["wall"] = _seconds(run, "noisegrid", **inputs, WALLS=layers.layer((wall.wkt, {"height": 5}), crs=REAL_CRS))
    return figures | live(calculated.call_args[0][1], wall)


def live(job: GridJob, line: LineString) -> dict[str, float]:
    """The same wall in a calculation that is kept in memory. Both times include taking the edit."""
    scene, grid = job.propagator.scene, job.grid
    points, in_open_air = job.places(*np.random.default_rng(0).integers(0, grid.columns, (2, 60)))
    points, calculation = points[in_open_air][:20], LiveCalculation(scene, job.propagator.settings)
    calculation.immission(points)
    calculation.map(grid, job.weights, threads=1)
    x, y = np.array(line.coords).T
    wall = Wall(LineString(np.column_stack([x, y, scene.terrain.elevation(x, y) + 5])), np.full(8, 0.21))
    edit = _seconds(calculation.edit, replace(scene, walls=[wall]))
    return {
        "live wall, receivers": edit + _seconds(calculation.immission, points),
        "live wall, map": edit + _seconds(calculation.map, grid, job.weights, threads=1),
    }


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        start_qgis(Path(temporary, "profile"))
        print(json.dumps(with_cache(Path(temporary))))
    exit_without_teardown(0)
