"""The panel's results, the lasting layers, and “Explain this point”."""

import pytest

from noiseplanner.tests.support.scenarios import free_field, seen_in

seen = seen_in("panel.verdicts")
NEAR, FAR = free_field(90, 50), free_field(90, 200)
GREEN, RED, GREY = "#1b9e3e", "#e00000", "#8c8c8c"


def test_the_table_has_each_level_with_its_limit_and_says_why_a_row_fails(seen):
    why = [f"At night: The rating level of {NEAR:.1f} dB(A) is over the limit of 40 dB(A)."]
    # Three rest hours of sixteen add 1.93 dB.
    assert seen["day"] == [["far", f"{FAR:.1f} / 60"], ["<b>near", f"{NEAR + 1.93:.1f} / 55"], why]
    assert seen["night"] == [["far", f"{FAR:.1f} / 45"], ["<b>near", f"{NEAR:.1f} / 40"], why]


def test_the_verdict_is_green_only_when_it_is_calculated_and_passes(seen):
    assert seen["colours"] == ["grey", "red", "grey", "green"]
    assert seen["colour with a fault"] == "grey"


def test_the_table_shows_the_change_since_the_last_run(seen):
    level, _, _, arrow, change, _ = seen["behind the wall"].split()
    assert (arrow, float(change)) == ("▼", pytest.approx(NEAR - float(level), abs=0.11))


def test_a_click_is_explained_with_the_settings_of_the_active_calculation(seen):
    before, after = seen["explained before"], seen["explained after"]
    assert "settings of “Plant noise”" in after["basis"]
    assert after["la"] == pytest.approx(free_field(90, after["distance"]), abs=0.01)
    assert before["la"] < after["la"] - 1  # the default ground is half porous
    assert after["sources"] == ["fan"]
    assert after["on the map"] > 0


def test_a_double_click_explains_a_receiver_for_the_period_that_fails(seen):
    assert seen["headline"].startswith(f"<b>near: day {NEAR + 1.93:.1f}")
    assert seen["opened on"] == "Rating level at night"


def test_an_edit_ends_the_explanation_and_is_named_as_the_reason(seen):
    why = "Plant noise: Out of date. The layer “Walls” has changed."
    assert seen["outdated"] == {"explanation": None, "on the map": 0, "why": why}


def test_a_wall_drawn_since_the_last_run_is_in_the_section(seen):
    assert seen["section"] == [[pytest.approx(25), pytest.approx(25), 7, True]]


def test_stale_results_look_stale_on_the_map(seen):
    fresh, stale = seen["fresh map"], seen["stale map"]
    assert (fresh["name"], fresh["colours"]) == ("Plant noise, Night", [GREEN, RED])
    assert fresh["labels"] == [f"far\nNight: {FAR:.1f} / 45", f"<b>near\nNight: {NEAR:.1f} / 40\nExceeded"]
    assert (stale["name"], stale["colours"]) == ("Out of date – Plant noise, Night", [GREY])
    assert [text.splitlines()[-1] for text in stale["labels"]] == ["Out of date"] * 2
    name, grayscale = seen["stale raster"]
    assert name.startswith("Out of date") and grayscale


def test_the_map_follows_the_switch_for_day_and_night(seen):
    assert "lr_night" in seen["band"]


def test_a_stale_result_is_not_printed_and_an_earlier_layout_says_that_it_is_stale(seen):
    has_printed, log = seen["stale print"]
    assert not has_printed and "out of date" in log
    assert seen["stamped"] == [False, True]


def test_a_trial_is_the_edit_and_one_click_and_twenty_leave_no_more_layers_or_files_than_one(seen):
    trials = seen["trials"]
    assert len({(trial["layers"], len(trial["files"])) for trial in trials}) == 1, [each["files"] for each in trials]
    assert len(trials) == 20
    levels = [trial["level"] for trial in trials]
    assert levels == sorted(levels, reverse=True) and levels[0] > levels[-1] + 5


def test_a_calculation_can_be_cancelled(seen):
    button, caption = seen["cancelled"]
    assert (seen["while it runs"], button) == ("Cancel", "Calculate")
    assert "not calculated, or out of date" in caption


def test_a_problem_names_what_was_drawn_and_a_click_goes_there(seen):
    is_shown, text = seen["problem"]
    assert is_shown and all(word in text for word in ("Routes", "lorries", "noon"))
    assert seen["went to"] == [["lorries"], True]


def test_a_saved_project_opens_as_it_was(seen):
    before, after = seen["reopened"]
    assert before == after and after[1] == "green"
    assert seen["without a project"] == [[], "grey"]
