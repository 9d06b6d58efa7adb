"""The shared rating parameters, and the algorithms that build on the rating.

With the rough forecast, 88 dB give 40 dB at 100 m (TA Lärm, eq. G4), so all expected levels have a closed form.
"""

import math

import pytest
from pytest import approx
from qgis.core import QgsProcessingException, QgsProject

from noiseplanner.tests.support.layers import box, extent, layer, line, point, read_raster, rows
from noiseplanner.tests.support.running import Log, run, run_and_load

pytestmark = pytest.mark.usefixtures("qgis")


def sources(*fields):
    return layer(*((point(0, 0), {"lw": 88, "height": 4, **own}) for own in fields or [{}]))


def receivers(*fields):
    return layer(*((point(100, 0), {"name": "IO", "area_type": "WA", **own}) for own in fields or [{}]))


def rough(algorithm, output="OUTPUT", **parameters):
    usual = {"POINT_SOURCES": sources(), "RECEIVERS": receivers(), "ROUGH_FORECAST": True, "OUTPUT": "memory:"}
    return rows(run(algorithm, **{**usual, output: "memory:", **parameters})[output])


def test_the_rough_forecast_knows_only_distance():
    wall = layer((line((50, -80), (50, 80)), {"height": 10}))
    (found,) = rough("receiverlevels", POINT_SOURCES=sources({"k0": 3, "lw_max": 108}), WALLS=wall, C0=3)
    assert (found["lr_night"], found["lmax_night"]) == approx((43, 63), abs=0.02)
    assert rough("receiverlevels", WALLS=wall, ROUGH_FORECAST=False)[0]["lr_night"] < 30


@pytest.mark.parametrize(
    ("parameters", "facts", "expected"),
    [
        ({}, {}, (41.93, 55, 40, "ok")),
        ({"DAY_TYPE": 1}, {}, (43.63, 55, 40, "ok")),
        ({"RARE_EVENT": True}, {}, (41.93, 70, 55, "ok")),
        ({"RULES": 1}, {"area_type": "WB"}, (40, 60, 40, "ok")),
        ({"RULES": 1, "TRAFFIC": True}, {}, (40, 55, 45, "ok")),
        ({"RULES": 2}, {"area_type": "B3", "bg_night": 28}, (40, 55, 45, "exceeded")),
        ({"RULES": 2}, {"area_type": "B3", "bg_day": 28}, (40, 55, 45, "exceeded")),
        ({}, {"rest": "nein", "mix_type": "GE", "mix_share": 0.3}, (40, 58, 43, "ok")),
        ({}, {"pre_night": 35}, (41.93, 55, 40, "tolerable")),
        ({}, {"lim_day": 41}, (41.93, 41, 40, "detailed")),
        ({}, {"area_type": "MDW"}, (40, None, None, "no_limit")),
        ({"RULES": 3}, {"area_type": "MK"}, (40, 60, 45, "ok")),
        ({"RULES": 1}, {"area_type": "Ferienhausgebiet"}, (40, 50, 35, "exceeded")),
        ({"RULES": 2}, {"area_type": "Krankenhaus"}, (40, 45, 35, "exceeded")),
        ({"RULES": 2, "STATE": 7}, {"area_type": "Wohngebiet"}, (40, 55, 45, "ok")),
        ({"RULES": 2}, {"area_type": "B2", "lim_day": 44, "spa": "ja"}, (40, 44, 40, "exceeded")),
        ({"RULES": 4}, {"lim_morn": 39}, (40, 55, 40, "exceeded")),
        ({"RULES": 4}, {"pre_eve": 56}, (40, 55, 40, "exceeded")),
        ({"RULES": 4, "CASE": 3, "ADJUSTMENT": -3}, {"area_type": "WR"}, (37, 50, 35, "old_ground")),
        ({"RULES": 5, "DAY_TYPE": 1}, {}, (40, 50, 40, "ok")),
        ({"RULES": 6}, {"area_type": "B3"}, (45, 55, 45, "ok")),
        ({"CASE": 1}, {"pre_night": 50}, (41.93, 55, 40, "ok")),
        ({}, {"area_type": "WR", "af95_night": 41}, (41.93, 50, 35, "masked")),
        ({}, {"substitute": "yes"}, (41.93, None, None, "no_limit")),  # alone, it stands for nobody
        (
            {"RARE_EVENT": True, "OTHER_RARE_DATES": " ".join(f"{n}.6.2027" for n in range(1, 16))},
            {},
            (41.93, 55, 40, "ok"),
        ),
        ({"ADJUSTMENT": -5, "SCHOOL_HOURS": "8-13", "CASE": 3}, {}, (41.93, 55, 40, "ok")),
    ],
)
def test_parameters_and_fields_reach_the_rating(parameters, facts, expected):
    (found,) = rough("receiverlevels", RECEIVERS=receivers(facts), **parameters)
    assert found["lr_day"] == approx(expected[0], abs=0.02)
    assert (found["lim_day"], found["lim_night"], found["verdict"]) == expected[1:]


