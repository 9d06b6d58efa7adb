"""The dock, the dialogs and the map tool in one session of the real desktop. `desk_session.py` is its script."""

import math
from pathlib import Path

import pytest

from noiseplanner.processing.layers.model.tables import TABLES
from noiseplanner.scripts.harness.desktop import in_desktop
from noiseplanner.tests.support.running import CommandLine


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    script = Path(__file__).with_name("desk_session.py")
    body = f"import runpy\nreturn runpy.run_path({str(script)!r})['session']()"
    return in_desktop(CommandLine(tmp_path_factory.mktemp("desk")).link_checkout(), body)


def free_field(power, distance):
    """ISO 9613-2 at 500 Hz over hard ground, within 30 times the sum of the heights."""
    return power - 20 * math.log10(distance) - 11 + 3 - 0.00193 * distance


def test_nothing_raises(seen):
    assert seen["exceptions"] == []


def test_drawing_waits_for_a_model_and_then_has_a_scale(seen):
    assert seen["can draw"] == [False, True]
    assert seen["scale"] == pytest.approx(1000)
    assert seen["drawing in"] == ["Walls", True]


def test_the_toolbox_dialog_picks_the_filled_layers_and_folds_the_rest(seen):
    assert seen["picked"] == {"RECEIVERS": "Receivers", "POINT_SOURCES": "Point sources"}
    assert seen["edition is shown"] is False


def test_a_script_gets_no_layer_that_it_left_out(seen):
    assert "There is no source" in seen["script"]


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


def test_the_next_dialog_takes_over_the_settings(seen):
    assert seen["ground factor of the map"] == 0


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


def test_an_activity_beside_the_sources_made_from_it_is_refused(seen):
    assert seen["run with both"] is False


def test_a_hall_joins_the_buildings_once(seen):
    assert seen["buildings"] == ["hall"]


def test_an_imported_terrain_is_used_from_then_on(seen):
    assert seen["outdated by the terrain"]
    assert seen["ground"] == [300]


def test_halls_stand_on_the_terrain_of_the_run(seen):
    assert seen["feet of the hall"] == [[300], [300], []]


def test_the_project_remembers_its_last_run(seen):
    assert seen["reopened"] == {"rows": 2, "ground factor": 0}


def test_a_file_that_is_no_model_is_named(seen):
    assert "levels_1.gpkg” is not a noise model" in seen["no model"]
    assert seen["cursor"]


def test_a_second_model_is_opened_once_and_the_list_chooses_between_them(seen):
    count = seen["models"][0]["layers"]
    assert seen["models"] == [
        {"list": False, "source": "fan", "layers": count},
        *[{"list": "other.gpkg", "source": "pump", "layers": count + len(TABLES)}] * 2,
        {"list": "study.gpkg", "source": "fan", "layers": count + len(TABLES)},
    ]


def test_each_model_keeps_its_own_emission_settings(seen):
    assert (seen["heights in the other model"], seen["heights in the first model"]) == ([2], [0.5])


def test_unloading_leaves_nothing_behind(seen):
    assert seen["left behind"] == []
    assert seen["docks after loading again"] == 1
