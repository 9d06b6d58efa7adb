"""The plots and receivers of a contingent plan, and the receivers of a permit check."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsFillSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ...acoustics.common.messages import tr
from .plan_symbols import INK, filled, label, number, set_labels

_NAME = """concat("name", '')"""
_BOX_WIDTH = 0.018  # metres on the screen


def style_plots(layer: QgsVectorLayer) -> None:
    """Draw plots grey, as the Planzeichenverordnung colours commercial areas, with their contingents in a box."""
    symbol = QgsFillSymbol.createSimple({"color": "190,190,190,200", "outline_color": INK, "outline_width": "0.5"})
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    text = filled(tr("{name}\n{day}/{night} dB"), day=number('"lek_day"'), night=number('"lek_night"'), name=_NAME)
    # Zoomed out, the boxes would hide the plots, so they keep the name alone.
    settings = label(f"if(sqrt(area($geometry)) < {_BOX_WIDTH} * @map_scale, {_NAME}, {text})", 7, bold=True, frame=INK)
    settings.placement = QgsPalLayerSettings.Placement.Horizontal
    settings.priority = 10
    set_labels(layer, [(settings, "")])


def style_contingent_receivers(layer: QgsVectorLayer) -> None:
    _style_points(
        layer,
        [
            ("""coalesce("binds", '') <> ''""", tr("Receiver that limits the contingents"), "#c0392b"),
            ("ELSE", tr("Receiver"), "white"),
        ],
        _NAME,
    )


def style_permit_receivers(layer: QgsVectorLayer) -> None:
    text = filled(
        tr("{name}\nday {day} of {allowed_day} dB\nnight {night} of {allowed_night} dB"),
        day=number('"lr_day"'),
        allowed_day=number('"alw_day"'),
        night=number('"lr_night"'),
        allowed_night=number('"alw_night"'),
        name=_NAME,
    )
    _style_points(
        layer,
        [
            (""""verdict" = 'ok'""", tr("Contingent kept"), "#2e8b57"),
            (""""verdict" = 'exceeded'""", tr("Contingent exceeded"), "#c0392b"),
            ("ELSE", tr("Undecided"), "#f0b429"),
        ],
        text,
    )


def _style_points(layer: QgsVectorLayer, classes: Sequence[tuple[str, str, str]], text: str) -> None:
    """Draw points by class. `classes` are (condition, title, colour)."""
    root = QgsRuleBasedRenderer.Rule(None)
    for condition, title, colour in classes:
        symbol = QgsMarkerSymbol.createSimple(
            {"color": colour, "outline_color": INK, "outline_width": "0.3", "size": "2.6"}
        )
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, filterExp=condition, label=title))
    layer.setRenderer(QgsRuleBasedRenderer(root))
    settings = label(text, 7.5)
    settings.placement = QgsPalLayerSettings.Placement.AroundPoint
    settings.dist = 1.8
    set_labels(layer, [(settings, "")])
