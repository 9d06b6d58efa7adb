"""How the study's results are drawn. What is stale is grey, and says so."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from qgis.core import (
    Qgis,
    QgsExpression,
    QgsFillSymbol,
    QgsHueSaturationFilter,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRasterLayer,
    QgsRuleBasedRenderer,
    QgsSimpleLineCallout,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ...processing.acoustics.common.messages import tr
from ...processing.algorithms.data.facade_receivers import storey_title
from ...processing.algorithms.study import verdicts
from ...processing.algorithms.study.rows import Row
from ...processing.layers.styles.noise import style_noise_raster
from ...processing.layers.styles.plan_symbols import INK, label, set_labels
from ...processing.layers.styles.rating import show_verdicts
from .row_texts import colour_of, gravity, level_text, other_period_text

_GREY = "#8c8c8c"
# From the bottom to the top. Shape as well as colour, for readers who cannot tell red from green.
_MARKERS = {
    "": {"name": "circle", "color": "#1f4e8c", "size": "2.6"},
    "green": {"name": "circle", "color": "#1b9e3e", "size": "3"},
    "amber": {"name": "square", "color": "#ffb000", "size": "2.8"},
    "grey": {"name": "circle", "color": _GREY, "size": "3"},
    "red": {"name": "triangle", "color": "#e00000", "size": "4.2"},
}
_MOST_LABELS = 30  # of the worst places; façade receivers come in hundreds


def style_places(layer: QgsVectorLayer, rows: Mapping[int, Row], period: int) -> None:
    """Give each place one marker, that of its worst storey, and one label. `rows` are by the ids of the features."""
    places: dict[object, list[int]] = {}
    for number, row in rows.items():
        places.setdefault(row.point, []).append(number)
    worst = {max(own, key=lambda number: gravity(rows[number])): own for own in places.values()}
    labelled = sorted(worst, key=lambda number: gravity(rows[number]), reverse=True)[:_MOST_LABELS]
    root, labels = QgsRuleBasedRenderer.Rule(None), []
    for order, (colour, look) in enumerate(_MARKERS.items()):
        own = [number for number in worst if colour_of(rows[number]) == colour]
        if not own:
            continue
        symbol = QgsMarkerSymbol.createSimple({**look, "outline_color": "white", "outline_width": "0.4"})
        symbol.symbolLayer(0).setRenderingPass(order)
        titles = dict.fromkeys(verdicts.title(rows[number].verdict) for number in own if colour)
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, filterExp=_among(own), label="; ".join(titles)))
        texts = {n: _text([rows[each] for each in worst[n]], period) for n in labelled if colour_of(rows[n]) == colour}
        if texts:
            labels.append((_label(texts, look["color"], _GREY if colour == "grey" else INK), _among(list(texts))))
    layer.setRenderer(QgsRuleBasedRenderer(root))
    set_labels(layer, labels)
    show_verdicts(layer)


def style_stale_areas(layer: QgsVectorLayer) -> None:
    look = {"color": _GREY, "style": "b_diagonal", "outline_color": _GREY, "outline_style": "dash"}
    is_large = layer.fields().lookupField("from_deg") >= 0  # sectors cover the whole map
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(look | ({"style": "no"} if is_large else {}))))
    set_labels(layer, [(label(QgsExpression.quotedString(verdicts.title("stale")), 7, colour=_GREY), "")])


def style_map(layer: QgsRasterLayer, period: int, *, is_fresh: bool) -> None:
    ending, bands = ("_day", "_night")[period], range(1, layer.bandCount() + 1)
    style_noise_raster(layer, next((band for band in bands if ending in layer.bandName(band)), 1))
    provider = layer.dataProvider()  # between the levels, not between the colours of their classes
    provider.setZoomedInResamplingMethod(provider.ResamplingMethod.Bilinear)
    layer.setResamplingStage(Qgis.RasterResamplingStage.Provider)
    modes = QgsHueSaturationFilter.GrayscaleMode
    layer.hueSaturationFilter().setGrayscaleMode(modes.GrayscaleOff if is_fresh else modes.GrayscaleLuminosity)
    if not is_fresh:
        layer.renderer().setOpacity(0.35)


def _among(numbers: Sequence[int]) -> str:
    return f"$id IN ({', '.join(map(str, numbers))})"


def _text(rows: Sequence[Row], period: int) -> str:
    """Return the label of the receivers above each other, with the highest on top."""
    worst, when = max(rows, key=gravity), tr("Night") if period else tr("Day")
    is_stack = all("storey" in row.values for row in rows)
    lines = [worst.name.rpartition(", ")[0] or worst.name if is_stack else worst.name]
    for row in sorted(rows, key=lambda row: -row.values.get("height", 0)):
        lead = storey_title(int(row.values["storey"])) if is_stack else row.name if len(rows) > 1 else when
        lines.append(f"{lead}: {level_text(row, period)}")
    if is_stack or len(rows) > 1:
        lines[0] = f"{lines[0]} ({when})"
    if colour_of(worst) not in ("", "green"):
        lines.append(other_period_text(worst, period) or verdicts.title(worst.verdict))
    return "\n".join(lines)


def _label(texts: Mapping[int, str], frame: str, ink: str) -> QgsPalLayerSettings:
    cases = " ".join(f"WHEN $id = {number} THEN {QgsExpression.quotedString(text)}" for number, text in texts.items())
    settings = label(f"CASE {cases} END", 7, frame=frame, colour=ink)
    settings.dist, settings.priority = 4, 9
    settings.placement = QgsPalLayerSettings.Placement.OrderedPositionsAroundPoint
    callout = QgsSimpleLineCallout()
    callout.setEnabled(True)
    settings.setCallout(callout)
    return settings
