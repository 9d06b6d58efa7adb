import pytest
from qgis.core import QgsProcessingException

from noiseplanner.tests.support.layers import box, extent, layer, line, point, read_raster, rows
from noiseplanner.tests.support.running import run
from noiseplanner.tests.support.traffic.railways import CASES, TRAINS, track, trains, units_of

pytestmark = pytest.mark.usefixtures("qgis")


def levels(y=25, height=4.1, **parameters):
    given = {"RAILWAYS": track(), "TRAINS": trains(), "RECEIVERS": layer((point(0, y), {"height": height}))}
    (row,) = rows(run("trafficlevels", **{**given, **parameters}, OUTPUT="memory:")["OUTPUT"])
    return row


def wall(y=4, height=3.6, **values):
    return layer((line((-5000, y), (5000, y)), {"height": height, **values}))


@pytest.mark.parametrize("case", CASES["scenes"])
def test_the_cases(case):
    train = TRAINS[case["train"]]
    walls = wall(*case["wall"], facing="reflecting" if "d_refl" in case else "absorbing") if "wall" in case else None
    table, tracks = trains(units_of(train), speed=train["speed"]), track(height=case.get("rail", 0))
    row = levels(case["y"], case["hr"], RAILWAYS=tracks, TRAINS=table, WALLS=walls)
    assert row["rail_day"] == pytest.approx(case["level"], abs=CASES["tolerance"]["scenes"])
    assert (row["lr_day"], row["rail_night"], row["road_day"]) == (row["rail_day"], row["rail_day"], None)


def test_the_periods_have_their_own_trains():
    by_day = {"line": "1720", "units": "3-Z9*2", "speed": 300, "n_day": 16, "n_night": 0}
    at_night = {"line": "1720", "units": units_of(TRAINS["freight"]), "speed": 100, "n_day": 0, "n_night": 8}
    row = levels(TRAINS=layer((None, by_day), (None, at_night)))
    assert (row["rail_day"], row["rail_night"]) == pytest.approx((66.41, 64.77), abs=0.1)


def test_an_elevation_or_z_is_the_rail_top():
    drawn = layer((line((-1000, 0, 0.6), (1000, 0, 0.6)), {"line": "1720"}))
    for tracks in (drawn, track(height=None, elevation=0.6)):
        assert levels(RAILWAYS=tracks, WALLS=wall(facing="absorbing"))["rail_day"] == pytest.approx(51.56, abs=0.1)
    with pytest.raises(QgsProcessingException, match="no height"):
        levels(RAILWAYS=track(height=None))


def test_an_absorbing_base_of_3_m_restores_the_screening():
    assert levels(WALLS=wall(abs_base=3))["rail_day"] == pytest.approx(51.56, abs=0.1)


def test_water_all_the_way_adds_3_db():
    assert levels(WATER=layer((box(-1100, -10, 1100, 50), {})))["rail_day"] == pytest.approx(67.77, abs=0.1)


def test_the_map_has_the_level_of_a_receiver(tmp_path):
    cell = {"EXTENT": extent(-5, 20, 5, 30), "CELL_SIZE": 10, "GRID_HEIGHT": 4.1}
    found = read_raster(
        run("trafficgrid", RAILWAYS=track(), TRAINS=trains(), **cell, OUTPUT=str(tmp_path / "a.tif"))["OUTPUT"]
    )
    assert [found[band][0, 0] for band in ("lr_day", "rail_night")] == pytest.approx([64.77] * 2, abs=0.2)


def test_a_map_adds_road_and_rail(tmp_path):
    road = layer((line((-500, 50), (500, 50)), {"lw_day": 85, "lw_night": 75, "speed": 50}))
    given = {"ROADS": road, "RAILWAYS": track(), "TRAINS": trains(), "OUTPUT": str(tmp_path / "a.tif")}
    run("trafficgrid", **given, EXTENT=extent(-5, 20, 5, 30), CELL_SIZE=10, GRID_HEIGHT=4.1)
    total, _, by_road, _, by_rail, _ = read_raster(tmp_path / "a.tif").at(0, 25)
    assert by_rail == pytest.approx(64.77, abs=0.2)
    assert 10 ** (total / 10) == pytest.approx(10 ** (by_road / 10) + 10 ** (by_rail / 10), rel=0.005)
    assert [path.name for path in tmp_path.iterdir()] == ["a.tif"]
