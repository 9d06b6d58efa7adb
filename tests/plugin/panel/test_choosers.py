"""Variants and calculations in the panel, and the one verdict over all of them."""

import math
from pathlib import Path

import pytest

from noiseplanner.tests.support.scenarios import free_field, seen_in

seen = seen_in("panel.whole_study")


def test_a_variant_with_an_enclosure_needs_no_tagging_and_the_base_case_keeps_its_loading(seen):
    colour, ((name, base, enclosed),) = seen["enclosed"]
    assert (colour, name, base) == ("green", "house", f"{free_field(95, math.hypot(100, 3)):.1f} / 40")
    assert float(enclosed.split()[0]) < 40
    assert seen["base case"] == ["red", {"": [], "Enclosed": [6]}]


def test_another_variant_says_which_one_is_applied_for(seen):
    assert seen["not applied for"].startswith("This is not the variant applied for. That is “Enclosed”: Complies.")


def test_an_edit_for_one_variant_leaves_the_others_and_is_undone_in_one_step(seen):
    assert seen["for one"] == {"": [], "Enclosed": [6], "Lower": [3]}
    assert seen["undone"] == {"": [], "Enclosed": [6], "Lower": [6]}


def test_an_edit_for_all_reaches_each_variants_own_wall_and_leaves_its_height(seen):
    assert seen["for all"] == [{"": [], "Enclosed": [6], "Lower": [3]}, [1, 1]]


def test_what_is_deleted_in_one_variant_stays_in_the_others(seen):
    assert seen["deleted"] == [[], [], ["loading"]]


def test_features_follow_a_variant_that_is_renamed_or_deleted(seen):
    assert seen["renamed"] == {"": [], "Enclosed": [6], "Quiet": [3]}
    assert seen["variant deleted"] == {"": [], "Enclosed": [6]}


def test_a_failed_permit_check_is_red_while_the_rating_passes(seen):
    colour, (row, (why,)) = seen["permit"]
    assert colour == "red" and "over the allowance" in why
    assert float(row[2].split()[2]) == pytest.approx(40 - 16, abs=1)
    colour, reasons, own = seen["rating beside it"]
    assert colour == "red" and reasons.startswith("Permit check, house") and "Exceeded" not in own


def test_contingents_are_not_green_until_the_plant_is_checked_against_them(seen):
    colour, reasons = seen["without a permit check"]
    assert colour == "amber" and "Add a permit check" in reasons
    assert seen["without an outline"] == "grey"


def test_the_margin_outlasts_a_failed_run_and_the_project(seen):
    assert (seen["failed"], seen["margin"]) == (True, 16)
    # DIN 45691, eq. 3: 1600 m² at 100 m give 19 dB less than their contingent.
    assert seen["contingent"] == [[pytest.approx(40 - 16 + 19, abs=1)]] * 2


def test_a_new_model_says_what_to_do_next(seen):
    empty, with_a_source = seen["next steps"]
    assert "“Import”" in empty and "“Receiver”" in with_a_source


def test_a_missing_outline_is_named_and_the_problem_is_marked_as_old_once_it_is_drawn(seen):
    (text, tip), (_, later) = seen["asks for the outline"]
    assert "Draw the ground that the project occupies" in text
    assert (tip, "has changed since" in later) == ("", True)


def test_a_permit_check_takes_a_plan_that_is_added_after_it(seen):
    assert seen["builds on"] == {"rating": "rating", "contingents": "contingents"}


def test_a_new_map_takes_the_area_type_of_the_receivers(seen):
    assert seen["area type of a new map"] == "WA"


def test_a_plot_with_its_contingent_has_one_label(seen):
    assert not seen["labels of the plots"]


def test_one_click_prints_the_chosen_calculation_unless_it_is_stale(seen):
    assert "Calculate it first" in seen["refused print"]
    message, _, new_layers = seen["handed in"]
    assert ("map_1.pdf" in message, new_layers) == (True, 0)
    title, receivers = seen["sheet"]
    assert (title, "Receiver that limits the contingents" in receivers) == ("Contingent plan", True)


def test_one_click_writes_the_stipulations_with_the_rules_of_the_permit_check(seen):
    assert "stipulations_1.html" in seen["handed in"][1]
    text = Path(seen["folder"], "stipulations_1.html").read_text(encoding="utf-8")
    assert "TF 1" in text
    assert "Die Relevanzgrenze der DIN 45691 ist nicht anzuwenden." in text
