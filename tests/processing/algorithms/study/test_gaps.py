"""What a model holds but no calculation checks. The house is 100 m east of the origin, in a mixed area."""

from dataclasses import replace

import pytest

from noiseplanner.processing.algorithms.study.calculations import add_calculation, change_calculation
from noiseplanner.processing.algorithms.study.job import calculate
from noiseplanner.processing.algorithms.study.status import Status
from noiseplanner.processing.layers.study.definition import load_study, save_study
from noiseplanner.processing.layers.study.variants import create_variant
from noiseplanner.tests.support.studies import box, draw, line, point

ROUGH = {"ROUGH_FORECAST": True}  # 48 dB less at the house


def says(model, words, variant=""):
    return any(words in reason for reason in Status(model).verdict(variant).reasons)


def test_a_plan_names_the_other_plants_that_do_not_reach_it(model):
    draw(model, "point_sources", point(200, 0), lw=92, height=2, noise_kind="prior", variant="later")
    add_calculation(model, "contingents")
    assert says(model, "only to a variant", "later") and not says(model, "only to a variant")
    assert not says(model, "protected areas", "later")
    draw(model, "protected_areas", box(150, 0, 190, 40), name="Estate", area_type="WA")
    assert says(model, "protected areas", "later")


def test_a_permit_check_does_not_stand_in_for_the_rating(model):
    draw(model, "point_sources", point(0, 0), lw=80, lw_max=130, height=4)
    create_variant(model, "late")
    add_calculation(model, "permit_check")
    change_calculation(model, "rating", variants=[""])
    assert says(model, "No calculation rates", "late") and not says(model, "No calculation rates")


def test_the_base_case_is_not_green_as_a_rare_event_alone(model):
    draw(model, "point_sources", point(0, 0), lw=80, height=4)
    add_calculation(model, "rating", settings={"RARE_EVENT": True})
    assert says(model, "only as a rare event")
    add_calculation(model, "rating", "Usual")
    assert not says(model, "only as a rare event")


@pytest.mark.parametrize("kind", ["sport", "leisure"])
def test_sports_and_leisure_pass_as_a_rare_event_alone_only_with_its_dates(model, kind):
    draw(model, "point_sources", point(0, 0), lw=80, height=4, noise_kind=kind)
    add_calculation(model, kind, settings={"RARE_EVENT": True})
    assert says(model, "only as a rare event")
    change_calculation(model, kind, settings={"RARE_DATES": "2027-06-05"})
    assert not says(model, "only as a rare event")


@pytest.mark.parametrize(("east", "height"), [(150, None), (100, 1.5)])
def test_a_measured_prior_load_must_belong_to_a_receiver(model, east, height):
    draw(model, "point_sources", point(0, 0), lw=80, height=4)
    draw(model, "measured_levels", point(101, 0), noise_kind="prior", l_aeq=44)
    assert not says(model, "belongs to no receiver")
    draw(model, "measured_levels", point(east, 0), noise_kind="prior", l_aeq=44, height=height)
    assert says(model, "belongs to no receiver")


def test_each_kind_of_traffic_needs_its_check(model):
    draw(model, "public_roads", line((90, -50), (90, 50)), dtv=90, group="Plant")
    assert says(model, "7.4")
    add_calculation(model, "traffic_check")
    assert not says(model, "Add the check") and not says(model, "No calculation rates")
    draw(model, "railways", line((80, -50), (80, 50)))
    assert says(model, "No calculation rates")


def test_a_business_needs_the_zoning_check(model):
    draw(model, "plots", box(-20, -20, 20, 20), area_type="B3", lw_day=70)
    assert says(model, "Add the zoning check")
    add_calculation(model, "zoning_check")
    assert not says(model, "Add the zoning check") and not says(model, "other plants")
    draw(model, "point_sources", point(200, 0), lw=92, height=2, noise_kind="prior")
    assert says(model, "zoning check leaves out the sources of other plants")


def test_a_variant_without_the_sports_ground_needs_no_rating_of_it(model):
    draw(model, "point_sources", point(0, 0), lw=70, height=4)
    draw(model, "point_sources", point(0, 0), lw=110, height=4, noise_kind="sport", not_in="closed")
    add_calculation(model, "sport")
    status = calculate(model)
    assert [status.verdict(name).colour for name in ("", "closed")] == ["red", "green"]


@pytest.mark.parametrize(("source", "words"), [({"lw": 95}, "limit of 45"), ({"lw": 80, "lw_max": 120}, "Peaks")])
def test_an_excess_in_the_rough_forecast_is_red(model, source, words):
    draw(model, "point_sources", point(0, 0), height=4, **source)
    add_calculation(model, "rating", settings=ROUGH)
    verdict = calculate(model).overall()
    assert (verdict.key, verdict.colour) == ("detailed", "red")
    assert words in verdict.reasons[0] and "detailed forecast" in verdict.reasons[0]


def test_own_limits_reach_the_rooms_and_make_them_stale(model):
    folder = model.path.parent / "own"
    folder.mkdir()
    save_study(model.path, replace(load_study(model.path), catalogues=str(folder)))
    draw(model, "rooms", point(0, 10), name="Flat", l_aeq=23)
    add_calculation(model, "rooms")
    assert calculate(model).overall().colour == "green"
    (folder / "ta_laerm.csv").write_text("key;night\nroom;20\n")
    assert Status(model).overall().key == "stale"
    assert calculate(model).overall().colour == "red"


@pytest.mark.parametrize(
    ("receiver", "is_open"),
    [
        ({"area_type": "MI", "lim_night": 54}, True),
        ({"lim_day": 50}, True),
        ({"area_type": "MI", "lim_night": 39}, False),
    ],
)
def test_a_limit_that_is_typed_for_the_traffic_does_not_pass_a_plant(model, receiver, is_open):
    draw(model, "receivers", point(0, 100), name="Villa", height=4, **receiver)
    draw(model, "point_sources", point(0, 0), lw=80, height=4)
    assert not says(model, "typed limits")
    draw(model, "public_roads", line((90, -50), (90, 50)), dtv=90)
    add_calculation(model, "traffic")
    assert says(model, "too high for one of them: Villa.") == is_open
