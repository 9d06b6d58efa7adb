"""A model's source layers must not be taken for current once its activities have changed."""

import math
import shutil

import pytest
from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProject, QgsVectorLayer

from noiseplanner.processing.algorithms.emission.update_sources import UpdateSources
from noiseplanner.processing.algorithms.propagation.receiver_levels import ReceiverLevels
from noiseplanner.processing.layers.model.freshness import keep_emission_settings
from noiseplanner.processing.models.chain import Chain, result
from noiseplanner.tests.support.layers import box, layer, point, rows
from noiseplanner.tests.support.noise_models import draw, table
from noiseplanner.tests.support.paths import ROOT
from noiseplanner.tests.support.running import CommandLine, Log, run

pytestmark = pytest.mark.usefixtures("qgis")

# Parkplatzlärmstudie, eq. 11a: 63 dB for one movement an hour, so 73 dB for these ten.
PARK = {"name": "park", "kind": "staff", "size": 10, "hours": "6-22", "n_day": 160}
HALL = {"name": "hall", "height": 6, "room": "joinery", "wall": "masonry", "roof": "sheet_metal"}
STALE = r"study\.gpkg” no longer match these of its activities: {}\. Run .*noiseplanner:updatesources"


def change(model, key, field, value):
    target = QgsVectorLayer(table(model, key))
    assert target.dataProvider().changeAttributeValues({1: {target.fields().lookupField(field): value}})


def delete(model, key):
    target = QgsVectorLayer(table(model, key))
    assert target.dataProvider().deleteFeatures([1])


def level(model):
    receivers = layer((point(100, 0), {"height": 4}))
    result = run("receiverlevels", AREA_SOURCES=table(model, "area_sources"), RECEIVERS=receivers, OUTPUT="memory:")
    return rows(result["OUTPUT"])[0]["la"]


@pytest.fixture(scope="module")
def template(qgis, tmp_path_factory):
    path = tmp_path_factory.mktemp("template") / "study.gpkg"
    run("newmodel", ADD_LAYERS=False, OUTPUT=str(path))
    draw(path, "car_parks", box(0, 0, 20, 20), **PARK)
    run("updatesources", MODEL=str(path))
    return path


@pytest.fixture
def model(template, tmp_path):
    yield shutil.copy(template, tmp_path / "study.gpkg")
    QgsProject.instance().clear()


def test_a_changed_activity_is_refused_until_the_sources_follow(model):
    before = level(model)
    change(model, "car_parks", "n_day", 1600)
    with pytest.raises(QgsProcessingException, match=STALE.format("car_parks")):
        level(model)
    sources = run("updatesources", MODEL=str(model))["AREA_SOURCES"]
    assert [row["lw"] for row in rows(sources)] == [pytest.approx(83)]
    assert level(model) == pytest.approx(before + 10, abs=0.011)


@pytest.mark.parametrize(
    ("edit", "named"),
    [
        (lambda model: draw(model, "halls", box(0, 40, 20, 60), **HALL), "halls"),
        (lambda model: draw(model, "machines", point(0, 40), name="saw"), "halls"),
        (lambda model: delete(model, "car_parks"), "car_parks"),
        (lambda model: change(model, "area_sources", "lw", 50), "car_parks"),
        (lambda model: keep_emission_settings(model, "car_parks", {"HEIGHT": 3}), "car_parks"),
    ],
    ids=["new", "new part", "deleted", "source edited", "settings"],
)
def test_every_kind_of_change_is_named(model, edit, named):
    edit(model)
    with pytest.raises(QgsProcessingException, match=STALE.format(named)):
        level(model)


def test_only_buildings_beside_a_hall_outdate_it(model):
    draw(model, "halls", box(0, 40, 20, 60), **HALL)
    run("updatesources", MODEL=str(model))
    draw(model, "buildings", box(0, 100, 20, 120), height=5)
    draw(model, "area_sources", box(0, -40, 20, -20), height=1, lw=60)
    assert math.isfinite(level(model))
    draw(model, "buildings", box(20, 40, 30, 60), height=5)
    with pytest.raises(QgsProcessingException, match=STALE.format("halls")):
        level(model)


def test_a_hall_is_a_building_of_its_variant_and_a_common_building_there_gets_a_warning(model):
    log = Log()
    draw(model, "halls", box(0, 40, 20, 60), **HALL)
    draw(model, "halls", box(0, 80, 20, 100), **{**HALL, "name": "annex", "variant": "planned"})
    draw(model, "halls", box(0, 120, 20, 140), **{**HALL, "name": "shed", "variant": "planned"})
    draw(model, "halls", box(0, 160, 20, 180), **{**HALL, "name": "store", "variant": "a; b"})
    draw(model, "buildings", box(0, 120, 20, 140), name="drawn", height=6)
    draw(model, "buildings", box(0, 160, 20, 180), name="in a", height=6, variant="A")
    run("updatesources", log, MODEL=str(model))
    made = {row["name"]: row["variant"] for row in rows(table(model, "buildings")) if row["made_from"]}
    assert made == {"hall": None, "annex": "planned", "store": "b"}
    assert [text.split(" belongs")[0] for text in log.warnings if "every variant" in text] == ["The hall “shed”"]


