import gzip
import json
import zipfile

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from noiseplanner.tests.support.files.drawings import drawing
from noiseplanner.tests.support.layers import CRS, ORIGIN, extent, layer, point, read_raster, rows, write_raster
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
        ([f"{line} 2" for line in xyz()], "utf-8"),
        ([f"P{n} 7 {line} Weg am Hang" for n, line in enumerate(xyz())], "utf-8"),
        ([f"{n};;{line};alter Zaun" for n, line in enumerate(xyz(separator=";"))], "utf-8"),
        ([f'{n},"a b",{line}' for n, line in enumerate(xyz(separator=","))], "utf-8"),
        (["{1} {0} {2}".format(*line.split()) for line in xyz()], "utf-8"),
        (["Höhe [m];Hochwert;Rechtswert", *(";".join(line.split()[::-1]) for line in xyz())], "cp1252"),
        ([line.replace(".", ",") for line in xyz()], "utf-8"),
        (["Gelände;;", "Ost;Nord;Höhe", *(line.replace(".", ",") for line in xyz(separator=";")), ";;"], "cp1252"),
    ],
)
def test_xyz_as_it_is_saved(tmp_path, lines, encoding):
    log = Log()
    terrain = imported(saved(tmp_path / "a.xyz", lines, encoding), CRS=CRS, log=log)
    assert not log.warnings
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
    log = Log()
    imported(near, far, log=log)
    assert "505_5500_1.xyz, line 101: “damaged”" in log.text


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
    with pytest.raises(QgsProcessingException, match=r"cut\.tif cannot be read"):
        imported(saved(tmp_path / "cut.tif", ["II*"]), CRS=CRS)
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


@pytest.mark.parametrize("page", ["", "<!DOCTYPE html>\n<html>\n1 2 3\n</html>\n"])
@pytest.mark.parametrize("lost", range(24))
def test_a_list_cut_off_anywhere_in_its_last_line_gives_no_wrong_elevation(tmp_path, lost, page):
    text, log = "\n".join(xyz()), Log()
    (tmp_path / "a.xyz").write_text(text[: len(text) - lost] + page)
    values, expected = imported(tmp_path / "a.xyz", CRS=CRS, log=log).bands[0], grid(0)[2]
    expected[-1, -1] = np.nan if lost else expected[-1, -1]
    assert values == pytest.approx(expected, abs=1e-4, nan_ok=True)
    assert ("a.xyz" in " ".join(log.warnings)) == bool(lost or page)


@pytest.mark.parametrize(
    ("driver", "name"), [("HFA", "a.img"), ("EHdr", "a.bil"), ("SAGA", "a.sdat"), ("GPKG", "a.gpkg")]
)
def test_other_rasters_as_a_file_and_in_an_archive(tmp_path, driver, name):
    (tmp_path / "in").mkdir()
    gdal.Translate(str(tmp_path / "in" / name), write_raster(tmp_path / "a.tif", grid(0)[2], 0, 20, 2), format=driver)
    gdal.Translate(str(tmp_path / "in" / "view.png"), str(tmp_path / "a.tif"), outputType=gdal.GDT_Byte)
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        for file in (tmp_path / "in").iterdir():
            archive.write(file, file.name)
    for path in (tmp_path / "in" / name, tmp_path / "a.zip"):
        log = Log()
        assert imported(path, log=log).bands[0] == pytest.approx(grid(0)[2], abs=1e-4)
        assert not log.warnings


def test_text_files_are_told_apart_by_their_content_and_a_bad_tile_is_left_out(tmp_path):
    head = ["ncols 10", "nrows 10", f"xllcorner {ORIGIN[0]}", f"yllcorner {ORIGIN[1]}", "cellsize 2"]
    lines = [*head, *(" ".join(f"{z:.2f}" for z in row) for row in grid(0)[2])]
    files = [saved(tmp_path / "a.txt", lines, "utf-8-sig"), saved(tmp_path / "b.asc", xyz(20))]
    files += [saved(tmp_path / "c.gel", xyz(40)), saved(tmp_path / "d.tif", ["<html>Not found</html>"])]
    log = Log()
    terrain = imported(*files, CRS=CRS, log=log)
    assert terrain.bands[0] == pytest.approx(np.hstack([grid(west)[2] for west in (0, 20, 40)]), abs=1e-4)
    assert ["d.tif cannot be read" in warning for warning in log.warnings] == [True]


SPOTS = [(x, y, slope(x, y)) for x, y in [(-5, -6), (65, -7), (66, 55), (-4, 65), (47, 3), (12, 17)]]