@pytest.mark.parametrize("rules", range(7))
def test_the_grid_agrees_with_a_receiver(rules, tmp_path):
    shared = {"POINT_SOURCES": sources({"hours": "5:45-9", "kt": 3}, {"hours": "19-23", "minutes": 60}), "RULES": rules}
    (found,) = rough("receiverlevels", **shared)
    grid = {"EXTENT": extent(95, -5, 105, 5), "CELL_SIZE": 10, "AREA_TYPE": "wa", "ROUGH_FORECAST": True}
    raster = read_raster(run("noisegrid", OUTPUT=str(tmp_path / "grid.tif"), **grid, **shared)["OUTPUT"])
    further = {4: ["lr_morning", "lr_midday", "lr_evening"], 6: ["lr_evening"]}.get(4 if rules == 5 else rules, [])
    expected = [found[name] or math.nan for name in ("lr_day", "lr_night", *further)]
    assert raster.at(100, 0)[1:] == approx(expected, abs=0.02, nan_ok=True)
    assert ("lr_evening" in found) == bool(further)


def delivery():
    return sources(
        {"name": "fan", "lw": 78},
        {"name": "early lorry", "lw": 98, "hours": "5-6", "variant": "night delivery"},
        {"name": "lorry", "lw": 98, "hours": "9-10", "variant": "day delivery"},
    )


def test_a_night_delivery_fails_as_a_variant():
    found = {row["variant"]: row for row in rough("comparevariants", POINT_SOURCES=delivery())}
    assert {name: row["verdict"] for name, row in found.items()} == {
        None: "ok",
        "night delivery": "detailed",
        "day delivery": "ok",
    }
    night = found["night delivery"]
    assert (night["verdict_d"], night["night_time"], night["top_night"]) == ("ok", "05:00-06:00", "early lorry")
    assert (night["lr_night"], night["diff_night"]) == approx((50.04, 20.04), abs=0.02)


def test_summary_ranking_and_reference():
    summary = rough("comparevariants", "OUTPUT_SUMMARY", POINT_SOURCES=delivery())
    assert [(row["exceeded"], row["exc_night"]) for row in summary] == [(0, -10), (1, 10), (0, -10)]
    ranking = rough("comparevariants", "OUTPUT_RANKING", POINT_SOURCES=delivery())
    assert [(r["source"], r["rank_day"]) for r in ranking if r["variant"] == "day delivery"] == [
        ("lorry", 1),
        ("fan", 2),
    ]
    against = rough("comparevariants", POINT_SOURCES=delivery(), REFERENCE="Night Delivery")
    assert against[0]["diff_night"] == approx(-20.04, abs=0.02)
    with pytest.raises(QgsProcessingException, match="night delivery, day delivery"):
        rough("comparevariants", POINT_SOURCES=delivery(), REFERENCE="other")
    with pytest.raises(QgsProcessingException, match="No source has a variant"):
        rough("comparevariants")


@pytest.mark.parametrize(
    ("parameters", "expected"),
    [
        ({"CHOSEN": "a"}, [78]),
        ({"CHOSEN": "a", "MARGIN": 6}, [82]),
        ({"CHOSEN": "Fans"}, [77.59, 67.59]),
        ({"CHOSEN": "a; b", "SHARING": 1}, [74.99, 74.99]),
        ({"CHOSEN": "a", "SCOPE": 1, "MARGIN": 0}, [87.54]),
    ],
)
def test_the_permitted_power(parameters, expected):
    fans = sources({"name": "a", "group": "fans"}, {"name": "b", "group": "fans", "lw": 78})
    found = rough("permittedpower", POINT_SOURCES=fans, **parameters)
    assert [row["lw_perm"] + 0.05 for row in found] == approx(expected, abs=0.06)
    assert (found[0]["verdict"], found[0]["bind_night"]) == ("exceeded", "IO")
    assert found[0]["perm_day"] > found[0]["perm_night"] == found[0]["lw_perm"]


