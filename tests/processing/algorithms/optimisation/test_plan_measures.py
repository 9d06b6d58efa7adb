import math
from itertools import count
from types import SimpleNamespace

import pytest
from qgis.core import QgsProcessingException

from noiseplanner.processing.acoustics.contingents.allocation import highs
from noiseplanner.processing.acoustics.optimisation import choice
from noiseplanner.tests.support.layers import box, layer, line, point, rows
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


def test_the_time_limit_ends_the_proof(monkeypatch):
    monkeypatch.setattr(highs, "available", lambda: False)
    monkeypatch.setattr(choice, "time", SimpleNamespace(monotonic=count().__next__))  # a second for each look at it
    short, long = (planned(*MEASURES, PLANS=1, TIME_LIMIT=seconds) for seconds in (1, 3600))
    assert short["GAP"] == short["COST"] >= long["COST"] == 30
    assert long["GAP"] == 0


def enclosed(gate, **enclosure):
    room = {"height": 3, "r_wall": 40, "r_roof": 40, **enclosure}
    return {
        "ENCLOSURES": layer((box(-3, -7, 3, -1), room)),
        "ENCLOSURE_OPENINGS": layer((point(0, -1), {"r_w": 40, **gate})),
    }


def test_a_gate_needs_no_variant_where_its_enclosure_is_a_structure():
    given = site() | enclosed({}, variant="hood")
    assert planned(*MEASURES, ("structure", "hood", None, 5), given=given, PLANS=1)["COST"] == 5


def test_less_running_time_is_not_counted_behind_a_gate_that_stays_open_as_long():
    gate, log = enclosed({"open_min": 15}), Log()
    before, after = (rated(site(lw=92, minutes=minutes) | gate) for minutes in (1440, 360))
    assert after["verdict"] == "exceeded" and before["lr_night"] - 6 < 40
    measures = ("fewer_night", "fan", 75, 1), ("no_night", "fan", None, 9)
    assert planned(*measures, given=site(lw=92) | gate, log=log)["COST"] == 9
    assert any("It is not counted for these sources" in text for text in log.warnings)


def test_fewer_events_are_not_counted_where_the_worst_eight_hours_keep_theirs():
    def events(number):
        """Two of them fall into 8 hours, whether there are 4 or 2.4."""
        rate = {"count": number, "per_hour": number / 16, "k_n": 0, "hours": "6-22"}
        receivers = layer((point(0, 30), {"lim_day": 44, "lim_night": 44, "height": 2}))
        return site(lw=88 + 10 * math.log10(number / 4), **rate) | {"RECEIVERS": receivers}

    assert rated(events(2.4), RULES=2)["verdict"] == "exceeded"
    assert planned(("fewer_day", "fan", 40, 1), given=events(4), RULES=2)["COST"] is None


def test_the_times_of_a_gate_cannot_change_without_its_hall():
    with pytest.raises(QgsProcessingException, match="“fan” radiates whenever its hall works"):
        planned(("no_night", "fan", None, 1), given=site(hall="Works"))


@pytest.mark.parametrize("measures", [MEASURES, ()])
def test_a_plan_names_the_receivers_that_it_leaves(measures):
    houses = [(point(0, y), {"name": name, "area_type": "WA", "height": 2}) for name, y in (("far", 30), ("near", 9))]
    log = Log()
    planned(*measures, given=site() | {"RECEIVERS": layer(*houses)}, CHOSEN="far", PLANS=1, log=log)
    assert any("fail with a plan: near." in text for text in log.warnings)
