"""What release 652798d offered and stored still works. Additions are allowed.

The release itself wrote the files in 652798d/, through scripts/release_record/record. Change a figure there only
where the release was wrong, and list it here:

- The model's IO 5 by day was 35.82 dB. The release gave its car park 30.16 dB, and 7,055 point sources give 30.26 dB.

Its catalogues lacked the peaks of loading events, and made light roofs too quiet. Sources that are calculated anew
are therefore compared with its two catalogues in place.
"""

import json
import re
import zipfile
from pathlib import Path

import pytest
from qgis.core import QgsProject

from noiseplanner.plugin.project import dialog_defaults, results
from noiseplanner.processing.acoustics.emission import catalogue
from noiseplanner.processing.layers.model.noise_model import models_in
from noiseplanner.scripts import build_zip
from noiseplanner.scripts.release_record.interface import signatures, small_runs
from noiseplanner.scripts.release_record.study import SCENE, levels, levels_by_processing_model, tables
from noiseplanner.tests.support.paths import ROOT
from noiseplanner.tests.support.running import CommandLine, run

RECORD = Path(__file__).with_name("652798d")
ALGORITHMS, RESULTS = (json.loads((RECORD / f"{name}.json").read_bytes()) for name in ("algorithms", "results"))
READ_WITHOUT_SCHEMA = {"location"}  # by exchange/buildings/kinds.py


@pytest.fixture(scope="module")
def offered(qgis):
    return signatures(qgis.provider)


@pytest.fixture(scope="module")
def written(qgis, tmp_path_factory):
    return small_runs(qgis.provider, tmp_path_factory.mktemp("runs"))


@pytest.fixture
def study(qgis, tmp_path):
    with zipfile.ZipFile(RECORD / "study.zip") as archive:
        archive.extractall(tmp_path)
    yield tmp_path
    QgsProject.instance().clear()


@pytest.fixture
def released_catalogues(monkeypatch):
    for name in ("events", "building_elements"):
        released = catalogue.load_catalogue(name, RECORD / f"{name}.csv")
        for key, value in vars(released).items():
            monkeypatch.setattr(catalogue.load_catalogue(name), key, value)


def released_levels(key):
    # The last digit may round the other way with another NumPy.
    return {name: pytest.approx(row, abs=0.011) for name, row in RESULTS["levels"][key].items()}


def test_every_algorithm_loads_from_the_zip(qgis, tmp_path):
    user = CommandLine(tmp_path)
    (tmp_path / "plugin.zip").write_bytes(build_zip.pack(build_zip.shipped_files(ROOT)))
    with zipfile.ZipFile(tmp_path / "plugin.zip") as archive:
        archive.extractall(user.plugins)
    listed = set(re.findall(r"noiseplanner:(\w+)", user.call("list").stdout))
    assert len(ALGORITHMS) == 40
    assert set(ALGORITHMS) <= listed == {algorithm.name() for algorithm in qgis.provider.algorithms()}


@pytest.mark.parametrize("name", ALGORITHMS)
def test_parameters_defaults_options_and_outputs_stay(offered, name):
    then, now = ALGORITHMS[name], offered[name]
    assert then["outputs"].items() <= now["outputs"].items()
    for key, old in then["parameters"].items():
        new = now["parameters"][key]
        assert (new["type"], new["default"]) == (old["type"], old["default"]), key
        assert new["optional"] or not old["optional"], key
        assert new.get("options", [])[: len(old.get("options", []))] == old.get("options", []), key
        assert set(old.get("fields", "").split()) - READ_WITHOUT_SCHEMA <= set(new.get("fields", "").split()), key
    for key in now["parameters"].keys() - then["parameters"].keys():
        new = now["parameters"][key]
        assert new["optional"] or new["default"] is not None, f"Existing scripts do not give {key}"


@pytest.mark.parametrize("output", RESULTS["fields"])
def test_output_fields_and_bands_stay(written, output):
    then, now = RESULTS["fields"][output]["columns"], written["fields"][output]
    assert {name: now.get(name) for name in then} == then


def test_reports_print_the_same_checksums(written):
    assert written["checksums"] == RESULTS["checksums"]


def test_a_stored_noise_model_gives_its_levels_and_is_not_changed(study):
    before = (study / "example.gpkg").read_bytes()
    output = run("receiverlevels", **tables(study, *SCENE), OUTPUT="memory:")["OUTPUT"]
    assert levels(output) == released_levels("model")
    assert (study / "example.gpkg").read_bytes() == before


def test_a_stored_noise_model_gives_its_levels_after_its_sources_are_updated(study, released_catalogues):
    run("updatesources", MODEL=str(study / "example.gpkg"))
    output = run("receiverlevels", **tables(study, *SCENE), OUTPUT="memory:")["OUTPUT"]
    assert levels(output) == released_levels("model")


def test_a_stored_project_opens_with_its_results_and_repeats_its_last_run(qgis, study):
    project = QgsProject.instance()
    assert project.read(str(study / "example.qgz"))
    assert all(layer.isValid() and str(study) in layer.source() for layer in project.mapLayers().values())
    assert levels(results.latest(project, results.LEVELS)) == RESULTS["levels"]["project"]
    (model,) = models_in(project)
    assert dialog_defaults.picked(qgis.provider.algorithm("report"), project, model)["FACILITY"] == "Estate"
    values = dialog_defaults.picked(qgis.provider.algorithm("receiverlevels"), project, model)
    assert levels(run("receiverlevels", **values, OUTPUT="memory:")["OUTPUT"]) == released_levels("project")


def test_a_stored_processing_model_gives_its_levels(study, released_catalogues):
    assert levels_by_processing_model(study) == released_levels("processing_model")