def test_the_permitted_power_of_a_line():
    route = layer((line((0, -5), (0, 5)), {"lw_unit": 50, "height": 4}))
    (found,) = rough("permittedpower", POINT_SOURCES=None, LINE_SOURCES=route)
    assert (found["perm_unit"], found["verdict"]) == (approx(67.95, abs=0.06), "ok")


def test_what_the_permitted_power_cannot_answer():
    log = Log()
    (found,) = rough("permittedpower", RECEIVERS=receivers({"pre_night": 41}), SCOPE=1, log=log)
    assert (found["lw_perm"], found["verdict"]) == (None, "exceeded") and "leave nothing" in log.text
    two = receivers({"area_type": "GI"}, {"area_type": ""})
    assert rough("permittedpower", RECEIVERS=two)[0]["verdict"] == "no_limit"
    with pytest.raises(QgsProcessingException, match="No receiver has a limit"):
        rough("permittedpower", RECEIVERS=receivers({"area_type": ""}))
    with pytest.raises(QgsProcessingException, match="No source or group"):
        rough("permittedpower", CHOSEN="nothing")


def traffic(plant=None, **parameters):
    road = line((80, -200), (80, 200))
    common = {"lw_unit": 83, "height": 0.5}
    roads = layer((road, common), (road, {**common, "group": "plant", "kt": 6, **(plant or {})}))
    return rows(
        run("trafficcheck", LINE_SOURCES=roads, RECEIVERS=receivers(), OUTPUT="memory:", **parameters)["OUTPUT"]
    )[0]


@pytest.mark.parametrize("algorithm", ["comparevariants", "permittedpower", "trafficcheck"])
def test_an_empty_layer_of_receivers_is_refused(algorithm):
    plant = sources({"group": "plant"}, {"variant": "more"})
    with pytest.raises(QgsProcessingException, match="There is no receiver"):
        run(algorithm, POINT_SOURCES=plant, RECEIVERS=layer(kind="Point"), OUTPUT="memory:")


@pytest.mark.parametrize(
    ("days", "key", "is_named"),
    [("all", "WA", True), ("all", "MI", False), ("workday", "WA", False), ("sunday", "MI", True)],
)
def test_permitted_powers_name_what_sundays_restrict_further(days, key, is_named):
    log, fan = Log(), sources({"name": "Fan", "hours": "6-22", "days": days})
    rough("permittedpower", log=log, POINT_SOURCES=fan, RECEIVERS=receivers({"area_type": key}))
    assert ("less is permitted for these sources: Fan" in log.text) == is_named


def test_the_traffic_check_names_what_it_missed_on_another_day():
    log, usual = Log(), Log()
    assert traffic({"days": "sunday"}, log=log)["verdict"] == "ok"
    assert "no traffic on the chosen day" in log.text and "On Sundays and holidays" in log.text
    traffic(log=usual)
    assert len(usual.warnings) == 1 and "Give public roads instead" in usual.warnings[0]


def test_doubled_traffic_needs_measures():
    found = traffic({"hours": "6-23"})
    assert (found["rise_day"], found["verdict"], found["lim_night"]) == (3.01, "measures", 49)
    assert found["add_night"] == approx(found["old_night"] - 10 * math.log10(8), abs=0.02)
    assert found["old_day"] == found["old_night"]


def test_the_traffic_checks_parameters():
    assert traffic(MIXED=True)["verdict"] == "ok"
    assert traffic({"days": "workday"}, DAY_TYPE=1)["verdict"] == "ok"
    assert [traffic({"lw_unit": 81.2}, ROUNDING=way)["verdict"] for way in (0, 1)] == ["measures", "ok"]
    sites = (layer((box(-500, 0, east, 10), {})) for east in (-410, -430))
    assert [traffic(SITE=site)["verdict"] for site in sites] == ["measures", "not_applicable"]
    assert traffic({"group": "shop"}, PLANT_GROUP="Shop")["verdict"] == "measures"
    with pytest.raises(QgsProcessingException, match="No source has the group"):
        traffic(PLANT_GROUP="shop")


@pytest.mark.parametrize("algorithm", ["comparevariants", "permittedpower"])
def test_loaded_results_are_styled_and_show_verdicts_in_words(algorithm):
    results = run_and_load(algorithm, POINT_SOURCES=delivery(), RECEIVERS=receivers(), OUTPUT="TEMPORARY_OUTPUT")
    loaded = QgsProject.instance().mapLayer(results["OUTPUT"])
    assert loaded.labelsEnabled()
    assert {"Complies": "ok"} in loaded.editorWidgetSetup(loaded.fields().lookupField("verdict")).config()["map"]


