"""The program of a worker process. It runs as a file, and ends as soon as its connection to QGIS closes."""

from __future__ import annotations

import importlib
import importlib.util
import os
import queue
import sys
import threading
import time
from multiprocessing.connection import Client
from typing import Any

ADDRESS, KEY = "NOISEPLANNER_WORKER_ADDRESS", "NOISEPLANNER_WORKER_KEY"
_REPORT_SECONDS = 0.1


def _serve(connection: Any) -> None:
    """Load the same plugin as QGIS has, and calculate the tasks that come."""
    sys.path[:], package, folder = connection.recv()
    spec: Any = importlib.util.spec_from_file_location(package, os.path.join(folder, "__init__.py"))
    sys.modules[package] = importlib.util.module_from_spec(spec)
    workers, checksum, feedback = (
        importlib.import_module(f"{package}.processing.acoustics.{name}")
        for name in ("mapping.workers", "mapping.checksum", "common.feedback")
    )
    connection.send((tuple(sys.version_info), checksum.engine_checksum()))
    job, reported = connection.recv(), 0.0
    tasks: queue.SimpleQueue[Any] = queue.SimpleQueue()

    def listen() -> None:
        try:
            while True:
                tasks.put(connection.recv())
        finally:
            os._exit(0)

    def report(fraction: float) -> None:
        nonlocal reported
        if time.monotonic() > reported + _REPORT_SECONDS:
            reported = time.monotonic()
            connection.send((fraction, None))

    threading.Thread(target=listen, daemon=True).start()
    while True:
        connection.send((1.0, workers.perform(job, tasks.get(), feedback.Feedback(report))))


if __name__ == "__main__":
    try:
        _serve(Client(os.environ[ADDRESS], authkey=bytes.fromhex(os.environ[KEY])))
    finally:
        # QGIS calculates a task itself when its worker ends, and so meets and reports any fault there.
        os._exit(1)
