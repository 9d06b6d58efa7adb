"""Settings and results in the model's file, and when they are out of date."""

import shutil
import sqlite3
import threading
from contextlib import closing
from dataclasses import replace
from unittest import mock

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import (
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)

from noiseplanner.processing.acoustics.common.messages import CancelledError, InputError
from noiseplanner.processing.algorithms.inputs import Inputs
from noiseplanner.processing.algorithms.propagation import _tiles
from noiseplanner.processing.algorithms.results.export_map import ExportMap
from noiseplanner.processing.algorithms.study.calculations import (
    add_calculation,
    change_calculation,
    remove_calculation,
)
from noiseplanner.processing.algorithms.study.job import Job, calculate
from noiseplanner.processing.algorithms.study.status import Status
from noiseplanner.processing.layers.model.noise_model import NoiseModel
from noiseplanner.processing.layers.study.definition import load_study, save_study
from noiseplanner.processing.layers.study.results import LEVELS, ensure_result_tables
from noiseplanner.processing.layers.study.staleness import State
from noiseplanner.processing.layers.study.variants import create_variant
from noiseplanner.tests.support.noise_models import table
from noiseplanner.tests.support.running import Log, run
from noiseplanner.tests.support.studies import X, Y, box, change, draw, line, point, show


@pytest.fixture
def fan(model):
    draw(model, "point_sources", point(0, 0), name="Fan", lw=80, height=2)
    return model


def write_terrain(path, ridge):
    path.parent.mkdir(exist_ok=True)
    raster = gdal.GetDriverByName("GTiff").Create(str(path), 30, 10, 1, gdal.GDT_Float32)
    raster.SetGeoTransform((X - 100, 10, 0, Y + 50, 0, -10))
    reference = osr.SpatialReference()
    reference.ImportFromEPSG(25832)
    raster.SetSpatialRef(reference)
    raster.GetRasterBand(1).WriteArray(np.tile(100 + ridge * (np.arange(30) == 15), (10, 1)))


def state(model, id="rating", variant=""):
    return Status(model).state(id, variant)


def test_a_plan_keeps_its_margin_through_a_failed_run_and_other_changes(model):
    plan = add_calculation(model, "contingents", settings={"MARGIN_NIGHT": 10})
    status = calculate(model)
    assert (status.state(plan.id, ""), status.overall().key) == (State.FAILED, "failed")  # it has no plot
    draw(model, "plots", box(-20, -20, 20, 20), name="Plot")
    change_calculation(model, plan.id, settings={"MARGIN_DAY": 3})
    (row,) = calculate(NoiseModel(model.path, QgsProject())).rows(plan.id, "")
    assert (row.day.limit, row.night.limit) == (60 - 3, 45 - 10)
    assert load_study(model.path).calculation(plan.id).settings["OBJECTIVE"] == 0  # defaults are stored too


@pytest.mark.slow
def test_trials_of_a_wall_replace_the_results_in_place(fan):
    draw(fan, "walls", line((10, -30), (10, 30)), height=2)
    add_calculation(fan, "plant_map", settings={"CELL_SIZE": 60})
    ensure_result_tables(fan.path)
    shown = fan.project.addMapLayer(QgsVectorLayer(table(fan.path, LEVELS)))
    walls, seen, levels = show(fan, "walls"), [], []
    for height in (3, 4, 5):
        change(walls, 1, height=height)
        assert Status(fan).overall().colour == "grey"
        (row,) = calculate(fan).rows("rating", "")
        levels.append(row.night.level)
        tables = gdal.OpenEx(str(fan.path)).GetLayerCount()
        seen.append((len(list(fan.path.parent.rglob("*.tif"))), tables, len(fan.project.mapLayers())))
        assert [each["lr_night"] for each in shown.getFeatures()] == [row.night.level] * 2  # workday and Sunday
    assert seen == [seen[0]] * 3
    assert row.night.change == pytest.approx(levels[2] - levels[1]) and row.night.change < 0


