"""A CSV file that QGIS has opened as a layer. QGIS drops the rows that it cannot place, and reads 1.200 as 1.2."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsGeometry, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...acoustics.common.feedback import Feedback
from ...acoustics.common.messages import tr
from ..findings import Finding, Severity
from ..records import RecordTable

Written = dict[tuple[int, str], str]  # by feature id and field name

_THOUSANDS = re.compile(r"[+-]?[1-9][0-9]{0,2}\.[0-9]{3}")
_PLACE = ("xField", "yField", "wktField")
_OF_THE_VIEW = ("subset", "watchFile", "spatialIndex")
_OF_THE_READING = (*_PLACE, "zField", "mField", "geomType", "detectTypes", "field")


def text_source(layer: Any) -> str:
    """The source of a delimited text layer; empty for any other kind of layer."""
    return str(layer.source()) if isinstance(layer, QgsVectorLayer) and layer.providerType() == "delimitedtext" else ""


def check_text(source: str, table: RecordTable, feedback: Feedback) -> Written:
    """Names the rows that the layer lacks. Returns the cells whose point may mark thousands, as they are written."""
    query = QUrlQuery(QUrl.fromEncoded(source.encode()))
    x, y, wkt = (query.queryItemValue(key, QUrl.ComponentFormattingOption.FullyDecoded) for key in _PLACE)
    is_english = not query.hasQueryItem("decimalPoint") and query.queryItemValue("delimiter") in ("", ",")
    placed = set(_opened(source, _OF_THE_VIEW).allFeatureIds())
    text = _opened(source, (*_OF_THE_VIEW, *_OF_THE_READING), geomType="none", detectTypes="no")
    names, written = text.fields().names(), {}
    for row in text.getFeatures():  # its id is its line
        feedback.check()
        cells = {name: cell.strip() for name, cell in zip(names, row.attributes()) if isinstance(cell, str)}
        if not is_english:
            written.update({(row.id(), name): cell for name, cell in cells.items() if _THOUSANDS.fullmatch(cell)})
        if row.id() not in placed and any(cells.values()):
            _report(table, row.id(), {name: cells.get(name, "") for name in (x, y, wkt) if name}, cells.get(wkt, ""))
    return written


def _opened(source: str, without: tuple[str, ...], **settings: str) -> QgsVectorLayer:
    url = QUrl.fromEncoded(source.encode())
    query = QUrlQuery(url)
    for key in without:
        query.removeAllQueryItems(key)
    for key, value in settings.items():
        query.addQueryItem(key, value)
    url.setQuery(query)
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    return QgsVectorLayer(bytes(url.toEncoded()).decode(), "", "delimitedtext", options)


def _report(table: RecordTable, line: int, place: dict[str, str], wkt: str) -> None:
    if wkt and not QgsGeometry.fromWkt(wkt).isNull():
        severity = Severity.WARNING  # the same file may be open a second time, for that kind
        text = tr("The layer lacks this row, which has another kind of geometry. Check that another layer holds it.")
    else:
        severity = Severity.ERROR
        text = tr(
            "QGIS could not read the coordinates, so the layer lacks this row. Correct them, or open the file again "
            "with the right decimal separator."
        )
    where = (table.name, tr("line {line}").format(line=line), ", ".join(place), "; ".join(place.values()))
    table.findings.add(Finding(severity, text, *where))
