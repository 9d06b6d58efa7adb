"""The lists of variants and of calculations, each with the menu that changes it."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from typing import Any, Callable

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QInputDialog, QMenu, QMessageBox, QToolButton, QWidget

from ...processing.acoustics.common.messages import InputError, tr, translatable
from ...processing.algorithms.study.calculations import add_calculation, change_calculation, remove_calculation
from ...processing.algorithms.study.kinds import KINDS
from ...processing.layers.study import variants
from ...processing.layers.study.definition import RATING
from ..study.new_calculation import add_from_the_panel
from ..study.state import StudyState
from .verdict import verdict_icon

_PLANT = translatable("Plant noise")
# The kinds of calculation by their submenus. Any other is offered with the plant noise.
_TOPICS = {
    _PLANT: (),
    translatable("Road and railway noise"): ("traffic", "outdoor_levels", "traffic_map", "traffic_wall_sizing"),
    translatable("Zoning and contingents"): ("contingents", "permit_check", "contingent_map", "zoning_check"),
    translatable("Sports and leisure"): ("sport", "sport_map", "leisure", "leisure_map"),
}


class Chooser(QWidget):
    """A list, and beside it a menu of what can be done with its entries."""

    refused = pyqtSignal(str)
    created = pyqtSignal()

    def __init__(self, state: StudyState) -> None:
        super().__init__()
        self._state = state
        self.list, self.button, self.menu = QComboBox(), QToolButton(text="…"), QMenu(self)
        self.commands: dict[str, Any] = {}
        self.list.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.button.setMenu(self.menu)
        self.button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.list, 1)
        row.addWidget(self.button)

    def _command(self, name: str, title: str, work: Callable[[], None], menu: QMenu | None = None) -> None:
        def attempt() -> None:
            self._state.settling.emit()
            try:
                work()
            except InputError as error:
                self.refused.emit(str(error))
            self._state.settings_changed()

        self.commands[name] = (self.menu if menu is None else menu).addAction(title)
        self.commands[name].triggered.connect(lambda: attempt())

    def _fill(self, entries: Iterable[tuple[Any, str, QIcon]], chosen: Any) -> None:
        self.list.clear()
        for key, title, icon in entries:
            self.list.addItem(icon, title, key)
        self.list.setCurrentIndex(max(self.list.findData(chosen), 0))

    def _ask_name(self, title: str, name: str = "") -> str:
        text, is_given = QInputDialog.getText(self, title, tr("Name"), text=name)
        return str(text).strip() if is_given else ""

    def _confirm(self, text: str) -> bool:
        buttons = QMessageBox.StandardButton
        box = QMessageBox(QMessageBox.Icon.Question, "Noise Planner", text, buttons.Yes | buttons.No, self)
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setDefaultButton(buttons.No)
        answer = box.exec()
        box.deleteLater()
        return bool(answer == buttons.Yes)


class VariantChooser(Chooser):
    """The variants, each with the sign of its verdict."""

    def __init__(self, state: StudyState) -> None:
        super().__init__(state)
        self.button.setToolTip(tr("Create, copy, rename or delete a variant"))
        self._command("new", tr("New variant from the base case") + "…", partial(self._create, copy=False))
        self._command("copy", tr("Copy this variant") + "…", partial(self._create, copy=True))
        self._command("rename", tr("Rename") + "…", self._rename)
        self._command("delete", tr("Delete") + "…", self._delete)
        self.menu.addSeparator()
        self._command("apply", tr("This is the variant applied for"), self._apply_for)
        self.commands["apply"].setCheckable(True)
        self.list.activated.connect(lambda: state.choose(variant=self.list.currentData()))

    def refresh(self) -> None:
        state, status = self._state, self._state.status
        colours = {name: status.verdict(name).colour for name in state.variants} if status else {}
        self._fill(
            ((name, titled(state, name), verdict_icon(colour)) for name, colour in colours.items()), state.variant
        )
        for name in ("copy", "rename", "delete"):
            self.commands[name].setEnabled(bool(state.variant))
        self.commands["apply"].setChecked(status is not None and status.study.applied == state.variant)

    def _create(self, *, copy: bool) -> None:
        state = self._state
        if name := self._ask_name(tr("New variant")):
            variants.create_variant(state.required_model, name, like=state.variant if copy else "")
            state.choose(variant=name, for_all=False)

    def _rename(self) -> None:
        state, old = self._state, self._state.variant
        name = self._ask_name(tr("Rename"), old)
        if name and name != old:
            variants.rename_variant(state.required_model, old, name)
            state.choose(variant=name)

    def _delete(self) -> None:
        model, name = self._state.required_model, self._state.variant
        text = tr("Delete the variant “{name}”? Features that belong to it alone are deleted with it: {count}.")
        if self._confirm(text.format(name=name, count=variants.own_features(model, name))):
            variants.delete_variant(model, name)
            self._state.choose(variant="")

    def _apply_for(self) -> None:
        state = self._state
        variants.apply_for(state.required_model, state.variant if self.commands["apply"].isChecked() else None)


class CalculationChooser(Chooser):
    """The stored calculations. Each kind in `KINDS` can be added."""

    def __init__(self, state: StudyState) -> None:
        super().__init__(state)
        self.button.setToolTip(tr("Add, copy, rename or delete a calculation"))
        menus = {title: self.menu.addMenu(tr("New: {kind}").format(kind=tr(title))) for title in _TOPICS}
        for key, kind in KINDS.items():
            topic = next((title for title, keys in _TOPICS.items() if key in keys), _PLANT)
            self._command(f"new_{key}", tr(kind.title), partial(self._create, key), menus[topic])
        self.menu.addSeparator()
        self._command("copy", tr("Copy this calculation") + "…", self._copy)
        self._command("rename", tr("Rename") + "…", self._rename)
        self._command("delete", tr("Delete") + "…", self._delete)
        self.list.activated.connect(lambda: state.choose(calculation=self.list.currentData()))

    def refresh(self) -> None:
        state, active = self._state, self._state.calculation
        entries = [(each.id, each.name, QIcon()) for each in state.calculations]
        first = KINDS["traffic" if state.is_about_traffic else RATING].title
        self._fill(entries or [("", tr(first), QIcon())], active and active.id)
        for name in ("copy", "rename", "delete"):
            self.commands[name].setEnabled(active is not None)

    def _create(self, kind: str) -> None:
        state = self._state
        state.choose(calculation=add_from_the_panel(state, kind).id)
        self.created.emit()

    def _copy(self) -> None:
        state, old = self._state, self._state.calculation
        if old and (name := self._ask_name(tr("Copy this calculation"), old.name)):
            state.choose(
                calculation=add_calculation(state.required_model, old.kind, name, old.settings, old.builds_on).id
            )
            self.created.emit()

    def _rename(self) -> None:
        old = self._state.calculation
        if old and (name := self._ask_name(tr("Rename"), old.name)):
            change_calculation(self._state.required_model, old.id, name=name)

    def _delete(self) -> None:
        old = self._state.calculation
        if old and self._confirm(
            tr("Delete the calculation “{name}” with its settings and results?").format(name=old.name)
        ):
            remove_calculation(self._state.required_model, old.id)


def titled(state: StudyState, variant: str) -> str:
    """Return a variant's title, which says if it is the one applied for."""
    title = variants.variant_title(variant)
    is_applied_for = state.status is not None and state.status.study.applied == variant
    return tr("{variant} (applied for)").format(variant=title) if is_applied_for else title
