"""The open project's noise model, watched for changes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...processing.acoustics.common.messages import InputError, tr
from ...processing.algorithms.emission.activities import update_sources
from ...processing.algorithms.parameters.traffic import TRAFFIC_SCHEMAS
from ...processing.layers.model.format import require_known_format
from ...processing.layers.model.freshness import stale_activities
from ...processing.layers.model.hall_terrain import keep_terrain
from ...processing.layers.model.noise_model import NoiseModel, models_in
from ...processing.layers.model.tables import TABLES, Section
from ...processing.layers.study.definition import load_study, save_study
from . import results
from .dialog_defaults import CALCULATION, TRAFFIC_CALCULATION, layer_id
from .older_projects import remove_aggregates, update_model
from .stored_values import recall, remember

_CHOSEN = "model"  # a topic of the project's memory
_CALCULATIONS = (CALCULATION, TRAFFIC_CALCULATION)
_TRAFFIC_POINTS = (results.TRAFFIC_LEVELS, results.OUTDOOR_LEVELS)
_TRAFFIC_MAPS = (results.TRAFFIC_GRID, results.INSULATION)
_PLAN = (results.PLAN_PLOTS, results.SECTORS, results.PLAN_RECEIVERS)


class Session(QObject):
    """Follows the project's noise model: updates its sources after edits, and marks results as outdated."""

    changed = pyqtSignal()
    rescanned = pyqtSignal()  # the project has other layers
    outdated = pyqtSignal()  # the input of the levels has changed
    rewritten = pyqtSignal()  # the model has followed its activities
    migrated = pyqtSignal(str)  # with a message for the user
    failed = pyqtSignal(str)

    def __init__(self, project: QgsProject) -> None:
        super().__init__()
        self.project = project
        self.models: list[NoiseModel] = []
        self._followed: Path | None = None  # the model that the warnings are about
        self._warnings: list[str] = []
        self._up_to_date: set[Path] = set()  # the models of this project whose format has been seen to
        self._watched: list[QgsVectorLayer] = []
        self._rescan, self._update, self._tell = (
            self._once(slot) for slot in (self.rescan, self._follow, self.changed)
        )
        self._layers_added(list(project.mapLayers().values()))
        project.layersAdded.connect(self._layers_added)
        project.cleared.connect(self._forget_models)
        project.layersRemoved.connect(self._layers_changed)
        project.readProject.connect(self._layers_changed)  # only then is the layer tree complete

    @property
    def model(self) -> NoiseModel | None:
        if self._rescan.isActive():
            self.rescan()
        chosen = recall(self.project, _CHOSEN).get("path")
        return next((model for model in self.models if str(model.path) == chosen), next(iter(self.models), None))

    def choose(self, path: Path) -> None:
        """Choose one of several models in the project."""
        remember(self.project, _CHOSEN, {"path": str(path)})
        for topic in _CALCULATIONS:
            remember(self.project, topic, {})
        results.mark_outdated(self.project, results.LEVELS, results.GRID, *_PLAN, *_TRAFFIC_POINTS, *_TRAFFIC_MAPS)
        self.changed.emit()

    def use_terrain(self, layer: QgsMapLayer) -> None:
        """Make this the terrain of the study and of the dialogs. Raises InputError."""
        for topic in _CALCULATIONS:
            if last := recall(self.project, topic):
                remember(self.project, topic, {**last, "TERRAIN": layer.id()})
        if self.model is not None:
            save_study(self.model.path, replace(load_study(self.model.path), terrain=layer.source()))
        self.outdate("terrain_lines")

    def fit_halls_to(self, terrain: Any) -> None:
        """Stand the halls on this terrain from the next update on.

        `terrain` is the value of a raster parameter, which may be empty.
        """
        model, name = self.model, layer_id(terrain)
        layer = self.project.mapLayer(name)
        if model is not None and model.has("halls"):
            keep_terrain(model.path, name if layer is None else layer.source())

    def rescan(self) -> None:
        self._rescan.stop()
        self._unwatch()
        self.models = models_in(self.project)
        self._update_models()
        self._watched = [layer for layer in self.project.mapLayers().values() if isinstance(layer, QgsVectorLayer)]
        for layer in self._watched:
            if any(model.key_of(layer) for model in self.models):
                # Once another table of its file is edited, QGIS 3.22 can no longer find these out.
                layer.featureCount(), layer.extent()
            layer.layerModified.connect(self._edited)
            layer.afterCommitChanges.connect(self._saved)
            layer.afterRollBack.connect(self._saved)
        self.rescanned.emit()
        self._tell.start()

    def update_sources(self) -> Sequence[str]:
        """Update the sources from the activities, and return the emission models' warnings. Raises InputError."""
        self._update.stop()
        model = self.model
        if model is None:
            return []
        require_known_format(model.path)
        if self._followed == model.path and not stale_activities(model):
            return self._warnings
        self._followed = None  # a failed update may have written some sources
        changed, self._warnings = update_sources(model)
        self._followed = model.path
        if changed:
            self.outdate("point_sources")
            self.rewritten.emit()
        return self._warnings

    def outdate(self, key: str) -> None:
        """Mark the results that depend on a table."""
        section = TABLES[key].section
        if section in (Section.RECEIVERS, Section.PLAN):
            results.mark_outdated(self.project, *_PLAN)
        if section is not Section.PLAN and key != "zoning":
            on_maps = section is not Section.RECEIVERS
            if section is not Section.TRAFFIC:
                results.mark_outdated(self.project, results.LEVELS, *[results.GRID] * on_maps)
            if section not in (Section.ACTIVITIES, Section.SOURCES):
                results.mark_outdated(self.project, *_TRAFFIC_POINTS, *_TRAFFIC_MAPS * on_maps)
            self.outdated.emit()
        else:
            results.mark_outdated(self.project, results.INSULATION)  # the area types give its commercial noise
        self._tell.start()

    def close(self) -> None:
        self.project.layersAdded.disconnect(self._layers_added)
        self.project.cleared.disconnect(self._forget_models)
        self.project.layersRemoved.disconnect(self._layers_changed)
        self.project.readProject.disconnect(self._layers_changed)
        self._unwatch()
        sip.delete(self)

    def _once(self, slot: Any) -> QTimer:
        """Gathers a burst of signals into one call."""
        timer = QTimer(self)
        timer.setSingleShot(True)
        timer.timeout.connect(slot)
        return timer

    def _unwatch(self) -> None:
        for layer in self._watched:
            if not sip.isdeleted(layer):
                layer.layerModified.disconnect(self._edited)
                layer.afterCommitChanges.disconnect(self._saved)
                layer.afterRollBack.disconnect(self._saved)
        self._watched = []

    def _update_models(self) -> None:
        self._up_to_date &= {model.path for model in self.models}
        layers = self.project.mapLayers().values()
        for model in self.models:
            if model.path in self._up_to_date or any(model.key_of(each) and each.isEditable() for each in layers):
                continue
            self._up_to_date.add(model.path)
            try:
                old_copy = update_model(model)
            except InputError as error:
                text = tr("The noise model “{name}” could not be brought up to date, and stays as it is. {reason}")
                self.failed.emit(text.format(name=model.path.name, reason=error))
                continue
            if old_copy:
                text = tr(
                    "The noise model “{name}” has been brought up to date for this version of Noise Planner. "
                    "A copy of the old file is kept as “{copy}”."
                )
                self.migrated.emit(text.format(name=model.path.name, copy=old_copy.name))

    def _forget_models(self) -> None:
        self._up_to_date.clear()

    def _layers_added(self, layers: list[QgsMapLayer]) -> None:
        for layer in layers:
            remove_aggregates(layer)  # at once, before it is drawn
        self._rescan.start()

    def _layers_changed(self) -> None:
        self._rescan.start()

    def _key_of(self, layer: QgsMapLayer) -> str | None:
        """The table that a layer is, or that it stood in for in the last calculation."""
        used = {layer_id(value): name.lower() for name, value in recall(self.project, CALCULATION).items()}
        for name, value in recall(self.project, TRAFFIC_CALCULATION).items():
            used[layer_id(value)] = TRAFFIC_SCHEMAS[name].key if name in TRAFFIC_SCHEMAS else name.lower()
        model = self.model
        key = (model.key_of(layer) if model else None) or used.get(layer.id())
        return key if key in TABLES else None

    def _edited(self) -> None:
        key = self._key_of(self.sender())
        if key:
            self.outdate(key)

    def _saved(self) -> None:
        key = self._key_of(self.sender())
        if key and (TABLES[key].section in (Section.ACTIVITIES, Section.SOURCES) or key in ("buildings", "junctions")):
            self._update.start()
        self._tell.start()

    def _follow(self) -> None:
        try:
            self.update_sources()
        except InputError as error:
            self.failed.emit(str(error))
