"""Several models in one project."""

from noiseplanner.processing.layers.model.tables import TABLES
from noiseplanner.tests.support.scenarios import seen_in

seen = seen_in("project.several_models")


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
