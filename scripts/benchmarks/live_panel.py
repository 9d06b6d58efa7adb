"""The processor seconds from a wall edit in the real town to its results, by the route of the panel's switch “Live”."""

from __future__ import annotations

import gc
import json
import random
import tempfile
import time
from contextlib import closing
from dataclasses import replace
from pathlib import Path

from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsProcessingFeedback, QgsProject

from ...processing.algorithms.live.live_study import Followed, LiveJob, Memory
from ...processing.algorithms.study.calculations import add_calculation
from ...processing.algorithms.study.status import Status
from ...processing.layers.model.noise_model import NoiseModel
from ...processing.layers.study.definition import load_study, save_study
from ...processing.layers.study.staleness import State
from ..harness.application import exit_without_teardown, start_qgis
from ..harness.running import run
from .towns import REAL_CRS, real_town

_RECEIVERS = 20


def town_model(folder: Path) -> tuple[NoiseModel, Followed]:
    """Return the real town as a noise model, with receivers in the open near its sources."""
    town = real_town(folder)
    path = run("newmodel", CRS=REAL_CRS, ADD_LAYERS=False, OUTPUT=str(folder / "town.gpkg"))["OUTPUT"]
    model, chance = NoiseModel(Path(path), QgsProject()), random.Random(0)
    for key in ("point_sources", "line_sources", "area_sources"):
        model.replace(key, None, model.rows_of(town[key.upper()]))
    buildings = [(shape, {"height": values["h_objekt"]}) for shape, values in model.rows_of(town["BUILDINGS"])]
    model.replace("buildings", None, buildings)
    receivers = []
    for source in list(town["POINT_SOURCES"].getFeatures())[:_RECEIVERS]:
        x, y = source.geometry().asPoint()
        places = (QgsPointXY(x + chance.uniform(-40, 40), y + chance.uniform(-40, 40)) for _ in range(99))
        shapes = map(QgsGeometry.fromPointXY, places)
        free = next(each for each in shapes if not any(town["BUILDINGS"].getFeatures(each.boundingBox().buffered(1))))
        receivers.append((free, {"height": 4, "area_type": "MI"}))
    model.replace("receivers", None, receivers)
    save_study(model.path, replace(load_study(model.path), terrain=town["TERRAIN"]))
    rating = add_calculation(model, "rating")
    return model, Followed(
        rating, add_calculation(model, "plant_map", settings={"EXTENT": town["EXTENT"], "THREADS": 1})
    )


def follow(model: NoiseModel, followed: Followed, memory: Memory) -> dict[str, float]:
    """Do what `plugin/live` does after an edit, but for drawing. The map's time includes the receivers'."""
    started = time.process_time()
    followed.inputs(Status(model), "")
    with closing(LiveJob(model, followed, "", memory)) as job:
        gc.collect()
        job.run(QgsProcessingFeedback())
        job.store()
        status = Status(model)
        if status.state(followed.rating.id, "") is not State.FRESH:
            raise RuntimeError(status.problems()[:3])
        status.rows(followed.rating.id, "")
        receivers = time.process_time() - started
        list(job.pictures(None, QgsProcessingFeedback()))
    return {"receivers": receivers, "map": time.process_time() - started}


def draw_wall(model: NoiseModel, offset: float = 6) -> None:
    """Draw 30 m of wall beside the first source, and leave it unsaved."""
    x, y = next(model.stored("point_sources").getFeatures()).geometry().asPoint()
    walls = model.shown("walls") or model.project.addMapLayer(model.stored("walls"))
    wall = QgsFeature(walls.fields())
    wall.setGeometry(QgsGeometry.fromWkt(f"MULTILINESTRING(({x + offset} {y - 10}, {x + offset} {y + 20}))"))
    wall["height"] = 5
    walls.startEditing()
    walls.addFeature(wall)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        start_qgis(Path(temporary, "profile"))
        study = (*town_model(Path(temporary)), Memory())
        follow(*study)
        draw_wall(study[0])
        print(json.dumps(follow(*study)))
    exit_without_teardown(0)