def test_edits_make_a_result_stale_and_saving_or_undoing_them_does_not(fan):
    create_variant(fan, "Wall")
    calculate(fan)
    sources = show(fan, "point_sources")
    change(sources, 1, lw=81)
    status = Status(fan)
    assert status.changes("rating", "") == ["The layer “Point sources” has changed."]
    assert [(row.verdict, row.day.verdict) for row in status.rows("rating", "")] == [("stale", "stale")]
    sources.rollBack(False)
    assert state(fan) is State.FRESH

    draw(fan, "walls", line((10, -30), (10, 30)), height=3, variant="Wall")
    assert (state(fan), state(fan, variant="Wall")) == (State.FRESH, State.STALE)
    with closing(Job(fan)) as job:
        assert [task.variant for task in job.tasks] == ["Wall"]
    sources.changeGeometry(1, QgsGeometry.fromWkt(point(1, 1).replace("POINT", "POINT Z").replace(")", " 0)")))
    change(sources, 1, lw=70)
    calculate(fan, variants=[""])
    assert sources.commitChanges()
    assert state(fan) is State.FRESH


def test_a_check_is_stale_with_what_it_builds_on(fan):
    for key in ("plots", "project_outline"):
        draw(fan, key, box(-20, -20, 20, 20), name="Plot")
    add_calculation(fan, "contingents")
    add_calculation(fan, "permit_check")
    calculate(fan, ["permit_check"])
    assert state(fan, "permit_check") is State.FRESH
    change_calculation(fan, "contingents", settings={"MARGIN_NIGHT": 6})
    calculate(fan, ["contingents"])
    assert (state(fan), state(fan, "permit_check")) == (State.FRESH, State.STALE)
    calculate(fan)
    change(show(fan, "point_sources"), 1, lw=81)
    assert (state(fan, "contingents"), state(fan, "permit_check")) == (State.FRESH, State.STALE)

    with pytest.raises(InputError, match="These calculations build on “Contingent plan”: Permit check"):
        remove_calculation(fan, "contingents")
    remove_calculation(fan, "permit_check")
    assert {key[0] for key in Status(fan).records} == {"rating", "contingents"}


def test_a_moved_study_gives_the_same_and_notices_its_terrain_and_catalogues(model, tmp_path):
    draw(model, "point_sources", point(0, 0), lw=80, height=2, spectrum="hum")
    office = model.path.parent
    write_terrain(office / "data" / "dgm.tif", 8)
    spectra = "key,label_en,lw63,lw125,lw250,lw500,lw1000,lw2000,lw4000,lw8000\nhum,Hum,0,{},-20,-20,-20,-20,-20,-20\n"
    (office / "data" / "spectra.csv").write_text(spectra.format(0), "utf-8")
    files = {"terrain": str(office / "data" / "dgm.tif"), "catalogues": str(office / "data")}
    texts = {"details": {"facility": "Tischlerei <Süd> & Co."}, "texts": {"task": ' "Zwei"\nZeilen '}}
    stored = save_study(model.path, replace(load_study(model.path), **files, **texts))
    assert (stored.terrain, stored.catalogues) == ("data/dgm.tif", "data")
    status = calculate(model)
    assert status.state("rating", "") is State.FRESH, status.problems()
    (before,) = status.rows("rating", "")

    moved = NoiseModel(shutil.copytree(office, tmp_path / "home") / model.path.name, QgsProject())
    write_terrain(office / "data" / "dgm.tif", 0)
    assert Status(model).changes("rating", "") == ["The terrain has changed."]
    assert calculate(model).rows("rating", "")[0].day.change > 1
    assert (load_study(moved.path), state(moved)) == (stored, State.FRESH)
    assert calculate(moved, again=True).rows("rating", "")[0].day.level == before.day.level
    (tmp_path / "home" / "data" / "spectra.csv").write_text(spectra.format(-9), "utf-8")
    assert Status(moved).changes("rating", "") == ["The own catalogues have changed."]

    save_study(moved.path, replace(stored, terrain="gone.tif"))
    assert "“gone.tif” is missing" in calculate(moved).overall().reasons[0]


@pytest.mark.slow
def test_stale_results_are_not_printed(fan, tmp_path):
    add_calculation(fan, "plant_map", settings={"CELL_SIZE": 30})
    grid, output = str(calculate(fan).raster("plant_map", "")), {"OUTPUT": str(tmp_path / "map.pdf")}
    run("exportmap", KIND=1, GRID=grid, **output)
    draw(fan, "walls", line((10, -30), (10, 30)), height=3)
    for name, layers in (
        ("exportmap", {"KIND": 1, "GRID": grid, **output}),
        ("exportmap", {"KIND": 0, "RECEIVERS": table(fan.path, LEVELS), **output}),
        ("report", {"RECEIVERS": table(fan.path, LEVELS), "OUTPUT_HTML": str(tmp_path / "report.html")}),
    ):
        with pytest.raises(QgsProcessingException, match=r"out of date\. The layer “Walls” has changed"):
            run(name, **layers)


