"""Messages in a message bar."""

from __future__ import annotations

import html
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from qgis.core import Qgis
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEventLoop, Qt
from qgis.PyQt.QtWidgets import QApplication

_SECONDS = 8


def notify(bar: Any, text: str, level: Any, *, lasting: bool = False) -> None:
    """Show a message in the message bar.

    Warnings and errors stay until they are closed. The text is shown as it is, never as HTML.
    """
    lasting |= level in (Qgis.MessageLevel.Warning, Qgis.MessageLevel.Critical)
    shown, duration = html.escape(text).replace("\n", "<br>"), 0 if lasting else _SECONDS
    if "\n" in text:
        bar.pushMessage("", html.escape(text.partition("\n")[0]), shown, level, duration)
    else:
        bar.pushMessage("", shown, level, duration)


@contextmanager
def busy(bar: Any, text: str) -> Iterator[None]:
    """Show a notice and the wait cursor, for work that blocks the window for some seconds."""
    message = bar.createMessage(html.escape(text))
    bar.pushWidget(message, Qgis.MessageLevel.Info, 0)
    QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
    QApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
    try:
        yield
    finally:
        QApplication.restoreOverrideCursor()
        if not sip.isdeleted(message):
            bar.popWidget(message)