def assert_on_the_slope(terrain, tolerance=1e-3):
    west, cell, _, north, _, _ = terrain.transform
    row, column = np.indices(terrain.bands[0].shape) + 0.5
    expected, has_value = slope(west - ORIGIN[0] + cell * column, north - ORIGIN[1] - cell * row), terrain.bands[0] > 0
    assert has_value.mean() > 0.8
    assert terrain.bands[0][has_value] == pytest.approx(expected[has_value], abs=tolerance)


def listed_spots(path, spots):
    return saved(path, [f"{n} {x + ORIGIN[0]} {y + ORIGIN[1]} {z}" for n, (x, y, z) in enumerate(spots)])


def test_spot_heights_from_lists_a_vector_file_and_a_drawing(tmp_path):
    log = Log()
    halves = listed_spots(tmp_path / "a.txt", SPOTS[:3]), listed_spots(tmp_path / "b.txt", SPOTS[3:])
    assert_on_the_slope(imported(*halves, CRS=CRS, log=log))
    assert not log.warnings
    features = [
        {"type": "Feature", "properties": {"Höhe": z}, "geometry": {"type": "Point", "coordinates": list(place)}}
        for *place, z in np.add(SPOTS, [*ORIGIN, 0])
    ]
    (tmp_path / "a.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    assert_on_the_slope(imported(tmp_path / "a.geojson", CRS=CRS, CELL_SIZE=1))
    layers = {"Punkte": [[spot] for spot in SPOTS[2:]], "Kante": [SPOTS[:2], [(0, 9), (9, 9)]], "Dach": [[(9, 9, 420)]]}
    plan = drawing(tmp_path / "a.dxf", **layers)
    with pytest.raises(QgsProcessingException, match=r"Dach \(1\), Kante \(1\), Punkte \(4\)"):
        imported(plan, CRS=CRS)
    assert_on_the_slope(imported(plan, CRS=CRS, CAD_LAYERS="punkte; kante", log=log))
    assert "without an elevation are left out: 1" in log.text


def test_a_survey_replaces_the_tile_beneath_it(tmp_path):
    tile = write_raster(tmp_path / "a.tif", np.full((100, 100), 390.0), -20, 80, 1)
    values = imported(listed_spots(tmp_path / "a.txt", SPOTS), tile, CRS=CRS).bands[0]
    assert (values[0, 0], values[50, 50]) == pytest.approx((390, slope(30.5, 29.5)), abs=1e-3)


def test_spot_heights_go_straight_into_a_calculation():
    spots = [(f"PointZ ({x + ORIGIN[0]} {y + ORIGIN[1]} {z})", {}) for x, y, z in SPOTS]
    layers = {"POINT_SOURCES": layer((point(0, 0), {"lw": 90, "height": 1})), "RECEIVERS": layer((point(50, 40), {}))}
    (receiver,) = rows(run("receiverlevels", TERRAIN_LINES=layer(*spots), OUTPUT="memory:", **layers)["OUTPUT"])
    assert receiver["ground_z"] == pytest.approx(slope(50, 40))


def test_a_damaged_first_point_is_no_heading_and_thousands_may_be_grouped(tmp_path):
    german, log = str.maketrans(",.", ".,"), Log()
    lines = [";".join(f"{float(word):,.2f}" for word in line.split()).translate(german) for line in xyz()]
    terrain = imported(saved(tmp_path / "a.csv", ["x;y;z", "#WERT!;5500000;400", *lines]), CRS=CRS, log=log)
    assert terrain.bands[0] == pytest.approx(grid(0)[2], abs=1e-4)
    assert "a.csv, line 2" in log.text


def test_a_rotated_raster_is_turned_north(tmp_path):
    transform = (ORIGIN[0], 1.96, 0.2, ORIGIN[1] + 60, 0.2, -1.96)
    row, column = np.indices((40, 40)) + 0.5
    path = write_raster(tmp_path / "a.tif", slope(1.96 * column + 0.2 * row, 60 + 0.2 * column - 1.96 * row), 0, 60, 2)
    gdal.Open(str(path), gdal.GA_Update).SetGeoTransform(transform)
    assert_on_the_slope(imported(path, EXTENT=extent(20, 10, 60, 50)), 0.01)


def test_a_surface_model_beside_the_terrain_model_is_left_out(tmp_path):
    log, folder = Log(), tmp_path / "tiles"
    folder.mkdir()
    for name, elevation in (("dgm1_32_500_5500", 200), ("dom1_32_500_5500", 210)):
        write_raster(folder / f"{name}.tif", np.full((4, 4), elevation), 0, 4, 1)
    made = run("importterrain", log, FOLDER=str(folder), OUTPUT=str(tmp_path / "terrain.tif"))["OUTPUT"]
    assert read_raster(made).bands.max() == 200 and "surface models" in log.warnings[0]
