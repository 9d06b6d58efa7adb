"""Processing's own dialog, filled in from the noise model. Scripts, models and qgis_process never come here."""

from __future__ import annotations

import gc
import html
from pathlib import Path
from typing import Any

from processing.gui.AlgorithmDialog import AlgorithmDialog
from qgis.core import Qgis, QgsMapLayer, QgsProcessingOutputLayerDefinition, QgsProcessingUtils
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtWidgets import QCheckBox

from ...processing.acoustics.common.messages import InputError, tr
from ...processing.algorithms.base import NoiseAlgorithm
from ...processing.layers import compat
from ...processing.layers.model.freshness import EMISSION_MODELS
from ...processing.layers.model.tables import SOURCE_TABLES
from ...processing.reports.layout.map_content import MapKind
from ..project import dialog_defaults as picks
from ..project import results
from ..project.add_to_model import MODEL_OUTPUTS, add_to_model
from ..project.session import Session
from ..project.stored_values import recall, remember
from .model_actions import start_in
from .notices import notify

_EXPERT = (
    "BUILDING_HEIGHT_FIELD",
    "DEFAULT_BUILDING_HEIGHT",
    "EDITION",
    "GROUND_METHOD",
    "REFLECTION_ORDER",
    "TOLERANCE",
)
# Their layers and settings are "the last run", which other dialogs and "Explain this point" take over.
_CALCULATIONS = ("receiverlevels", "noisegrid", "report")
_OWN = ("EXTENT", "BACKGROUND", "TITLE", "NUMBER", "PLOTS", "SECTORS", "ZONES", "PLAN_RECEIVERS", *picks.TITLE_BLOCK)


