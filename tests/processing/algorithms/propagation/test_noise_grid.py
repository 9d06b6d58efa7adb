import os

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsProject

from noiseplanner.processing.layers.styles.noise import OPACITY
from noiseplanner.scripts.benchmarks.towns import real_town
from noiseplanner.tests.support.layers import ORIGIN, box, extent, layer, line, point, read_raster, rows, write_raster
from noiseplanner.tests.support.mapping.cluster import linked_engine, local_cluster
from noiseplanner.tests.support.rendering import render
from noiseplanner.tests.support.running import Log, run, run_and_load

pytestmark = pytest.mark.usefixtures("qgis")


def estate():
    emission = {"spectrum": "pink", "height": 1.5}
    return {
        "POINT_SOURCES": layer((point(21, 52), {"lw": 98, "kt": 3, **emission})),
        "LINE_SOURCES": layer((line((5, 8), (90, 16)), {"lw": 95, "hours": "6-9", **emission})),
        "AREA_SOURCES": layer((box(100, 50, 130, 80), {"lw": 93, "hours": "21-23", **emission})),
        "BUILDINGS": layer((box(50, 40, 70, 70), {"height": 8})),
        "WALLS": layer((line((10, 85), (60, 90)), {"height": 5})),
        "C0": 2,
    }


@pytest.fixture
def grid(tmp_path):
    def calculate(log=None, **parameters):
        defaults = {**estate(), "EXTENT": extent(0, 0, 150, 100), "OUTPUT": str(tmp_path / "map.tif")}
        return read_raster(run("noisegrid", log, **{**defaults, **parameters})["OUTPUT"])

    return calculate


def test_the_raster_is_placed_named_and_described(grid, tmp_path):
    raster = grid(CELL_SIZE=10, AREA_TYPE="WA", DAY_TYPE=1, GRID_HEIGHT=2.5)
    assert (raster.names, raster.crs, raster.bands.shape) == (["la", "lr_day", "lr_night"], "EPSG:25832", (3, 10, 15))
    assert raster.transform == (ORIGIN[0], 10, 0, ORIGIN[1] + 100, 0, -10)
    assert np.argwhere(np.isnan(raster["la"])).tolist() == [[row, column] for row in (3, 4, 5) for column in (5, 6)]
    recorded = {"AREA_TYPE": "WA", "DAY_TYPE": "1", "GRID_HEIGHT": "2.5", "RULES": "0", "LATERAL": "1", "C0": "2"}
    assert recorded.items() <= raster.metadata.items()
    assert [path.name for path in tmp_path.iterdir()] == ["map.tif"]


@pytest.mark.parametrize(("height", "area_type", "hilly"), [(4, "WA", False), (1.5, "MI", True)])
def test_a_cell_equals_a_receiver_at_its_centre(grid, tmp_path, height, area_type, hilly):
    hill = 300 + 4 * np.outer(np.hanning(30), np.hanning(40))
    terrain = write_raster(tmp_path / "terrain.tif", hill, -20, 130, 5) if hilly else None
    raster = grid(CELL_SIZE=10, TOLERANCE=0, GRID_HEIGHT=height, AREA_TYPE=area_type, TERRAIN=terrain)
    centres = [(x, y) for x in range(5, 150, 10) for y in range(5, 100, 10) if not (50 < x < 70 and 40 < y < 70)]
    receivers = layer(*((point(*centre), {"height": height, "area_type": area_type}) for centre in centres))
    found = rows(run("receiverlevels", **estate(), TERRAIN=terrain, RECEIVERS=receivers, OUTPUT="memory:")["OUTPUT"])
    expected = [[row[name] for name in raster.names] for row in found]
    np.testing.assert_allclose([raster.at(*centre) for centre in centres], expected, atol=0.0101)


def test_the_map_depends_on_neither_threads_nor_tile_size(grid):
    log = Log()
    np.testing.assert_array_equal(grid(THREADS=1).bands, grid(log, THREADS=3, TILE_SIZE=11).bands)
    assert "Threads: 3." in log.text
    assert "Estimated time left" in log.text
    assert log.percentages == sorted(log.percentages)


def test_the_map_is_the_same_on_a_cluster(grid, tmp_path):
    log = Log()
    with local_cluster(tmp_path, linked_engine(tmp_path), workers=1) as cluster:
        remote = grid(log, SCHEDULER=cluster.address, TILE_SIZE=16)
    assert "Threads: 1." in log.text
    np.testing.assert_array_equal(remote.bands, grid().bands)


def test_the_error_of_the_sample_is_the_true_one(grid):
    # With 96 cells, the sample is the whole map.
    small, log = {"EXTENT": extent(40, 60, 100, 100)}, Log()
    quick, full = grid(log, **small, TOLERANCE=1), grid(**small, TOLERANCE=0)
    cells = np.isfinite(full["la"]).sum()
    assert (quick.metadata["ERROR_CELLS"], full.metadata["ERROR_CELLS"]) == (str(cells), "0")
    # The sample itself is calculated with a third of the tolerance.
    largest = np.nanmax(abs(quick.bands - full.bands))
    assert float(quick.metadata["ERROR_MAX"]) == pytest.approx(largest, abs=0.2)
    assert f"Of {cells} random cells" in log.text
    assert f"the largest {quick.metadata['ERROR_MAX']} dB" in log.text


