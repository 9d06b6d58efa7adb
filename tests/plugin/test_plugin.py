"""Starting in a QGIS that lacks something."""

from noiseplanner.tests.support.scenarios import free_field, seen_in

seen = seen_in("public_api")


def test_the_desktop_calculates_without_processings_internal_classes(seen):
    assert seen["night"] == f"{free_field(90, 50):.1f} / 40"
    assert seen["designer"] is None


def test_a_missing_library_is_named_with_the_remedy(seen):
    assert "older version: Shapely 1.7. Install" in seen["without Shapely"]
