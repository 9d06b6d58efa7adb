"""Measured levels and least distances in a study."""

import math

import pytest

from noiseplanner.plugin.study.row_texts import further_texts
from noiseplanner.processing.algorithms.study.calculations import add_calculation
from noiseplanner.processing.algorithms.study.job import calculate
from noiseplanner.processing.algorithms.study.status import Status
from noiseplanner.processing.layers.study.staleness import State
from noiseplanner.tests.support.studies import box, change, draw, line, point, show


def test_they_give_the_prior_load_and_stand_beside_the_forecast(model):
    draw(model, "point_sources", point(0, 0), lw=88, height=2)
    draw(model, "measured_levels", point(100, 0), name="House", area_type="MI", l_aeq=43)
    assert calculate(model).overall().key == "incomplete"

    draw(model, "measured_levels", point(100, 0), name="House", noise_kind="prior", l_aeq=40)
    assert Status(model).state("rating", "") is State.STALE
    add_calculation(model, "measurements", settings={"MONITORING": True})
    status = calculate(model)
    (forecast,), (measured,) = status.rows("rating", ""), status.rows("measurements", "")
    level = forecast.night.level
    assert forecast.values["tot_night"] == pytest.approx(10 * math.log10(1e4 + 10 ** (level / 10)), abs=0.02)
    assert (measured.night.level, measured.values["diff_night"]) == (40, pytest.approx(43 - level))
    assert status.overall().key == "ok"


def test_measurements_alone_are_a_study_and_sunday_counts(model):
    draw(model, "measured_levels", point(100, 0), name="House", area_type="WA", hours="6-22", l_aeq=52.5)
    add_calculation(model, "measurements")
    status = calculate(model)
    (row,) = status.rows("measurements", "")
    assert (status.overall().key, row.on_sunday, row.day.verdict) == ("exceeded", True, "ok")


def test_least_distances_follow_the_variants(model):
    draw(model, "car_parks", box(70, 0, 90, 20), name="Staff", kind="staff", size=9, n_night=2, variant="late shift")
    add_calculation(model, "car_park_distances")
    status = calculate(model)
    (usual,), (late,) = (status.rows("car_park_distances", variant) for variant in ("", "late shift"))
    assert (usual.verdict, late.verdict) == ("not_applicable", "exceeded")
    assert "10 m from the car park “Staff”, and should be at least 15 m" in late.why


def test_a_plan_takes_the_typed_then_the_measured_then_the_calculated_prior_load(model):
    draw(model, "plots", box(-20, -20, 20, 20), name="Plot")
    draw(model, "point_sources", point(200, 0), lw=88, height=4, noise_kind="prior")  # 40 dB at the house
    draw(model, "measured_levels", point(101, 0), noise_kind="prior", l_aeq=57, hours="6-22")
    add_calculation(model, "prior_load", settings={"ROUGH_FORECAST": True})
    add_calculation(model, "contingents")

    def planned():
        status = calculate(model)
        assert status.overall().colour == "green", status.overall()
        return [status.rows("contingents", "")[0].values[name] for name in ("pre_day", "pre_night", "lpl_day")]

    assert planned() == pytest.approx([57, 40, 57], abs=0.02)
    change(show(model, "measured_levels"), 1, l_aeq=59)
    assert Status(model).state("contingents", "") is State.STALE
    change(show(model, "receivers"), 1, pre_day=50)
    assert planned() == pytest.approx([50, 40, 60], abs=0.02)

    draw(model, "protected_areas", box(0, 150, 40, 190), name="Estate", area_type="WA")
    assert "protected areas" in " ".join(Status(model).overall().reasons)


def test_a_substitute_receiver_counts_in_no_other_check(model):
    draw(model, "receivers", point(25, 0), name="Fence", substitute=True)
    draw(model, "point_sources", point(0, 0), lw=80, height=4)
    draw(model, "car_parks", box(10, 5, 20, 15), kind="staff", size=4, n_night=1)
    draw(model, "public_roads", line((30, -20), (30, 20)), dtv=100, speed=30, road_class="local", group="plant")
    for table in ("plots", "project_outline"):
        draw(model, table, box(-20, -20, 20, 20), name="Plot")
    kinds = ("contingents", "permit_check", "car_park_distances", "traffic", "traffic_check")
    for kind in kinds:
        add_calculation(model, kind)
    status = calculate(model)
    assert [[row.name for row in status.rows(kind, "")] for kind in kinds] == [["House"]] * len(kinds)
    assert status.rows("rating", "")[1].values["ctl_night"] > 45
    assert further_texts(status.rows("rating", "")[1], 1)[0].startswith("Control value: ")
    assert status.overall().colour == "green", status.overall()
