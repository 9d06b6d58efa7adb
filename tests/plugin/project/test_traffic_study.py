"""Traffic noise in the desktop: dialogs, panel and “Explain this point” follow it, and keep it from a plant."""

from noiseplanner.tests.support.scenarios import seen_in

seen = seen_in("panel.traffic")


def test_imported_roads_go_into_the_model_and_their_assumptions_into_the_project(seen):
    assert list(seen["imported"]) == [[9000], True]


def test_the_panel_shows_the_rounded_levels_of_the_traffic(seen):
    assert seen["verdict"] == f"{seen['level']:.0f} / 55"


def test_road_and_rail_are_explained_together_each_with_its_own_terms(seen):
    assert sorted(seen["explained"]["sources"]) == ["B 1", "track"]
    assert "Ddiv" in seen["terms"]["B 1"] and "Ddiv" not in seen["terms"]["track"]


def test_the_next_dialog_takes_the_traffic_map(seen):
    assert seen["map"] == "trafficgrid/OUTPUT"


def test_only_edits_of_the_traffic_outdate_its_levels(seen):
    assert seen["outdated"] == [False, True]


def test_the_plant_is_explained_while_its_calculation_is_chosen(seen):
    assert seen["plant"] == ["fan", "pump"]
