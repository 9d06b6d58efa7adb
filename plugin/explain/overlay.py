"""An explanation's paths on the map. They are no layers, so they leave the project as it is."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsGeometry, QgsPointXY
from qgis.gui import QgsMapCanvas, QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QColor

from ...processing.layers import compat
from ...processing.layers.styles.paths import PATH_COLOURS
from .calculation import Explanation
from .panel import MOST_PATHS, ExplainPanel

_MOST_SOURCES = 30


class Overlay:
    """Draws paths on the map canvas."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        self._canvas = canvas
        self._bands: list[QgsRubberBand] = []

    def show(self, panel: ExplainPanel) -> None:
        """The loudest path of each source in grey, the chosen source's paths by their kind, and the chosen one bold."""
        self.clear()
        explanation, source, chosen = panel.explanation, panel.sources.chosen(), panel.paths.currentData()
        if explanation is None:
            return
        ranking = explanation.ranking(panel.quantity.currentIndex())[:_MOST_SOURCES]
        self._lines(
            explanation, [path for each, *_ in ranking for path in explanation.paths_of(each)[:1]], "#80404040", 1
        )
        own, kinds = [] if source is None else explanation.paths_of(source)[:MOST_PATHS], explanation.paths.kind
        for kind, colour in PATH_COLOURS.items():
            self._lines(explanation, [path for path in own if kinds[path] == kind], f"#90{colour[1:]}", 1)
        if chosen is not None:
            self._lines(explanation, [chosen], "white", 7)
            self._lines(explanation, [chosen], PATH_COLOURS[kinds[chosen]], 3)
        marker = QgsRubberBand(self._canvas, compat.POINT_GEOMETRY)
        marker.setIconSize(12)
        marker.setFillColor(QColor("white"))
        x, y, _ = explanation.given.points[0]
        self._add(marker, QgsGeometry.fromPointXY(QgsPointXY(x, y)), explanation, "black", 2)

    def clear(self) -> None:
        while self._bands:
            band = self._bands.pop()
            self._canvas.scene().removeItem(band)
            sip.delete(band)

    def _lines(self, explanation: Explanation, paths: Sequence[int], colour: str, width: int) -> None:
        if paths:
            lines = [[QgsPointXY(x, y) for x, y, _ in explanation.paths.vertices[path]] for path in paths]
            band = QgsRubberBand(self._canvas, compat.LINE_GEOMETRY)
            self._add(band, QgsGeometry.fromMultiPolylineXY(lines), explanation, colour, width)

    def _add(self, band: QgsRubberBand, shape: QgsGeometry, explanation: Explanation, colour: str, width: int) -> None:
        band.setStrokeColor(QColor(colour))
        band.setWidth(width)
        band.setToGeometry(shape, explanation.crs)
        self._bands.append(band)
