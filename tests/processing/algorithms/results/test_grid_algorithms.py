import math

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsProject

from noiseplanner.processing.acoustics.common import messages
from noiseplanner.tests.support.layers import read_raster, rows, write_raster
from noiseplanner.tests.support.running import Log, run, run_and_load
from noiseplanner.tests.support.sheets import noise_map

pytestmark = pytest.mark.usefixtures("qgis")

# 41 dB in the westernmost column, 2 dB more in each further one: 45 dB at x = 25, 50 at 50, 55 at 75.
RAMP = np.tile(41.0 + 2 * np.arange(10), (10, 1))
TEMPORARY = "TEMPORARY_OUTPUT"


def isophones(grid, **parameters):
    results = run("isophones", GRID=grid, OUTPUT_BANDS=TEMPORARY, OUTPUT_LINES=TEMPORARY, **parameters)
    return rows(results["OUTPUT_BANDS"]), rows(results["OUTPUT_LINES"])


def raster(algorithm, log=None, **parameters):
    return read_raster(run(algorithm, log, OUTPUT=TEMPORARY, **parameters)["OUTPUT"])


def test_bands_and_lines_of_a_ramp(tmp_path):
    bands, lines = isophones(noise_map(tmp_path / "ramp.tif", RAMP))
    assert [(band["from_db"], band["to_db"]) for band in bands] == [(40, 45), (45, 50), (50, 55), (55, 60)]
    assert [band["area_m2"] for band in bands] == pytest.approx([2500] * 4, abs=0.1)
    assert bands[0]["label"] == "over 40 to 45 dB(A)"
    places = {line["level"]: line["geometry"].centroid().asPoint().x() - 500_000 for line in lines}
    assert places == pytest.approx({45: 25, 50: 50, 55: 75}, abs=0.001)


@pytest.mark.parametrize(
    ("parameters", "levels"),
    [
        ({"INTERVAL": 4}, [44, 48, 52, 56]),
        ({"LEVELS": "55; 42,5"}, [42.5, 55]),
        ({"BAND": "LR_NIGHT"}, []),
        ({"BAND": "3"}, []),
    ],
)
def test_the_levels_and_the_band_can_be_chosen(tmp_path, parameters, levels):
    _, lines = isophones(noise_map(tmp_path / "ramp.tif", RAMP, 33), **parameters)
    assert [line["level"] for line in lines] == levels


def test_german_labels_have_decimal_commas(tmp_path, monkeypatch):
    monkeypatch.setattr(messages, "_translator", lambda text: text.replace("language: .", "language: ,"))
    bands, _ = isophones(noise_map(tmp_path / "ramp.tif", RAMP), LEVELS="42.5")
    assert [band["label"] for band in bands] == ["up to 42,5 dB(A)", "over 42,5 dB(A)"]


