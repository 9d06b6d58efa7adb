"""Messages in a message bar."""

from __future__ import annotations

import html
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import Qgis
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEventLoop, Qt, QUrl
from qgis.PyQt.QtWidgets import QApplication

from ...processing.acoustics.common.messages import tr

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


def file_links(files: Sequence[Path]) -> str:
    """Return HTML that opens each file, and the folder of the first."""
    targets = {path.name: path for path in files} | {tr("Open the folder"): files[0].parent}
    addresses = {title: QUrl.fromLocalFile(str(path)).toString() for title, path in targets.items()}
    return " · ".join(f'<a href="{html.escape(url)}">{html.escape(title)}</a>' for title, url in addresses.items())


def announce(bar: Any, files: Sequence[Path]) -> None:
    """Show links to files that have been written, until the user closes the message."""
    bar.pushMessage("", tr("Written: {files}").format(files=file_links(files)), Qgis.MessageLevel.Success, 0)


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
