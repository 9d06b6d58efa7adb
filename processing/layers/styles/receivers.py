"""Rated receivers: a marker for the verdict, and a label with the rating levels."""

from __future__ import annotations

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsFeatureRequest,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsSimpleLineCallout,
    QgsVectorLayer,
)

from ...acoustics.common.messages import tr
from ...acoustics.rating.verdicts import FAILING, PASSING, VERDICTS, verdict_title
from ..results.rating_fields import RATING_FIELDS
from .expressions import further_lines, number_expression, rated_expression, show_choices
from .facades.markers import has_storeys, style_stacked_points
from .plan_symbols import filled, label, set_labels

# Shape as well as colour, for readers who cannot tell red from green and for grey prints.
_PASSED = {"name": "circle", "color": "#1b9e3e", "size": "3"}
_FAILED = {"name": "triangle", "color": "#e00000", "size": "4.2"}
_OPEN = {"name": "square", "color": "#ffb000", "size": "2.8"}


def style_receivers(layer: QgsVectorLayer) -> None:
    """Receivers at façades get the markers of a façade level map instead."""
    (style_stacked_points if has_storeys(layer) else _style_verdicts)(layer)
    show_choices(layer, RATING_FIELDS)


def _style_verdicts(layer: QgsVectorLayer) -> None:
    present = layer.uniqueValues(layer.fields().lookupField("verdict"))
    categories, labels = [], []
    for verdict in VERDICTS:
        look = _PASSED if verdict in PASSING else _FAILED if verdict in FAILING else _OPEN
        if verdict in present or verdict in ("ok", "exceeded"):
            symbol = QgsMarkerSymbol.createSimple({**look, "outline_color": "white", "outline_width": "0.4"})
            categories.append(QgsRendererCategory(verdict, symbol, verdict_title(verdict)))
            settings = label(_label_text(layer, verdict), 7, frame=look["color"])
            settings.dist, settings.priority = 4, 9
            settings.placement = QgsPalLayerSettings.Placement.OrderedPositionsAroundPoint
            order = QgsPalLayerSettings.Property.PredefinedPositionOrder
            settings.dataDefinedProperties().setProperty(order, _outwards(layer))
            callout = QgsSimpleLineCallout()
            callout.setEnabled(True)
            settings.setCallout(callout)
            labels.append((settings, QgsExpression.createFieldEqualityExpression("verdict", verdict)))
    layer.setRenderer(QgsCategorizedSymbolRenderer("verdict", categories))
    # Of the storeys or variants in one place, the worst marker lies on top.
    severity = f"array_find(array({', '.join(map(QgsExpression.quotedString, VERDICTS))}), verdict)"
    layer.renderer().setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause(severity)]))
    layer.renderer().setOrderByEnabled(True)
    set_labels(layer, labels)


def _label_text(layer: QgsVectorLayer, verdict: str) -> str:
    title = QgsExpression.quotedString(verdict_title(verdict))
    name = "nullif(trim(\"name\"), '') || ': '" if layer.fields().lookupField("name") >= 0 else "''"
    day, night = rated_expression('"lr_day"'), rated_expression('"lr_night"')
    harm = "''"
    # Traffic noise meets its limits rounded up. A plant's result may have kept these fields from its receivers.
    if layer.fields().lookupField("rnd_day") > layer.fields().lookupField("la"):
        day, night = (number_expression(f'"rnd_{period}"', 0) for period in ("day", "night"))
        warning = QgsExpression.quotedString("\n" + tr("Threshold of harm to health reached"))
        harm = f"""if("harm_day" = 1 OR "harm_night" = 1, {warning}, '')"""
    levels = filled(tr("Day {day}, night {night} dB(A)"), day=day, night=night)
    return f"concat({name}, {title}, '\\n', {levels}{further_lines(layer)}, {harm})"


def _outwards(layer: QgsVectorLayer) -> QgsProperty:
    """The property that puts labels on the outer side of receivers.

    Receivers surround the sources, so a label on the outer side leaves the loud part of the map free.
    """
    east, north = f"($x - {layer.extent().center().x()})", f"($y - {layer.extent().center().y()})"
    sideways = f"if({east} < 0, 'L,TL,BL,T,B', 'R,TR,BR,T,B')"
    upright = f"if({north} < 0, 'B,BR,BL,R,L', 'T,TR,TL,R,L')"
    return QgsProperty.fromExpression(f"if(abs({east}) > abs({north}), {sideways}, {upright})")