class ModelDialog(AlgorithmDialog):
    def __init__(self, algorithm: NoiseAlgorithm, session: Session, iface: Any) -> None:
        if picks.propagates(algorithm):
            for definition in filter(None, map(algorithm.parameterDefinition, _EXPERT)):
                definition.setFlags(definition.flags() | compat.FLAG_ADVANCED)
        super().__init__(algorithm, parent=iface.mainWindow())
        self._algorithm, self._session, self._iface = algorithm, session, iface
        self._inputs: dict[str, Any] = {}
        self._files: dict[str, str] = {}
        self.adding = QCheckBox(tr("Put the result into the noise model"), self)
        self.adding.setToolTip(tr("It replaces the result of an earlier run on the same input."))
        self.adding.setChecked(algorithm.ID in MODEL_OUTPUTS and session.model is not None)
        self.adding.setVisible(self.adding.isChecked())
        self.layout().insertWidget(self.layout().count() - 2, self.adding)
        self._fill_in()
        if algorithm.ID == "exportmap":
            self.mainWidget().wrappers["KIND"].widgetValueHasChanged.connect(self._pick_for_kind)

    def value(self, name: str) -> Any:
        return compat.python_value(self.mainWidget().wrappers[name].parameterValue())

    def runAlgorithm(self) -> None:
        self.messageBar().clearWidgets()
        if not self._sources_are_current(for_run=True):
            return
        model = self._session.model
        if model is not None and picks.propagates(self._algorithm):
            # Layers that were empty when the dialog opened may have been drawn in since.
            now = picks.model_layers(self._algorithm, model)
            self.setParameters({name: now[name] for name in now.keys() - self._offered if not self.value(name)})
            self._offered |= now.keys()
        definitions = self._algorithm.parameterDefinitions()
        names = [each.name() for each in definitions if not each.isDestination()]
        self._inputs = {name: self.value(name) for name in names if name in self.mainWidget().wrappers}
        if self._counts_twice():
            text = tr(
                "The model's source layers already hold its activities, which would count twice. Leave those out."
            )
            notify(self.messageBar(), text, Qgis.MessageLevel.Critical)
            return
        self._warn_of_outdated(self._inputs)
        self.showLog()  # QGIS would not for a report, whose warnings are there
        gc.collect()  # here, or the run's thread might destroy objects of the main thread
        super().runAlgorithm()

    def finish(self, successful: bool, result: dict[str, Any], context: Any, *arguments: Any, **options: Any) -> None:
        project = self._session.project
        before = set(project.mapLayers())
        sources = {details.outputName: source for source, details in context.layersToLoadOnCompletion().items()}
        super().finish(successful, result, context, *arguments, **options)
        if not successful or sip.isdeleted(self._session):
            return
        fresh = [layer for key, layer in project.mapLayers().items() if key not in before]
        loaded = {output: layer for output, source in sources.items() for layer in fresh if _is(layer, source)}
        self._remember()
        if self.adding.isChecked() and self._session.model is not None:
            self._add_to_model(result, context, loaded)
        elif loaded:
            results.file_away(project, self._algorithm, loaded, str(self._inputs.get("VARIANT") or ""))
        if self._algorithm.ID == "newmodel" and self._inputs["ADD_LAYERS"]:
            start_in(self._iface, self._session, Path(result["OUTPUT"]))
        if self._algorithm.ID == "importterrain" and loaded:
            self._session.use_terrain(loaded["OUTPUT"])
        self._announce_files(result)
        self._offer_files()
        self._session.changed.emit()

    def _fill_in(self) -> None:
        session, algorithm = self._session, self._algorithm
        self._sources_are_current()
        model = session.model
        self._offered = set(picks.model_layers(algorithm, model)) if model else set()
        # QGIS would preselect the active layer, even where none is needed.
        unneeded = [
            name for name in algorithm.schemas if algorithm.parameterDefinition(name).flags() & compat.FLAG_OPTIONAL
        ]
        values = {**dict.fromkeys(unneeded), **picks.picked(algorithm, session.project, model)}
        # Layers first, since choosing one clears its field pickers.
        self.setParameters({name: value for name, value in values.items() if name in algorithm.schemas})
        self.setParameters({name: value for name, value in values.items() if name not in algorithm.schemas})
        self._offer_files()
        self._warn_of_outdated(values)
        carried = picks.carried_over(algorithm, session.project, model).keys() - set(picks.TITLE_BLOCK)
        titles = [each.description() for each in algorithm.parameterDefinitions() if each.name() in carried]
        if titles:
            text = tr("Taken over from the last run: {settings}.").format(settings="; ".join(titles))
            notify(self.messageBar(), text, Qgis.MessageLevel.Info, lasting=True)

    def _sources_are_current(self, for_run: bool = False) -> bool:
        if "POINT_SOURCES" not in picks.tables_of(self._algorithm) and not self._algorithm.parameterDefinition(
            "SOURCES"
        ):
            return True
        try:
            if for_run and "TERRAIN" in self.mainWidget().wrappers:
                self._session.fit_halls_to(self.value("TERRAIN"))
            warnings = self._session.update_sources()
        except InputError as error:
            notify(self.messageBar(), str(error), Qgis.MessageLevel.Critical)
            return False
        if warnings:
            notify(self.messageBar(), "\n".join(warnings), Qgis.MessageLevel.Warning)
        return True

    def _counts_twice(self) -> bool:
        model, project = self._session.model, self._session.project
        lists = (value if isinstance(value, list) else [value] for value in self._inputs.values())
        given = {picks.layer_id(value) for values in lists for value in values}
        keys = {
            model.key_of(each) for each in project.mapLayers().values() if model and {each.id(), each.source()} & given
        }
        return bool(keys & EMISSION_MODELS.keys() and keys & set(SOURCE_TABLES.values()))

    def _pick_for_kind(self) -> None:
        self.setParameters(picks.for_print_map(MapKind(self.value("KIND")), self._session.project, self._session.model))

    def _warn_of_outdated(self, values: dict[str, Any]) -> None:
        layers = (self._session.project.mapLayer(picks.layer_id(value)) for value in values.values())
        names = [layer.name() for layer in layers if layer is not None and results.is_outdated(layer)]
        if names:
            text = tr("The model has changed since these were calculated: {layers}.").format(layers=", ".join(names))
            notify(self.messageBar(), text, Qgis.MessageLevel.Warning)

    def _offer_files(self) -> None:
        """A new file for each run, unless the user has named another."""
        model = self._session.model
        if model is None:
            return
        files = results.unused_files(model, self._algorithm.ID)
        for output, path in files.items():
            value = self.value(output)
            current = value.sink.staticValue() if isinstance(value, QgsProcessingOutputLayerDefinition) else value
            if output not in self._files or current == self._files[output]:
                self.setParameters({output: path})
        self._files = files

    def _remember(self) -> None:
        project, model, inputs = self._session.project, self._session.model, self._inputs
        if self._algorithm.ID in _CALCULATIONS and any(inputs[name] for name in inputs if name.endswith("_SOURCES")):
            values = {name: value for name, value in inputs.items() if name not in _OWN}
            if model is not None:
                # A table that was left out only for being empty counts as soon as it is drawn in.
                tables = picks.tables_of(self._algorithm).items()
                values |= {
                    name: model.value(key) for name, key in tables if not values.get(name) and not model.has(key)
                }
            earlier = {n: v for n, v in recall(project, picks.CALCULATION).items() if n not in inputs}
            remember(project, picks.CALCULATION, {**earlier, **values, "title": self._algorithm.displayName()})
        if "FACILITY" in inputs:
            texts = {name: inputs[name] for name in picks.TITLE_BLOCK if name in inputs}
            remember(project, picks.PROJECT_DETAILS, {**recall(project, picks.PROJECT_DETAILS), **texts})

    def _add_to_model(self, result: dict[str, Any], context: Any, loaded: dict[str, QgsMapLayer]) -> None:
        names = [each.name() for each in self._algorithm.destinationParameterDefinitions() if result.get(each.name())]
        layers = [
            loaded[n] if n in loaded else QgsProcessingUtils.mapLayerFromString(result[n], context) for n in names
        ]
        try:
            count = add_to_model(self._session, self._algorithm.ID, self._inputs, layers)
        except InputError as error:
            notify(self.messageBar(), str(error), Qgis.MessageLevel.Critical)
            return
        self._session.project.removeMapLayers([layer.id() for layer in loaded.values()])
        self._iface.mapCanvas().refresh()
        text = tr("The result is in the noise model. Features: {count}.").format(count=count)
        notify(self.messageBar(), text, Qgis.MessageLevel.Success, lasting=True)

    def _announce_files(self, result: dict[str, Any]) -> None:
        for path in (Path(value) for value in result.values() if isinstance(value, str) and value.endswith(".pdf")):
            link = f'<a href="{html.escape(QUrl.fromLocalFile(str(path)).toString())}">{html.escape(path.name)}</a>'
            self.messageBar().pushMessage(tr("Open {file}").format(file=link), Qgis.MessageLevel.Success, 0)


def _is(layer: QgsMapLayer, source: str) -> bool:
    return source in (layer.id(), layer.source()) or layer.source().startswith(f"{source}|")
