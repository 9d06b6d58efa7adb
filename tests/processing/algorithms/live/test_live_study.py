"""After each edit the receivers have the levels of a first run, and the map keeps the tolerance."""

from contextlib import closing
from dataclasses import replace
from unittest import mock

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsFeature, QgsGeometry, QgsProcessingFeedback, QgsRectangle

from noiseplanner.processing.acoustics.common.messages import CancelledError, InputError
from noiseplanner.processing.acoustics.prepared import site
from noiseplanner.processing.algorithms.live.live_study import Followed, LiveJob, Memory
from noiseplanner.processing.algorithms.study.calculations import add_calculation, change_calculation
from noiseplanner.processing.algorithms.study.job import Job, calculate
from noiseplanner.processing.algorithms.study.status import Status
from noiseplanner.processing.layers.scene import obstacles, reader
from noiseplanner.processing.layers.study.definition import load_study, save_study
from noiseplanner.processing.layers.study.staleness import State
from noiseplanner.scripts.harness.layers import read_raster
from noiseplanner.tests.support.studies import X, Y, box, change, draw, line, point, show

GRID = {"EXTENT": f"{X - 40},{X + 120},{Y - 40},{Y + 40}", "CELL_SIZE": 8}


class Desk:
    """Follows edits as the panel does."""

    def __init__(self, model, kind="rating", map_kind="plant_map"):
        self.model, self.memory = model, Memory()
        self.rating = add_calculation(model, kind)
        self.map = map_kind and add_calculation(model, map_kind, settings=GRID)

    def job(self):
        return closing(LiveJob(self.model, Followed.of(load_study(self.model.path), self.rating), "", self.memory))

    def receivers(self):
        with self.job() as job:
            job.run(QgsProcessingFeedback())
            job.store()
        return job.results[self.rating.id, ""].record

    def pictures(self, view=None):
        with self.job() as job:
            return list(job.pictures(view, QgsProcessingFeedback()))

    def first_run(self):
        with closing(Job(self.model, [self.rating.id], again=True)) as job:
            job.run(QgsProcessingFeedback())
        return job.results[self.rating.id, ""].record

    def share_within_tolerance(self, levels, bands):
        change_calculation(self.model, self.map.id, settings={"TOLERANCE": 0})
        full = self.stored_map()[bands]
        change_calculation(self.model, self.map.id, settings={"TOLERANCE": 0.5})
        assert (np.isnan(full) == np.isnan(levels)).all()
        return np.mean(np.abs(levels - full)[np.isfinite(full)] <= 0.5)

    def stored_map(self):
        return read_raster(calculate(self.model, [self.map.id], again=True).raster(self.map.id, "")).bands


def add(model, key, wkt, **values):
    layer = show(model, key)
    feature = QgsFeature(layer.fields())
    feature.setGeometry(QgsGeometry.fromWkt(wkt))
    for name, value in values.items():
        feature[name] = value
    assert layer.addFeature(feature)


def move(model, key, wkt):
    assert show(model, key).changeGeometry(1, QgsGeometry.fromWkt(wkt))


def slope(model, rise):
    path = model.path.with_name("terrain.tif")
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), 30, 30, 1, gdal.GDT_Float32)
    dataset.SetGeoTransform((X - 300, 20, 0, Y + 300, 0, -20))
    dataset.SetProjection(osr.GetUserInputAsWKT(model.crs.authid()))
    dataset.GetRasterBand(1).WriteArray(np.tile(100 + rise * np.arange(30.0), (30, 1)))
    del dataset
    save_study(model.path, replace(load_study(model.path), terrain=str(path)))


@pytest.fixture
def yard(model):
    draw(model, "point_sources", point(0, 0), name="Fan", lw=100, height=2)
    draw(model, "buildings", box(40, 0.2, 50, 12), height=8)
    draw(model, "buildings", box(40, -12, 50, -0.2), height=7)  # across a slit
    return model


@pytest.mark.slow
def test_after_each_kind_of_edit_the_receivers_have_the_very_result_of_a_first_run(yard):
    slope(yard, 0.2)
    desk, runs = Desk(yard), []
    edits = [
        lambda: None,
        lambda: change(show(yard, "buildings"), 2, height=4),
        lambda: add(yard, "walls", line((10, -20), (10, 20)), height=5),
        lambda: slope(yard, 3),
        lambda: add(yard, "point_sources", point(45, 0), name="In the slit", lw=80, height=2),
        lambda: add(yard, "berms", line((70, -30), (70, 30)), height=9),
    ]
    for edit in edits:
        edit()
        live, first = desk.receivers(), desk.first_run()
        assert not live.failed
        assert (live.run, live.problems) == (first.run, first.problems)  # a checksum of inputs and outputs
        runs.append(Status(yard).rows(desk.rating.id, "")[0].day.level)
    assert len(set(runs)) == len(edits), runs


