"""A pool of worker processes for one map. Whatever they cannot take is calculated in this process."""

from __future__ import annotations

import queue
import secrets
import sys
import threading
import time
from collections.abc import Mapping, Sequence
from contextlib import suppress
from multiprocessing.connection import Client, Listener, answer_challenge, deliver_challenge
from multiprocessing.context import ProcessError
from multiprocessing.reduction import ForkingPickler
from typing import Any, Callable

from ...common.feedback import Feedback
from ...common.resources import PLUGIN_FOLDER
from ..checksum import engine_checksum
from ..grid import GridJob
from . import worker
from .interpreter import find_interpreter

Launcher = Callable[[Sequence[str], Mapping[str, str]], bool]
"""Starts a command without a window, with further environment variables, and says whether it could."""

_POLL_SECONDS = 0.02
_START_SECONDS = 2.0  # so long a task waits for a worker that is starting; a later one still joins in
_LOST = (OSError, EOFError, ProcessError)
# Else each worker's linear algebra would start a thread for every core.
_ONE_THREAD = dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"), "1")


class ProcessPool:
    """Up to `count` workers, which end when the pool is closed or this process dies."""

    def __init__(self, job: GridJob, count: int, launch: Launcher) -> None:
        self.joined = self._starting = 0
        self._idle: queue.SimpleQueue[Any] = queue.SimpleQueue()
        self._closed, self._lock, self._own_core = False, threading.Lock(), threading.Lock()
        self._key, self._deadline = secrets.token_bytes(32), time.monotonic() + _START_SECONDS
        interpreter = find_interpreter()
        if interpreter is None:
            return
        try:
            self._listener = Listener(backlog=count + 1)
        except OSError:
            return
        command = [str(interpreter), "-B", worker.__file__]
        variables = {worker.ADDRESS: str(self._listener.address), worker.KEY: self._key.hex(), **_ONE_THREAD}
        self._starting = sum(launch(command, variables) for _ in range(count))
        # Packed now, since calculating fills the job's caches.
        packed = ForkingPickler.dumps(job) if self._starting else b""
        self._acceptor = threading.Thread(target=self._accept, args=(packed,), daemon=True)
        self._acceptor.start()

    def perform(self, task: Any, feedback: Feedback, here: Callable[[], Any]) -> Any:
        """The task's result: from `here` for one task at a time, and from a worker for the others if there is one."""
        if self._own_core.acquire(blocking=False):
            try:
                return here()
            finally:
                self._own_core.release()
        connection = self._idle_worker(feedback)
        if connection is not None:
            with suppress(*_LOST):
                return self._remotely(connection, task, feedback)
        return here()

    def close(self) -> None:
        """End the idle workers. A busy one ends when its task's feedback raises."""
        with self._lock:
            self._closed = True
        while not self._idle.empty():
            with suppress(queue.Empty):
                self._idle.get_nowait().close()
        if hasattr(self, "_acceptor"):
            with suppress(*_LOST):
                Client(self._listener.address).close()  # wakes the thread that waits for workers

    def _accept(self, job: Any) -> None:
        with suppress(*_LOST), self._listener:
            while not self._closed:
                threading.Thread(target=self._greet, args=(self._listener.accept(), job), daemon=True).start()

    def _greet(self, connection: Any, job: Any) -> None:
        """Give the job to a worker that knows the key and has the same Python and engine."""
        try:
            deliver_challenge(connection, self._key)
            answer_challenge(connection, self._key)
            connection.send((sys.path, __name__.partition(".")[0], str(PLUGIN_FOLDER)))
            if connection.recv() != (tuple(sys.version_info), engine_checksum()):
                raise ProcessError
            connection.send_bytes(job)
            self._release(connection, joins=True)
        except _LOST:
            connection.close()
        finally:
            with self._lock:
                self._starting -= 1

    def _release(self, connection: Any, joins: bool = False) -> None:
        with self._lock:
            if self._closed:
                connection.close()
            else:
                self.joined += joins
                self._idle.put(connection)

    def _idle_worker(self, feedback: Feedback) -> Any:
        while True:
            is_starting = self._starting > 0 and time.monotonic() < self._deadline
            with suppress(queue.Empty):
                return self._idle.get(is_starting, _POLL_SECONDS)
            if not is_starting:
                return None
            feedback.check()

    def _remotely(self, connection: Any, task: Any, feedback: Feedback) -> Any:
        result = None
        try:
            connection.send(task)
            while result is None:
                feedback.check()
                if connection.poll(_POLL_SECONDS):
                    fraction, result = connection.recv()
                    feedback.report(fraction)
        except BaseException:
            connection.close()
            raise
        self._release(connection)
        return result
