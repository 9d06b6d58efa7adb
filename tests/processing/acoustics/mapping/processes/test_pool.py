"""Worker processes give the same map as threads, and none outlives its run."""

import os
import select
import subprocess
import sys
import threading
import time

import numpy as np
import pytest

from noiseplanner.processing.acoustics.common.feedback import NO_FEEDBACK, Feedback
from noiseplanner.processing.acoustics.common.messages import CancelledError
from noiseplanner.processing.acoustics.mapping.processes import interpreter, pool
from noiseplanner.processing.acoustics.mapping.processes.pool import ProcessPool
from noiseplanner.tests.support.mapping.map_jobs import small_job, whole
from noiseplanner.tests.support.paths import ROOT

PATIENCE = 60


@pytest.fixture
def started(monkeypatch):
    """The processes that `launch` has started. A slow machine gets all the time that it needs for them."""
    monkeypatch.setattr(pool, "_START_SECONDS", PATIENCE)
    processes = []
    yield processes
    for process in processes:
        process.kill()
        process.wait()


def launcher(processes):
    return lambda command, variables: not processes.append(subprocess.Popen(command, env={**os.environ, **variables}))


def beside_a_task_here(processes, task, feedback=NO_FEEDBACK):
    """The result of a task that comes while this process is busy; "here" if no worker took it."""
    return processes.perform(None, NO_FEEDBACK, lambda: processes.perform(task, feedback, lambda: "here"))


def test_a_worker_gives_the_same_tile_and_ends_with_the_pool(started):
    job = small_job(0.5)
    processes = ProcessPool(job, 1, launcher(started))
    np.testing.assert_array_equal(beside_a_task_here(processes, whole(job)), job.calculate(whole(job)))
    processes.close()
    assert (processes.joined, started[0].wait(PATIENCE)) == (1, 0)


def test_the_task_of_a_killed_worker_is_calculated_here(started):
    job = small_job(0.5)
    processes = ProcessPool(job, 1, launcher(started))
    beside_a_task_here(processes, whole(job))
    started[0].kill()
    assert beside_a_task_here(processes, whole(job)) == "here"
    processes.close()


def test_cancelling_ends_a_busy_worker(started):
    job = small_job(0.5)
    processes = ProcessPool(job, 1, launcher(started))
    beside_a_task_here(processes, whole(job))

    def cancel(_):
        raise CancelledError

    with pytest.raises(CancelledError):
        beside_a_task_here(processes, whole(job), Feedback(cancel))
    assert started[0].wait(PATIENCE) in (0, 1)
    processes.close()


def test_a_worker_that_starts_after_the_map_is_done_ends_at_once(started):
    ProcessPool(small_job(), 1, launcher(started)).close()
    assert started[0].wait(PATIENCE) == 1
    deadline = time.monotonic() + PATIENCE
    while any("_accept" in thread.name for thread in threading.enumerate()):
        assert time.monotonic() < deadline
        time.sleep(0.01)


def test_a_worker_with_another_engine_is_sent_away(started, monkeypatch):
    monkeypatch.setattr(pool, "engine_checksum", lambda: "another")
    job = small_job()
    processes = ProcessPool(job, 1, launcher(started))
    assert (beside_a_task_here(processes, whole(job)), processes.joined) == ("here", 0)
    processes.close()


CRASH = """
import os, subprocess, time
from noiseplanner.processing.acoustics.mapping.processes.pool import ProcessPool
processes = ProcessPool("a job", 1, lambda command, more: bool(subprocess.Popen(command, env={**os.environ, **more})))
while not processes.joined:
    time.sleep(0.01)
print("joined", flush=True)
time.sleep(600)
"""


def test_no_worker_outlives_a_crash(tmp_path):
    (tmp_path / "noiseplanner").symlink_to(ROOT)
    with subprocess.Popen(
        [sys.executable, "-B", "-c", CRASH], cwd=tmp_path, stdout=subprocess.PIPE, bufsize=0
    ) as parent:
        try:
            assert select.select([parent.stdout], [], [], PATIENCE)[0]
            assert parent.stdout.readline() == b"joined\n"
        finally:
            parent.kill()
        # The worker shares the pipe, so that ends only when the worker has.
        assert select.select([parent.stdout], [], [], PATIENCE)[0]
        assert parent.stdout.read() == b""


@pytest.mark.parametrize(
    ("platform", "files", "expected"),
    [
        ("win32", ["bin/qgis-bin.exe", "Python312/python.exe", "Python312/pythonw.exe"], "Python312/pythonw.exe"),
        ("win32", ["bin/qgis-bin.exe", "Python312/python.exe"], None),
        ("darwin", ["MacOS/QGIS", "MacOS/bin/python3"], "MacOS/bin/python3"),
        ("darwin", ["MacOS/QGIS"], None),
    ],
)
def test_the_interpreter_is_never_qgis_itself_nor_one_with_a_console(tmp_path, monkeypatch, platform, files, expected):
    for name in files:
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).touch()
    prefix = str(tmp_path / "Python312")
    with monkeypatch.context() as patch:
        values = {"platform": platform, "executable": str(tmp_path / files[0])}
        for name, value in {**values, "exec_prefix": prefix, "base_exec_prefix": prefix}.items():
            patch.setattr(sys, name, value)
        found = interpreter.find_interpreter()
    assert found == (expected and tmp_path / expected)


def test_without_an_interpreter_threads_do_the_work(monkeypatch):
    monkeypatch.setattr(pool, "find_interpreter", lambda: None)
    processes = ProcessPool(small_job(), 1, None)
    assert beside_a_task_here(processes, "a task") == "here"
    processes.close()
