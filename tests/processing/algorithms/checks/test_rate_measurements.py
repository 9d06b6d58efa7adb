"""Ratings from measurements. The blower's levels are printed in a study of a joinery; the rest is worked by hand."""

import math
import random

import pytest
from qgis.core import QgsProcessingException

from noiseplanner.tests.support.layers import box, layer, point, rows
from noiseplanner.tests.support.running import Log, run

pytestmark = pytest.mark.usefixtures("qgis")
HOME = {"name": "IO 1", "area_type": "WA"}
BLOWER = {"hours": "8-13", "l_aeq": 48.0, "l_afteq": 49.4, "kt": 3}
PRIOR = {"noise_kind": "prior", "hours": "7-20", "l_aeq": 55.9}  # 55.0 over 16 hours
FAN = {"lw": 100, "height": 2, "hours": "7-20"}


def near(level):
    return pytest.approx(level, abs=0.06)


def measured(*times):
    return layer(*((point(100, 0), {**HOME, **each}) for each in times))


def rated(*times, log=None, **parameters):
    (row,) = rows(run("ratemeasurements", log, INPUT=measured(*times), OUTPUT="memory:", **parameters)["OUTPUT"])
    return row


def test_the_blower():
    results = run("ratemeasurements", INPUT=measured(BLOWER), OUTPUT="memory:", OUTPUT_TIMES="memory:")
    (row,), (time,) = rows(results["OUTPUT"]), rows(results["OUTPUT_TIMES"])
    assert (row["lr_day"], row["lr_night"], row["lim_day"], row["verdict"]) == (near(47.35), None, 55, "ok")
    assert (time["ki"], time["kt"], time["hours"]) == (1.4, 3, "08:00-13:00")


def test_monitoring_lowers_neither_peaks_nor_the_prior_load():
    row = rated({**BLOWER, "l_afmax": 86}, PRIOR, MONITORING=True)
    assert [row[name] for name in ("lr_day", "meas_day", "pre_day", "lmax_day")] == near([44.35, 47.35, 55, 86])
    assert (row["verdict"], row["rule"]) == ("exceeded", "peak")
    assert rated(BLOWER, MONITORING=True, RULES=1)["lr_day"] == near(47.35)


@pytest.mark.parametrize(
    ("time", "parameters", "field", "expected"),
    [
        ({"c_met": 1.5, "hours": "7-15"}, {}, "lr_day", 45.5),
        ({"hours": "6-22"}, {}, "lr_day", 51.93),
        ({"hours": "6-22"}, {"DAY_TYPE": 1}, "lr_day", 53.63),
        ({"hours": "6-22", "area_type": "MI"}, {}, "lr_day", 50),
        ({"hours": "22-23", "minutes": 30}, {}, "lr_night", 47),
        ({"backgr": 47}, {}, "lr_night", 46.98),
        ({"l_afteq": 56, "ki": 0}, {}, "lr_night", 50),
        ({"hours": "20-21"}, {"RULES": 4, "MONITORING": True}, "lr_evening", 44),
        ({"area_type": "B2", "thirds": "40; 46; 41"}, {"RULES": 2}, "lr_night", 56),
        ({"area_type": "B2", "tonal": "yes"}, {"RULES": 2}, "lr_night", 53),
        ({"area_type": "B2", "tonal": "no", "thirds": "40; 46; 41"}, {"RULES": 2}, "lr_night", 50),
        ({"area_type": "B2", "speech": "yes"}, {"RULES": 2}, "lr_night", 55),
        ({"area_type": "B2", "l_afmax": 60, "l_aimax": 62}, {"RULES": 2}, "lr_night", 55),
        ({"area_type": "B2", "l_afmax": 60, "l_aimax": 61}, {"RULES": 2}, "lr_night", 53),
    ],
)
def test_each_term(time, parameters, field, expected):
    assert rated({"l_aeq": 50, **time}, **parameters)[field] == near(expected)


