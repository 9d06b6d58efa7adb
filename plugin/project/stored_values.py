"""What the project remembers of runs from the dialogs. It is saved with the project."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsProject, QgsXmlUtils
from qgis.PyQt.QtXml import QDomDocument

from ...processing.layers import compat

_SCOPE = "noiseplanner"


def remember(project: QgsProject, topic: str, values: Mapping[str, Any]) -> None:
    document = QDomDocument()
    filled = {name: value for name, value in values.items() if compat.python_value(value) is not None}
    document.appendChild(QgsXmlUtils.writeVariant(filled, document))
    project.writeEntry(_SCOPE, topic, document.toString())


def recall(project: QgsProject, topic: str) -> dict[str, Any]:
    document = QDomDocument()
    document.setContent(project.readEntry(_SCOPE, topic)[0])
    values = QgsXmlUtils.readVariant(document.documentElement())
    return dict(values) if isinstance(values, dict) else {}
