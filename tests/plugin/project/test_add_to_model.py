"""Nothing leaves the model unless the user is told and can undo it."""

from noiseplanner.tests.support.scenarios import seen_in

seen = seen_in("project.add_to_model")


def test_a_second_selection_keeps_the_receivers_of_the_first(seen):
    assert set(seen["drawn"]) < set(seen["first"]) < set(seen["second"])


def test_the_map_goes_to_a_result_that_is_out_of_sight(seen):
    assert seen["in view"]


def test_the_same_selection_adds_nothing_twice(seen):
    assert seen["again"] == seen["second"]
    assert not seen["told without cause"]


def test_a_replacement_is_told_and_can_be_undone(seen):
    assert seen["replaced"] != seen["second"]
    assert seen["told"].endswith(f"has replaced: {len(seen['second']) - len(seen['drawn'])}.")
    assert seen["undone"] == seen["second"]


def test_undoing_does_not_lose_later_edits(seen):
    text, kept = seen["after an edit"]
    assert "can no longer be undone" in text
    assert kept
