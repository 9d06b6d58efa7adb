"""All that the plugin adds to the window: menu, toolbar, dock, dialogs and map tool."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from typing import Any, Callable

from qgis.core import Qgis, QgsApplication, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QMenu

from ..processing.acoustics.common.messages import tr
from ..processing.algorithms.base import Group, NoiseAlgorithm
from ..processing.layers.compat import QAction
from ..processing.layers.model.tables import TABLES, Section
from .explain.tool import ExplainTool
from .project import results
from .project.example import TrafficExample
from .project.session import Session
from .widgets import model_actions
from .widgets.dialog import assisted_dialog, close_dialog, show_dialog
from .widgets.dock import Step, StudyDock
from .widgets.example_action import open_example
from .widgets.icons import icon
from .widgets.notices import notify

_TRAFFIC = (
    "trafficlevels",
    "trafficgrid",
    "facademap",
    "outdoorlevels",
    "outdoorgrid",
    "insulationstipulations",
    "trafficcheck",
)
_IMPORTS = (
    "importbuildings",
    "importterrain",
    "importsources",
    "importroads",
    "importtimetable",
    "facadereceivers",
    "edgereceivers",
)
_PLANNING = ("contingents", "stipulations", "permitcheck", "zoningcheck", "comparevariants", "conflictmap")
_IN_THE_TOOLBAR = ("newmodel", "receiverlevels", "noisegrid", "explain", "report")


class Gui:
    """Adds the plugin's menu, toolbar and docks to the QGIS window, and removes them again."""

    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.session = Session(QgsProject.instance())
        self.session.failed.connect(lambda text: notify(iface.messageBar(), text, Qgis.MessageLevel.Critical))
        self.session.migrated.connect(
            lambda text: notify(iface.messageBar(), text, Qgis.MessageLevel.Info, lasting=True)
        )
        self.tool = ExplainTool(iface, self.session)
        self.actions: dict[str, QAction] = {}
        self._dialogs: list[Any] = []
        self._must_redraw = False
        self._need_a_model: list[QAction] = []
        # It owns all actions and further menus.
        self.menu = QMenu("&Noise Planner", iface.mainWindow())
        self.menu.setIcon(icon("noiseplanner"))
        self._add_actions()
        self.dock = StudyDock(self.session, self._steps(), iface.mainWindow())
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
        self.dock.toggleViewAction().setIcon(icon("noiseplanner"))
        self.dock.verdicts.itemDoubleClicked.connect(self._explain_receiver)
        self._fill_menu()
        iface.pluginMenu().addMenu(self.menu)
        self.toolbar = iface.addToolBar("Noise Planner")
        self.toolbar.setObjectName("noiseplannerToolbar")
        self.toolbar.addActions([self.dock.toggleViewAction(), *(self.actions[name] for name in _IN_THE_TOOLBAR)])
        self.session.changed.connect(self._enable)
        iface.mapCanvas().mapCanvasRefreshed.connect(self._drawn)
        self.session.rewritten.connect(self._redraw)
        self._enable()
        NoiseAlgorithm.make_dialog = self._dialog_for
        self.open_in_designer = _designer_action()

    def close(self) -> None:
        NoiseAlgorithm.make_dialog = None
        if self.open_in_designer:
            self.open_in_designer.deregister()
        for dialog in self._dialogs:
            if not sip.isdeleted(dialog):
                close_dialog(dialog)
        self.iface.mapCanvas().mapCanvasRefreshed.disconnect(self._drawn)
        self.tool.close()
        self.iface.removeDockWidget(self.dock)
        for widget in (self.toolbar, self.dock, self.menu):
            sip.delete(widget)
        self.session.close()

    def open_dialog(self, name: str) -> Any:
        dialog = self._dialog_for(QgsApplication.processingRegistry().algorithmById(f"noiseplanner:{name}"))
        show_dialog(dialog)
        return dialog

    def _dialog_for(self, algorithm: NoiseAlgorithm) -> Any:
        dialog = assisted_dialog(algorithm, self.session, self.iface)
        self._dialogs = [*(each for each in self._dialogs if not sip.isdeleted(each)), dialog]
        return dialog

    def _action(self, name: str, title: str, slot: Callable[[], object]) -> QAction:
        action = self.actions[name] = QAction(title, self.menu)
        action.setObjectName(f"noiseplanner_{name}")
        if name in _IN_THE_TOOLBAR:
            action.setIcon(icon(name))
        action.triggered.connect(lambda: slot())
        return action

    def _add_actions(self) -> None:
        iface, session = self.iface, self.session
        for algorithm in _algorithms():
            self._action(algorithm.name(), f"{algorithm.displayName()}…", partial(self.open_dialog, algorithm.name()))
        self._action("openmodel", tr("Open a noise model") + "…", partial(model_actions.open_model, iface, session))
        self._action("example", tr("Open the example"), partial(open_example, iface))
        self._action("trafficexample", tr("Open the traffic example"), partial(open_example, iface, TrafficExample))
        self._action("save", tr("Save edits"), partial(model_actions.save_edits, iface, session))
        explain = self._action("explain", tr("Explain this point"), self.tool.start)
        explain.setCheckable(True)
        self.tool.setAction(explain)
        for key, table in TABLES.items():
            action = self._action(
                f"draw_{key}", tr(table.schema.title), partial(model_actions.draw, iface, session, key)
            )
            action.setToolTip(tr(table.schema.help))

    def _submenu(self, title: str, names: Iterable[str]) -> QMenu:
        menu = QMenu(title, self.menu)
        menu.addActions([self.actions[name] for name in names if name in self.actions])
        return menu

    def _drawing(self, title: str, *sections: Section) -> QMenu:
        menu = QMenu(title, self.menu)
        menu.setToolTipsVisible(True)
        for section in sections:
            menu.addSeparator()
            menu.addActions([self.actions[f"draw_{key}"] for key, table in TABLES.items() if table.section is section])
        self._need_a_model.append(menu.menuAction())
        return menu

    def _steps(self) -> list[Step]:
        actions = self.actions
        self._need_a_model += [actions["draw_receivers"], actions["save"]]
        site = self._drawing(tr("Draw"), Section.OBSTACLES, Section.BACKGROUND, Section.PLAN)
        sources = self._drawing(tr("Sources"), Section.ACTIVITIES, Section.SOURCES, Section.TRAFFIC)
        return [
            (tr("Start"), [actions["newmodel"], self._submenu(tr("Open"), ("openmodel", "example", "trafficexample"))]),
            (tr("Describe the site"), [site, self._submenu(tr("Import or place"), _IMPORTS)]),
            (
                tr("Draw sources and receivers"),
                [sources, actions["draw_receivers"], actions["save"], actions["checkmodel"]],
            ),
            (
                tr("Calculate"),
                [
                    actions["receiverlevels"],
                    actions["noisegrid"],
                    self._submenu(tr("Traffic noise"), _TRAFFIC),
                    actions["explain"],
                    self._submenu(tr("Planning"), _PLANNING),
                ],
            ),
            (tr("Hand in"), [actions["exportmap"], actions["report"]]),
        ]

    def _fill_menu(self) -> None:
        self.menu.addAction(self.dock.toggleViewAction())
        for names in (
            ("newmodel", "openmodel", "example", "trafficexample"),
            ("receiverlevels", "noisegrid", "explain", "exportmap", "report"),
        ):
            self.menu.addSeparator()
            self.menu.addActions([self.actions[name] for name in names])
        self.menu.addSeparator()
        for group in Group:
            self.menu.addMenu(
                self._submenu(tr(group.value), (each.ID for each in _algorithms() if each.GROUP is group))
            )

    def _redraw(self) -> None:
        """A drawing that began before the change ends up in the canvas's cache, so the map is drawn once more."""
        self._must_redraw = True
        self.iface.mapCanvas().refresh()

    def _drawn(self) -> None:
        if self._must_redraw:
            self._must_redraw = False
            QTimer.singleShot(0, self.iface.mapCanvas().redrawAllLayers)

    def _enable(self) -> None:
        for action in self._need_a_model:
            action.setEnabled(self.session.model is not None)

    def _explain_receiver(self) -> None:
        layer, canvas = results.current_levels(self.session.project), self.iface.mapCanvas()
        place = layer.getFeature(self.dock.verdicts.chosen()).geometry().centroid().asPoint()
        point = canvas.mapSettings().layerToMapCoordinates(layer, place)
        if not canvas.extent().contains(point):
            canvas.setCenter(point)
            canvas.refresh()
        self.tool.explain(point, canvas.mapUnitsPerPixel(), self.dock.verdicts.currentItem().text(0))


def _designer_action() -> Any:
    """Register and return the toolbox's action. It needs Processing's internal classes, so a later QGIS may lack it."""
    try:
        from .widgets.designer import OpenInDesigner

        action = OpenInDesigner()
        action.register()
    except (ImportError, AttributeError, TypeError):
        return None
    return action


def _algorithms() -> list[NoiseAlgorithm]:
    provided = QgsApplication.processingRegistry().providerById("noiseplanner").algorithms()
    return sorted((each for each in provided if isinstance(each, NoiseAlgorithm)), key=lambda each: each.displayName())
