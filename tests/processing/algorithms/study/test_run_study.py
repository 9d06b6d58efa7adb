"""`runstudy`: the study without a window."""

import lzma
import threading
from dataclasses import replace
from pathlib import Path

import pytest
from qgis.core import QgsProcessingContext, QgsProcessingException, QgsVectorLayer

from noiseplanner.processing.algorithms.study.calculations import add_calculation
from noiseplanner.processing.algorithms.study.status import Status
from noiseplanner.processing.layers import compat
from noiseplanner.processing.layers.study.definition import load_study, save_study
from noiseplanner.processing.layers.study.variants import apply_for
from noiseplanner.tests.support.layers import rows
from noiseplanner.tests.support.running import CommandLine, Log, run
from noiseplanner.tests.support.studies import draw, point

FORMAT_1 = Path(__file__).parents[2] / "layers" / "model" / "format1.gpkg.xz"


@pytest.fixture
def fans(model):
    draw(model, "point_sources", point(0, 0), lw=80, height=2, not_in="Loud")
    draw(model, "point_sources", point(0, 0), lw=100, height=2, variant="Loud")
    return model


def test_a_model_of_format_1_is_rated_and_not_changed(qgis, tmp_path):
    path, content = tmp_path / "Lärm's model.gpkg", lzma.decompress(FORMAT_1.read_bytes())
    path.write_bytes(content)
    (row,) = rows(run("runstudy", MODEL=str(path), OUTPUT="memory:")["OUTPUT"])
    assert (row["variant"], row["lr_day"], row["lr_night"]) == (None, 42.53, 40.55)  # as the first release gave them
    assert path.read_bytes() == content
    assert list(tmp_path.iterdir()) == [path]


def test_it_gives_a_row_for_each_variant_and_the_worst_verdict(fans):
    apply_for(fans, "")
    results = run("runstudy", MODEL=str(fans.path), OUTPUT="memory:")
    common, loud = rows(results["OUTPUT"])
    assert [(row["calc"], row["variant"], row["name"], row["verdict"]) for row in (common, loud)] == [
        ("Plant noise", None, "House", "ok"),
        ("Plant noise", "Loud", "House", "exceeded"),
    ]
    assert loud["lr_night"] == pytest.approx(common["lr_night"] + 20)
    assert (results["VERDICT"], results["APPLIED_VERDICT"]) == ("exceeded", "ok")
    assert Status(fans).records == {}


def test_it_stores_results_and_writes_maps_only_when_asked(fans, tmp_path):
    add_calculation(fans, "plant_map", settings={"CELL_SIZE": 90})
    log = Log()
    run("runstudy", log, MODEL=str(fans.path), OUTPUT="memory:")
    assert "The maps are not calculated" in log.text
    run("runstudy", MODEL=str(fans.path), STORE=True, OUTPUT_MAPS=str(tmp_path / "maps"), OUTPUT="memory:")
    assert sorted(path.name for path in (tmp_path / "maps").iterdir()) == ["plant_map-Loud.tif", "plant_map.tif"]
    status = Status(fans)
    assert status.verdict("").key == "ok" and status.raster("plant_map", "Loud").is_file()


def test_a_failed_calculation_stops_it_and_names_the_feature(fans):
    draw(fans, "point_sources", point(5, 0), name="Saw", lw=80, height=2, hours="often")
    with pytest.raises(QgsProcessingException, match=r"“Point sources”, feature 3 \(“Saw”\), field “hours”"):
        run("runstudy", MODEL=str(fans.path), OUTPUT="memory:")


def test_it_overwrites_neither_the_model_nor_its_catalogues(fans):
    spectra = fans.path.with_name("spectra.csv")
    spectra.write_text("key\n", "utf-8")
    save_study(fans.path, replace(load_study(fans.path), catalogues="."))
    for output, refusal in ((fans.path, "would replace it whole"), (spectra, "would overwrite an input")):
        with pytest.raises(QgsProcessingException, match=refusal):
            run("runstudy", MODEL=str(fans.path), OUTPUT=str(output))


def test_it_runs_in_qgis_process(fans, tmp_path):
    draw(fans, "events", point(0, 5), lw_1h=70, n_day=3, height=1)
    command_line = CommandLine(tmp_path / "home").link_checkout()
    results = command_line.run("runstudy", MODEL=fans.path, STORE="true", OUTPUT=tmp_path / "study.gpkg")
    assert results["VERDICT"] == Status(fans).overall().key == "exceeded"
    assert QgsVectorLayer(results["OUTPUT"]).featureCount() == 2


def test_it_runs_as_a_task_and_can_be_cancelled(fans, qgis):
    algorithm, context = qgis.provider.algorithm("runstudy").create(), QgsProcessingContext()
    parameters, results = {"MODEL": str(fans.path), "OUTPUT": "memory:"}, {}
    assert not algorithm.flags() & compat.FLAG_NO_THREADING
    assert algorithm.prepare(parameters, context, Log())
    thread = threading.Thread(target=lambda: results.update(algorithm.runPrepared(parameters, context, Log())))
    thread.start()
    thread.join()
    algorithm.postProcess(context, Log())
    assert results["VERDICT"] == "exceeded"
    with pytest.raises(QgsProcessingException, match="cancelled"):
        run("runstudy", Log(cancel_at=1), **parameters, STORE=True)
    assert Status(fans).records == {}


def test_a_file_that_is_no_model_is_refused(qgis, tmp_path):
    (tmp_path / "notes.gpkg").write_text("notes", "utf-8")
    with pytest.raises(QgsProcessingException, match="is not a noise model"):
        run("runstudy", MODEL=str(tmp_path / "notes.gpkg"), OUTPUT="memory:")