def test_random_partial_times_against_equation_g2():
    generator, features, expected = random.Random(1), [], []
    for receiver in range(5):
        edges, energy = sorted(generator.sample(range(6, 23), 5)), 0
        for start, end in zip(edges, edges[1:]):
            level, ki, kt, c_met = generator.uniform(35, 60), generator.uniform(0, 7), generator.choice((0, 3, 6)), 1.2
            row = {"hours": f"{start}-{end}", "l_aeq": level, "l_afteq": level + ki, "kt": kt, "c_met": c_met}
            features.append((point(50 * receiver, 0), {**row, "name": f"IO {receiver}", "area_type": "WR"}))
            energy += sum(10 ** ((level - c_met + kt + ki + 6 * (h in (6, 20, 21))) / 10) for h in range(start, end))
        expected.append(10 * math.log10(energy / 16))
    found = rows(run("ratemeasurements", INPUT=layer(*features), OUTPUT="memory:")["OUTPUT"])
    assert [row["lr_day"] for row in found] == near(expected)


def test_any_row_may_hold_the_receivers_fields():
    row = rated({"l_aeq": 50, "hours": "8-9", "area_type": None}, {"l_aeq": 41, "hours": "22-6", "name": "io 1 "})
    assert (row["lim_night"], row["verdict"]) == (40, "exceeded")


def test_a_prior_load_alone_gives_no_verdict():
    row = rated(PRIOR)
    assert (row["pre_day"], row["lr_day"], row["verdict"]) == (near(55), None, "not_applicable")


def forecast(receiver, log=None, **parameters):
    scene = {"POINT_SOURCES": layer((point(0, 0), FAN)), "RECEIVERS": layer(receiver)}
    return run("receiverlevels", log, OUTPUT="memory:", **scene, **parameters)["OUTPUT"]


@pytest.mark.parametrize("receiver", [(point(110, 0), HOME), (point(101, 0), {"area_type": "WA"})])
def test_a_forecast_takes_the_measured_prior_load_by_name_or_place(receiver):
    (row,) = rows(forecast(receiver, MEASUREMENTS=measured(PRIOR, BLOWER)))
    assert row["tot_day"] == near(10 * math.log10(10**5.5 + 10 ** (row["lr_day"] / 10)))


def test_a_prior_load_that_is_not_used_is_named():
    for receiver, message in ((point(90, 0), {}), "is not used"), ((point(100, 0), {"pre_day": 30}), "does not"):
        log = Log()
        assert rows(forecast(receiver, log, MEASUREMENTS=measured(PRIOR)))[0]["tot_day"] < 54
        assert message in " ".join(log.warnings)


def test_a_layer_without_kinds_of_noise_is_all_prior_load_and_the_loudest_place_counts():
    places = layer(*((point(x, 0), {"hours": "22-23", "l_aeq": level}) for x, level in ((99, 30), (101, 38))))
    assert rows(forecast((point(100, 0), HOME), MEASUREMENTS=places))[0]["pre_night"] == 38


def test_other_rules_say_that_they_use_no_measured_prior_load():
    log = Log()
    assert rows(forecast((point(100, 0), HOME), log, MEASUREMENTS=measured(PRIOR), RULES=4))[0]["pre_day"] is None
    assert "Only the rules for plants" in " ".join(log.warnings)


def test_contingents_take_it_at_receivers_and_in_protected_areas_for_the_worse_day():
    """Around the clock, the rest periods of a Sunday add 3.63 dB."""
    places = layer((point(100, 0), {"l_aeq": 36}), (point(10, 160), {"l_aeq": 33}), (point(30, 180), {"l_aeq": 38}))
    plan = {
        "PLOTS": layer((box(-20, -20, 20, 20), {})),
        "RECEIVERS": layer((point(100, 0), {"name": "Home", "area_type": "WA"})),
        "PROTECTED_AREAS": layer((box(0, 150, 40, 190), {"name": "Village", "area_type": "MD"})),
    }
    home, *village = rows(
        run("contingents", **plan, MEASUREMENTS=places, OUTPUT_RECEIVERS="memory:")["OUTPUT_RECEIVERS"]
    )
    assert (home["pre_day"], home["pre_night"], home["lpl_night"]) == (near(39.63), 36, 38)
    assert {(row["pre_night"], row["lpl_night"]) for row in village} == {(38, 44)}


