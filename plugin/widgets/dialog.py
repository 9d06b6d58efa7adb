"""Processing's own dialog, filled in from the noise model. Scripts, models and qgis_process never come here.

The dialog's class differs between QGIS versions and is no public API. So it is not subclassed: an assistant uses the
methods of its base class, and the algorithm's `preprocessParameters` and `checkParameterValues`.
"""

from __future__ import annotations

import gc
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

import processing
from qgis.core import Qgis, QgsMapLayer, QgsProcessingOutputLayerDefinition, QgsProcessingUtils
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QSize
from qgis.PyQt.QtWidgets import QBoxLayout, QCheckBox, QDialogButtonBox, QScrollArea

from ...processing.acoustics.common.messages import InputError, tr
from ...processing.algorithms.base import NoiseAlgorithm
from ...processing.layers import compat
from ...processing.layers.model.freshness import EMISSION_MODELS
from ...processing.layers.model.tables import SOURCE_TABLES
from ...processing.reports.layout.map_content import MapKind
from ..project import dialog_defaults, result_files, results
from ..project.add_to_model import MODEL_OUTPUTS, add_to_model
from ..project.session import Session
from .lists import as_tip
from .model_actions import bring_into_view, offer_undo, start_in
from .notices import announce, notify

_FORM_SHARE = 0.55  # of a dialog's width; the help and the margins take the rest
_EXPERT = (
    "BUILDING_HEIGHT_FIELD",
    "DEFAULT_BUILDING_HEIGHT",
    "EDITION",
    "GROUND_METHOD",
    "REFLECTION_ORDER",
    "TOLERANCE",
)


def assisted_dialog(algorithm: NoiseAlgorithm, session: Session, iface: Any, of_study: Mapping[str, Any]) -> Any:
    """Return a new dialog, not yet shown. It opens with the values `of_study` that its algorithm has."""
    outer = NoiseAlgorithm.make_dialog
    NoiseAlgorithm.make_dialog = _fold_expert_settings  # it makes none, so Processing takes its own
    try:
        dialog = processing.createAlgorithmDialog(algorithm)
    finally:
        NoiseAlgorithm.make_dialog = outer
    dialog.algorithm().assistant = DialogAssistant(dialog, session, iface, of_study)
    _widen(dialog)
    return dialog


def show_dialog(dialog: Any) -> None:
    getattr(dialog, "showWidget", dialog.show)()  # from QGIS 4.2 it is a widget that can be docked


def close_dialog(dialog: Any) -> None:
    dialog.algorithm().assistant = None
    getattr(dialog, "forceClose", dialog.close)()


def _widen(dialog: Any) -> None:
    """Make room for the longest label, which would push the buttons that choose files out of sight."""
    area = dialog.mainWidget().findChild(QScrollArea)
    if area is not None and area.widget() is not None:
        needed = area.widget().minimumSizeHint().width() + 2 * area.verticalScrollBar().sizeHint().width()
        room = dialog.screen().availableSize() * 0.9
        dialog.resize(dialog.size().expandedTo(QSize(round(needed / _FORM_SHARE), needed)).boundedTo(room))


def _fold_expert_settings(algorithm: NoiseAlgorithm) -> None:
    if dialog_defaults.propagates(algorithm):
        for definition in filter(None, map(algorithm.parameterDefinition, _EXPERT)):
            definition.setFlags(definition.flags() | compat.FLAG_ADVANCED)


