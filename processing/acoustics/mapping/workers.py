"""Who calculates a map's cells: by default, threads. NumPy releases the interpreter's lock while it works."""

from __future__ import annotations

import os
import threading
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Callable, Union

from ..arrays import Floats, Ints
from ..grid import GridJob, Tile
from ..messages import CancelledError
from ..progress import Progress, no_progress


@dataclass(frozen=True, eq=False)
class Sample:
    """Single cells to calculate in full."""

    columns: Ints
    rows: Ints


Task = Union[Tile, Sample]


def perform(job: GridJob, task: Task, progress: Progress = no_progress) -> Floats:
    return job.calculate(task, progress) if isinstance(task, Tile) else job.exact(task.columns, task.rows, progress)


@dataclass(frozen=True)
class Workers:
    submit: Callable[[Task, Progress], Future[Floats]]
    count: Callable[[], int]  # how many tasks can run at once; a cluster may grow or shrink


def core_count() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def thread_workers(job: GridJob, threads: int = 0) -> Iterator[Workers]:
    """On all cores if `threads` is 0. Leaving the block stops unfinished tasks at their next sign of life."""
    count, stopped = threads or core_count(), threading.Event()
    executor = ThreadPoolExecutor(count, "noiseplanner")

    def submit(task: Task, progress: Progress) -> Future[Floats]:
        def watched(fraction: float) -> None:
            if stopped.is_set():
                raise CancelledError
            progress(fraction)

        return executor.submit(perform, job, task, watched)

    try:
        yield Workers(submit, lambda: count)
    finally:
        stopped.set()
        executor.shutdown(wait=False, cancel_futures=True)
