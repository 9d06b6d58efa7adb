"""The list of verdicts, and “Explain this point”."""

import pytest

from noiseplanner.tests.support.scenarios import free_field, seen_in

seen = seen_in("verdicts")


def test_the_dock_lists_the_verdicts_with_the_worst_first(seen):
    level = free_field(90, 50)
    assert seen["verdicts"] == [
        ["<b>near", f"{level + 1.93:.1f} / 55", f"{level:.1f} / 40"],  # three rest hours of sixteen add 1.93 dB
        ["far", f"{free_field(90, 200):.1f} / 60", f"{free_field(90, 200):.1f} / 45"],
    ]
    assert seen["summary"] == "Complying: 1, exceeded: 1, to be judged: 0"


def test_a_click_is_explained_with_the_defaults_and_later_with_the_last_run(seen):
    before, after = seen["explained before"], seen["explained after"]
    assert "default settings" in before["basis"]
    assert "last run of “Levels at receivers”" in after["basis"]
    assert after["la"] == pytest.approx(free_field(90, after["distance"]), abs=0.01)
    assert before["la"] < after["la"] - 1  # the default ground is half porous
    assert after["sources"] == ["fan"]
    assert after["on the map"] > 0


def test_a_double_click_in_the_dock_explains_that_receiver(seen):
    assert seen["headline"].startswith(f"<b>near: day {free_field(90, 50) + 1.93:.1f}")


def test_an_edit_outdates_the_verdicts_and_the_explanation(seen):
    assert seen["outdated"] == {"before": False, "after": True, "explanation": None, "on the map": 0}


def test_a_wall_drawn_since_the_last_run_is_in_the_section(seen):
    assert seen["section"] == [[pytest.approx(25), pytest.approx(25), 7, True]]