def test_a_grid_in_web_mercator_gives_true_areas(tmp_path):
    source = noise_map(tmp_path / "even.tif", np.full((100, 100), 52.0), cell=1)
    gdal.Warp(str(tmp_path / "mercator.tif"), source, dstSRS="EPSG:3857")
    (band,), _ = isophones(str(tmp_path / "mercator.tif"))
    assert band["area_m2"] == pytest.approx(10_000, rel=0.03)


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"BAND": "evening"}, "la, lr_day, lr_night"),
        ({"BAND": "lr_night"}, "holds no level"),
        ({"LEVELS": "55, 60"}, "semicolons"),
        ({"LEVELS": "55", "INTERVAL": 1}, "not both"),
    ],
)
def test_isophones_name_what_is_wrong(tmp_path, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        isophones(noise_map(tmp_path / "ramp.tif", RAMP), **parameters)


def test_a_terrain_is_no_noise_map(tmp_path):
    with pytest.raises(QgsProcessingException, match="412, which is no sound level"):
        isophones(write_raster(tmp_path / "terrain.tif", np.full((4, 4), 412), 0, 40, 10))


def test_loaded_outputs_are_styled(tmp_path):
    ramp, even = noise_map(tmp_path / "ramp.tif", RAMP), noise_map(tmp_path / "even.tif", 50)
    project = QgsProject.instance()
    change = run_and_load("griddifference", GRID=ramp, REFERENCE=even, OUTPUT=str(tmp_path / "change.tif"))["OUTPUT"]
    (loaded,) = (each for each in project.mapLayers().values() if each.source() == change)
    assert loaded.renderer().legendSymbologyItems()[-1][0] == "over +10 dB"
    results = run_and_load("isophones", GRID=change, OUTPUT_BANDS=TEMPORARY, OUTPUT_LINES=TEMPORARY)
    assert "over -1 to +1 dB" in [
        each.label() for each in project.mapLayer(results["OUTPUT_BANDS"]).renderer().categories()
    ]
    assert project.mapLayer(results["OUTPUT_LINES"]).labelsEnabled()
    project.clear()


def test_the_sum_is_energetic_and_silence_adds_nothing(tmp_path):
    grids = [
        noise_map(tmp_path / "a.tif", 50, 40),
        noise_map(tmp_path / "b.tif", 50),
        noise_map(tmp_path / "c.tif", 50),
    ]
    total = raster("gridsum", GRIDS=grids)
    assert total.names == ["la", "lr_day", "lr_night"]
    assert total.at(5, 5) == pytest.approx([54.77, 54.77, 40], abs=0.001)


def test_a_cell_that_one_map_lacks_has_no_sum(tmp_path):
    log = Log()
    total = raster(
        "gridsum", log, GRIDS=[noise_map(tmp_path / "a.tif", 41), noise_map(tmp_path / "b.tif", RAMP, west=30)]
    )
    assert np.isnan(total["lr_day"][:, :3]).all()
    assert total["lr_day"][:, 3] == pytest.approx(44.01, abs=0.001)
    assert len(log.warnings) == 1 and "30" in log.warnings[0]


def test_other_cells_are_interpolated_with_a_warning(tmp_path):
    log = Log()
    grids = [noise_map(tmp_path / "a.tif", 50, 40), noise_map(tmp_path / "b.tif", RAMP, west=-5)]
    assert raster("gridsum", log, GRIDS=grids).at(45, 45) == pytest.approx([53.01, 53.01, 40], abs=0.001)
    assert "interpolated" in log.text


def test_a_foreign_grid_needs_the_band_named(tmp_path):
    grids = [
        noise_map(tmp_path / "a.tif", 60, 40),
        write_raster(tmp_path / "road.tif", np.full((10, 10), 40), 0, 100, 10),
    ]
    with pytest.raises(QgsProcessingException, match="bands do not match"):
        raster("gridsum", GRIDS=grids)
    total = raster("gridsum", GRIDS=grids, BAND="lr_night")
    assert (total.names, total.at(5, 5)[0]) == (["lr_night"], pytest.approx(43.01, abs=0.001))


def test_the_sum_keeps_only_the_conditions_that_all_share(tmp_path):
    log = Log()
    grids = [noise_map(tmp_path / f"{h}.tif", 50, GRID_HEIGHT=h, RULES="0", TOLERANCE="0.5") for h in ("2", "4")]
    metadata = raster("gridsum", log, GRIDS=grids).metadata
    assert metadata["RULES"] == "0" and not {"GRID_HEIGHT", "TOLERANCE"} & set(metadata)
    assert "GRID_HEIGHT" in log.warnings[0]


def test_sums_that_would_be_wrong_are_refused(tmp_path):
    here, there = noise_map(tmp_path / "a.tif", 50), noise_map(tmp_path / "b.tif", 50, west=500)
    change = noise_map(tmp_path / "c.tif", 2, QUANTITY="difference")
    for grids, message in (
        ([here], "at least two"),
        ([here, there], "no cell"),
        ([here, change], "holds differences"),
        ([here, here, str(tmp_path / "missing.tif")], "cannot be loaded|Incorrect parameter"),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            raster("gridsum", GRIDS=grids)


def test_the_change_is_arithmetic(tmp_path):
    log = Log()
    after, before = noise_map(tmp_path / "a.tif", RAMP, 30), noise_map(tmp_path / "b.tif", 50)
    change = raster("griddifference", log, GRID=after, REFERENCE=before)
    assert change["lr_day"] == pytest.approx(RAMP - 50)
    assert np.isnan(change["lr_night"]).all() and "silent" in log.warnings[0]
    assert raster("griddifference", GRID=after, REFERENCE=before, BAND="la").names == ["la"]


def test_the_energetic_subtraction_undoes_a_sum(tmp_path):
    total, part = noise_map(tmp_path / "a.tif", RAMP, 30), noise_map(tmp_path / "b.tif", 50)
    rest = raster("griddifference", GRID=total, REFERENCE=part, METHOD=1)
    assert np.isnan(rest["lr_day"][:, :5]).all()
    assert rest.at(65, 5) == pytest.approx([10 * math.log10(10**5.3 - 10**5)] * 2 + [30], abs=0.006)


def test_an_empty_or_even_band_prints_no_error(tmp_path, capfd):
    isophones(noise_map(tmp_path / "even.tif", np.full((10, 10), 52.0)))
    assert "ERROR" not in capfd.readouterr().err
