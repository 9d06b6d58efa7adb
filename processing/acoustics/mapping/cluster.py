"""The same tasks on a Dask cluster."""

from __future__ import annotations

import time
import warnings
from collections.abc import Iterator
from concurrent import futures
from contextlib import contextmanager
from typing import Any

from ..common.arrays import Floats
from ..common.feedback import NO_FEEDBACK, Feedback
from ..common.messages import InputError, tr
from .checksum import engine_checksum
from .grid import GridJob
from .workers import Task, Workers, perform

CONNECTION_SECONDS = 10
_POLL_SECONDS = 0.1


class _OtherEngineError(Exception):
    """Raised on a worker, which does not know the user's language."""


def _keep(job: GridJob) -> GridJob:
    return job


def _perform(checksum: str, job: GridJob, task: Task) -> Floats:
    if checksum != engine_checksum():
        raise _OtherEngineError
    return perform(job, task)


@contextmanager
def cluster_workers(job: GridJob, address: str, feedback: Feedback = NO_FEEDBACK) -> Iterator[Workers]:
    """The workers of the scheduler at `address`. It gives the tasks of a worker that dies to the others."""
    client = _connect(address, feedback)
    from distributed import KilledWorker

    try:
        _check_workers(client, address)
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Sending large graph")
            # Scattered data is lost with its workers; a task's result is made again from the scheduler's copy.
            remote_job = client.submit(_keep, job, pure=False)
        executor = client.get_executor(pure=False)

        def submit(task: Task, _: Feedback) -> futures.Future[Floats]:
            return executor.submit(_perform, engine_checksum(), remote_job, task)

        def count() -> int:
            if client.status != "running":
                raise futures.CancelledError
            return max(1, client.scheduler_info().get("total_threads") or sum(client.nthreads().values()))

        yield Workers(submit, count)
    except (_OtherEngineError, ImportError) as error:
        raise _engine_error(address) from error
    except (futures.CancelledError, KilledWorker, ConnectionError) as error:
        message = tr("The Dask cluster at {address} has stopped working. Check its logs, then run again to resume.")
        raise InputError(message.format(address=address)) from error
    finally:
        client.close()


def _connect(address: str, feedback: Feedback) -> Any:
    try:
        from distributed import Client
    except ImportError as error:
        message = tr(
            "A cluster needs the Python package 'distributed' (Dask), which is not installed. "
            "Install it, or leave the scheduler address empty to calculate on this computer."
        )
        raise InputError(message) from error
    # In a thread, so that the user can cancel while the scheduler does not answer.
    executor = futures.ThreadPoolExecutor(1)
    connecting = executor.submit(Client, address, timeout=CONNECTION_SECONDS, set_as_default=False)
    executor.shutdown(wait=False)
    while not connecting.done():
        feedback.check()
        time.sleep(_POLL_SECONDS)
    try:
        return connecting.result()
    except (OSError, ValueError) as error:
        message = tr(
            "No Dask scheduler answers at {address}. Give an address such as tcp://127.0.0.1:8786, "
            "or leave it empty to calculate on this computer."
        )
        raise InputError(message.format(address=address)) from error


def _check_workers(client: Any, address: str) -> None:
    """The scheduler unpacks the tasks too, so it needs the engine as well."""
    if not client.nthreads():
        message = tr("The Dask scheduler at {address} has no workers. Start at least one, then run again.")
        raise InputError(message.format(address=address))
    if {client.run_on_scheduler(engine_checksum), *client.run(engine_checksum).values()} != {engine_checksum()}:
        raise _engine_error(address)


def _engine_error(address: str) -> InputError:
    message = tr(
        "The Dask cluster at {address} lacks the Noise Planner engine or has another version of it. "
        "Install the engine of this plugin's version with pip for the scheduler and every worker, and restart them."
    )
    return InputError(message.format(address=address))
