import pytest

from noiseplanner.processing.acoustics.common.messages import InputError
from noiseplanner.processing.algorithms.study.calculations import add_calculation
from noiseplanner.processing.algorithms.study.job import calculate
from noiseplanner.processing.algorithms.study.proposals import make_variant, proposals
from noiseplanner.processing.algorithms.study.status import Status
from noiseplanner.processing.layers.study.contents import Contents
from noiseplanner.processing.layers.study.definition import load_study
from noiseplanner.processing.layers.study.planned_variant import create_planned_variant
from noiseplanner.processing.layers.study.staleness import State
from noiseplanner.processing.layers.study.variants import create_variant
from noiseplanner.tests.support.studies import box, change, draw, line, point, show


def measure(model, kind, target, amount=None, cost=1):
    draw(model, "measures", "", measure=kind, target=target, amount=amount, cost=cost)


def adopted(model, kind, variant="", **settings):
    """The rows of the house before and after, and the conditions."""
    planned = add_calculation(model, kind, settings=settings)
    status = calculate(model, variants=[variant])
    assert proposals(status, planned.id, variant), (status.problems(), status.record(planned.id, variant).values)
    name, rating = make_variant(model, planned.id, variant), next(iter(planned.builds_on.values()))
    status = calculate(model, [rating], [variant, name])
    (before,), (after,) = (status.rows(rating, each) for each in (variant, name))
    assert (before.verdict, after.verdict) == ("exceeded", "ok")
    return before, after, status.study.variants[-1].description


def test_measures_change_the_activities_of_the_new_variant_alone(model):
    draw(model, "events", point(60, 0), name="Carts", lw_1h=82, n_day=16, n_night=10, height=1)
    draw(model, "events", point(60, 0), name="Fan", lw_run=110, lw_night=100, height=1)
    measure(model, "fewer_night", "Carts", 90)
    measure(model, "no_night", "Fan")
    measure(model, "quieter", "Fan", 10)
    before, after, conditions = adopted(model, "measure_plan")
    assert after.day.level - before.day.level == pytest.approx(-10, abs=0.1)
    assert after.day.level - after.night.level == pytest.approx(18.07, abs=0.05)  # 100 and 82 dB against 82 dB
    assert "“Fan”: there is no operation between 22 and 6 h." in conditions.splitlines()


def test_a_hall_gets_quieter_as_a_whole_and_still_covers_its_neighbour(model):
    draw(model, "halls", box(40, -10, 60, 10), name="Works", height=6, l_in=110, wall="masonry", roof="roof_insulated")
    draw(model, "halls", box(30, -10, 40, 10), name="Store", height=6, l_in=40, wall="masonry", roof="roof_insulated")
    measure(model, "quieter", "Works", 30)
    before, after, _ = adopted(model, "measure_plan")
    assert before.night.level - after.night.level == pytest.approx(30, abs=0.02)
    assert not any("screens in every variant" in each.text for each in Status(model).problems())


def test_an_enclosure_joins_the_variant(model):
    draw(model, "point_sources", point(60, 0), name="Fan", lw=94, height=1, variant="Night")
    create_variant(model, "Hood", "Night")
    draw(model, "enclosures", box(57, -3, 63, 3), name="Hood", height=3, variant="Hood")
    measure(model, "structure", "Hood", cost=5)
    measure(model, "quieter", "Fan", 20, cost=9)
    assert "“Hood”" in adopted(model, "measure_plan", "Night")[2]
    change(show(model, "enclosures"), 1, height=4)
    assert Status(model).state("measure_plan", "Night") is State.STALE
    with pytest.raises(InputError, match="out of date"):
        make_variant(model, "measure_plan", "Night")


def test_walls_against_traffic_follow_its_rules(model):
    draw(model, "public_roads", line((80, -30), (80, 30)), m_day=900, m_night=200, speed=50, road_class="local")
    draw(model, "wall_candidates", line((86, -30), (86, 30)), name="West", h_max=5)
    add_calculation(model, "traffic", settings={"RULES": 1})
    _, after, conditions = adopted(model, "traffic_wall_sizing", SEGMENT_LENGTH=15)
    assert 52 < after.night.level <= after.night.limit + 0.05 == 54.05
    assert conditions.startswith("The wall “West” is built")


def test_unsaved_edits_are_not_lost(model):
    draw(model, "point_sources", point(60, 0), name="Fan", lw=90, height=1)
    change(show(model, "point_sources"), 1, lw=95)
    calculate(model, [add_calculation(model, "measure_plan").id])
    with pytest.raises(InputError, match="unsaved edits"):
        make_variant(model, "measure_plan", "")
    assert Status(model).variants == [""]


def test_a_hall_and_its_gate_get_the_smallest_reductions(model):
    draw(model, "halls", box(40, -10, 60, 10), name="Works", height=6, l_in=110, wall="masonry", roof="roof_insulated")
    draw(model, "shell_elements", point(60, 0), name="Gate", element="roller_gate", area=16, height=2)
    assert "“Gate”: the sound power" in adopted(model, "measure_plan")[2]


def test_a_measure_leaves_the_namesakes_of_other_plants(model):
    for kind in ("plant", "prior", "sport"):
        draw(model, "point_sources", point(60, 0), name="Fan", lw=90, height=1, noise_kind=kind)
    quieter = {"measure": "quieter", "target": "Fan", "amount": 5, "red_peak": 5}
    create_planned_variant(model, "Plan", "", "", [quieter], [])
    found = {f.values["noise_kind"]: f.values.get("reduction") for f in Contents(model).drawn("point_sources", "Plan")}
    assert found == {"plant": 5, "prior": None, "sport": None}
    with pytest.raises(InputError, match="“Fan: players” is no feature"):
        create_planned_variant(model, "Other", "", "", [quieter | {"target": "Fan: players"}], [])


def test_a_plan_heeds_a_permit_check_that_is_added_after_it(model):
    plan, check = (add_calculation(model, kind) for kind in ("measure_plan", "permit_check"))
    assert load_study(model.path).calculation(plan.id).builds_on["permit_check"] == check.id
