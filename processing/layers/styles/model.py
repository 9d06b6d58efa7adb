"""The layers of a noise model that are drawn differently from a site plan."""

from __future__ import annotations

from qgis.core import QgsPalLayerSettings, QgsProperty, QgsRuleBasedLabeling, QgsRuleBasedRenderer, QgsVectorLayer

from ...acoustics.common.messages import tr
from .site import style_plain_receivers, style_sources

# The sources that activities give lie on top of them, often several deep. Their origin is a bare table name.
_NOT_DERIVED = '"made_from" IS NULL OR "made_from" LIKE \'%:%\''


def style_model_sources(layer: QgsVectorLayer) -> None:
    style_sources(layer)
    symbol, root = layer.renderer().symbol(), QgsRuleBasedRenderer.Rule(None)
    root.appendChild(QgsRuleBasedRenderer.Rule(symbol.clone(), filterExp=_NOT_DERIVED, label=tr("Drawn or imported")))
    derived = QgsRuleBasedRenderer.Rule(symbol.clone(), filterExp=f"NOT ({_NOT_DERIVED})", label=tr("From activities"))
    derived.setActive(False)
    root.appendChild(derived)
    layer.setRenderer(QgsRuleBasedRenderer(root))


def style_model_receivers(layer: QgsVectorLayer) -> None:
    """Those of “Receivers at façades” are small and have no label, since a house has dozens. Storeys share one."""
    style_plain_receivers(layer)
    size = QgsProperty.fromExpression('if("storey" is null or "made_from" is null, 2.8, 1.3)')
    layer.renderer().symbol().setDataDefinedSize(size)
    root = layer.labeling().rootRule()
    (rule,) = root.children()
    rule.setFilterExpression('"storey" is null')
    # The labels of a place's storeys have the same position, so only one of them is drawn.
    shared = QgsPalLayerSettings(rule.settings())
    shared.fieldName, shared.placement = '"building"', QgsPalLayerSettings.Placement.OverPoint
    shared.quadOffset, shared.xOffset, shared.yOffset = QgsPalLayerSettings.QuadrantPosition.QuadrantAboveRight, 1.5, -1
    root.appendChild(QgsRuleBasedLabeling.Rule(shared, filterExp='"storey" is not null and "made_from" is null'))
