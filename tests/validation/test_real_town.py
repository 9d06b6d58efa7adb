"""A map of real buildings and terrain with every term switched on."""

import numpy as np
import pytest
from numpy.lib.stride_tricks import sliding_window_view
from qgis.core import QgsFeatureRequest, QgsGeometry, QgsPointXY, QgsRectangle
from shapely.geometry import box

from noiseplanner.scripts.benchmarks.towns import REAL_CRS, real_town
from noiseplanner.tests.support.layers import layer, read_raster
from noiseplanner.tests.support.running import run

pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("qgis")]
WEST, NORTH, CELL, CELLS = 479_150, 5_711_850, 5, 30


def test_the_map_has_no_seams_holes_or_spikes(tmp_path):
    square = (WEST, NORTH - CELL * CELLS, WEST + CELL * CELLS, NORTH)
    half = box(*square[:2], WEST + CELL * CELLS / 2, NORTH).wkt
    inputs = {
        **real_town(tmp_path, points=6, lines=1, areas=1),
        "EXTENT": f"{square[0]},{square[2]},{square[1]},{square[3]} [{REAL_CRS}]",
        "GROUND": layer((half, {"g": 0}), crs=REAL_CRS),
        "ATTENUATION_AREAS": layer((half, {"kind": "foliage", "height": 10}), crs=REAL_CRS),
    }
    inputs["BUILDINGS"] = inputs["BUILDINGS"].materialize(QgsFeatureRequest(QgsRectangle(*square).buffered(100)))
    whole, tiled = (
        read_raster(
            run("noisegrid", **inputs, C0=2, TOLERANCE=0, TILE_SIZE=size, OUTPUT=str(tmp_path / f"{size}.tif"))[
                "OUTPUT"
            ]
        )["la"]
        for size in (32, 16)
    )
    assert tiled == pytest.approx(whole, abs=0.011, nan_ok=True)

    nearby = inputs["BUILDINGS"].getFeatures(QgsFeatureRequest(QgsRectangle(*square)))
    footprints = QgsGeometry.collectGeometry([feature.geometry() for feature in nearby])
    centres = (QgsPointXY(WEST + (c + 0.5) * CELL, NORTH - (r + 0.5) * CELL) for r, c in np.ndindex(whole.shape))
    distance = np.reshape([footprints.distance(QgsGeometry.fromPointXY(centre)) for centre in centres], whole.shape)
    assert np.isnan(whole).any()
    assert np.isfinite(whole[distance > 0.1]).all()

    # Away from buildings, no cell may be louder or quieter than all eight neighbours by much.
    in_the_open = distance[1:-1, 1:-1] > 2 * CELL
    around = np.delete(sliding_window_view(whole, (3, 3))[in_the_open].reshape(-1, 9), 4, axis=1)
    level = whole[1:-1, 1:-1][in_the_open]
    assert len(level) > 100
    assert np.maximum(level - around.max(axis=1), around.min(axis=1) - level).max() < 3
