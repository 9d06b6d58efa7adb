"""The rule sets beyond TA Lärm in a study. Its receiver is a mixed area, 100 m east of the origin."""

import pytest
from osgeo import gdal

from noiseplanner.plugin.study.row_texts import further_texts, level_text
from noiseplanner.processing.algorithms.study.calculations import add_calculation, change_calculation
from noiseplanner.processing.algorithms.study.job import calculate
from noiseplanner.processing.layers.study.staleness import State
from noiseplanner.tests.support.studies import X, Y, box, draw, point

CLOSED_FORM = {"ROUGH_FORECAST": True}  # 48 dB less at 100 m


def test_sports_and_leisure_are_rated_by_their_own_rules(model):
    draw(model, "point_sources", point(0, 0), name="Fan", lw=80, height=4)
    draw(model, "point_sources", point(0, 0), name="Pitch", lw=105, height=4, hours="7-9", noise_kind="sport")
    draw(model, "point_sources", point(0, 0), name="Lido", lw=105, height=4, hours="9-13; 15-20", noise_kind="leisure")
    for kind in ("sport", "leisure"):
        add_calculation(model, kind, settings=CLOSED_FORM)
    add_calculation(model, "sport_map", settings={"EXTENT": f"{X + 95},{X + 105},{Y - 5},{Y + 5}", "CELL_SIZE": 10})
    status = calculate(model)
    (plant,), (sport,), (leisure,) = (status.rows(id, "") for id in ("rating", "sport", "leisure"))
    assert plant.verdict == "ok"
    # 57 dB meet the day's 60, but not the 55 of a Sunday morning, or of all Sunday for leisure.
    assert (sport.verdict, sport.on_sunday, leisure.verdict, leisure.on_sunday) == ("exceeded", True) * 2
    assert "57.0 dB(A) is over the limit of 55 dB(A) (morning)." in sport.why
    assert status.verdict("").colour == "red"
    assert gdal.Open(str(status.raster("sport_map", ""))).ReadAsArray()[3, 0, 0] == pytest.approx(54, abs=0.02)

    change_calculation(model, "rating", settings={"RULES": 4})
    assert calculate(model).state("rating", "") is State.FAILED


def test_other_plants_are_a_prior_load_in_the_evening_only_if_they_run_then(model):
    draw(model, "point_sources", point(0, 0), name="Fan", lw=90, height=4)
    draw(model, "point_sources", point(0, 0), name="Saw", lw=98, height=4, hours="6-19", noise_kind="prior")
    add_calculation(model, "rating", settings={"RULES": 6, **CLOSED_FORM})
    values = calculate(model).rows("rating", "")[0].values
    assert (values["pre_day"], values["tot_eve"]) == pytest.approx((55, 47), abs=0.02)


def test_a_football_pitch_is_sports_noise(model):
    draw(model, "leisure", box(-50, -30, 50, 30), name="Pitch", facility="football_training", hours="17:00-21:30")
    add_calculation(model, "sport")
    status = calculate(model)
    values = status.rows("sport", "")[0].values
    assert values["lr_evening"] - values["lr_day"] == pytest.approx(4.77, abs=0.02)  # 10 lg (1.5 / 2 * 12 / 3)
    assert status.verdict("").colour == "green", status.verdict("")


def test_rooms_keep_a_study_open_until_they_are_rated(model):
    draw(model, "point_sources", point(0, 0), name="Fan", lw=70, height=4)
    draw(model, "rooms", point(0, 10), name="Flat", l_aeq=28, hours="22-23", days="sunday")
    assert calculate(model).verdict("").key == "incomplete"
    add_calculation(model, "rooms")
    status = calculate(model)
    (row,) = status.rows("rooms", "")
    assert (row.verdict, row.on_sunday, status.verdict("").colour) == ("exceeded", True, "red")


@pytest.mark.parametrize(("c_level", "colour"), [(40, "green"), (40.1, "amber")])
def test_low_frequencies_in_a_room_keep_the_study_open(model, c_level, colour):
    draw(model, "rooms", point(0, 10), name="Flat", l_aeq=20, l_ceq=c_level)
    add_calculation(model, "rooms")
    verdict = calculate(model).overall()
    assert (verdict.colour, "DIN 45680" in " ".join(verdict.reasons)) == (colour, colour == "amber")


def test_the_panel_shows_the_periods_of_the_sunday_if_only_that_is_played(model):
    draw(model, "point_sources", point(0, 0), lw=103, height=4, hours="13-17", days="sunday", noise_kind="sport")
    add_calculation(model, "sport", settings=CLOSED_FORM)
    status = calculate(model)
    (row,) = status.rows("sport", "")
    assert not any("No source runs" in problem.text for problem in status.problems())
    assert [level_text(row, 0), *further_texts(row, 0)] == ["48.47 / 60 on Sundays", "midday: 55.0 / 60"]
