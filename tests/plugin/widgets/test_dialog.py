"""What the dialogs pick, remember and offer."""

from noiseplanner.tests.support.scenarios import free_field, seen_in

seen = seen_in("dialog")


def test_the_toolbox_dialog_picks_the_filled_layers_and_folds_the_rest(seen):
    assert seen["picked"] == {"RECEIVERS": "Receivers", "POINT_SOURCES": "Point sources"}
    assert seen["edition is shown"] is False


def test_a_script_gets_no_layer_that_it_left_out(seen):
    assert "There is no source" in seen["script"]


def test_the_next_dialog_takes_over_the_settings(seen):
    assert seen["ground factor of the map"] == 0


def test_the_project_remembers_its_last_run(seen):
    assert seen["reopened"] == {"ground factor": 0}


def test_the_first_calculation_takes_over_the_last_run_and_the_dialogs_then_follow_the_study(seen):
    assert seen["ground factor of the first calculation"] == 0
    assert seen["ground factor from the study"] == 0.25


def test_a_wall_drawn_while_the_dialog_is_open_screens(seen):
    assert seen["behind the new wall"] < free_field(90, 50) - 5


def test_another_kind_of_map_gets_other_layers(seen):
    assert seen["sources on the map"] == [True, False]


def test_a_new_model_and_all_results_get_a_lasting_place(seen):
    assert seen["first model"].endswith("/Documents/Noise Planner/noise_model_1.gpkg")
    assert seen["files"] == [
        "noise_model_1.gpkg",
        "study_results/permitcheck_1.gpkg",
        "study_results/comparevariants_1.gpkg",
        "study_results/permittedpower_1.gpkg",
        "study_results/stipulations_1.html",
        "study_results/levels_2.gpkg",
    ]
    assert seen["lost layers"] == []
    assert len(seen["permitted powers"]) == 1 and seen["permitted powers"][0] > 0
