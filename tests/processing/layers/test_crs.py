import numpy as np
import pytest

from noiseplanner.tests.support.layers import box, extent, layer, line, read_raster
from noiseplanner.tests.support.running import Log, run
from noiseplanner.tests.support.yard import houses, levels, receivers, refusal, reprojected, source

pytestmark = pytest.mark.usefixtures("qgis")

# Metres in Europe, but given in feet.
FEET = "PROJ:+proj=utm +zone=32 +ellps=GRS80 +towgs84=0,0,0 +units=ft"


def model():
    return {
        "POINT_SOURCES": source(),
        "LINE_SOURCES": source(line((-20, -30), (0, -45)), lw=None, lw_unit=80),
        "AREA_SOURCES": source(box(-20, 20, 0, 45), lw=None, lw_unit=70),
        "BUILDINGS": houses(),
        "RECEIVERS": receivers(),
    }


def test_layers_in_different_crss():
    crss = ("EPSG:4326", "EPSG:31467", "EPSG:3857", "EPSG:25833", "EPSG:4647")
    mixed = {name: reprojected(given, crs) for (name, given), crs in zip(model().items(), crss)}
    assert levels(**mixed) == pytest.approx(levels(**model()), abs=0.02)


@pytest.mark.parametrize(
    ("crs", "working"),
    [
        *((crs, "EPSG:25832") for crs in ("EPSG:4326", "EPSG:4258", "EPSG:3857", "EPSG:3034", FEET)),
        *((crs, crs) for crs in ("EPSG:4647", "EPSG:31467", "EPSG:31254", "EPSG:31257")),
    ],
)
def test_everything_in_another_crs(crs, working):
    log = Log()
    moved = levels(log, **{name: reprojected(given, crs) for name, given in model().items()})
    assert moved == pytest.approx(levels(**model()), abs=0.02)
    assert f"measured in {working}" in log.text


@pytest.mark.parametrize(
    ("crs", "warnings"), [("EPSG:31467", 1), ("EPSG:31254", 1), ("EPSG:4326", 0), ("EPSG:3857", 0), ("EPSG:25833", 0)]
)
def test_a_layer_of_another_datum_gets_a_warning(crs, warnings):
    log = Log()
    levels(log, BUILDINGS=reprojected(houses(), crs))
    assert sum("houses" in text and "another datum" in text for text in log.warnings) == warnings


def test_a_layer_without_a_crs_is_taken_to_be_in_that_of_the_others():
    log = Log()
    assert levels(log, BUILDINGS=reprojected(houses(), "EPSG:25832", "")) == levels(BUILDINGS=houses())
    assert any("houses" in text and "no CRS" in text and "EPSG:25832" in text for text in log.warnings)


def test_a_layer_without_a_crs_that_does_not_fit_is_named():
    message = refusal(BUILDINGS=reprojected(houses(), "EPSG:31467", ""))
    assert "houses" in message and "Assign its CRS" in message


def test_no_crs_at_all_is_named():
    bare = {name: reprojected(given, "EPSG:25832", "") for name, given in model().items()}
    assert "no CRS" in refusal(**bare)


@pytest.mark.parametrize("name", ["RECEIVERS", "BUILDINGS"])
def test_metres_labelled_as_degrees_are_named(name):
    given = reprojected(model()[name], "EPSG:25832", "EPSG:4326")
    message = refusal(**{name: given})
    assert given.name() in message and "do not fit" in message


def test_a_layer_far_from_the_others_gets_a_warning():
    log = Log()
    levels(log, BUILDINGS=reprojected(houses(), "EPSG:25832", "EPSG:25833"))
    assert any("houses" in text and "km from" in text for text in log.warnings)


def test_small_site_coordinates_keep_their_crs():
    log = Log()
    at = {"POINT_SOURCES": source("Point (0 0)"), "RECEIVERS": layer(("Point (60 0)", {"height": 2}))}
    assert levels(log, **at) == levels()[:1]
    assert "EPSG:25832" in log.text


def test_a_map_of_layers_in_degrees_is_metric(tmp_path):
    def noise_map(given, name):
        area = extent(0, 0, 50, 50)
        return read_raster(run("noisegrid", POINT_SOURCES=given, EXTENT=area, OUTPUT=str(tmp_path / name))["OUTPUT"])

    plain, moved = noise_map(source(), "a.tif"), noise_map(reprojected(source(), "EPSG:4326"), "b.tif")
    assert moved.crs == "EPSG:25832"
    np.testing.assert_allclose(moved["la"], plain["la"], atol=0.02)