class DialogAssistant(QObject):
    """Fills a dialog in, checks its run against the noise model, and files the results."""

    def __init__(self, dialog: Any, session: Session, iface: Any, of_study: Mapping[str, Any]) -> None:
        super().__init__(dialog)
        self._dialog, self._algorithm, self._session, self._iface = dialog, dialog.algorithm(), session, iface
        self._of_study = of_study
        self._parameters: dict[str, Any] = {}  # of the last run
        self._context: Any = None  # of the run under way
        self._layers_before: set[str] = set()
        self._layouts_before: set[str] = set()
        self._files: dict[str, str] = {}
        self._offered: set[str] = set()
        self.adding = QCheckBox(tr("Put the result into the noise model"), dialog)
        self.adding.setToolTip(tr("It replaces the result of an earlier run on the same input."))
        self.adding.setChecked(self._algorithm.ID in MODEL_OUTPUTS and session.model is not None)
        if isinstance(dialog.layout(), QBoxLayout):
            dialog.layout().insertWidget(dialog.layout().count() - 2, self.adding)
        else:
            dialog.buttonBox().addButton(self.adding, QDialogButtonBox.ButtonRole.ActionRole)
        self.adding.setVisible(self.adding.isChecked())
        self._fill_in()
        self._follow_the_kind_of_map()
        dialog.algorithmFinished.connect(self._finished)

    def complete(self, parameters: dict[str, Any]) -> dict[str, Any]:
        """Add the model's tables that were empty when the dialog opened, and have been drawn in since."""
        model = self._session.model
        if model is None or not dialog_defaults.propagates(self._algorithm):
            return parameters
        tables = dialog_defaults.tables_for(self._algorithm, model)
        left_out = {
            n: key
            for n, key in tables.items()
            if n not in self._offered and not dialog_defaults.layer_id(parameters.get(n))
        }
        # Unsaved activities become sources only as the run starts.
        pending = any(layer.isModified() for layer in map(model.shown, EMISSION_MODELS) if layer is not None)
        filled = {
            n: key for n, key in left_out.items() if model.has(key) or (pending and key in SOURCE_TABLES.values())
        }
        return {**parameters, **{name: model.value(key) for name, key in filled.items()}}

    def refusal(self, parameters: dict[str, Any], context: Any) -> str:
        """Prepare a run. Returns why it must not start, or nothing."""
        self._dialog.messageBar().clearWidgets()
        self._parameters = {name: compat.python_value(value) for name, value in parameters.items()}
        inputs = self._inputs()
        try:
            self._update_sources(inputs)
        except InputError as error:
            return as_tip(str(error))
        if self._counts_twice(inputs):
            return as_tip(
                tr("The model's source layers already hold its activities, which would count twice. Leave those out.")
            )
        self._warn_of_outdated(inputs)
        for path in self._files_in_use().values():
            with suppress(OSError):  # the run will name the cause
                Path(path).parent.mkdir(parents=True, exist_ok=True)
        self._context, self._layers_before = context, set(self._session.project.mapLayers())
        self._layouts_before = results.layout_names(self._session.project)
        self._dialog.showLog()  # QGIS would not for a report, whose warnings are there
        gc.collect()  # here, or the run's thread might destroy objects of the main thread
        return ""

    def _inputs(self) -> dict[str, Any]:
        names = (each.name() for each in self._algorithm.parameterDefinitions() if not each.isDestination())
        return {name: self._parameters[name] for name in names if name in self._parameters}

    def _finished(self, successful: bool, result: dict[str, Any]) -> None:
        context, self._context = self._context, None
        if not successful or sip.isdeleted(self._session):
            return
        project, inputs = self._session.project, self._inputs()
        fresh = [layer for key, layer in project.mapLayers().items() if key not in self._layers_before]
        outputs = [each.name() for each in self._algorithm.destinationParameterDefinitions() if result.get(each.name())]
        loaded = {output: layer for output in outputs for layer in fresh if _is(layer, str(result[output]))}
        if self._algorithm.ID == "newmodel":
            loaded = {}  # they are the model's own layers, and no result
        dialog_defaults.remember_run(self._algorithm, project, self._session.model, inputs)
        if self.adding.isChecked() and self._session.model is not None:
            taken = {output: result[output] for output in outputs if output != "OUTPUT_ASSUMED"}
            self._add_to_model(taken, {output: loaded.pop(output) for output in taken if output in loaded}, context)
        if loaded:
            results.file_away(project, self._algorithm, loaded, str(inputs.get("VARIANT") or ""))
        if self._algorithm.ID == "newmodel" and inputs["ADD_LAYERS"]:
            start_in(self._iface, self._session, Path(result["OUTPUT"]))
        if self._algorithm.ID == "importterrain" and loaded:
            try:
                self._session.use_terrain(loaded["OUTPUT"])
                bring_into_view(self._iface.mapCanvas(), loaded["OUTPUT"])
            except InputError as error:
                self._notify(str(error), Qgis.MessageLevel.Critical)
        results.note_runs(project, self._layouts_before, map(dialog_defaults.layer_id, inputs.values()))
        self._announce_files(result)
        self._offer_files(self._files_in_use())
        self._session.changed.emit()

    def _fill_in(self) -> None:
        session, algorithm = self._session, self._algorithm
        try:
            self._update_sources({})
        except InputError as error:
            self._notify(str(error), Qgis.MessageLevel.Critical)
        model = session.model
        self._offered = set(dialog_defaults.model_layers(algorithm, model)) if model else set()
        # QGIS would preselect the active layer, even where none is needed.
        unneeded = [
            name for name in algorithm.schemas if algorithm.parameterDefinition(name).flags() & compat.FLAG_OPTIONAL
        ]
        values = {
            **dict.fromkeys(unneeded),
            **dialog_defaults.picked(algorithm, session.project, model),
            **self._of_study,
        }
        # Layers first, since choosing one clears its field pickers.
        self._dialog.setParameters({name: value for name, value in values.items() if name in algorithm.schemas})
        self._dialog.setParameters({name: value for name, value in values.items() if name not in algorithm.schemas})
        if not self.adding.isChecked():
            self._offer_files()
        self._warn_of_outdated(values)
        carried = (
            dialog_defaults.carried_over(algorithm, session.project, model).keys()
            - set(dialog_defaults.TITLE_BLOCK)
            - self._of_study.keys()
        )
        titles = [each.description() for each in algorithm.parameterDefinitions() if each.name() in carried]
        if titles:
            text = tr("Taken over from the last run: {settings}.").format(settings="; ".join(titles))
            self._notify(text, Qgis.MessageLevel.Info)

    def _follow_the_kind_of_map(self) -> None:
        """No public API tells of a changed value. Where this fails, the user picks the layers of another kind."""
        wrappers = getattr(self._dialog.mainWidget(), "wrappers", None)
        if self._algorithm.ID == "exportmap" and isinstance(wrappers, dict):
            wrappers["KIND"].widgetValueHasChanged.connect(self._pick_for_kind)

    def _pick_for_kind(self, wrapper: Any) -> None:
        kind = MapKind(wrapper.parameterValue())
        self._dialog.setParameters(dialog_defaults.for_print_map(kind, self._session.project, self._session.model))

    def _update_sources(self, inputs: dict[str, Any]) -> None:
        """Raises InputError."""
        if "POINT_SOURCES" in dialog_defaults.tables_of(self._algorithm) or self._algorithm.parameterDefinition(
            "SOURCES"
        ):
            if "TERRAIN" in inputs:
                self._session.fit_halls_to(inputs["TERRAIN"])
            if warnings := self._session.update_sources():
                self._notify("\n".join(warnings), Qgis.MessageLevel.Warning)

    def _counts_twice(self, inputs: dict[str, Any]) -> bool:
        model, project = self._session.model, self._session.project
        lists = (value if isinstance(value, list) else [value] for value in inputs.values())
        given = {dialog_defaults.layer_id(value) for values in lists for value in values}
        keys = {
            model.key_of(each) for each in project.mapLayers().values() if model and {each.id(), each.source()} & given
        }
        return bool(keys & EMISSION_MODELS.keys() and keys & set(SOURCE_TABLES.values()))

    def _warn_of_outdated(self, values: dict[str, Any]) -> None:
        layers = (self._session.project.mapLayer(dialog_defaults.layer_id(value)) for value in values.values())
        names = [layer.name() for layer in layers if layer is not None and results.is_outdated(layer)]
        if names:
            text = tr("The model has changed since these were calculated: {layers}.").format(layers=", ".join(names))
            self._notify(text, Qgis.MessageLevel.Warning)

    def _files_in_use(self) -> dict[str, str]:
        """Return the offered files, by output, that the user has left as they are."""
        return {output: path for output, path in self._files.items() if _file(self._parameters.get(output)) == path}

    def _offer_files(self, only: dict[str, str] | None = None) -> None:
        """Offer a new file for each output, or for those among `only`."""
        files = result_files.unused_files(self._algorithm, self._session.project, self._session.model)
        self._files = {output: path for output, path in files.items() if only is None or output in only}
        self._dialog.setParameters(self._files)

    def _add_to_model(self, sources: dict[str, str], loaded: dict[str, QgsMapLayer], context: Any) -> None:
        layers = [
            loaded[output] if output in loaded else QgsProcessingUtils.mapLayerFromString(source, context)
            for output, source in sources.items()
        ]
        try:
            count, changes = add_to_model(self._session, self._algorithm.ID, self._inputs(), layers)
        except InputError as error:
            self._notify(str(error), Qgis.MessageLevel.Critical)
            return
        for layer in layers:
            bring_into_view(self._iface.mapCanvas(), layer)
        self._session.project.removeMapLayers([layer.id() for layer in loaded.values()])
        self._iface.mapCanvas().refresh()
        text = tr("The result is in the noise model. Features: {count}.").format(count=count)
        if removed := sum(len(change.removed) for change in changes):
            replaced = tr("Features of an earlier run that “{algorithm}” has replaced: {count}.")
            replaced = replaced.format(algorithm=self._algorithm.displayName(), count=removed)
            offer_undo(self._iface, self._session, replaced, changes)
            hint = tr("You can undo this in the message above the map.")
            self._notify(f"{text} {replaced} {hint}", Qgis.MessageLevel.Warning)
        else:
            self._notify(text, Qgis.MessageLevel.Success)

    def _announce_files(self, result: dict[str, Any]) -> None:
        paths = (Path(value) for value in result.values() if isinstance(value, str))
        if files := [path for path in paths if path.suffix in (".docx", ".pdf", ".html")]:
            announce(self._dialog.messageBar(), files)

    def _notify(self, text: str, level: Any) -> None:
        notify(self._dialog.messageBar(), text, level, lasting=True)


def _file(value: Any) -> Any:
    return value.sink.staticValue() if isinstance(value, QgsProcessingOutputLayerDefinition) else value


def _is(layer: QgsMapLayer, source: str) -> bool:
    return source in (layer.id(), layer.source()) or layer.source().startswith(f"{source}|")
