"""Rated receivers: a marker for the verdict, and a label with the levels and their limits."""

from __future__ import annotations

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsMarkerSymbol,
    QgsRendererCategory,
    QgsSimpleLineCallout,
    QgsVectorLayer,
)

from ...acoustics.messages import tr
from ...acoustics.rating.verdicts import FAILING, PASSING, VERDICTS, verdict_title
from .expressions import number_expression
from .plan_symbols import filled, label, set_labels

# Shape as well as colour, for readers who cannot tell red from green and for grey prints.
_PASSED = {"name": "circle", "color": "#1b9e3e", "size": "3"}
_FAILED = {"name": "triangle", "color": "#e00000", "size": "4.2"}
_OPEN = {"name": "square", "color": "#ffb000", "size": "2.8"}


def style_receivers(layer: QgsVectorLayer) -> None:
    present = layer.uniqueValues(layer.fields().lookupField("verdict"))
    categories, labels = [], []
    for verdict in VERDICTS:
        look = _PASSED if verdict in PASSING else _FAILED if verdict in FAILING else _OPEN
        if verdict in present or verdict in ("ok", "exceeded"):
            symbol = QgsMarkerSymbol.createSimple({**look, "outline_color": "white", "outline_width": "0.4"})
            categories.append(QgsRendererCategory(verdict, symbol, verdict_title(verdict)))
            settings = label(_label_text(layer, verdict), 8, frame=look["color"])
            settings.dist, settings.priority = 4, 9
            callout = QgsSimpleLineCallout()
            callout.setEnabled(True)
            settings.setCallout(callout)
            labels.append((settings, QgsExpression.createFieldEqualityExpression("verdict", verdict)))
    layer.setRenderer(QgsCategorizedSymbolRenderer("verdict", categories))
    set_labels(layer, labels)


def _label_text(layer: QgsVectorLayer, verdict: str) -> str:
    lines = ["nullif(trim(\"name\"), '') || '\\n'"] if layer.fields().lookupField("name") >= 0 else []
    for period, with_limit, alone in (
        ("day", tr("Day {level} dB(A), limit {limit}"), tr("Day {level} dB(A)")),
        ("night", tr("Night {level} dB(A), limit {limit}"), tr("Night {level} dB(A)")),
    ):
        level, limit = number_expression(f'"lr_{period}"'), number_expression(f'"lim_{period}"', trim=True)
        texts = filled(alone, level=level), filled(with_limit, level=level, limit=limit)
        lines.append(f"if(\"lr_{period}\" is null, '', if(\"lim_{period}\" is null, {', '.join(texts)}) || '\\n')")
    return f"concat({', '.join(lines)}, {QgsExpression.quotedString(verdict_title(verdict))})"
