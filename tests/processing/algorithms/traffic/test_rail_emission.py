import pytest
from qgis.core import QgsProcessingException

from noiseplanner.tests.support.layers import layer, line, rows
from noiseplanner.tests.support.running import Log, run
from noiseplanner.tests.support.traffic.railways import TRAINS, track, trains, units_of

pytestmark = pytest.mark.usefixtures("qgis")


def emission(tracks=None, table=None, log=None, **more):
    tracks, table = tracks or track(), table or trains()
    return rows(run("railemission", log, RAILWAYS=tracks, TRAINS=table, OUTPUT="memory:", **more)["OUTPUT"])


@pytest.mark.parametrize("name", TRAINS)
def test_the_cases(name):
    case = TRAINS[name]
    fields = {"track": case.get("track", "ballast")}
    fields |= {"bridge": "steel_ballast"} if "k" in case else {}
    fields |= {"monitored": "yes", "rail_web": "damper"} if "measures" in case else {}
    per_hour = case.get("per_hour", 1)
    (row,) = emission(track(**fields), trains(units_of(case), speed=case["speed"], n_day=16, n_night=8 * per_hour))
    assert row["lw_night"] == pytest.approx(case["lw_total"], abs=0.02)
    assert {h: row[f"lw{h}_night"] for h in "045" if row[f"lw{h}_night"]} == pytest.approx(
        case["lw_by_height"], abs=0.02
    )
    assert (row["lw_day"] == row["lw_night"]) == (per_hour == 1)


@pytest.mark.parametrize(
    ("fields", "change"),
    [
        ({"share": 50}, -3.01),
        ({"radius": 400}, 3),
        ({"radius": 250, "curve_low": "yes"}, 5),
        ({"bridge": "steel_direct", "bridge_low": "yes"}, 6),
        ({"downhill": "yes"}, 3),
    ],
)
def test_the_fields_of_a_track(fields, change):
    plain, changed = (emission(track(**each), trains("10-Z2*20"))[0]["lw0_day"] for each in ({}, fields))
    assert changed - plain == pytest.approx(change, abs=0.02)


def test_a_station_counts_with_70_km_h():
    log = Log()
    (station,) = emission(track(speed=40, section="Bahnhof"), log=log)
    assert station["lw_day"] == emission(table=trains(speed=70))[0]["lw_day"] > emission(track(speed=40))[0]["lw_day"]
    assert "count with 70 km/h" in log.text


def test_a_standard_train_brings_its_speed():
    assert emission(table=trains("ICE-1-Zug", speed=None))[0]["lw_day"] == pytest.approx(81.25, abs=0.02)


def test_a_variant_has_its_own_trains():
    common = {"line": "1720", "units": "8", "speed": 70, "n_day": 16, "n_night": 0}
    table = layer((None, common), (None, {**common, "variant": "2040"}))
    now, later = (emission(table=table, VARIANT=name)[0] for name in ("", "2040"))
    assert (now["lw_day"], later["lw_day"], now["lw_night"]) == (71.29, 74.3, None)


def test_a_users_data_sheet(tmp_path):
    head = "key;fz;axles;m;kind;height;a_a;d63;d125;d250;d500;d1000;d2000;d4000;d8000"
    (tmp_path / "rail_vehicles.csv").write_text(f"{head}\nown;24;6;1;tram;0;60;-99;-99;-99;-99;0;-99;-99;-99\n")
    assert emission(table=trains("24-A12"), CATALOGUES=str(tmp_path))[0]["lw_day"] == 63.01


def test_two_tracks_with_all_the_trains_each_are_named():
    def warnings(second, **values):
        log, values = Log(), {"line": "1720", **values}
        emission(layer((line((0, 0), (200, 0)), values), (line(*second), values)), log=log)
        return [text for text in log.warnings if "runs beside it" in text]

    assert len(warnings([(0, 4), (200, 4)])) == 2
    assert not warnings([(0, 4), (200, 4)], share=50)
    assert not warnings([(200, 0), (400, 10)])


@pytest.mark.parametrize(
    ("tracks", "table", "message"),
    [
        ({"line": "1721"}, {}, "No train runs on this line"),
        ({"track": "grass_low"}, {}, "only for trams"),
        ({}, {"speed": None}, "no speed"),
        ({}, {"n_day": None, "n_night": None}, "no number of trains"),
        ({}, {"units": "10*30"}, "field “units”.*10-Z5"),
    ],
)
def test_faults_are_named(tracks, table, message):
    with pytest.raises(QgsProcessingException, match=message):
        emission(track(**tracks), trains(**table))
