"""Letting each edit hold for the active variant alone, or for all variants, whichever of QGIS's tools made it."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFeature, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer

from ...processing.acoustics.common.messages import tr
from ...processing.acoustics.rating.variants import Membership
from ...processing.layers.study.variant_edits import counterparts, feature_membership, has_variants, hold_for_variant
from ..study.state import StudyState


class EditScope(QObject):
    """Watches the model's layers that have variants."""

    def __init__(self, state: StudyState) -> None:
        super().__init__(state)
        self._state = state
        self._watchers: dict[str, _Watcher] = {}
        state.session.rescanned.connect(self._watch)
        state.settling.connect(self._settle)
        self._watch()

    def _watch(self) -> None:
        session = self._state.session
        layers = session.project.mapLayers()
        for name in self._watchers.keys() - layers.keys():
            self._watchers.pop(name).deleteLater()
        for name, layer in layers.items():
            is_new = name not in self._watchers or self._watchers[name].layer is not layer
            if is_new and any(model.key_of(layer) for model in session.models) and has_variants(layer):
                self._watchers[name] = _Watcher(layer, self._state, self)

    def _settle(self) -> None:
        for watcher in self._watchers.values():
            watcher.settle()


class _Watcher(QObject):
    """Notes what a layer's edit commands touch, and then replaces them by one command that has the right scope."""

    def __init__(self, layer: QgsVectorLayer, state: StudyState, parent: QObject) -> None:
        super().__init__(parent)
        self.layer, self._state = layer, state
        self._touched: dict[int, None] = {}
        self._start: int | None = None  # the undo stack's index before the commands
        self._is_busy = False
        self._soon = QTimer(self, singleShot=True, timeout=self.settle)  # a tool may still use its features' ids
        layer.editCommandStarted.connect(self._started)
        layer.editCommandEnded.connect(self._soon.start)
        layer.editCommandDestroyed.connect(self._soon.start)
        layer.beforeCommitChanges.connect(self.settle)
        layer.beforeRollBack.connect(self._forget)
        layer.updatedFields.connect(self._forget)  # undoing the command would take a new field away
        layer.willBeDeleted.connect(self._forget)
        for signal in (layer.featureAdded, layer.featureDeleted, layer.attributeValueChanged, layer.geometryChanged):
            signal.connect(self._touch)

    def settle(self, *_: Any) -> None:
        if self._start is None or self._is_busy or self.layer.isEditCommandActive():
            return
        start, touched, self._is_busy = self._start, list(self._touched), True
        try:
            if touched and self.layer.undoStack().index() > start:
                self._do_again(start, touched)
        finally:
            self._is_busy = False
            self._forget()

    def _started(self, *_: Any) -> None:
        state = self._state
        if self._start is None and not self._is_busy and state.has_variants and state.required_model.key_of(self.layer):
            self._start = self.layer.undoStack().index()

    def _touch(self, number: int, *_: Any) -> None:
        if self._start is not None and not self._is_busy:
            self._touched[number] = None

    def _forget(self) -> None:
        self._start, self._touched = None, {}

    def _do_again(self, start: int, touched: list[int]) -> None:
        """As one command, since undoing only its second half would silently spread the edit to all variants."""
        layer, state = self.layer, self._state
        after, was_selected = [layer.getFeature(number) for number in touched], set(layer.selectedFeatureIds())
        layer.undoStack().setIndex(start)
        before = [layer.getFeature(number) for number in touched]
        layer.beginEditCommand(tr("Edit for one variant") if state.edits_alone else tr("Edit for all variants"))
        try:
            for old, new in zip(before, after):
                self._scope(old if old.isValid() else None, new if new.isValid() else None)
        finally:
            layer.endEditCommand()
        layer.deselect(list(was_selected & set(touched)))  # it may now be the feature of the other variants
        layer.triggerRepaint()

    def _scope(self, old: QgsFeature | None, new: QgsFeature | None) -> None:
        layer, state = self.layer, self._state
        if old is None and new is None:
            return
        others = [] if old is None or state.edits_alone else _counterparts(layer, old)
        number = _apply(layer, old, new)
        if new is not None and feature_membership(new) != (Membership() if old is None else feature_membership(old)):
            return  # the user has named its variants
        if state.edits_alone:
            if old is None or feature_membership(old).includes(state.variant):
                hold_for_variant(layer, state.variant, old, number, state.variants)
        elif new is not None:
            for other in others:
                _pass_on(layer, old, new, other, overruling=bool(state.variant))
        elif state.variant:
            layer.deleteFeatures([other.id() for other in others])


def _counterparts(layer: QgsVectorLayer, feature: QgsFeature) -> list[QgsFeature]:
    """Return what stands for a feature in other variants. A name that several features share tells nothing."""
    if feature_membership(feature) == Membership():
        return []
    found = [layer.getFeature(number) for number in counterparts(layer, feature.id())]
    namesakes = [each for each in layer.getFeatures() if each["name"] == feature["name"] and each.id() != feature.id()]
    is_unique = {each.id() for each in namesakes} <= {each.id() for each in found}
    return [each for each in found if is_unique or each.geometry().equals(feature.geometry())]


def _pass_on(layer: QgsVectorLayer, old: QgsFeature, new: QgsFeature, other: QgsFeature, *, overruling: bool) -> None:
    """Make the same change to a counterpart. Unless `overruling`, a value of its own stays."""
    for column, (before, after, own) in enumerate(zip(old.attributes(), new.attributes(), other.attributes())):
        if after != before and (overruling or own == before):
            layer.changeAttributeValue(other.id(), column, after)
    shape = old.geometry()
    if new.hasGeometry() and not new.geometry().equals(shape) and (overruling or other.geometry().equals(shape)):
        layer.changeGeometry(other.id(), new.geometry())


def _apply(layer: QgsVectorLayer, old: QgsFeature | None, new: QgsFeature | None) -> int | None:
    """Make the edit, and return the id of the feature that it leaves."""
    if old is None:
        layer.addFeature(new)
    elif new is None:
        layer.deleteFeature(old.id())
    else:
        layer.updateFeature(new)
    return None if new is None else int(new.id())
