"""A real Dask cluster on loopback whose processes know nothing but the engine."""

import json
import os
import subprocess
import sys
import time
from contextlib import contextmanager
from dataclasses import dataclass

import pytest

from ..paths import ROOT


@dataclass
class Cluster:
    address: str
    workers: list


def _wait_for(condition):
    deadline = time.monotonic() + 180
    while not condition():
        assert time.monotonic() < deadline, "the cluster did not start"
        time.sleep(0.1)


def linked_engine(folder):
    """A folder for PYTHONPATH that holds the checkout as `noiseplanner`."""
    (folder / "noiseplanner").symlink_to(ROOT)
    return folder


@contextmanager
def local_cluster(folder, engine, workers):
    distributed = pytest.importorskip("distributed")
    notice, processes = folder / "scheduler.json", []

    def start(program, *options):
        command = [sys.executable, "-m", f"distributed.cli.{program}", "--host", "127.0.0.1", "--no-dashboard"]
        command += ["--dashboard-address", "127.0.0.1:0", "--scheduler-file", str(notice), *options]
        environment = {**os.environ, "PYTHONPATH": str(engine)}
        with (folder / "cluster.log").open("a") as log:
            processes.append(subprocess.Popen(command, cwd=folder, env=environment, stdout=log, stderr=log))

    try:
        start("dask_scheduler", "--port", "0")
        for _ in range(workers):
            start("dask_worker", "--no-nanny", "--nthreads", "1", "--local-directory", str(folder))
        _wait_for(lambda: notice.exists() and notice.read_text().rstrip().endswith("}"))
        address = json.loads(notice.read_text())["address"]
        with distributed.Client(address, set_as_default=False) as client:
            _wait_for(lambda: len(client.nthreads()) == workers)
        yield Cluster(address, processes[1:])
    finally:
        for process in processes:
            process.kill()
            process.wait()
