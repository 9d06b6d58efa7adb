"""Traffic that can be calculated but is probably mistyped, or named in another way."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from noiseplanner.tests.support.layers import extent, layer, line, point, rows, write_raster
from noiseplanner.tests.support.running import Log, run
from noiseplanner.tests.support.traffic.railways import track, trains
from noiseplanner.tests.support.traffic.roads import AXIS, road, traffic

pytestmark = pytest.mark.usefixtures("qgis")
STREET = {"dtv": 3000, "road_class": "local", "speed": 50}


def result(roads=None, **parameters):
    """The receiver's row, and the warnings."""
    log = Log()
    (row,) = traffic(roads, {"area_type": "WA"}, at=(0, 80), log=log, **parameters)
    return row, "\n".join(log.warnings)


def at(z):
    return line((-100, 0, z), (100, 0, z))


@pytest.fixture
def terrain(tmp_path):
    return write_raster(tmp_path / "terrain.tif", np.full((40, 40), 120.0), -400, 400, 20)


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ({"dtv": 8.5}, "very few vehicles"),
        ({"m_day": 17, "m_night": 3}, "make 296 vehicles a day"),
        ({"dtv": None, "m_day": 7000, "m_night": 700}, "more than its lanes carry"),
        ({"dtv": None, "road_class": None, "m_day": 170, "m_night": 30}, "no lorries"),
        ({"dtv": None, "lw_day": 58, "lw_night": 50}, "Lm,E"),
        ({"DTV_SV": 600}, "“DTV_SV” is not used"),
        ({"D_StrO": 3}, "RLS-90"),
        ({"Krad_Tag": 5}, "pm_day"),
        ({"Fahrbahnbelag": "Pflaster"}, "“surface”"),
        ({"v_Nacht": 30}, "0 as the other period's count"),
        ({"gradient": 0.08}, "Write 8 for 8 %"),
        ({"tunnel": "yes"}, "calculated in the open"),
        ({"bridge": 1}, "the bridge lies on the ground"),
    ],
)
def test_a_doubtful_road_is_named(values, words):
    assert words in result(road(STREET, **values))[1]


@pytest.mark.parametrize("values", [{}, {"m_day": 170, "m_night": 30}, {"m_night": 0}, {"tunnel": "F"}])
def test_a_sound_road_is_not(values):
    assert not result(road(STREET, **values), JUNCTIONS=layer((point(0, 3), {"junction": "lights"})))[1]


def test_a_doubled_road_and_a_stray_junction_are_named():
    warnings = result(layer((AXIS, STREET), (AXIS, STREET)), JUNCTIONS=layer((point(0, 90), {"junction": "lights"})))[1]
    assert "feature 2: An identical road" in warnings and "No road passes" in warnings


@pytest.mark.parametrize(
    ("name", "field", "value"),
    [("v_max", "speed", 60), ("Kurvenradius", "radius", 250), ("Fahrbahnart", "track", "feste Fahrbahn")],
)
def test_a_tracks_german_fields_are_read(name, field, value):
    theirs, ours, neither = (
        result(RAILWAYS=track(**values), TRAINS=trains())[0]["lr_day"] for values in ({name: value}, {field: value}, {})
    )
    assert theirs == ours != neither


@pytest.mark.parametrize(
    ("shares", "words"),
    [((0.5, 0.5), "only 1 %"), ((50,), "only 50 %"), ((50, None), "all the trains"), ((33, 33, 33), "")],
)
def test_the_shares_of_tracks_must_add_up(shares, words):
    values = [{"line": "1720", "height": 0.6, "share": share} for share in shares]
    tracks = layer(*((line((-100, -4 * n), (100, -4 * n)), each) for n, each in enumerate(values)))
    warnings = result(RAILWAYS=tracks, TRAINS=trains())[1]
    assert words in warnings if words else not warnings


def test_a_track_may_leave_the_terrain_only_far_from_the_receivers(terrain, tmp_path):
    given = {"RAILWAYS": track(), "TRAINS": trains()}
    row, warnings = result(**given, TERRAIN=terrain)
    assert row["lr_day"] == pytest.approx(result(**given)[0]["lr_day"], abs=0.05) and "outside the terrain" in warnings
    with pytest.raises(QgsProcessingException, match="lies outside the terrain"):
        result(**given, TERRAIN=write_raster(tmp_path / "small.tif", np.zeros((12, 12)), -120, 120, 20))


def test_another_height_datum_is_named(terrain):
    assert "45 m above the terrain" in result(road(STREET, at(165)), TERRAIN=terrain)[1]
    assert not result(road(STREET, at(165), bridge=1), TERRAIN=terrain)[1]
    tracks = layer((at(165), {"line": "1720"}))
    assert "45 m above the terrain" in result(RAILWAYS=tracks, TRAINS=trains(), TERRAIN=terrain)[1]
    with pytest.raises(QgsProcessingException, match="under the terrain"):
        result(road(STREET, at(110), bridge=1), TERRAIN=terrain)


def test_a_z_from_the_ground_is_the_roads_surface(terrain):
    relative, absolute = (result(road(STREET, at(z)), TERRAIN=terrain)[0]["lr_day"] for z in (2, 122))
    assert relative == pytest.approx(absolute, abs=0.011)


def test_road_and_rail_are_also_rated_alone():
    given = {"roads": road(STREET, dtv=15_000), "RAILWAYS": track(), "TRAINS": trains(n_night=1), "RULES": 1}
    row = result(**given)[0]
    assert max(row["road_night"], row["rail_night"]) < 49 < row["lr_night"]
    assert (row["verd_road"], row["verd_rail"], row["verdict"]) == ("ok", "ok", "exceeded")
    row = result(**{**given, "TRAINS": trains(n_night=20)})[0]
    assert (row["verd_road"], row["verd_rail"]) == ("ok", "exceeded")


def test_no_insulation_is_worked_out_from_half_the_traffic(tmp_path):
    roads, receiver = road(STREET, dtv=None, m_day=500), layer((point(0, 30), {"height": 4}))
    levels = run("trafficlevels", ROADS=roads, RECEIVERS=receiver, OUTPUT="memory:")["OUTPUT"]
    with pytest.raises(QgsProcessingException, match="insulation would be too low"):
        run("outdoorlevels", INPUT=levels, OUTPUT="memory:")
    grid = run("trafficgrid", ROADS=roads, EXTENT=extent(0, 20, 10, 30), OUTPUT=str(tmp_path / "a.tif"))["OUTPUT"]
    with pytest.raises(QgsProcessingException, match="insulation would be too low"):
        run("outdoorgrid", GRID=grid, OUTPUT=str(tmp_path / "b.tif"), OUTPUT_AREAS="memory:")


def test_a_plant_is_not_rated_by_the_limits_of_an_earlier_traffic_run():
    receiver, fan = layer((point(0, 30), {"height": 4, "area_type": "WA"})), {"lw": 85, "height": 2}
    levels = run("trafficlevels", ROADS=road(STREET), RECEIVERS=receiver, RULES=1, OUTPUT="memory:")["OUTPUT"]
    rated = run("receiverlevels", POINT_SOURCES=layer((point(0, 0), fan)), RECEIVERS=levels, OUTPUT="memory:")
    (row,) = rows(rated["OUTPUT"])
    assert (row["lim_day"], row["lim_night"], row["verdict"]) == (55, 40, "exceeded") and row["lr_night"] < 49
