"""Keeps a sheet with many receivers legible: smaller markers and names, and levels only where they matter most."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from qgis.core import QgsFeature, QgsFeatureRequest, QgsMarkerSymbol, QgsRectangle, QgsRenderContext, QgsVectorLayer

from ...acoustics.common.messages import tr
from ...acoustics.rating.options import PERIODS
from ...acoustics.rating.verdicts import FAILING, PASSING
from ...layers import compat
from ...layers.styles.facades.markers import MARKER_RADIUS, marker_offset
from .sheet import Labels, Sheet

_MANY = 30  # receivers
_LABELLED = 10
_MARKER_SHARE = 0.65
_NAME_SIZE = 5.5
_LEAST_APART = 1.7 * MARKER_RADIUS  # mm, at which the digits of both markers can be read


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


def without_overlaps(sheet: Sheet, metres: float) -> Sheet:
    """Return the sheet without the façade markers that a worse one would cover, at so many metres to the millimetre."""
    layers = list(sheet.layers)
    for index, entry in enumerate(layers):
        if entry.labels == Labels.STOREYS:
            kept = _apart(entry.layer, metres)
            if len(kept) < entry.layer.featureCount():
                layers[index] = replace(entry, layer=_copy(entry.layer, kept))
    if all(new is old for new, old in zip(layers, sheet.layers)):
        return sheet
    remark = tr("Of markers that would overlap, the worst is shown.")
    return replace(sheet, layers=layers, subtitle="\n".join(filter(None, (sheet.subtitle, remark))))


def _apart(markers: QgsVectorLayer, metres: float) -> list[QgsFeature]:
    """Return the markers that keep clear of all worse ones. One with a table of its storeys is always kept."""

    def rank(feature: QgsFeature) -> tuple[bool, bool, float]:
        return bool(feature["table"]), str(feature["verdict"]) in FAILING, compat.python_value(feature["level"]) or 0.0

    kept, centres = [], np.empty((0, 2))
    for feature in sorted(markers.getFeatures(), key=rank, reverse=True):
        place = feature.geometry().centroid().asPoint()
        centre = np.array([place.x(), place.y()]) / metres + marker_offset(compat.python_value(feature["facing"]))
        if feature["table"] or not (np.hypot(*(centres - centre).T) < _LEAST_APART).any():
            kept.append(feature)
            centres = np.vstack([centres, centre])
    return kept


def _shows_levels(layer: QgsVectorLayer) -> bool:
    return "verdict" in layer.renderer().usedAttributes(QgsRenderContext())


def _copy(original: QgsVectorLayer, features: list[QgsFeature]) -> QgsVectorLayer:
    layer = original.materialize(QgsFeatureRequest().setFilterFids([]))
    layer.dataProvider().addFeatures(features)
    layer.updateExtents()
    layer.setRenderer(original.renderer().clone())
    layer.setLabeling(original.labeling() and original.labeling().clone())
    layer.setLabelsEnabled(True)
    return layer


def _with_smaller_markers(original: QgsVectorLayer) -> QgsVectorLayer:
    """Return a copy. One with levels has the worst receivers first, whose labels then choose their places first."""
    features = list(original.getFeatures())
    layer = _copy(original, sorted(features, key=_severity, reverse=True) if _shows_levels(original) else features)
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
