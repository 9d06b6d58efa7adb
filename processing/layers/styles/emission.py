"""The outputs of the emission models."""

from __future__ import annotations

from qgis.core import QgsPalLayerSettings, QgsVectorLayer

from .. import compat
from .expressions import is_first_of
from .plan_symbols import label, set_labels
from .site import style_sources


def style_emission(layer: QgsVectorLayer) -> None:
    style_sources(layer, labelled=False)
    names = label('"name"', 7)
    names.dist = 1.5
    if layer.geometryType() == compat.LINE_GEOMETRY:
        names.placement = QgsPalLayerSettings.Placement.Line
    conditions = [is_first_period(layer)] if "period" in layer.fields().names() else []
    if "part" in layer.fields().names():
        conditions.append("\"part\" IS NOT 'wall'")  # a wall has many strips
    set_labels(layer, [(names, " AND ".join(conditions))])


def is_first_period(layer: QgsVectorLayer) -> str:
    """Return a condition for one of the periods of a feature, which lie on top of each other."""
    return is_first_of(layer, '"name"', "$id")
