import gzip
import zipfile

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from noiseplanner.tests.support.layers import CRS, ORIGIN, extent, read_raster, write_raster
from noiseplanner.tests.support.running import Log, run

pytestmark = pytest.mark.usefixtures("qgis")


def slope(x, y):
    return 400 + 0.1 * x + 0.02 * y


def grid(west, size=20, cell=2):
    y, x = np.mgrid[size - cell / 2 : 0 : -cell, west + cell / 2 : west + size : cell]
    return x, y, slope(x, y)


def xyz(west=0, separator=" ", prefix=0):
    points = zip(*(axis.ravel() for axis in grid(west)))
    return [separator.join(f"{v:.2f}" for v in (x + ORIGIN[0] + prefix, y + ORIGIN[1], z)) for x, y, z in points]


def saved(path, lines, encoding="utf-8"):
    path.write_text("\n".join(lines) + "\n", encoding)
    return path


def imported(*files, log=None, **parameters):
    result = run("importterrain", log, INPUT=list(map(str, files)) or None, OUTPUT="TEMPORARY_OUTPUT", **parameters)
    return read_raster(result["OUTPUT"])


@pytest.mark.parametrize(
    ("lines", "encoding"),
    [
        (xyz(), "utf-8"),
        (xyz()[::-1], "utf-8-sig"),
        (["X\tY\tZ", *xyz(separator="\t"), ""], "utf-16"),
        (xyz(separator=", "), "utf-8"),
        (xyz(separator=","), "utf-8"),
        ([line.replace(".", ",") for line in xyz()], "utf-8"),
        (["Gelände;;", "Ost;Nord;Höhe", *(line.replace(".", ",") for line in xyz(separator=";")), ";;"], "cp1252"),
    ],
)
def test_xyz_as_it_is_saved(tmp_path, lines, encoding):
    terrain = imported(saved(tmp_path / "a.xyz", lines, encoding), CRS=CRS)
    assert terrain.transform == (ORIGIN[0], 2, 0, ORIGIN[1] + 20, 0, -2)
    assert terrain.bands[0] == pytest.approx(grid(0)[2], abs=1e-4)


def test_tiles_of_all_kinds_join_without_a_seam(tmp_path):
    (tmp_path / "in").mkdir()
    write_raster(tmp_path / "in" / "b.tif", grid(20)[2], 20, 20, 2)
    ascii_grid = str(tmp_path / "c.asc")
    gdal.Translate(ascii_grid, write_raster(tmp_path / "c.tif", grid(40)[2], 40, 20, 2), format="AAIGrid")
    with zipfile.ZipFile(tmp_path / "in" / "tiles.zip", "w") as archive:
        archive.writestr("dgm2_32_500_5500_1_he.xyz", "\n".join(xyz()))
        archive.writestr("licence.txt", "Free to use.")
        archive.write(ascii_grid, "c.asc")
        archive.write(tmp_path / "c.prj", "c.prj")
    (tmp_path / "in" / "dgm2_32500_5500_1.xyz.gz").write_bytes(gzip.compress("\n".join(xyz(60)).encode()))
    terrain = imported(FOLDER=str(tmp_path / "in"))
    assert terrain.crs == CRS
    assert terrain.bands[0] == pytest.approx(np.hstack([grid(west)[2] for west in (0, 20, 40, 60)]), abs=1e-4)

    coarse = imported(FOLDER=str(tmp_path / "in"), CELL_SIZE=4, EXTENT=extent(12, 4, 28, 12))
    y, x = np.mgrid[10:4:-4, 14:28:4]
    assert coarse.bands[0] == pytest.approx(slope(x, y), abs=1e-4)


def test_a_tile_outside_the_area_is_not_read(tmp_path):
    near = saved(tmp_path / "dgm2_32_500_5500_1.xyz", xyz())
    far = saved(tmp_path / "dgm2_32_505_5500_1.xyz", [*xyz(5000), "damaged"])
    assert imported(near, far, EXTENT=extent(0, 0, 20, 20)).bands.shape == (1, 10, 10)
    with pytest.raises(QgsProcessingException, match=r"505_5500_1\.xyz, line 101: “damaged”"):
        imported(near, far)


def test_gaps_and_placeholders_become_nodata(tmp_path):
    lines, log = xyz(), Log()
    lines[11:14] = [lines[11][:-6] + "-9999", lines[12][:-6] + "0"]
    terrain = imported(saved(tmp_path / "a.xyz", lines), CRS=CRS, log=log)
    assert np.argwhere(np.isnan(terrain.bands[0])).tolist() == [[1, 1], [1, 2], [1, 3]]
    assert "3.0 % of the terrain's cells" in log.text


def test_the_crs(tmp_path):
    bare, log = saved(tmp_path / "a.xyz", xyz()), Log()
    with pytest.raises(QgsProcessingException, match=r"a\.xyz names no known CRS"):
        imported(bare)
    assert imported(bare, EXTENT=extent(0, 0, 9, 9), log=log).crs == CRS
    assert "taken to be in EPSG:25832" in log.text
    assert imported(saved(tmp_path / "b.xyz", xyz(prefix=32e6))).crs == "EPSG:4647"


def test_a_raster_in_degrees_comes_out_in_metres(tmp_path):
    source = write_raster(tmp_path / "a.tif", grid(0, 400, 5)[2], 0, 400, 5)
    gdal.Warp(str(tmp_path / "b.tif"), source, dstSRS="EPSG:4326", resampleAlg="bilinear", dstNodata=-9999)
    terrain = imported(tmp_path / "b.tif", CELL_SIZE=5, EXTENT=extent(100, 100, 300, 300))
    west, _, _, north, _, _ = terrain.transform
    row, column = np.indices(terrain.bands[0].shape)
    expected = slope(west - ORIGIN[0] + 5 * column + 2.5, north - ORIGIN[1] - 5 * row - 2.5)
    assert (terrain.crs, terrain.bands[0]) == (CRS, pytest.approx(expected, abs=0.05))


def test_what_cannot_be_a_terrain_is_named(tmp_path):
    points = np.random.default_rng(0).uniform(0, 99, (30, 3)) + np.array([*ORIGIN, 0])
    scattered = saved(tmp_path / "laser.xyz", [" ".join(map(str, point)) for point in points])
    with pytest.raises(
        QgsProcessingException, match=r"(?s)laser\.xyz do not lie on a regular.*cut\.tif cannot be read"
    ):
        imported(scattered, saved(tmp_path / "cut.tif", ["II*"]), CRS=CRS)
    with pytest.raises(QgsProcessingException, match="No elevations lie in the area"):
        imported(saved(tmp_path / "a.xyz", xyz()), CRS=CRS, EXTENT=extent(30, 0, 40, 10))
    with pytest.raises(QgsProcessingException, match="Use a cell size of"):
        imported(tmp_path / "a.xyz", write_raster(tmp_path / "b.tif", grid(0)[2], 9e4, 9e4, 2), CRS=CRS)


def test_a_point_with_two_elevations_is_refused(tmp_path):
    path = tmp_path / "both.xyz"
    ground = "".join(f"{500000 + x} {5500000 + y} 410\n" for x in range(3) for y in range(3))
    parameters = {"INPUT": [str(path)], "CRS": "EPSG:25832", "OUTPUT": "TEMPORARY_OUTPUT"}
    path.write_text(ground + ground)
    assert (read_raster(run("importterrain", **parameters)["OUTPUT"]).bands == 410).all()
    path.write_text(ground + "500001 5500002 425\n")
    with pytest.raises(QgsProcessingException, match=r"\(500001 \| 5500002\) more than one elevation"):
        run("importterrain", **parameters)
