"""Fixed keys shown as translated labels."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import QgsEditorWidgetSetup, QgsVectorLayer

from ..schema import Field


def show_choices(layer: QgsVectorLayer, fields: Iterable[Field]) -> None:
    """A value map for each of `fields` that has choices and is in the layer."""
    for field in fields:
        column = layer.fields().lookupField(field.name)
        if field.choices and column >= 0:
            entries = [{title: key} for key, title in field.labels().items()]
            layer.setEditorWidgetSetup(column, QgsEditorWidgetSetup("ValueMap", {"map": entries}))
