"""The threads that calculate a map's cells, or hand them to worker processes."""

from __future__ import annotations

import os
import threading
from collections.abc import Iterator, Sequence
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from typing import Any, Callable, Union

from ..common.arrays import Floats, Ints
from ..common.feedback import NO_FEEDBACK, Feedback
from ..common.messages import CancelledError
from .grid import Batch, GridJob, Schedule, Tile, in_turn
from .pairs import TracedPairs
from .processes.pool import ProcessPool


@dataclass(frozen=True, eq=False)
class Sample:
    """Single cells on which the map is checked."""

    columns: Ints
    rows: Ints


@dataclass(frozen=True, eq=False)
class TileUpdate:
    """A tile whose traced pairs are kept. Its result is the levels together with those pairs."""

    tile: Tile
    earlier: TracedPairs | None
    preview: bool = False


Task = Union[Tile, TileUpdate, Sample]


def perform(job: GridJob, task: Task, feedback: Feedback = NO_FEEDBACK, schedule: Schedule = in_turn) -> Any:
    if isinstance(task, TileUpdate):
        return job.update(task.tile, task.earlier, feedback, schedule, task.preview)
    if isinstance(task, Tile):
        return job.calculate(task, feedback, schedule)
    return job.control(task.columns, task.rows, feedback)


def with_idle_threads(executor: Executor, batches: Sequence[Batch]) -> list[Floats]:
    """Offers the batches to the other threads, and takes back each that none has begun.

    Offers queue behind the waiting tiles, so they are mostly taken up at a map's end, when threads would stand idle.
    The caller waits only for running batches, which is why a full pool cannot deadlock.
    """
    offers = {number: executor.submit(batch) for number, batch in enumerate(batches) if number}
    own = {number: batch() for number, batch in enumerate(batches) if not number or offers[number].cancel()}
    return [own[number] if number in own else offers[number].result() for number in range(len(batches))]


@dataclass(frozen=True)
class Workers:
    """A pool that calculates a map's tasks, and its size."""

    submit: Callable[[Task, Feedback], Future[Any]]
    count: Callable[[], int]  # how many tasks can run at once; a cluster may grow or shrink
    # A pool of one thread leaves its tasks to the caller, since glibc reuses only the main thread's memory in full.
    in_caller: Callable[[Task, Feedback], Any] | None = None


def core_count() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def thread_workers(job: GridJob, threads: int = 0, processes: ProcessPool | None = None) -> Iterator[Workers]:
    """A pool on all cores if `threads` is 0. Leaving the block stops unfinished tasks, and closes `processes`."""
    count, stopped = threads or core_count(), threading.Event()
    executor = ThreadPoolExecutor(count, "noiseplanner")

    def submit(task: Task, feedback: Feedback) -> Future[Any]:
        def watched(fraction: float) -> None:
            if stopped.is_set():
                raise CancelledError
            feedback.report(fraction)

        here = partial(perform, job, task, Feedback(watched), partial(with_idle_threads, executor))
        return executor.submit(processes.perform, task, Feedback(watched), here) if processes else executor.submit(here)

    try:
        yield Workers(submit, lambda: count, partial(perform, job) if count == 1 else None)
    finally:
        stopped.set()
        if processes:
            processes.close()
        executor.shutdown(wait=False, cancel_futures=True)
