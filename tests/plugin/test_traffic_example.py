from noiseplanner.tests.support.scenarios import seen_in

seen = seen_in("traffic_example")


def test_each_step_runs_with_what_its_dialog_offers(seen):
    assert seen["failed"] == {}
    assert seen["layouts"] == ["Sound insulation (DIN 4109)"]


def test_imported_trains_join_those_of_the_model(seen):
    assert seen["trains"] == ["9901", "9901", "9901", "9902"]


def test_receivers_keep_their_storeys_in_the_model_and_get_facade_markers(seen):
    assert (seen["storeys"], seen["renderer"]) == ([0, 1, 2, 3], "RuleRenderer")


def test_the_whole_study_runs_from_its_dialog(seen):
    assert (seen["whole study"], seen["its areas"]) == (True, "RuleRenderer")
