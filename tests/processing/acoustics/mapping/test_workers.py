import threading
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import numpy as np
import pytest

from noiseplanner.processing.acoustics import propagation
from noiseplanner.processing.acoustics.common.feedback import NO_FEEDBACK
from noiseplanner.processing.acoustics.common.messages import CancelledError
from noiseplanner.processing.acoustics.mapping.grid import GridJob
from noiseplanner.processing.acoustics.mapping.workers import thread_workers, with_idle_threads
from noiseplanner.tests.support.mapping.map_jobs import small_job, whole

pytestmark = pytest.mark.slow

PATIENCE = 60  # seconds, used up only if a test fails


@pytest.fixture
def many_batches(monkeypatch):
    monkeypatch.setattr(propagation, "_LINKS_PER_BATCH", 500)


def meeting(job, threads):
    """The job, with each thread's first batch held up until so many threads have one."""
    barrier, arrived = threading.Barrier(threads, timeout=PATIENCE), set()

    class Meeting(GridJob):
        def _energy(self, *arguments):
            if threading.get_ident() not in arrived:
                arrived.add(threading.get_ident())
                barrier.wait()
            return super()._energy(*arguments)

    return Meeting(**vars(job)), arrived


@pytest.mark.parametrize("tolerance", [0.0, 0.5])
def test_three_threads_share_a_single_tile_and_change_no_cell(many_batches, tolerance):
    job, arrived = meeting(small_job(tolerance), 3)
    with thread_workers(job, 3) as workers:
        levels = workers.submit(whole(job), NO_FEEDBACK).result(PATIENCE)
    assert len(arrived) == 3
    np.testing.assert_array_equal(levels, small_job(tolerance).calculate(whole(job)))


@pytest.mark.parametrize("threads", [1, 2, 5])
def test_each_batch_runs_once_and_keeps_its_place_however_full_the_pool_is(threads):
    ran, counts = [], np.random.default_rng(threads).integers(0, 9, 60)

    def batch(tile, number):
        ran.append((tile, number))
        np.sort(np.arange(20_000))  # lets other threads in
        return tile, number

    expected = [[(tile, number) for number in range(count)] for tile, count in enumerate(counts)]
    with ThreadPoolExecutor(threads) as executor:
        tiles = [[partial(batch, *place) for place in places] for places in expected]
        assert list(executor.map(partial(with_idle_threads, executor), tiles, timeout=PATIENCE)) == expected
    assert sorted(ran) == [place for places in expected for place in places]


def test_a_fault_on_a_helping_thread_reaches_the_tile():
    taken = threading.Event()

    def failing():
        taken.set()
        raise MemoryError

    with ThreadPoolExecutor(1) as executor, pytest.raises(MemoryError):
        with_idle_threads(executor, [partial(taken.wait, PATIENCE), failing])


def test_cancelling_stops_the_helping_thread_too(many_batches):
    begun, stopped = threading.Barrier(3, timeout=PATIENCE), threading.Semaphore(0)

    class Endless(GridJob):
        def _energy(self, tracer, trace):
            begun.wait()
            try:
                while True:
                    tracer.feedback.check()
            finally:
                stopped.release()

    job = Endless(**vars(small_job()))
    with thread_workers(job, 2) as workers:
        tile = workers.submit(whole(job), NO_FEEDBACK)
        begun.wait()
    assert isinstance(tile.exception(PATIENCE), CancelledError)
    assert [stopped.acquire(timeout=PATIENCE) for _ in range(2)] == [True, True]
