import pytest
from qgis.core import QgsProcessingException

from noiseplanner.tests.support.layers import layer, line, point, rows
from noiseplanner.tests.support.running import Log, run

pytestmark = pytest.mark.usefixtures("qgis")


def site(**fan):
    """At night the fan is about 5 dB too loud, and the pump is slight."""
    sources = [("fan", {"lw": 88, **fan}), ("pump", {"lw": 60})]
    return {
        "POINT_SOURCES": layer(
            *((point(0, -4), {"name": n, "group": "yard", "height": 1, **own}) for n, own in sources)
        ),
        "RECEIVERS": layer((point(0, 30), {"name": "house", "area_type": "WA", "height": 2})),
    }


def planned(*measures, given=None, **parameters):
    table = [(None, dict(zip(("measure", "target", "amount", "cost", "red_peak"), each))) for each in measures]
    parameters |= {"MEASURES": layer(*table) if table else None, "OUTPUT": "memory:", "OUTPUT_WALLS": "memory:"}
    return run("planmeasures", **(given or site()), **parameters)


def plans(result):
    found = {}
    for row in rows(result["OUTPUT"]):
        found.setdefault(row["plan_cost"], []).append((row["measure"], row["amount"]))
    return found


def rated(given, **parameters):
    return rows(run("receiverlevels", **given, **parameters, OUTPUT="memory:")["OUTPUT"])[0]


MEASURES = (
    ("quieter", "fan", 3, 10),
    ("quieter", "fan", 4, 15),
    ("fewer_night", "Fan", 50, 20),
    ("no_night", "yard", None, 90),
)


def test_the_cheapest_plans_come_first_with_no_gap():
    assert 44.5 < rated(site())["lr_night"] < 46  # so two of the first three are needed
    result = planned(*MEASURES)
    assert plans(result) == {
        30: [("quieter", 3), ("fewer_night", 50)],
        35: [("quieter", 4), ("fewer_night", 50)],
        90: [("no_night", None)],
    }
    assert (result["COST"], result["GAP"]) == (30, 0)
    assert list(plans(planned(*MEASURES, PLANS=1))) == [30]


def test_fewer_events_leave_the_peaks():
    given = site(lw=60, lw_max=106)
    result = planned(
        ("fewer_night", "fan", 90, 1), ("quieter", "fan", 10, 2, 0), ("quieter", "fan", 1, 3, 8), given=given
    )
    assert plans(result) == {3: [("quieter", 1)]}
    assert rated(site(lw=60, lw_max=106, reduction=1, red_peak=8))["verdict"] == "ok"


def test_a_reduction_lowers_the_level_and_the_peak():
    before, after, apart = (
        rated(site(lw=120, lw_max=130, **own)) for own in ({}, {"reduction": 4}, {"reduction": 4, "red_peak": 1})
    )
    differences = [before[name] - each[name] for each in (after, apart) for name in ("lr_night", "lmax_night")]
    assert differences == pytest.approx([4, 4, 4, 1], abs=0.02)


def test_without_costs_the_smallest_reductions_are_listed():
    (row,) = rows(planned()["OUTPUT"])
    assert row["target"] == "fan"
    assert [rated(site(reduction=row["amount"] - less))["verdict"] for less in (0, 1)] == ["ok", "exceeded"]


def test_a_cheap_wall_wins():
    candidates = layer((line((-15, 0), (15, 0)), {"name": "A", "h_max": 4, "cost": 0.1}))
    result = planned(*MEASURES, CANDIDATES=candidates, PLANS=1)
    assert result["COST"] == pytest.approx(0.1 * sum(row["wall_area"] for row in rows(result["OUTPUT_WALLS"])))
    assert 0 < result["GAP"] < result["COST"]
    assert rated(site(), WALLS=result["OUTPUT_WALLS"])["verdict"] == "ok"


def test_a_structure_is_the_features_of_a_variant():
    given = site() | {"WALLS": layer((line((-20, 0), (20, 0)), {"height": 4, "variant": "screen"}))}
    assert list(plans(planned(*MEASURES, ("structure", "Screen", None, 25), given=given))) == [25, 30, 35]


def test_a_structure_that_drops_a_source_is_left_out():
    log = Log()
    assert planned(*MEASURES, ("structure", "B", None, 1), given=site(not_in="B"), log=log)["COST"] == 30
    assert any("differ in these sources: fan" in text for text in log.warnings)


def test_too_few_measures_name_what_is_missing():
    result = planned(("quieter", "pump", 20, 1), ("fewer_day", "fan", 50, 1))
    assert (result["COST"], rows(result["OUTPUT"])) == (None, [])
    assert "proven that no set" in result["SUMMARY"]
    assert "fail: house. Add measures for: fan." in result["SUMMARY"]


@pytest.mark.parametrize(
    ("measure", "parameters", "message"),
    [
        (("quieter", "fen", 3, 1), {}, "No source or group is called “fen”"),
        (("quieter", "fan", None, 1), {}, "needs an amount"),
        (("quieter", "fan", 70, 1), {}, "at most 60 dB"),
        (("quieter", "fan", 3, None), {}, "needs one too"),
        (("structure", "hood", None, 1), {}, "no variant of this name"),
        (("no_night", "fan", None, 1), {"NIGHT_SHIFT": 1}, "not from 22 to 6 h"),
    ],
)
def test_bad_measures_are_refused(measure, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        planned(MEASURES[0], measure, **parameters)


def test_the_contingents_are_kept_too():
    allowances = layer((point(0, 30), {"name": "house", "pass_day": 60.0, "pass_night": 33.0}))
    (row,) = rows(planned(ALLOWANCES=allowances)["OUTPUT"])
    assert 32 < rated(site(reduction=row["amount"]))["lr_night"] <= 33
