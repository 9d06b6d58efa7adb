import pytest
from qgis.core import (
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProject,
)
from qgis.core import QgsProcessingModelChildParameterSource as Value

from noiseplanner.tests.support.emission import SINKS, near
from noiseplanner.tests.support.layers import box, layer, line, point, rows
from noiseplanner.tests.support.running import run, run_and_load

pytestmark = pytest.mark.usefixtures("qgis")
FAN = (point(0, 0), {"lw": 80.5, "height": 2, "fid": 1})


def merged(*layers, **sinks):
    made = run("mergesources", LAYERS=list(layers), **{**SINKS, **sinks})
    return [rows(made[name]) for name in SINKS]


def test_fields_of_differing_case_and_type_lose_nothing(tmp_path):
    typed = layer((point(5, 0), {"LW": "85,5 dB", "Height": 1, "a_very_long_name": "x", "fid": 1}), name="typed")
    points, lines, areas = merged(
        layer(FAN, name="fans"),
        typed,
        layer((box(0, 0, 5, 5), {"lw_unit": 60, "height": 1})),
        OUTPUT_POINTS=str(tmp_path / "points.gpkg"),
    )
    assert [(p["lw"], p["height"], p["a_very_long_name"], p["layer"], p["name"]) for p in points] == [
        ("80.5", 2, None, "fans", "fans 1"),
        ("85,5 dB", 1, "x", "typed", "typed 1"),
    ]
    assert (lines, areas[0]["lw_unit"]) == ([], 60)


def test_a_multipoint_in_another_crs_stays_one_source():
    pair = layer(("MultiPoint ((9 49.65), (9.001 49.65))", {"lw": 90, "height": 1}), crs="EPSG:4326")
    (_, source), _, _ = merged(layer(FAN), pair)
    assert [place.x() for place in source["geometry"].asMultiPoint()] == [near(500000), near(500072.2, 0.2)]


def test_what_would_change_a_level_is_refused():
    fans = layer(FAN)
    with pytest.raises(QgsProcessingException, match="twice"):
        merged(fans, fans)
    with pytest.raises(QgsProcessingException, match="no height"):
        merged(layer((point(0, 0, 300), {"lw": 80})), layer((point(0, 0), {"lw": 80})))


def test_models_feed_it_in_a_processing_model():
    import processing

    facts = {
        "routes": layer((line((0, 0), (9, 0)), {"vehicle": "lorry", "n_night": 1})),
        "events": layer((line((0, 5), (9, 5)), {"event": "lorry_stop", "n_night": 1})),
    }
    QgsProject.instance().addMapLayers(list(facts.values()))
    model = QgsProcessingModelAlgorithm("sources")
    inputs = {name: {"INPUT": [Value.fromStaticValue(given.id())]} for name, given in facts.items()}
    inputs["mergesources"] = {"LAYERS": [Value.fromChildOutput(name, "OUTPUT") for name in facts]}
    for name, parameters in inputs.items():
        child = QgsProcessingModelChildAlgorithm(f"noiseplanner:{name}")
        child.setChildId(name)
        for parameter, values in parameters.items():
            child.addParameterSources(parameter, values)
        if name == "mergesources":
            output = QgsProcessingModelOutput("lines")
            output.setChildId(name)
            output.setChildOutputName("OUTPUT_LINES")
            child.setModelOutputs({"lines": output})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    key = model.destinationParameterDefinitions()[0].name()
    lines = rows(processing.run(model, {key: "memory:"})[key])
    QgsProject.instance().removeAllMapLayers()
    assert [(source["lw_unit"], source["lw"]) for source in lines] == [(63, None), (None, near(82.3))]


def test_loaded_outputs_are_styled():
    made = run_and_load("mergesources", LAYERS=[layer(FAN)], **SINKS)
    assert all(QgsProject.instance().mapLayer(made[name]).labelsEnabled() for name in SINKS)
    QgsProject.instance().removeAllMapLayers()
