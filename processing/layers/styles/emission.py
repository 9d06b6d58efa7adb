"""The outputs of the emission models."""

from __future__ import annotations

from qgis.core import QgsPalLayerSettings, QgsVectorLayer

from .. import compat
from .plan_symbols import label, set_labels
from .site import style_sources

# One label for the periods of a feature, which lie on top of each other, and none for the strips of a wall.
_LABELLED = {"period": '$id = minimum($id, "name")', "part": "\"part\" IS NOT 'wall'"}


def style_emission(layer: QgsVectorLayer) -> None:
    style_sources(layer, labelled=False)
    names = label('"name"', 7)
    names.dist = 1.5
    if layer.geometryType() == compat.LINE_GEOMETRY:
        names.placement = QgsPalLayerSettings.Placement.Line
    condition = " AND ".join(text for field, text in _LABELLED.items() if field in layer.fields().names())
    set_labels(layer, [(names, condition)])
