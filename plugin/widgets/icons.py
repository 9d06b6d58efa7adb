"""The plugin's icons."""

from __future__ import annotations

from qgis.PyQt.QtGui import QIcon

from ...processing.provider import ICON


def icon(name: str) -> QIcon:
    return QIcon(str(ICON.with_name(f"{name}.svg")))
