"""The switch “Live” in the desktop."""

import pytest

from noiseplanner.tests.support.scenarios import free_field, seen_in

seen = seen_in("panel.live")
NEAR = free_field(90, 50)


def test_switching_on_gives_the_table_and_the_map(seen):
    first = seen["first"]
    assert (first["colour"], first["table"][1]) == ("red", ["<b>near", f"{NEAR:.1f} / 40"])
    assert first["map"] == pytest.approx(free_field(90, 52.56), abs=0.5)


def test_both_follow_an_unsaved_wall_by_way_of_a_preview(seen):
    assert seen["wall"]["colour"] == "green"
    assert seen["wall"]["map"] < 40
    assert seen["texts"][-3:] == [
        "Live map: calculating …",
        "Live map: only a preview …",
        "Live map: up to date, in dB(A)",
    ]


def test_a_green_verdict_does_not_outlast_its_wall(seen):
    assert seen["colour after undoing"] != "green"
    assert seen["undone"]["colour"] == "red"
    assert seen["undone"]["map"] == pytest.approx(seen["first"]["map"], abs=0.5)


def test_calculate_works_while_it_is_on(seen):
    colour, level = seen["calculated meanwhile"]
    assert (colour, level) == ("green", pytest.approx(seen["wall"]["map"], abs=1))


def test_the_map_is_one_layer_that_is_neither_saved_nor_printed_and_leaves_nothing(seen):
    assert (seen["one layer"], seen["in the project"], seen["printed"]) == ([True, 1, 1], False, False)
    assert seen["under the walls, over the zoning"]
    assert seen["left"] == [[], []]
