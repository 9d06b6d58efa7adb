"""The model follows its activities and its terrain."""

import pytest

from noiseplanner.tests.support.scenarios import seen_in

seen = seen_in("project.session")


def test_activities_become_sources_once_and_follow_their_changes(seen):
    # Parkplatzlärmstudie, eq. 11a: 63 dB for one movement an hour; ten spaces add nothing for the aisles.
    assert seen["car park"] == {
        "saved": [pytest.approx(73)],
        "after its dialog": [pytest.approx(73)],
        "unsaved change": [pytest.approx(83)],
        "deleted": [],
    }


def test_a_layer_from_outside_joins_the_model_once(seen):
    assert seen["foreign car park"] == [pytest.approx(63)]


def test_a_faulty_activity_stops_the_run(seen):
    assert seen["run with a fault"] is False
    assert "noon" in seen["refusals"][1]


def test_an_activity_beside_the_sources_made_from_it_is_refused(seen):
    assert seen["run with both"] is False
    assert "count twice" in seen["refusals"][0]


def test_a_hall_joins_the_buildings_once(seen):
    assert seen["buildings"] == ["hall"]


def test_an_imported_terrain_is_used_from_then_on(seen):
    assert seen["outdated by the terrain"]
    assert seen["ground"] == [300]


def test_halls_stand_on_the_terrain_of_the_run(seen):
    assert seen["feet of the hall"] == [[300], [300], []]
