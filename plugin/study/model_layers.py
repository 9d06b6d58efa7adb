"""The model's layers follow the study: they draw only the active variant, and list the user's catalogue entries."""

from __future__ import annotations

from qgis.core import QgsRuleBasedRenderer, QgsVectorLayer

from ...processing.layers.model.own_catalogues import list_own_entries
from ...processing.layers.model.tables import TABLES
from ...processing.layers.study.variant_edits import has_variants, shown_in
from .state import StudyState


def follow_study(state: StudyState) -> bool:
    """Return whether the map must be drawn again."""
    model, changed = state.model, False
    if model is None or state.status is None:
        return False
    condition, catalogues = shown_in(state.variant) if state.has_variants else "", state.catalogues
    for layer in state.session.project.mapLayers().values():
        if key := model.key_of(layer):
            if layer.isSpatial() and has_variants(layer):
                changed |= _draw_only(layer, condition)
            list_own_entries(layer, TABLES[key].schema, catalogues)
    return changed


def _draw_only(layer: QgsVectorLayer, condition: str) -> bool:
    """Filter the root of the layer's rules. Unlike a layer's filter, that works in edit mode and changes no level."""
    old = layer.renderer()
    has_rules = isinstance(old, QgsRuleBasedRenderer)
    if old is None or condition == (old.rootRule().filterExpression() if has_rules else ""):
        return False
    new = old.clone() if has_rules else QgsRuleBasedRenderer.convertFromRenderer(old)
    if new is not None:
        new.rootRule().setFilterExpression(condition)
        layer.setRenderer(new)
        layer.triggerRepaint()
    return new is not None