def test_a_cancelled_run_leaves_no_raster_and_is_resumed(grid, tmp_path):
    tiling, log = {"TILE_SIZE": 8, "THREADS": 1}, Log()
    with pytest.raises(QgsProcessingException, match="cancelled"):
        grid(Log(cancel_at=50), **tiling)
    assert [path.name for path in tmp_path.iterdir()] == ["map.tif.unfinished"]
    resumed = grid(log, **tiling)
    assert "Resuming" in log.text
    assert [path.name for path in tmp_path.iterdir()] == ["map.tif"]
    np.testing.assert_array_equal(resumed.bands, grid().bands)


def test_changed_inputs_are_not_resumed_and_the_old_map_survives_a_cancel(grid, tmp_path):
    tiling, log = {"TILE_SIZE": 8, "THREADS": 1}, Log()
    before = grid(WALLS=None)
    with pytest.raises(QgsProcessingException):
        grid(Log(cancel_at=50), **tiling)
    np.testing.assert_array_equal(read_raster(tmp_path / "map.tif").bands, before.bands)
    np.testing.assert_array_equal(grid(log, **tiling, WALLS=None).bands, before.bands)
    assert "starts afresh" in log.text


def test_a_locked_output_does_not_cost_the_tiles(grid, tmp_path, monkeypatch):
    def locked(*_):
        raise PermissionError(13, "locked")

    with monkeypatch.context() as patch, pytest.raises(QgsProcessingException, match="locked"):
        patch.setattr(os, "replace", locked)
        grid(CELL_SIZE=25)
    assert [path.name for path in tmp_path.iterdir()] == ["map.tif.unfinished"]


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"EXTENT": extent(0, 0, 50_000, 20_000), "CELL_SIZE": 1}, "1000000000 cells.*cell size of 10 m"),
        ({"EXTENT": "9,9.1,49,49.1 [EPSG:25832]"}, "extent"),
        ({"EXTENT": extent(0, 0, 0, 100)}, "extent"),
        ({"AREA_TYPE": "XY"}, "Area type"),
    ],
)
def test_a_senseless_map_is_refused_and_leaves_nothing(grid, tmp_path, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        grid(**parameters)
    assert list(tmp_path.iterdir()) == []


def test_only_a_geotiff_is_written(grid, tmp_path):
    with pytest.raises(QgsProcessingException, match="GeoTIFF"):
        grid(OUTPUT=str(tmp_path / "map.img"))


def test_the_map_loads_in_the_noise_colours(tmp_path):
    source = layer((point(0, 0), {"lw": 100, "height": 4}))
    parameters = {"POINT_SOURCES": source, "EXTENT": extent(0, -50, 200, 50), "GROUND_FACTOR": 0, "AREA_TYPE": "MI"}
    run_and_load("noisegrid", **parameters, OUTPUT=str(tmp_path / "map.tif"))
    (loaded,) = QgsProject.instance().mapLayers().values()
    legend = [(label, colour.name()) for label, colour in loaded.renderer().legendSymbologyItems()]
    assert (len(legend), loaded.renderer().band()) == (11, 2)
    assert (legend[0][0], legend[4], legend[-1][0]) == (
        "up to 35 dB(A)",
        ("over 50 to 55 dB(A)", "#9f6f2c"),
        "over 80 dB(A)",
    )
    # 100 m from the source: 100 - 51 + 3 = 52 dB(A), which is ochre, here over white.
    drawn = render([loaded], extent=loaded.extent(), width=200).pixelColor(100, 50).getRgb()[:3]
    assert drawn == pytest.approx([OPACITY * value + (1 - OPACITY) * 255 for value in (0x9F, 0x6F, 0x2C)], abs=2)
    QgsProject.instance().clear()


def test_a_square_kilometre_of_real_buildings_casts_shadows(tmp_path):
    town = {**real_town(tmp_path, points=1, lines=1, areas=1), "TERRAIN": None, "CELL_SIZE": 20}
    built = read_raster(run("noisegrid", **town, OUTPUT=str(tmp_path / "built.tif"))["OUTPUT"])
    town |= {"BUILDINGS": None, "BUILDING_HEIGHT_FIELD": None}
    bare = read_raster(run("noisegrid", **town, OUTPUT=str(tmp_path / "bare.tif"))["OUTPUT"])
    assert (built.crs, built.bands.shape) == ("EPSG:25833", (3, 50, 50))
    assert 0.02 < np.isnan(built["la"]).mean() < 0.3
    shadow = (bare["la"] - built["la"])[np.isfinite(built["la"])]
    assert np.mean(shadow > 5) > 0.05
    # Screening is capped at 25 dB, and a few façades cannot add much.
    assert -8 < shadow.min() < 0 < shadow.max() <= 25
