"""Ties the study's state to the panel, the map and the map tools."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import Qgis, QgsFeature, QgsGeometry, QgsPointXY
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt, QTimer

from ..processing.algorithms.study.rows import Row
from ..processing.layers.study.problems import Problem
from .editing.catalogue_editor import CatalogueEditor
from .editing.edit_scope import EditScope
from .editing.tools import ChangeTool, ReceiverTool, SourceTool
from .explain.tool import ExplainTool
from .live.follower import Follower
from .live.switch import LiveSwitch
from .panel.dock import ButtonRow, StudyDock
from .project.session import Session
from .study.calculator import Calculator
from .study.hand_in import HandIn
from .study.layout_stamps import stamp_layouts
from .study.model_layers import follow_study
from .study.result_layers import ResultLayers
from .study.state import StudyState
from .widgets.model_actions import open_form, start_editing
from .widgets.notices import notify


class Workplace(QObject):
    """Owns the state, the calculator, the layers of results and the map tools, and makes the panel."""

    def __init__(self, iface: Any, session: Session) -> None:
        super().__init__(session)
        self._iface, self._canvas = iface, iface.mapCanvas()
        self._must_redraw = False
        self.state = state = StudyState(session)
        self.calculator, self.layers, self.scope = Calculator(state), ResultLayers(state), EditScope(state)
        self.follower = Follower(iface, state, self.calculator)
        self.hand_in = HandIn(state, iface.messageBar())
        self.explain = ExplainTool(iface, state)
        self.tools = {
            "place_receiver": ReceiverTool(iface, state),
            "place_source": SourceTool(iface, state),
            "change": ChangeTool(iface, state),
        }
        self.calculator.failed.connect(self._refuse)
        state.changed.connect(self._follow)
        session.rewritten.connect(self._redraw)
        self._canvas.mapCanvasRefreshed.connect(self._drawn)
        state.refresh()

    def add_dock(self, commands: Sequence[ButtonRow]) -> StudyDock:
        self.dock = dock = StudyDock(self.state, self.calculator, commands, self._canvas, self._iface.mainWindow())
        self._iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, dock)
        width = 25 * dock.fontMetrics().height()  # for three variants; QGIS keeps what the user makes of it
        self._iface.mainWindow().resizeDocks([dock], [width], Qt.Orientation.Horizontal)
        self.live = LiveSwitch(self.follower, dock.run_row)
        self.live.refused.connect(self._refuse)
        dock.refused.connect(self._refuse)
        dock.table.picked.connect(self._go_to_row)
        dock.table.opened.connect(self._explain_row)
        dock.problems.picked.connect(self._go_to_problem)
        dock.problems.opened.connect(self._open_problem)
        dock.study.edit_catalogues.clicked.connect(self.edit_catalogues)
        return dock

    def edit_catalogues(self) -> None:
        CatalogueEditor(self.state, self._iface.mainWindow()).open()

    def close(self) -> None:
        self.follower.close()
        self.calculator.close()
        self.hand_in.export.close()
        self.explain.close()
        if any(tool.was_used for tool in self.tools.values()):
            self._iface.actionPan().trigger()  # QGIS returns to the last such tool when editing ends
        self._iface.removeDockWidget(self.dock)
        for part in (*self.tools.values(), self.dock):
            sip.delete(part)

    def _refuse(self, text: str) -> None:
        notify(self._iface.messageBar(), text, Qgis.MessageLevel.Critical)

    def _follow(self) -> None:
        if follow_study(self.state) | self.layers.refresh():
            self._redraw()
        stamp_layouts(self.state)

    def _redraw(self) -> None:
        """A drawing that began before the change ends up in the canvas's cache, so the map is drawn once more."""
        self._must_redraw = True
        self._canvas.refresh()

    def _drawn(self) -> None:
        if self._must_redraw:
            self._must_redraw = False
            QTimer.singleShot(0, self._canvas.redrawAllLayers)

    def _go_to(self, shape: QgsGeometry) -> QgsPointXY:
        """Flash a shape of the model, and return its middle on the map, which is brought into view."""
        model = self.state.required_model
        point = self._canvas.mapSettings().layerToMapCoordinates(model.layer("receivers"), shape.centroid().asPoint())
        if not self._canvas.extent().contains(point):
            self._canvas.setCenter(point)
            self._canvas.refresh()
        self._canvas.flashGeometries([shape], model.crs)
        return point

    def _go_to_row(self, row: Row) -> QgsPointXY | None:
        return row.point and self._go_to(QgsGeometry.fromPointXY(QgsPointXY(*row.point)))

    def _explain_row(self, row: Row) -> None:
        point = self._go_to_row(row)
        if point is not None:
            self.explain.explain(point, self._canvas.mapUnitsPerPixel(), row.name)

    def _go_to_problem(self, problem: Problem) -> QgsFeature | None:
        model = self.state.required_model
        layer, feature = model.shown(problem.table) if problem.table else None, None
        if layer is not None:
            self._iface.setActiveLayer(layer)
            feature = _feature_of(problem, layer)
            layer.selectByIds([] if feature is None else [feature.id()])
        if feature is not None and feature.hasGeometry():
            self._go_to(feature.geometry())
        elif problem.location:
            self._go_to(QgsGeometry.fromPointXY(QgsPointXY(*problem.location)))
        return feature

    def _open_problem(self, problem: Problem) -> None:
        feature = self._go_to_problem(problem)
        if feature is not None:
            open_form(self._iface, start_editing(self._iface, self.state.required_model, problem.table), feature)


def _feature_of(problem: Problem, layer: Any) -> QgsFeature | None:
    """Return the feature by its id. One that has been saved since has another, and is found by its place."""
    if problem.feature is None:
        return None
    feature = layer.getFeature(problem.feature)
    if feature.isValid() or not problem.location:
        return feature if feature.isValid() else None
    place = QgsGeometry.fromPointXY(QgsPointXY(*problem.location))
    near = layer.getFeatures(place.boundingBox().buffered(1))
    return min(near, key=lambda each: each.geometry().distance(place), default=None)
