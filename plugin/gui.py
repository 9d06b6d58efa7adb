"""All that the plugin adds to the window: menu, toolbar, dock, dialogs and map tool."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from typing import Any, Callable

from qgis.core import Qgis, QgsApplication, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QMenu

from ..processing.acoustics.common.messages import InputError, tr
from ..processing.algorithms.base import Group, NoiseAlgorithm
from ..processing.layers.compat import QAction
from ..processing.layers.model.tables import TABLES, Section
from .panel.dock import ButtonRow
from .panel.report_form import ReportForm
from .project import results
from .project.example import TrafficExample
from .project.session import Session
from .study.dialog_values import values_of_study
from .widgets import model_actions
from .widgets.dialog import assisted_dialog, close_dialog, show_dialog
from .widgets.example_action import open_example
from .widgets.icons import icon
from .widgets.notices import notify
from .workplace import Workplace

_IMPORTS = (
    "importbuildings",
    "importterrain",
    "importsources",
    "importroads",
    "importtimetable",
    "facadereceivers",
    "edgereceivers",
)
_HAND_IN = ("exportmap", "insulationstipulations", "facademap", "exportxplan")  # through their dialogs
_IN_THE_TOOLBAR = {
    "newmodel": "newmodel",
    "calculate": "receiverlevels",
    "explain": "explain",
    "write_report": "report",
}  # icons


class Gui:
    """Adds the plugin's menu, toolbar and docks to the QGIS window, and removes them again."""

    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.session = Session(QgsProject.instance())
        self.session.failed.connect(lambda text: notify(iface.messageBar(), text, Qgis.MessageLevel.Critical))
        self.session.migrated.connect(
            lambda text: notify(iface.messageBar(), text, Qgis.MessageLevel.Info, lasting=True)
        )
        self.workplace = Workplace(iface, self.session)
        self.tool = self.workplace.explain
        self.actions: dict[str, QAction] = {}
        self._dialogs: list[Any] = []
        self._report_form: ReportForm | None = None
        self._need_a_model: list[QAction] = []
        # It owns all actions and further menus.
        self.menu = QMenu("&Noise Planner", iface.mainWindow())
        self.menu.setIcon(icon("noiseplanner"))
        self._add_actions()
        self.dock = self.workplace.add_dock(self._commands())
        self.dock.toggleViewAction().setIcon(icon("noiseplanner"))
        self._fill_menu()
        iface.pluginMenu().addMenu(self.menu)
        self.toolbar = iface.addToolBar("Noise Planner")
        self.toolbar.setObjectName("noiseplannerToolbar")
        self.toolbar.addActions([self.dock.toggleViewAction(), *(self.actions[name] for name in _IN_THE_TOOLBAR)])
        self.session.changed.connect(self._enable)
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
        if (form := self._report_form) is not None:
            form.cancel()
            form.export.close()
            form.reject()  # which stores what was typed
            sip.delete(form)
        self.workplace.close()
        for widget in (self.toolbar, self.menu):
            sip.delete(widget)
        self.session.close()

    def open_dialog(self, name: str) -> Any:
        dialog = self._dialog_for(QgsApplication.processingRegistry().algorithmById(f"noiseplanner:{name}"))
        show_dialog(dialog)
        return dialog

    def open_report_form(self) -> ReportForm | None:
        if self._report_form is None:
            try:
                self._report_form = ReportForm(self.workplace.state, self.workplace.calculator, self.iface.mainWindow())
            except InputError as error:
                notify(self.iface.messageBar(), str(error), Qgis.MessageLevel.Critical)
                return None
            self._report_form.finished.connect(self._drop_report_form)
        self._report_form.show()
        self._report_form.raise_()
        return self._report_form

    def _drop_report_form(self) -> None:
        form, self._report_form = self._report_form, None
        if form is not None:
            form.deleteLater()

    def _dialog_for(self, algorithm: NoiseAlgorithm) -> Any:
        dialog = assisted_dialog(algorithm, self.session, self.iface, values_of_study(self.workplace.state, algorithm))
        self._dialogs = [*(each for each in self._dialogs if not sip.isdeleted(each)), dialog]
        return dialog

    def _action(self, name: str, title: str, slot: Callable[[], object]) -> QAction:
        action = self.actions[name] = QAction(title, self.menu)
        action.setObjectName(f"noiseplanner_{name}")
        if name in _IN_THE_TOOLBAR:
            action.setIcon(icon(_IN_THE_TOOLBAR[name]))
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
        self._action("calculate", tr("Calculate"), self.workplace.calculator.start)
        self._action("write_report", tr("Expert report") + "…", self.open_report_form)
        self._action("print", tr("Print this calculation as a map"), self.workplace.hand_in.print_map)
        self._action(
            "write_stipulations", tr("Write the stipulations on contingents"), self.workplace.hand_in.stipulations
        )
        self._action("catalogues", tr("Own catalogue entries") + "…", self.workplace.edit_catalogues)
        tools: dict[str, Any] = {"explain": self.tool, **self.workplace.tools}
        for name, title, tip in (
            ("explain", tr("Explain this point"), tr("Click a receiver or any point on the map.")),
            (
                "place_receiver",
                tr("Receiver"),
                tr("Click near a façade. With Ctrl, the receiver stays where you click."),
            ),
            ("place_source", tr("Point source on a façade or roof"), tr("Click a façade, or within a building.")),
            ("change", tr("Change"), tr("Click a feature on the map to open its form.")),
        ):
            action = self._action(name, title, tools[name].start)
            action.setToolTip(tip)
            action.setCheckable(True)
            tools[name].setAction(action)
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

    def _commands(self) -> list[ButtonRow]:
        """Return the panel's buttons: a row for building the model, and one for working on it."""
        actions = self.actions
        site = self._drawing(tr("Draw"), Section.OBSTACLES, Section.BACKGROUND, Section.PLAN)
        sources = self._drawing(tr("Sources"), Section.ACTIVITIES, Section.SOURCES, Section.TRAFFIC)
        sources.insertAction(actions["draw_point_sources"], actions["place_source"])
        sources.addSeparator()
        sources.addAction(actions["catalogues"])
        model = self._submenu(tr("Model"), ("newmodel", "openmodel", "example", "trafficexample", "checkmodel"))
        self._need_a_model += [
            actions[name] for name in ("place_receiver", "change", "save", "calculate", "write_report", "print")
        ]
        return [
            [model, self._submenu(tr("Import"), _IMPORTS), site, sources],
            [actions["place_receiver"], actions["change"], actions["save"]],
            [actions["explain"], actions["write_report"], self._hand_in_menu()],
        ]

    def _hand_in_menu(self) -> QMenu:
        menu = self._submenu(tr("Hand in"), ("print", "write_stipulations"))
        menu.addSeparator()
        menu.addActions([self.actions[name] for name in _HAND_IN])

        def offer() -> None:
            project = self.session.project
            self.actions["write_stipulations"].setEnabled(results.latest(project, results.PLAN_PLOTS) is not None)
            # Only a dialog gives those areas. A study has these stipulations in its expert report.
            insulation = self.actions["insulationstipulations"]
            menu.removeAction(insulation)
            if results.latest(project, results.INSULATION) is not None:
                menu.insertAction(self.actions["facademap"], insulation)

        menu.aboutToShow.connect(offer)
        return menu

    def _fill_menu(self) -> None:
        self.menu.addAction(self.dock.toggleViewAction())
        for names in (
            ("newmodel", "openmodel", "example", "trafficexample"),
            ("calculate", "explain", "write_report", "exportmap"),
        ):
            self.menu.addSeparator()
            self.menu.addActions([self.actions[name] for name in names])
        self.menu.addSeparator()
        for group in Group:
            self.menu.addMenu(
                self._submenu(tr(group.value), (each.ID for each in _algorithms() if each.GROUP is group))
            )

    def _enable(self) -> None:
        for action in self._need_a_model:
            action.setEnabled(self.session.model is not None)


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
