import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsRasterLayer,
    QgsRasterRange,
    QgsRectangle,
)

from noiseplanner.processing.acoustics.common.messages import InputError
from noiseplanner.processing.layers.scene.terrain import read_terrain
from noiseplanner.tests.support.layers import CRS, ORIGIN, write_raster

pytestmark = pytest.mark.usefixtures("qgis")
X, Y = np.random.default_rng(0).uniform(0, 200, (2, 500))


def hill(x, y):
    return 400 + 0.05 * x + 10 * np.sin(x / 200) * np.cos(y / 150)


def raster(path, change=None, nodata=None):
    """±1000 m in cells of 5 m."""
    y, x = np.mgrid[997.5:-1000:-5, -997.5:1000:5]
    values = hill(x, y)
    if change:
        change(values)
    return QgsRasterLayer(write_raster(path / "dem.tif", values, -1000, 1000, 5, nodata), "dem")


def read(layer=None, lines=(), box=(0, 0, 200, 200)):
    warnings = []
    area = QgsRectangle(*(value + ORIGIN[number % 2] for number, value in enumerate(box)))
    lines = [np.array(line, float) + np.array([*ORIGIN, 0]) for line in lines]
    crs, context = QgsCoordinateReferenceSystem(CRS), QgsCoordinateTransformContext()
    return read_terrain(layer, lines, crs, area, context, warnings.append), "\n".join(warnings)


def at(terrain, x=X, y=Y):
    return terrain.elevation(np.add(x, ORIGIN[0]), np.add(y, ORIGIN[1]))


def covers(terrain, x=X, y=Y):
    return terrain.covers(np.add(x, ORIGIN[0]), np.add(y, ORIGIN[1]))


def transformed(source, target, x, y):
    references = [osr.SpatialReference(), osr.SpatialReference()]
    for reference, code in zip(references, (source, target)):
        reference.ImportFromEPSG(code)
        reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    points = osr.CoordinateTransformation(*references).TransformPoints(np.c_[np.ravel(x), np.ravel(y)].tolist())
    return np.transpose(points)[:2].reshape(2, *np.shape(x))


def test_only_the_area_is_read_and_in_the_rasters_own_cells(tmp_path):
    terrain, warnings = read(raster(tmp_path))
    assert (terrain.cell, (terrain.x0 - 2.5) % 5, warnings) == (5, pytest.approx(0, abs=1e-6), "")
    assert max(terrain.values.shape) < 160
    assert at(terrain) == pytest.approx(hill(X, Y), abs=0.003)


@pytest.mark.parametrize(("crs", "cell"), [(4326, 1e-4), (3857, 8), (25833, 5), (4647, 5), (3035, 5)])
def test_another_crs(tmp_path, crs, cell):
    east, north = transformed(25832, crs, *ORIGIN)
    row, column = np.mgrid[99.5:-100:-1, -99.5:100]
    x, y = transformed(crs, 25832, east + column * cell, north + row * cell)
    source = write_raster(tmp_path / "a.tif", hill(x - ORIGIN[0], y - ORIGIN[1]), 0, 0, 1)
    bounds = [east - 100 * cell, north + 100 * cell, east + 100 * cell, north - 100 * cell]
    gdal.Translate(str(tmp_path / "b.tif"), source, outputSRS=f"EPSG:{crs}", outputBounds=bounds)
    terrain, _ = read(QgsRasterLayer(str(tmp_path / "b.tif")))
    assert at(terrain) == pytest.approx(hill(X, Y), abs=0.02)
    assert covers(terrain).all()
    assert (terrain.cell == pytest.approx(5)) == (crs == 4647)


@pytest.mark.parametrize(
    ("value", "nodata"), [(np.nan, None), (np.nan, np.nan), (-9999, -9999), (-9999, None), (0, None), (-3.4e38, None)]
)
def test_small_holes_are_filled_and_large_ones_are_not_covered(tmp_path, value, nodata):
    def punch(values):
        values[180:184, 210:214] = values[:150] = value

    terrain, warnings = read(raster(tmp_path, punch, nodata), box=(0, 0, 200, 400))
    assert at(terrain) == pytest.approx(hill(X, Y), abs=0.05)
    assert covers(terrain).all()
    assert not covers(terrain, 100, 300)
    assert at(terrain, 100, 300) == pytest.approx(hill(100, 247.5), abs=0.01)
    assert ("count as NoData" in warnings) == (nodata is None and not np.isnan(value))


def test_nodata_from_the_layer_properties(tmp_path):
    layer = raster(tmp_path, lambda values: values.__setitem__((190, 210), 777))
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(777, 777)])
    assert read(layer)[0].values.max() < 450


def test_scaled_integers_and_oblong_cells(tmp_path):
    path = str(tmp_path / "cm.tif")
    options = "-ot Int32 -scale 400 401 0 100 -a_scale 0.01 -a_offset 400 -tr 5 10 -r average"
    gdal.Translate(path, raster(tmp_path).source(), options=options)
    assert at(read(QgsRasterLayer(path))[0]) == pytest.approx(hill(X, Y), abs=0.03)


def test_a_raster_without_a_crs_or_elsewhere(tmp_path):
    layer = raster(tmp_path)
    with pytest.raises(InputError, match="“dem” has no elevations in the area"):
        read(layer, box=(5000, 0, 5100, 100))
    layer.setCrs(QgsCoordinateReferenceSystem())
    assert "taken to be in EPSG:25832" in read(layer)[1]
    with pytest.raises(InputError, match="“dem” has no CRS"):
        read(layer, box=(5000, 0, 5100, 100))


def test_a_picture_is_refused(tmp_path):
    gdal.Translate(str(tmp_path / "rgb.tif"), raster(tmp_path).source(), options="-ot Byte -b 1 -b 1 -b 1")
    with pytest.raises(InputError, match="picture"):
        read(QgsRasterLayer(str(tmp_path / "rgb.tif")))


def test_a_berm_on_a_raster(tmp_path):
    foot = [(50, 0, 410), (70, 0, 410), (70, 90, 410), (50, 90, 410), (50, 0, 410)]
    crest = [(60, 10, 415), (60, 80, 415)]
    terrain, warnings = read(raster(tmp_path), [foot, crest])
    assert at(terrain, [50, 55, 60, 68], 40) == pytest.approx([410, 412.5, 415, 411])
    assert at(terrain)[X > 80] == pytest.approx(hill(X, Y)[X > 80], abs=0.1)
    assert not warnings
    assert "closed line round its foot" in read(raster(tmp_path), [crest])[1]


def test_of_a_countys_contours_only_the_near_ones_are_triangulated():
    x = np.linspace(-20_000, 20_000, 2001)
    lines = [np.column_stack([x, 0 * x + y, 0 * x + y / 100]) for y in range(-20_000, 20_000, 100)]
    terrain, _ = read(lines=lines)
    assert at(terrain) == pytest.approx(Y / 100)
    assert not covers(terrain, 10_000, 10_000)


def test_contradicting_lines_are_named():
    assert "up to 4.0 m at (500004.0 | 5500005.0)" in read(lines=[[(0, 5, 2), (10, 5, 2)], [(4, 0, 6), (4, 9, 6)]])[1]
