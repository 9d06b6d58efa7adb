"""The map tool, which ties a click to a task, the panel and the overlay."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsCsException, QgsPointXY, QgsReferencedPointXY
from qgis.gui import QgsMapTool
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, pyqtSlot

from ...processing.acoustics.common.messages import InputError, tr
from ..study.state import StudyState
from .calculation import ExplainTask
from .overlay import Overlay
from .panel import ExplainPanel
from .question import Click, ask

_REACH = 8  # pixels within which a click means a receiver


class ExplainTool(QgsMapTool):
    """The map tool “Explain this point”."""

    def __init__(self, iface: Any, state: StudyState) -> None:
        super().__init__(iface.mapCanvas())
        self._iface, self._state, self._session = iface, state, state.session
        self._tasks: list[ExplainTask] = []
        self._wanted: ExplainTask | None = None
        self._asked: Click | None = None
        self._was_used = False
        self._overlay = Overlay(self.canvas())
        self.panel = ExplainPanel(iface.mainWindow())
        iface.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, self.panel)
        self.panel.hide()
        self.panel.choice_changed.connect(self._draw)
        self.panel.closed.connect(self._leave)
        self.panel.height_box.valueChanged.connect(self._ask_again)
        state.switched.connect(self.forget)
        state.session.outdated.connect(self.forget)
        state.session.project.cleared.connect(self.forget)
        self.setCursor(Qt.CursorShape.CrossCursor)

    def start(self) -> None:
        self._was_used = True
        self.canvas().setMapTool(self)
        self.panel.setUserVisible(True)

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.explain(event.mapPoint(), _REACH * self.canvas().mapUnitsPerPixel())

    def explain(self, point: QgsPointXY, reach: float, name: str = "") -> None:
        """Start the calculation for a point.

        `point` and `reach` are in the map's units. `name` tells receivers above each other apart.
        """
        self._start(Click(QgsReferencedPointXY(point, self.canvas().mapSettings().destinationCrs()), reach, name))

    def forget(self) -> None:
        """An explanation must not outlive the model that it explains."""
        self._asked = self._wanted = None
        for task in list(self._tasks):
            task.cancel()
        self.panel.show_message(tr("Click a receiver or any point on the map."))

    def close(self) -> None:
        self._session.project.cleared.disconnect(self.forget)
        self._leave()
        for task in list(self._tasks):
            task.waitForFinished(0)
        self._iface.removeDockWidget(self.panel)
        sip.delete(self.panel)
        sip.delete(self)

    def _start(self, click: Click, *, is_again: bool = False) -> None:
        self.forget()
        self.start()
        try:
            question = ask(self._state, click, self.panel.height_box.value())
            task = ExplainTask(question, self._session.project)
        except (InputError, QgsCsException) as error:
            self.panel.show_message(str(error))
            return
        self._asked, self._wanted = click, task
        self.panel.show_message(tr("Calculating…"))
        if not is_again:
            self.panel.quantity.setCurrentIndex(question.period)
        self._tasks.append(task)
        task.taskCompleted.connect(self._ended)
        task.taskTerminated.connect(self._ended)
        QgsApplication.taskManager().addTask(task)

    @pyqtSlot()
    def _ended(self) -> None:
        task: ExplainTask = self.sender()
        self._tasks.remove(task)
        if task is not self._wanted:
            return
        if task.explanation is None:
            self.panel.show_message(task.error or tr("The calculation was cancelled."))
        else:
            self.panel.show_explanation(task.explanation)

    def _ask_again(self) -> None:
        if self._asked is not None:
            self._start(self._asked, is_again=True)

    def _draw(self) -> None:
        self._overlay.show(self.panel)

    def _leave(self) -> None:
        self.forget()
        if self._was_used:
            # Not only while it is active: QGIS returns to the last such tool when editing ends.
            self._was_used = False
            self._iface.actionPan().trigger()