def test_problems_name_the_activity_that_was_drawn(model):
    draw(model, "buildings", box(-10, -10, 10, 10), height=8)
    for name, x in (("Outside", 30), ("Inside", 0)):
        draw(model, "events", point(x, 0), name=name, lw_1h=80, n_day=4, height=1)
    problem = calculate(model).problems()[0]
    assert (problem.table, problem.feature, problem.location) == ("events", 2, (X, Y))
    assert "feature 2 (“Inside”)" in problem.text
    assert not model.has("point_sources")

    change(show(model, "events"), 1, hours="always")
    status = calculate(model)
    assert status.problems()[0][2:4] == ("events", 1)
    assert status.verdict("").key == "failed"


def test_a_job_runs_on_another_thread_and_an_edit_meanwhile_makes_it_stale(fan):
    with closing(Job(fan)) as job:
        change(show(fan, "point_sources"), 1, lw=120)
        thread = threading.Thread(target=job.run, args=(Log(),))
        thread.start()
        thread.join()
        job.store()
    (row,) = Status(fan).rows("rating", "")
    assert row.day.level < 40 and row.verdict == "stale"


def test_a_sidecar_file_of_another_model_gives_no_study(fan):
    study = '<MDI key="NOISEPLANNER_STUDY">{"variants": [{"name": "Old"}], "calculations": []}</MDI>'
    fan.path.with_suffix(".gpkg.aux.xml").write_text(f"<PAMDataset><Metadata>{study}</Metadata></PAMDataset>", "utf-8")
    assert load_study(fan.path).variants == ()


def test_a_cancelled_run_stores_nothing(fan):
    with pytest.raises(CancelledError):
        calculate(fan, feedback=Log(cancel_at=1))
    assert state(fan) is State.MISSING


def test_a_setting_that_does_not_exist_or_fit_is_named(fan):
    with pytest.raises(InputError, match="has no setting MARGIN"):
        add_calculation(fan, "rating", settings={"MARGIN": 3})
    add_calculation(fan, "rating", settings={"GROUND_FACTOR": 7})
    assert "GROUND_FACTOR" in calculate(fan).problems()[0].text


def test_a_cancelled_map_is_resumed_by_the_next_job(fan, tmp_path):
    settings = {"TILE_SIZE": 8, "THREADS": 1}
    calculation, feedback, known = add_calculation(fan, "plant_map", settings=settings), QgsProcessingFeedback(), []
    feedback.progressChanged.connect(lambda percentage: percentage > 50 and feedback.cancel())
    with mock.patch.object(_tiles, "_log_resuming", lambda run, store: known.append(len(store))):
        with closing(Job(fan, [calculation.id], unfinished=tmp_path)) as job, pytest.raises(CancelledError):
            job.run(feedback)
        with closing(Job(fan, [calculation.id], unfinished=tmp_path)) as job:
            job.run(QgsProcessingFeedback())
            job.store()
    assert known[0] == 0 < known[1]
    assert Status(fan).state(calculation.id, "") is State.FRESH
    assert not list(tmp_path.glob("*.tif*"))


def test_a_stored_result_is_read_without_the_fields_of_other_calculations(fan):
    draw(fan, "public_roads", line((90, -50), (90, 50)), dtv=500, speed=50, road_class="local")
    add_calculation(fan, "traffic")
    calculate(fan)
    shared = table(fan.path, LEVELS)
    assert QgsVectorLayer(shared).fields().lookupField("road_day") >= 0
    algorithm, context = ExportMap().create(), QgsProcessingContext()
    inputs = Inputs(algorithm, {"RECEIVERS": f"{shared}|subset=calc = 'rating'"}, context)
    names = set(inputs.sources["RECEIVERS"].fields().names())
    assert "lr_day" in names and not names & {"road_day", "rnd_day"}
    assert {each["name"] for each in inputs.sources["RECEIVERS"].getFeatures()} == {"House"}
    context.temporaryLayerStore().removeAllMapLayers()


def test_a_study_that_another_program_has_changed_is_read_anew(fan):
    save_study(fan.path, replace(load_study(fan.path), details={"facility": "Old & <new>"}))
    assert [load_study(fan.path).details["facility"] for _ in range(3)] == ["Old & <new>"] * 3
    with closing(sqlite3.connect(fan.path)) as connection, connection:
        connection.execute("UPDATE gpkg_metadata SET metadata = replace(metadata, 'Old', 'Odd')")
    assert load_study(fan.path).details["facility"] == "Odd & <new>"
