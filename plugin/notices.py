"""Messages in a message bar."""

from __future__ import annotations

import html
from typing import Any

from qgis.core import Qgis

_SECONDS = 8


def notify(bar: Any, text: str, level: Any, *, lasting: bool = False) -> None:
    """Warnings and errors stay until they are closed. The text is shown as it is, never as HTML."""
    lasting |= level in (Qgis.MessageLevel.Warning, Qgis.MessageLevel.Critical)
    shown, duration = html.escape(text).replace("\n", "<br>"), 0 if lasting else _SECONDS
    if "\n" in text:
        bar.pushMessage("", html.escape(text.partition("\n")[0]), shown, level, duration)
    else:
        bar.pushMessage("", shown, level, duration)