def test_a_peak_group_is_one_in_any_case():
    plant = sources(*({"lw_max": 108, "peak_group": group} for group in ("Truck", "truck")))
    assert rough("receiverlevels", POINT_SOURCES=plant)[0]["lmax_night"] == approx(63.01, abs=0.02)


def test_the_peak_of_a_multipoint_occurs_once_at_its_worst_point():
    places = ", ".join(point(x, 0).removeprefix("Point ") for x in (-100, 0))
    feature = (f"MultiPoint ({places})", {"lw": 88, "height": 4, "lw_max": 108, "peak_group": "ramp"})
    peaks = [rough("receiverlevels", POINT_SOURCES=layer(*[feature] * count))[0]["lmax_night"] for count in (1, 2)]
    assert peaks == approx([60, 63.01], abs=0.02)
    events = layer((feature[0], {"lw_1h": 70, "n_night": 1, "height": 4, "lw_max": 108, "peak_group": "ramp"}))
    made = run("events", INPUT=events, OUTPUT="memory:")["OUTPUT"]
    assert rough("receiverlevels", POINT_SOURCES=made)[0]["lmax_night"] == approx(60, abs=0.02)


def permit(levels):
    plot = layer((box(-25, -25, 25, 25), {"name": "plot", "lek_day": 65, "lek_night": 52}))
    return run("permitcheck", PLOTS=plot, PROJECT=plot, RECEIVERS=levels, OUTPUT="memory:")["VERDICT"]


def rated_for_permit(hours, **rules):
    inputs = {"POINT_SOURCES": sources({"hours": hours}), "RECEIVERS": receivers(), "ROUGH_FORECAST": True}
    return run("receiverlevels", **inputs, **rules, OUTPUT="memory:")["OUTPUT"]


@pytest.mark.parametrize("hours", ["5-6", "6-7"])
@pytest.mark.parametrize("rules", [{"RULES": 1, "TRAFFIC": True}, {"RULES": 2}])
def test_the_permit_check_refuses_other_rating_times(hours, rules):
    with pytest.raises(QgsProcessingException, match=r"field “time_basis”.*not rated in the times of TA Lärm"):
        permit(rated_for_permit(hours, **rules))


def test_the_permit_check_takes_the_times_of_ta_laerm_and_hand_made_levels():
    # The night's allowance is 52 + 10 lg(2500 / (4 pi 100²)) = 35 dB, and the loudest hour has 40 dB.
    assert [permit(rated_for_permit("5-6", RULES=rules)) for rules in (0, 1)] == ["exceeded"] * 2
    assert permit(receivers({"lr_day": 40, "lr_night": 31})) == "ok"
    with pytest.raises(QgsProcessingException, match="field “night_time”"):
        permit(receivers({"lr_day": 40, "lr_night": 31, "night_time": "22:00-06:00"}))


@pytest.mark.parametrize(
    ("rules", "facts", "margin"),
    [
        (2, {"area_type": "B3", "bg_day": 32, "bg_night": 22}, 10),
        (2, {"area_type": "B3", "bg_night": 22, "pre_night": 35}, 0),
        (0, {"area_type": "MI", "pre_night": 45}, 0),
    ],
)
def test_the_permitted_power_passes_the_rating(rules, facts, margin):
    given = {"RECEIVERS": layer((point(50, 0), facts)), "RULES": rules, "OUTPUT": "memory:"}

    def result(algorithm, lw, **more):
        fan = layer((point(0, 0), {"lw": lw, "height": 4}))
        return rows(run(algorithm, POINT_SOURCES=fan, **given, **more)["OUTPUT"])[0]

    permitted = result("permittedpower", 78, MARGIN=margin)["lw_perm"]
    assert result("receiverlevels", permitted)["verdict"] in ("ok", "irrelevant")
    assert result("receiverlevels", permitted + margin + 0.7)["verdict"] in ("exceeded", "tolerable")


def test_a_slit_between_deep_houses_lets_no_sound_through():
    given = {"POINT_SOURCES": layer((point(0, 0), {"lw": 100, "height": 1})), "RECEIVERS": layer((point(100, 0), {}))}
    levels, log = [], Log()
    for row in [box(40, -30, 55, 30)], [box(40, -30, 55, -0.1), box(40, 0.1, 55, 30)]:
        houses = layer(*[(house, {"height": 10}) for house in row])
        levels += [rows(run("receiverlevels", log, BUILDINGS=houses, **given, OUTPUT="memory:")["OUTPUT"])[0]["la"]]
    assert levels[0] == pytest.approx(levels[1], abs=0.02) and "Slits of up to 0.5 m" in log.text
