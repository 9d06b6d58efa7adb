import threading
from dataclasses import replace

import numpy as np
import pytest

from noiseplanner.processing.acoustics.common.feedback import Feedback
from noiseplanner.processing.acoustics.common.messages import CancelledError, InputError
from noiseplanner.processing.acoustics.mapping.checksum import job_checksum
from noiseplanner.processing.acoustics.mapping.estimate import TimeEstimate
from noiseplanner.processing.acoustics.mapping.extent import covering_grid
from noiseplanner.processing.acoustics.mapping.grid import GridJob, Tile, tiles
from noiseplanner.processing.acoustics.mapping.runner import calculate_map
from noiseplanner.processing.acoustics.mapping.workers import thread_workers
from noiseplanner.tests.support.mapping.map_jobs import small_job, store_for, whole

pytestmark = pytest.mark.slow


def calculate(job, store, threads=1, on_progress=None):
    with thread_workers(job, threads) as workers:
        return calculate_map(job, workers, store, Feedback(on_progress))


def submitted_tasks(job, store):
    submitted = []
    with thread_workers(job, 2) as workers:

        def submit(task, feedback):
            submitted.append(task)
            return workers.submit(task, feedback)

        calculate_map(job, replace(workers, submit=submit), store)
    return submitted


@pytest.mark.parametrize("tolerance", [0.0, 0.5])
@pytest.mark.parametrize(("threads", "tile_size"), [(1, 16), (3, 23)])
def test_the_map_depends_on_neither_threads_nor_tiles(tmp_path, tolerance, threads, tile_size):
    job = small_job(tolerance)
    store = store_for(job, tmp_path, tile_size)
    calculate(job, store, threads)
    np.testing.assert_allclose(store.read(whole(job)), job.calculate(whole(job)), atol=1e-4)


def test_any_window_can_be_read_back(tmp_path):
    job, random = small_job(), np.random.default_rng(1)
    levels, store = random.random((3, 37, 45), np.float32), store_for(job, tmp_path)
    for tile in tiles(job.grid, 16):
        store.add(tile, levels[:, tile.row : tile.row + tile.rows, tile.column : tile.column + tile.columns])
    for _ in range(100):
        (west, east), (north, south) = (np.sort(random.choice(count + 1, 2, replace=False)) for count in (45, 37))
        window = Tile(west, north, east - west, south - north)
        np.testing.assert_array_equal(store.read(window), levels[:, north:south, west:east])


@pytest.mark.parametrize("damage", [lambda data: data[:-5], lambda data: data[:-5] + bytes(5000)])
def test_a_torn_tile_is_calculated_again_and_the_others_are_not(tmp_path, damage):
    job = small_job()
    first = store_for(job, tmp_path)
    calculate(job, first)
    expected = first.read(whole(job))
    first.close()
    first.path.write_bytes(damage(first.path.read_bytes()))

    second = store_for(job, tmp_path)
    assert len(submitted_tasks(job, second)) == 1
    np.testing.assert_array_equal(second.read(whole(job)), expected)


@pytest.mark.parametrize("change", [{"roof": 8.01}, {"tolerance": 0.1}, {"columns": 46}, {"humidity": 71.0}])
def test_tiles_of_other_inputs_are_dropped(tmp_path, change):
    assert job_checksum(small_job()) == job_checksum(small_job())
    store = store_for(small_job(), tmp_path)
    store.add(Tile(0, 0, 16, 16), np.zeros((3, 16, 16)))
    store.close()
    other = store_for(small_job(**change), tmp_path)
    assert (len(other), other.dropped_other_run) == (0, True)


class Biased(GridJob):
    def calculate(self, tile, feedback, schedule):
        rows, columns = np.mgrid[tile.window[1:]]
        levels = self.control(columns.ravel(), rows.ravel()).reshape(-1, *rows.shape)
        levels[1] += 0.7
        return levels


def test_the_sample_finds_a_planted_error(tmp_path):
    job = Biased(**vars(small_job(0.5)))
    error = calculate(job, store_for(job, tmp_path))
    assert 80 < error.cells <= 100
    assert error.within == 0
    assert (error.mean, error.percentile_99, error.largest) == pytest.approx((0.7, 0.7, 0.7), abs=1e-3)


def test_progress_only_rises_and_ends_at_one(tmp_path):
    job, seen = small_job(0.5), []
    calculate(job, store_for(job, tmp_path), 2, seen.append)
    assert seen == sorted(seen)
    assert (seen[0], seen[-1]) == (0, 1)
    assert len(set(seen)) > 4


def test_cancelling_stops_a_tile_that_would_never_end(tmp_path):
    begun, stopped = threading.Event(), threading.Event()

    class Endless(GridJob):
        def calculate(self, tile, feedback, schedule):
            begun.set()
            try:
                while not stopped.wait(0.01):
                    feedback.report(0.5)
            finally:
                stopped.set()

    def cancel(fraction):
        if begun.is_set():
            raise CancelledError

    job = Endless(**vars(small_job()))
    with pytest.raises(CancelledError):
        calculate(job, store_for(job, tmp_path), 1, cancel)
    assert stopped.wait(60)


def test_the_estimate_comes_early_and_then_ever_more_rarely():
    said, now = [], [0.0]
    estimate = TimeEstimate(said.append, lambda: now[0])
    for now[0] in range(600):
        estimate.update(now[0] / 600)
    assert said == [f"Estimated time left: about {text}." for text in ("10 min", "10 min", "9 min", "8 min", "88 s")]


def test_a_grid_covers_its_extent_without_a_column_for_rounding():
    grid = covering_grid((0.1, 0, 100.1 + 1e-9, 52), 5, 4)
    assert (grid.west, grid.north, grid.columns, grid.rows) == (0.1, 52, 20, 11)


def test_too_many_cells_are_refused_with_a_cell_size_that_would_do():
    with pytest.raises(InputError, match=r"1000000000 cells.*limit is 25000000\b.*cell size of 10 m"):
        covering_grid((0, 0, 50_000, 20_000), 1, 4)
