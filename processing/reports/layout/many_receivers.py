"""Keeps a sheet with many receivers legible: smaller markers and names, and levels only where they matter most."""

from __future__ import annotations

import math
from dataclasses import replace

from qgis.core import QgsFeature, QgsFeatureRequest, QgsMarkerSymbol, QgsRectangle, QgsRenderContext, QgsVectorLayer

from ...acoustics.common.messages import tr
from ...acoustics.rating.options import PERIODS
from ...acoustics.rating.verdicts import FAILING, PASSING
from ...layers import compat
from .sheet import Labels, Sheet

_MANY = 30  # receivers
_LABELLED = 12
_MARKER_SHARE = 0.65
_NAME_SIZE = 5.5


def thin_out(sheet: Sheet) -> Sheet:
    """Return the sheet with its crowded layers of receivers restyled. Its subtitle says which have labels."""
    layers, remarks = list(sheet.layers), []
    for index, entry in enumerate(layers):
        if entry.labels != Labels.RECEIVERS or not entry.layer.labeling() or entry.layer.featureCount() <= _MANY:
            continue
        layer = _with_smaller_markers(entry.layer)
        layers[index] = replace(entry, layer=layer)
        if _shows_levels(layer):
            count = _label_the_worst(layer, sheet.extent)
            message = tr("Levels are written at the {count} worst of {total} receivers.")
            remarks.append(message.format(count=count, total=layer.featureCount()))
        _shrink_labels(layer)
    return replace(sheet, layers=layers, subtitle="\n".join(filter(None, (sheet.subtitle, *remarks))))


def _shows_levels(layer: QgsVectorLayer) -> bool:
    return "verdict" in layer.renderer().usedAttributes(QgsRenderContext())


def _with_smaller_markers(original: QgsVectorLayer) -> QgsVectorLayer:
    """Return a copy. One with levels has the worst receivers first, whose labels then choose their places first."""
    layer, features = original.materialize(QgsFeatureRequest().setFilterFids([])), list(original.getFeatures())
    is_ranked = _shows_levels(original)
    layer.dataProvider().addFeatures(sorted(features, key=_severity, reverse=True) if is_ranked else features)
    layer.updateExtents()
    layer.setRenderer(original.renderer().clone())
    layer.setLabeling(original.labeling().clone())
    layer.setLabelsEnabled(True)
    for symbol in layer.renderer().symbols(QgsRenderContext()):
        if isinstance(symbol, QgsMarkerSymbol):
            symbol.setSize(_MARKER_SHARE * symbol.size())
    return layer


def _shrink_labels(layer: QgsVectorLayer) -> None:
    for rule in layer.labeling().rootRule().children():
        look = rule.settings().format()
        font = look.font()
        font.setBold(False)
        look.setFont(font)
        look.setSize(_NAME_SIZE)
        look.buffer().setSize(0.4)
        rule.settings().setFormat(look)


def _label_the_worst(layer: QgsVectorLayer, extent: QgsRectangle) -> int:
    """Keep the labels of the worst receivers on the map, one for each place, and return their number."""
    places: dict[str, int] = {}
    for feature in sorted(layer.getFeatures(extent), key=_severity, reverse=True):
        centre = feature.geometry().centroid().asPoint()
        places.setdefault(centre.toString(1), feature.id())
    chosen = list(places.values())[:_LABELLED]
    for rule in layer.labeling().rootRule().children():
        rule.setFilterExpression(
            f"({rule.filterExpression() or 'true'}) AND $id IN ({', '.join(map(str, chosen or [-1]))})"
        )
    return len(chosen)


def _severity(feature: QgsFeature) -> tuple[bool, bool, float]:
    """Failed before open before passed, and then by the level's excess over what is allowed."""
    values = {
        name.casefold(): compat.python_value(value)
        for name, value in zip(feature.fields().names(), feature.attributes())
    }
    pairs = ((values.get(f"lr_{each}"), values.get(f"alw_{each}", values.get(f"lim_{each}"))) for each in PERIODS)
    excess = (
        level - limit for level, limit in pairs if isinstance(level, (int, float)) and isinstance(limit, (int, float))
    )
    return values["verdict"] in FAILING, values["verdict"] not in PASSING, max(excess, default=-math.inf)
