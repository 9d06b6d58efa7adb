"""The settings of the active calculation. The form is made from its algorithm's parameters, and saves at once."""

from __future__ import annotations

import textwrap
from dataclasses import replace
from functools import partial
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingParameterDefinition, QgsProcessingParameters
from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsGui, QgsProcessingParameterWidgetContext, QgsScrollArea
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QAbstractSpinBox,
    QCheckBox,
    QComboBox,
    QFormLayout,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ...processing.acoustics.common.messages import InputError, tr
from ...processing.algorithms.study.calculations import change_calculation
from ...processing.algorithms.study.inputs import FILE_TYPES, settings_of
from ...processing.algorithms.study.kinds import KINDS, Link
from ...processing.layers import compat
from ...processing.layers.schemas.receivers import AREA_TYPE
from ...processing.layers.study.definition import Calculation, resolved
from ...processing.layers.study.variants import variant_title
from ..project.dialog_defaults import layer_id
from ..study.state import StudyState
from ..widgets.lists import as_tip, plain_label

_CHECK_BOX_LETTERS = 48  # in a line; a check box does not wrap its text


class SettingsForm(QgsScrollArea):
    """The kind's usual settings, what the calculation builds on, and folded away all others."""

    refused = pyqtSignal(str)

    def __init__(self, state: StudyState, canvas: Any) -> None:
        super().__init__()
        self._state, self._canvas = state, canvas
        self._shown: object = None  # all that the form was made from
        self._context = QgsProcessingContext()
        self._context.setProject(state.session.project)
        self._definitions: list[QgsProcessingParameterDefinition] = []  # the wrappers do not own them
        self.wrappers: dict[str, Any] = {}
        self.setWidgetResizable(True)
        self.setVerticalOnly(True)
        state.settling.connect(self._finish_typing)

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        if self._state.calculation is None and self._state.has_sources:
            self._begin()
        self.refresh()

    def refresh(self) -> None:
        if not self.isVisible() or self._basis() == self._shown:
            return
        self._shown, page, calculation = self._basis(), QWidget(), self._state.calculation
        old = self.takeWidget()
        if old is not None:
            old.kept = self._definitions
            old.deleteLater()
        self.wrappers, layout = {}, QVBoxLayout(page)
        if calculation is not None:
            self._lay_out(calculation, layout)
        elif self._state.status is not None:
            begin = QPushButton(tr("Set up the first calculation"))
            begin.clicked.connect(self._begin)
            layout.addWidget(begin)
        layout.addStretch()
        self.setWidget(page)

    def _basis(self) -> object:
        state = self._state
        others = [(each.id, each.name) for each in state.calculations]
        return state.model and state.model.path, state.calculation, others, state.variants

    def _begin(self) -> None:
        try:
            self._state.ready_calculation()
        except InputError as error:
            self.refused.emit(str(error))

    def _lay_out(self, calculation: Calculation, layout: QVBoxLayout) -> None:
        kind, more = KINDS[calculation.kind], QgsCollapsibleGroupBoxBasic(tr("Further settings"))
        short, long = stacked_form(), stacked_form()
        layout.addLayout(short)
        more.setLayout(long)
        for link in kind.links:
            self._add_link(calculation, link, short)
        taken = settings_of(
            self._state.required_status.study, replace(calculation, settings={})
        )  # from another calculation
        self._definitions = [each for each in kind.parameters() if each.name() not in taken]
        order = {name: place for place, name in enumerate(kind.form)}
        for definition in sorted(self._definitions, key=lambda each: order.get(each.name(), len(order))):
            self._add_setting(calculation, definition, short if definition.name() in order else long, more)
        if self._state.has_variants and kind.by_variant:
            self._add_variants(calculation, long)
        if long.rowCount():
            layout.addWidget(more)
            more.setCollapsed(True)

    def _add_setting(self, calculation: Calculation, definition: Any, form: QFormLayout, owner: QWidget) -> None:
        name = definition.name()
        if name == "AREA_TYPE":  # a text for the algorithms, which also take other spellings
            self._add_area_type(calculation, definition, form)
            return
        if definition.type() == "number":
            definition.setMetadata({"widget_wrapper": {"decimals": 2}})
        wrapper = QgsGui.processingGuiRegistry().createParameterWidgetWrapper(definition, compat.standard_dialog())
        if wrapper is None:
            return
        wrapper.setParent(owner)
        surroundings = QgsProcessingParameterWidgetContext()
        surroundings.setMapCanvas(self._canvas)
        surroundings.setProject(self._state.session.project)
        wrapper.setWidgetContext(surroundings)
        widget, label = wrapper.createWrappedWidget(self._context), wrapper.createWrappedLabel()
        value = calculation.settings.get(name, definition.defaultValue())
        if value and definition.type() in FILE_TYPES:
            value = resolved(self._state.required_model.path, value)
        elif value and definition.type() in ("extent", "point") and "[" not in str(value):
            value = f"{value} [{self._state.required_model.crs.authid()}]"
        wrapper.setParameterValue(value, self._context)
        for box in [each for each in (widget, *widget.findChildren(QComboBox)) if isinstance(each, QComboBox)]:
            narrow(box)
        if isinstance(widget, QCheckBox):
            widget.setText(textwrap.fill(widget.text(), _CHECK_BOX_LETTERS))
        if definition.type() == "extent":
            label.setText(tr("Extent; left empty, it fits the model"))
        if label is not None:
            label.setWordWrap(True)
            form.addRow(label)
        form.addRow(widget)
        wrapper.widgetValueHasChanged.connect(partial(self._set, calculation.id, name))
        self.wrappers[name] = wrapper

    def _add_area_type(self, calculation: Calculation, definition: Any, form: QFormLayout) -> None:
        box, chosen = narrow(QComboBox(objectName="AREA_TYPE")), calculation.settings.get("AREA_TYPE") or ""
        labels = {"": "–", **AREA_TYPE.labels()}
        for key, label in {**labels, chosen: labels.get(chosen, chosen)}.items():
            box.addItem(label, key)
        box.setCurrentIndex(box.findData(chosen))
        box.setToolTip(as_tip(definition.help()))
        box.currentIndexChanged.connect(
            lambda: self._store(calculation.id, settings={"AREA_TYPE": box.currentData() or None})
        )
        form.addRow(plain_label(definition.description()))
        form.addRow(box)

    def _finish_typing(self) -> None:
        """Let a number that is still being typed count, or it would outdate the run that begins now."""
        for box in self.findChildren(QAbstractSpinBox):
            if box.hasFocus():
                box.interpretText()

    def _add_link(self, calculation: Calculation, link: Link, form: QFormLayout) -> None:
        box, title = narrow(QComboBox()), tr(KINDS[link.kind].title)
        if not link.required:
            box.addItem("–", "")
        for other in self._state.calculations:
            if other.kind == link.kind:
                box.addItem(other.name, other.id)
        box.setCurrentIndex(box.findData(calculation.builds_on.get(link.kind, "")))

        def store() -> None:
            self._store(calculation.id, builds_on={**calculation.builds_on, link.kind: box.currentData()})
            self._shown = None  # another link leaves it other settings

        box.activated.connect(store)
        text = tr("Takes the settings of: {kind}") if link.settings else tr("Builds on: {kind}")
        if box.count() > (not link.required):
            form.addRow(plain_label(text.format(kind=title)))
            form.addRow(box)

    def _add_variants(self, calculation: Calculation, form: QFormLayout) -> None:
        boxes = {name: QCheckBox(variant_title(name).replace("&", "&&")) for name in self._state.variants}

        def store() -> None:
            ticked = tuple(name for name, box in boxes.items() if box.isChecked())
            self._store(calculation.id, variants=None if len(ticked) == len(boxes) else ticked)

        form.addRow(plain_label(tr("Calculated for these variants")))
        for name, box in boxes.items():
            box.setChecked(calculation.variants is None or name in calculation.variants)
            box.clicked.connect(store)
            form.addRow(box)

    def _set(self, calculation: str, name: str, wrapper: Any) -> None:
        self._store(calculation, settings={name: self._value_of(wrapper)})

    def _value_of(self, wrapper: Any) -> Any:
        """Return what can be stored: a layer's file for its id, and a place in the model's CRS."""
        value, definition = compat.python_value(wrapper.parameterValue()), wrapper.parameterDefinition()
        crs, parse = self._state.required_model.crs, QgsProcessingParameters
        if value in (None, ""):
            return None
        if definition.type() == "extent":
            return parse.parameterAsExtent(definition, value, self._context, crs)
        if definition.type() == "point":
            return parse.parameterAsPoint(definition, value, self._context, crs)
        if definition.type() in FILE_TYPES:
            layer = self._state.session.project.mapLayer(layer_id(value))
            return layer_id(value) if layer is None else layer.source()
        return value

    def _store(self, calculation: str, **changes: Any) -> None:
        try:
            change_calculation(self._state.required_model, calculation, **changes)
        except InputError as error:
            self.refused.emit(str(error))
            self._shown = None  # so that the form returns to what is stored
            self._state.refresh()
            return
        self._state.settings_changed()
        self._shown = self._basis()


def stacked_form() -> QFormLayout:
    form = QFormLayout()
    form.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapAllRows)
    form.setVerticalSpacing(3)
    return form


def narrow(box: QComboBox) -> QComboBox:
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(10)
    return box
