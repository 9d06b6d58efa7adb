"""Terrains as planners have them, through the level calculation."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from noiseplanner.tests.support.layers import box, extent, layer, line, point, read_raster, rows, write_raster
from noiseplanner.tests.support.running import Log, run

pytestmark = pytest.mark.usefixtures("qgis")
Y, X = np.mgrid[199:-200:-2, -199:300:2]
SLOPE = 410 + 0.04 * X
BERM = np.maximum(0, 6 - 0.6 * np.abs(X - 41))


def terrain(tmp_path, values, nodata=None, name="dem"):
    return write_raster(tmp_path / f"{name}.tif", values, -200, 200, 2, nodata)


def source(x=0):
    return layer((point(x, 0), {"name": "Fan", "lw": 100, "height": 1}))


def receive(log=None, sources=None, **site):
    receivers = layer((point(120, 0), {"name": "House"}))
    result = run(
        "receiverlevels", log, POINT_SOURCES=sources or source(), RECEIVERS=receivers, OUTPUT="memory:", **site
    )
    row = rows(result["OUTPUT"])[0]
    return row["la"], row["ground_z"]


@pytest.mark.parametrize(("gap", "nodata"), [(np.nan, None), (-9999, -9999), (-9999, None), (0, None)])
def test_holes_under_the_source_and_the_receiver_change_nothing(tmp_path, gap, nodata):
    holes = (np.hypot(X, Y) < 12) | (np.hypot(X - 120, Y) < 12)
    level, _ = receive(TERRAIN=terrain(tmp_path, SLOPE + BERM))
    holed = terrain(tmp_path, np.where(holes, gap, SLOPE + BERM), nodata, "holed")
    assert receive(TERRAIN=holed) == pytest.approx((level, 414.8), abs=0.011)


@pytest.mark.parametrize("crs", [4326, 3857, 31467, 25833])
def test_a_terrain_in_another_crs(tmp_path, crs):
    # A plane survives the warp unchanged; with these elevations and this method, the level depends on it.
    original, warped = terrain(tmp_path, SLOPE), str(tmp_path / "b.tif")
    gdal.Warp(warped, original, dstSRS=f"EPSG:{crs}", resampleAlg="bilinear", dstNodata=-9999, errorThreshold=0)
    site = {"sources": layer((point(0, 0), {"lw": 100, "elevation": 416})), "GROUND_METHOD": 1}
    assert receive(TERRAIN=warped, **site) == pytest.approx(receive(TERRAIN=original, **site), abs=0.011)


def test_a_berm_screens_alike_as_a_raster_as_lines_and_as_lines_on_a_raster(tmp_path):
    def across(x, height=0):
        return line(*((x, y, 410 + 0.04 * x + height) for y in (-190, 190))), {}

    foot = line(*((x, y, 410 + 0.04 * x) for x, y in [(31, -195), (51, -195), (51, 195), (31, 195), (31, -195)])), {}
    slope = terrain(tmp_path, SLOPE, name="slope")
    screened = receive(TERRAIN=terrain(tmp_path, SLOPE + BERM))
    assert screened[0] < receive(TERRAIN=slope)[0] - 5
    assert receive(TERRAIN_LINES=layer(across(-99), foot, across(41, 6), across(200))) == pytest.approx(
        screened, abs=0.02
    )
    assert receive(TERRAIN=slope, TERRAIN_LINES=layer(foot, across(41, 6))) == pytest.approx(screened, abs=0.02)


def test_a_terrain_smaller_than_the_scene(tmp_path):
    small, log = terrain(tmp_path, np.where((X > -20) & (X < 150), SLOPE, np.nan)), Log()
    with pytest.raises(QgsProcessingException, match=r"Fan.*terrain"):
        receive(sources=source(-50), TERRAIN=small)
    receive(log, TERRAIN=small, BUILDINGS=layer((box(160, -10, 170, 10), {"name": "Barn", "height": 8})))
    assert any("Barn" in warning and "terrain" in warning for warning in log.warnings)
    area = extent(100, -10, 200, 10)
    result = run(
        "noisegrid", POINT_SOURCES=source(), TERRAIN=small, EXTENT=area, CELL_SIZE=10, OUTPUT="TEMPORARY_OUTPUT"
    )
    assert np.isfinite(read_raster(result["OUTPUT"])["la"]).tolist() == [[True] * 5 + [False] * 5] * 2