@pytest.mark.slow
def test_buildings_and_terrain_are_read_again_only_when_they_have_changed(yard):
    slope(yard, 0.2)
    desk = Desk(yard)
    desk.receivers()
    with (
        mock.patch.object(obstacles, "tidy_buildings", wraps=obstacles.tidy_buildings) as tidy,
        mock.patch.object(reader, "read_terrain", wraps=reader.read_terrain) as terrain,
    ):
        add(yard, "walls", line((10, -5), (10, 5)), height=5)
        move(yard, "point_sources", point(0, 3))
        desk.receivers()
        assert (tidy.call_count, terrain.call_count) == (0, 0)
        change(show(yard, "buildings"), 1, height=14)
        desk.receivers()
        assert (tidy.call_count, terrain.call_count) == (1, 0)


@pytest.mark.slow
def test_the_map_uses_the_obstacles_that_were_prepared_for_the_receivers(yard):
    draw(yard, "walls", line((10, -5), (10, 5)), height=5)
    desk = Desk(yard)
    with mock.patch.object(site, "Obstacles", wraps=site.Obstacles) as prepare:
        for edit, count in ((None, 1), (("point_sources", point(0, 3)), 1), (("walls", line((9, -5), (9, 9))), 2)):
            if edit:
                move(yard, *edit)
            desk.receivers()
            desk.pictures()
            assert prepare.call_count == count


@pytest.mark.slow
def test_the_live_map_follows_and_the_stored_map_does_not_rest_on_it(yard):
    desk = Desk(yard)
    before = desk.stored_map()
    desk.pictures()
    add(yard, "walls", line((10, -20), (10, 20)), height=5)
    preview, finished = desk.pictures()
    assert (preview.is_preview, finished.is_preview) == (True, False)
    assert np.nanmax(before[1] - finished.levels[0]) > 8
    assert Status(yard).state(desk.map.id, "") is State.STALE
    assert desk.share_within_tolerance(finished.levels, np.s_[1:]) >= 0.99
    show(yard, "walls").rollBack()
    desk.pictures()
    np.testing.assert_array_equal(desk.stored_map(), before)


@pytest.mark.slow
def test_traffic_noise_follows_a_wall(model):
    draw(model, "public_roads", line((0, -30), (0, 30)), m_day=900, m_night=200, speed=50, road_class="local")
    desk = Desk(model, "traffic", "traffic_map")
    desk.receivers()
    before = desk.pictures()[-1].levels
    add(model, "walls", line((10, -40), (10, 40)), height=5)
    assert desk.receivers().run == desk.first_run().run
    after = desk.pictures()[-1].levels
    assert np.nanmax(before - after) > 8
    assert desk.share_within_tolerance(after, np.s_[:2]) >= 0.99


@pytest.mark.slow
def test_sports_noise_follows_a_wall_and_leaves_the_plant_out(yard):
    draw(yard, "point_sources", point(0, 20), name="Whistle", lw=90, height=2, noise_kind="sport")
    desk = Desk(yard, "sport", "sport_map")
    before = desk.pictures()[-1].levels
    add(yard, "walls", line((5, 10), (5, 30)), height=5)
    assert desk.receivers().run == desk.first_run().run
    after = desk.pictures()[-1].levels
    assert np.nanmax(before - after) > 8
    assert desk.share_within_tolerance(after, np.s_[1:3]) >= 0.99


def test_a_rating_without_a_map_gets_one_round_the_model_that_keeps_its_grid(yard):
    desk = Desk(yard, map_kind="")
    grid = desk.pictures()[-1].grid
    assert (grid.west, grid.north, grid.columns, grid.rows) == (X - 40, Y + 40, 36, 16)
    move(yard, "point_sources", point(-7, 3))
    picture = desk.pictures(QgsRectangle(X + 900, Y, X + 990, Y + 90))[-1]
    assert picture.grid == grid
    assert np.isnan(picture.levels).all()  # none of it is in view


def test_a_fault_is_named_each_time_and_a_cancel_leaves_the_memory_usable(yard):
    desk = Desk(yard)
    add(yard, "buildings", box(60, 20, 70, 30))
    for _ in range(2):
        with pytest.raises(InputError, match="The building has no height"):
            desk.pictures()
    show(yard, "buildings").rollBack()
    feedback = QgsProcessingFeedback()
    with desk.job() as job, pytest.raises(CancelledError):
        for _ in job.pictures(None, feedback):
            feedback.cancel()
    assert np.isfinite(desk.pictures()[-1].levels).any()


def test_other_kinds_of_calculation_do_not_follow(model):
    plan = add_calculation(model, "contingents")
    assert Followed.of(load_study(model.path), plan) is None