def test_unsaved_edits_count_and_so_does_discarding_them(model):
    before, parks = level(model), QgsProject.instance().addMapLayer(QgsVectorLayer(table(model, "car_parks")))
    parks.startEditing()
    parks.changeAttributeValue(1, parks.fields().lookupField("n_day"), 1600)
    with pytest.raises(QgsProcessingException, match=STALE.format("car_parks")):
        level(model)
    run("updatesources", MODEL=str(model))
    assert level(model) == pytest.approx(before + 10, abs=0.011)
    parks.rollBack()
    with pytest.raises(QgsProcessingException, match=STALE.format("car_parks")):
        level(model)


def test_the_file_keeps_the_settings_and_sees_a_changed_catalogue(model, tmp_path):
    own = tmp_path / "own"
    own.mkdir()
    keep_emission_settings(model, "car_parks", {"HEIGHT": 3, "CATALOGUES": str(own)})
    assert [row["height"] for row in rows(run("updatesources", MODEL=str(model))["AREA_SOURCES"])] == [3]
    shutil.copy(ROOT / "resources" / "catalogues" / "car_park_kinds.csv", own)
    with pytest.raises(QgsProcessingException, match=STALE.format("car_parks")):
        level(model)


def test_merging_and_the_check_see_it_too(model):
    change(model, "car_parks", "n_day", 1600)
    outputs = dict.fromkeys(("OUTPUT_POINTS", "OUTPUT_LINES", "OUTPUT_AREAS"), "memory:")
    with pytest.raises(QgsProcessingException, match=STALE.format("car_parks")):
        run("mergesources", LAYERS=[table(model, "area_sources")], **outputs)
    assert run("checkmodel", AREA_SOURCES=table(model, "area_sources"), OUTPUT="memory:")["ERRORS"] == 1


def test_a_faulty_activity_leaves_the_sources_refused(model):
    change(model, "car_parks", "hours", "noon")
    with pytest.raises(QgsProcessingException, match="noon"):
        run("updatesources", MODEL=str(model))
    with pytest.raises(QgsProcessingException, match=STALE.format("car_parks")):
        level(model)


def test_a_file_that_is_no_model_is_named(tmp_path):
    (tmp_path / "other.gpkg").write_text("")
    with pytest.raises(QgsProcessingException, match="is not a noise model"):
        run("updatesources", MODEL=str(tmp_path / "other.gpkg"))


def test_a_users_model_chains_the_update_and_the_levels(model):
    before, chain = level(model), Chain("test", "test", "")
    change(model, "car_parks", "n_day", 1600)
    chain.step(UpdateSources, (0, 0), **chain.inputs(UpdateSources, (0, 0), "MODEL"))
    receivers = chain.inputs(ReceiverLevels, (0, 1), "RECEIVERS")
    chain.step(ReceiverLevels, (1, 0), AREA_SOURCES=result("updatesources", "AREA_SOURCES"), **receivers)
    chain.outputs_of(ReceiverLevels, (2, 0), "OUTPUT")
    output, homes = str(model.with_name("levels.gpkg")), layer((point(100, 0), {"height": 4}))
    values = {"MODEL": str(model), "RECEIVERS": homes, chain.outputs["OUTPUT"]: output}
    assert chain.finish().run(values, QgsProcessingContext(), Log())[1]
    assert rows(output)[0]["la"] == pytest.approx(before + 10, abs=0.011)


def test_qgis_process_refuses_and_updates(model, tmp_path):
    draw(model, "receivers", point(100, 0), height=4)
    before, user = level(model), CommandLine(tmp_path / "user").link_checkout()
    change(model, "car_parks", "n_day", 1600)
    inputs = {name: table("../study.gpkg", name.lower()) for name in ("AREA_SOURCES", "RECEIVERS")}
    inputs["OUTPUT"] = tmp_path / "levels.gpkg"
    done = user.call("run", "noiseplanner:receiverlevels", "--", *(f"{name}={value}" for name, value in inputs.items()))
    assert done.returncode != 0 and "noiseplanner:updatesources" in done.stdout + done.stderr
    user.run("updatesources", MODEL="../study.gpkg")
    assert rows(user.run("receiverlevels", **inputs)["OUTPUT"])[0]["la"] == pytest.approx(before + 10, abs=0.011)
