"""Work that only the main thread may do, such as drawing a layout, for a run in the background."""

from __future__ import annotations

import gc
import traceback
from concurrent.futures import Future, wait
from typing import Any, Callable, TypeVar

from qgis.core import QgsFeedback
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QObject, QThread

from ..acoustics.common.messages import CancelledError

T = TypeVar("T")
_POLL = 0.05  # s


def on_main_thread(work: Callable[[], T], feedback: QgsFeedback) -> T:
    """Return what `work` returns on the main thread, or raise what it raises. It must return no object of Qt.

    A cancel ends the wait, since the main thread may itself be waiting for this run to end.
    """
    main = QCoreApplication.instance().thread()
    if feedback.isCanceled():
        raise CancelledError
    if QThread.currentThread() == main:
        return work()
    outcome: Future[T] = Future()
    call = _Call(work, outcome)
    call.moveToThread(main)
    QCoreApplication.postEvent(call, QEvent(QEvent.Type.User))
    while not wait([outcome], _POLL).done:
        if feedback.isCanceled() and outcome.cancel():
            raise CancelledError
    return outcome.result()


class _Call(QObject):
    def __init__(self, work: Callable[[], Any], outcome: Future[Any]) -> None:
        super().__init__()
        self._work, self._outcome = work, outcome

    def customEvent(self, event: QEvent) -> None:
        if not self._outcome.set_running_or_notify_cancel():
            return
        # The objects of Qt that the work leaves must be destroyed here, before the other thread goes on.
        try:
            value = self._work()
        except Exception as error:
            traceback.clear_frames(error.__traceback__)
            gc.collect()
            self._outcome.set_exception(error)
        else:
            gc.collect()
            self._outcome.set_result(value)
