"""Clicks that place receivers and sources, and the editor of own catalogue entries."""

import pytest

from noiseplanner.tests.support.scenarios import seen_in

seen = seen_in("panel.editing")


def test_a_click_near_a_house_gives_a_receiver_for_each_storey_half_a_metre_before_it(seen):
    assert seen["at the façade"] == [["IO 1, floor 1", 5.8, "WA", 49.5, 0], ["IO 1, ground floor", 2.8, "WA", 49.5, 0]]


def test_for_traffic_the_receiver_is_at_the_facade(seen):
    assert seen["for traffic"] == ["Rear, ground floor", 60.05, 0]


def test_a_click_away_from_houses_stays_where_it_is_and_takes_the_area_type(seen):
    assert seen["in the open"] == ["IO 2", 4, "WA", pytest.approx(20, abs=0.5), 60]


def test_a_change_holds_for_all_storeys(seen):
    assert seen["changed"] == ["MI", "MI"]


def test_a_place_has_one_marker_and_only_the_label_of_its_result(seen):
    assert seen["markers"] == [2, 3, False]


def test_sources_sit_before_a_facade_or_above_a_roof_and_are_calculated_without_a_warning(seen):
    assert seen["sources"] == [["grille", 2, -19.89, 0], ["roof fan", 8, pytest.approx(-30, abs=0.5), 0]]
    assert seen["problems"] == []


def test_what_is_not_yet_saved_is_explained(seen):
    sources, headline = seen["explained before saving"]
    assert sorted(sources) == ["grille", "roof fan"] and headline.startswith("IO 1, floor 1")


def test_an_own_entry_is_checked_offered_and_used(seen):
    assert seen["editor stays"] == [True, False]
    assert seen["offered"]
    assert seen["own power"] == [90.5 - 20]  # 36 s are a hundredth of the hour
