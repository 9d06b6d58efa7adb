import pytest
from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProject,
)

from noiseplanner.tests.support.layers import ORIGIN, box, layer, line, point, rows, write_raster
from noiseplanner.tests.support.paths import shared_copy
from noiseplanner.tests.support.running import Log, run
from noiseplanner.tests.support.traffic.railways import track, trains
from noiseplanner.tests.support.traffic.roads import TOWN_ROAD, road
from noiseplanner.tests.support.yard import houses, receivers, source

pytestmark = pytest.mark.usefixtures("qgis")


def check(log=None, **parameters):
    return run("checkmodel", log, OUTPUT="memory:", OUTPUT_EMISSION="memory:", **parameters)


def test_errors_and_warnings_become_features_to_zoom_to():
    given = {"POINT_SOURCES": source(point(3, 4), lw="loud"), "RECEIVERS": receivers((25, 0), (60, 0), height=2)}
    result = check(BUILDINGS=houses(), WALLS=layer((line((0, 9), (5, 9)), {"height": 412})), **given)
    assert (result["ERRORS"], result["WARNINGS"]) == (2, 1)
    power, inside, wall, *notes = rows(result["OUTPUT"])
    expected = {"severity": "error", "layer": "plant", "feature": 1, "field": "lw", "value": "loud"}
    assert expected.items() <= power.items() and "not a number" in power["message"]
    places = [
        (row["geometry"].asPoint().x() - ORIGIN[0], row["geometry"].asPoint().y() - ORIGIN[1])
        for row in (power, inside, wall)
    ]
    assert places == [(3, 4), (25, 0), (0, 9)]
    assert wall["severity"] == "warning" and {note["severity"] for note in notes} == {"note"}


def test_every_finding_is_written_however_many():
    result = check(POINT_SOURCES=source(), BUILDINGS=houses(*(box(x, 9, x + 1, 10) for x in range(50)), height=None))
    assert sum(row["severity"] == "error" for row in rows(result["OUTPUT"])) == result["ERRORS"] == 50


def test_defaults_and_emission_are_printed():
    log = Log()
    yard = source(box(0, 0, 10, 10), name="yard", lw=None, lw_unit=60, hours="22–6", Kommentar="x")
    result = check(log, AREA_SOURCES=yard, BUILDINGS=houses())
    assert (result["ERRORS"], result["WARNINGS"]) == (0, 0)
    for expected in (
        "Ground factor G: 0.5",
        "alpha = 0.2",
        "not used: Kommentar",
        "Source “yard”: 80.0 dB(A), in octaves, 2 m high; 480 min within 00:00-06:00; 22:00-24:00",
    ):
        assert expected in log.text
    (emission,) = rows(result["OUTPUT_EMISSION"])
    assert (emission["lw"], emission["lw_unit"], emission["lw63"]) == pytest.approx((80, 60, 73), abs=0.02)


def test_an_empty_model_is_a_finding():
    result = check()
    assert result["ERRORS"] == 1 and "no source" in rows(result["OUTPUT"])[0]["message"]


def test_the_output_of_a_model_loads_styled():
    import processing

    given = source()
    QgsProject.instance().clear()
    QgsProject.instance().addMapLayer(given)
    step = QgsProcessingModelChildAlgorithm("noiseplanner:checkmodel")
    step.setChildId("check")
    step.addParameterSources("POINT_SOURCES", [QgsProcessingModelChildParameterSource.fromStaticValue(given.id())])
    output = QgsProcessingModelOutput("findings")
    output.setChildId("check")
    output.setChildOutputName("OUTPUT")
    step.setModelOutputs({"findings": output})
    model = QgsProcessingModelAlgorithm("model")
    model.addChildAlgorithm(step)
    model.updateDestinationParameters()
    processing.runAndLoadResults(model, {model.destinationParameterDefinitions()[0].name(): "TEMPORARY_OUTPUT"})
    renderers = {loaded.renderer().type() for loaded in QgsProject.instance().mapLayers().values()}
    QgsProject.instance().clear()
    assert "categorizedSymbol" in renderers


def test_the_buildings_of_a_real_town_are_read_as_they_are(tmp_path):
    log = Log()
    town = str(shared_copy("geodata/bad_muskau/buildings.gpkg", tmp_path))
    chimney = layer(("Point (479420 5708130)", {"lw": 90, "height": 40}), crs="EPSG:25833")
    result = check(log, POINT_SOURCES=chimney, BUILDINGS=town, BUILDING_HEIGHT_FIELD="H_Objekt")
    assert result["ERRORS"] == 0 and "repaired: 41" in log.text


@pytest.mark.parametrize("with_plant", [False, True])
def test_traffic_is_checked_too(with_plant):
    given = {"POINT_SOURCES": source() if with_plant else None, "BUILDINGS": houses(box(0, 40, 9, 49), height=None)}
    result = check(ROADS=road(TOWN_ROAD, speed=None), RAILWAYS=track(line="9"), TRAINS=trains(), **given)
    errors = [row["field"] for row in rows(result["OUTPUT"]) if row["severity"] == "error"]
    assert sorted(errors) == ["height", "line", "speed"]
    assert check(ROADS=road(TOWN_ROAD), POINT_SOURCES=given["POINT_SOURCES"])["ERRORS"] == 0


def test_an_imported_shed_on_a_coarse_terrain_lacks_only_a_source(tmp_path):
    terrain = write_raster(tmp_path / "terrain.tif", [[100] * 20] * 20, -100, 100, 10)
    shed = layer((box(0, 0, 3, 3), {"height": 1.9, "elevation": 100.7, "ground_z": 98.8}))
    result = check(BUILDINGS=shed, TERRAIN=terrain)
    assert (result["ERRORS"], result["WARNINGS"]) == (1, 0)