def test_the_zoning_check_takes_it():
    given = {
        "PLOTS": layer((box(0, 0, 40, 40), {"area_type": "B4", "lw_day": 55, "lw_night": 45})),
        "RECEIVERS": layer((point(100, 0), {"area_type": "B2"})),
        **dict.fromkeys(("OUTPUT_PLOTS", "OUTPUT_RECEIVERS"), "memory:"),
    }
    loud = layer((point(100, 0), {"l_aeq": 45, "speech": "yes", "hours": "6-22"}), (point(100, 0), {"l_aeq": 41}))
    bare, loaded = (rows(run("zoningcheck", **given, MEASUREMENTS=own)["OUTPUT_RECEIVERS"])[0] for own in (None, loud))
    assert (bare["verdict"], loaded["pre_day"], loaded["pre_night"]) == ("ok", near(50.51), 41)
    assert loaded["tot_night"] == near(10 * math.log10(10**4.1 + 10 ** (bare["lr_night"] / 10)))


def test_the_users_own_fields_are_kept_but_not_those_of_one_partial_time():
    row = rated({**BLOWER, "street": "High Street"})
    assert (row["street"], "l_aeq" in row, "hours" in row) == ("High Street", False, False)


def test_beside_the_forecast():
    calculated = layer((point(100.5, 0), {"lr_day": 45.0, "lr_night": 30.0}), (point(0, 0), {"lr_day": 70.0}))
    row = rated(BLOWER, FORECAST=calculated, MONITORING=True)
    assert (row["fc_day"], row["diff_day"], row["fc_night"], row["diff_night"]) == (45, near(2.35), 30, None)
    for level, count in ((48.6, 0), (48.7, 1)):
        log = Log()
        rated({**BLOWER, "l_aeq": level, "l_afteq": level + 1.4}, log=log, FORECAST=calculated)
        assert sum("louder than the forecast" in text for text in log.warnings) == count


@pytest.mark.parametrize(
    ("times", "message"),
    [
        ([{**BLOWER, "distance": 200}], "downwind"),
        ([BLOWER, {**BLOWER, "hours": "12-14"}], "overlap"),
        ([{**BLOWER, "hours": "0-24", "minutes": 30}], "loudest night hour"),
    ],
)
def test_warnings(times, message):
    log = Log()
    rated(*times, log=log)
    assert message in " ".join(log.warnings)


def test_states_that_share_their_hours_and_a_measurement_downwind_need_no_warning():
    log = Log()
    rated({**BLOWER, "minutes": 100, "distance": 300, "downwind": "yes"}, {**BLOWER, "minutes": 200}, log=log)
    assert not log.warnings


@pytest.mark.parametrize(
    ("times", "message"),
    [
        ([{"l_aeq": 50, "l_afteq": 48}], "l_afteq is lower than l_aeq"),
        ([{"l_aeq": 50, "backgr": 48}], "less than 3 dB over"),
        ([{"l_afmax": 50}], "l_aeq"),
        ([{"l_aeq": 50, "tonal": "yes"}], "from kt"),
        ([{"l_aeq": 50, "hours": "8-9", "minutes": 90}], "more than its hours"),
        ([BLOWER, {**BLOWER, "area_type": "MI"}], "different value"),
    ],
)
def test_refusals(times, message):
    with pytest.raises(QgsProcessingException, match=message):
        rated(*times)


def test_the_report_has_the_items_of_a_3_5(tmp_path):
    texts = (
        "FACILITY",
        "APPLICANT",
        "CLIENT",
        "INSTITUTION",
        "EDITOR",
        "TASK",
        "WEATHER",
        "INSTRUMENTS",
        "OPERATION",
        "OTHER_NOISE",
        "QUALITY",
    )
    files = {"OUTPUT_HTML": str(tmp_path / "report.html"), "OUTPUT_PDF": str(tmp_path / "report.pdf")}
    time = {**BLOWER, "state": "<Blower>", "measured": "1 March, 10 h", "l_afmax": 61.2, "distance": 250}
    plant = [layer((box(20, 0, 40, 20), {}))]
    rated(time, PRIOR, MONITORING=True, BACKGROUND=plant, **files, **{name: f"my {name}" for name in texts})
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    wanted = ("&lt;Blower&gt;", "1 March, 10 h", ">47.4<", ">44.4<", ">1.4<", ">61.2<", ">55.0<", "<img", "A.3.3.3")
    assert [text for text in (*wanted, *(f"my {name}" for name in texts)) if text not in page] == []
    assert (tmp_path / "report.pdf").read_bytes().startswith(b"%PDF")
