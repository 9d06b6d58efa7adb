"""The one lasting set of layers that shows the active calculation's results for the active variant."""

from __future__ import annotations

from typing import Any, NamedTuple

from qgis.core import QgsDataProvider, QgsExpression, QgsMapLayer, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import QObject

from ...processing.acoustics.common.messages import tr, translatable
from ...processing.algorithms.study import verdicts
from ...processing.algorithms.study.kinds import TRAFFIC, kind_of
from ...processing.algorithms.study.rows import SUNDAY
from ...processing.layers.model.geopackage import table_source
from ...processing.layers.optimisation.styles import style_sized_walls
from ...processing.layers.study.definition import Calculation
from ...processing.layers.study.results import LEVELS, PLOTS, POWERS, ROWS, SECTORS, WALLS, RunRecord
from ...processing.layers.study.staleness import State
from ...processing.layers.study.variants import variant_title
from ...processing.layers.styles.contingents import style_contingent_receivers, style_plots
from ...processing.layers.styles.rating import style_zoned_plots
from ...processing.layers.styles.sectors import style_sectors
from ..project import results
from . import result_styles
from .state import StudyState

_SLOT, _LABELS_OFF = "noiseplanner/study", "noiseplanner/labels_off"
_MAP = "map"


class _Slot(NamedTuple):
    """One lasting layer."""

    table: str
    title: str = ""  # else it is named after its calculation
    only: str = ""  # the one output that it is for. It is then kept for the dialogs, and not drawn


# From the bottom to the top.
_SLOTS = {
    "zones": _Slot(ROWS, translatable("Contingents per affected area"), "contingents/OUTPUT_ZONES"),
    "plan receivers": _Slot(LEVELS, translatable("Receivers"), results.PLAN_RECEIVERS),
    _MAP: _Slot(""),
    "plots": _Slot(PLOTS, translatable("Plots")),
    "sectors": _Slot(SECTORS, translatable("Sectors")),
    "walls": _Slot(WALLS, translatable("Walls")),
    "powers": _Slot(POWERS),
    "levels": _Slot(LEVELS),
}
_STYLES = {
    results.PLAN_PLOTS: style_plots,
    results.SECTORS: style_sectors,
    results.PLAN_RECEIVERS: style_contingent_receivers,
    "sizewalls/OUTPUT": style_sized_walls,
    "planmeasures/OUTPUT_WALLS": style_sized_walls,
    "zoningcheck/OUTPUT_PLOTS": style_zoned_plots,
}


class _Shown(NamedTuple):
    """What a layer shows."""

    calculation: Calculation
    record: RunRecord
    output: str
    role: str  # as `results.latest` knows it
    state: State
    is_drawn: bool


class ResultLayers(QObject):
    """Points the layers at the active results, and styles them. A layer is added when it first has something."""

    def __init__(self, state: StudyState) -> None:
        super().__init__(state)
        self._state = state
        self._shown: dict[str, tuple[str, object]] = {}  # by slot: the id of the layer, and all that its look follows

    def layer(self, slot: str) -> Any:
        layers = self._state.session.project.mapLayers().values()
        return next((layer for layer in layers if layer.customProperty(_SLOT) == slot), None)

    def refresh(self) -> bool:
        """Return whether a layer has changed."""
        state, changed = self._state, False
        for slot in _SLOTS:
            layer, shown = self.layer(slot), self._content(slot)
            key = shown and (state.required_model.path, state.period, state.has_variants, *shown)
            if (layer is None and shown is None) or (layer is not None and self._shown.get(slot) == (layer.id(), key)):
                continue
            layer = self._clear(layer) if shown is None else self._show(slot, layer, shown)
            self._shown[slot], changed = (layer.id(), key), True
        plots = self._content("plots")
        self._label("receivers", is_wanted=self._content("levels") is None)
        self._label("plots", is_wanted=plots is None or not (plots.is_drawn and plots.state is State.FRESH))
        return changed

    def _content(self, slot: str) -> _Shown | None:
        """Return the active calculation's result for a slot, or that of one it builds on, or undrawn any other's."""
        state, (table, _, only) = self._state, _SLOTS[slot]
        if state.status is None:
            return None
        drawn = state.calculation_with_bases()
        of_points = table in (LEVELS, POWERS) and not only
        for calculation in filter(None, [state.rated_calculation] if of_points else [*drawn, *state.calculations]):
            kind, record = kind_of(calculation), state.status.record(calculation.id, state.variant)
            if record is None or not state.applies(calculation):
                continue
            if slot == _MAP:
                raster = state.status.raster(calculation.id, state.variant)
                outputs = ["OUTPUT"] if raster is not None and raster.is_file() else []
            else:
                outputs = [name for name, (own, _) in record.outputs.items() if own == table and name != SUNDAY]
            for output in outputs:
                role = f"{kind.algorithm.ID}/{output}"
                if only in ("", role) and (
                    slot == _MAP or state.status.outputs(calculation.id, state.variant)[output].features
                ):
                    freshness = state.status.state(calculation.id, state.variant)
                    return _Shown(calculation, record, output, role, freshness, calculation in drawn and not only)
        return None

    def _show(self, slot: str, layer: Any, shown: _Shown) -> QgsMapLayer:
        state, record, is_fresh = self._state, shown.record, shown.state is State.FRESH
        project, name = state.session.project, self._name(slot, shown)
        if slot == _MAP:
            source, provider = str(state.required_status.raster(record.calculation, state.variant)), "gdal"
        else:
            wanted = {"calc": record.calculation, "variant": record.variant, "output": shown.output}
            # QGIS's own quoting doubles backslashes, which SQLite would keep.
            terms = (f"""{QgsExpression.quotedColumnRef(n)} = '{v.replace("'", "''")}'""" for n, v in wanted.items())
            source, provider = (
                f"{table_source(state.required_model.path, _SLOTS[slot].table)}|subset={' AND '.join(terms)}",
                "ogr",
            )
        if layer is None:
            layer = QgsRasterLayer(source, name) if slot == _MAP else QgsVectorLayer(source, name, provider)
            layer.setCustomProperty(_SLOT, slot)
            results.group(project, for_maps=slot in (_MAP, "plots")).insertLayer(0, project.addMapLayer(layer, False))
        elif layer.source() != source or not layer.isValid() or not self._has_fields(layer, shown):
            layer.setDataSource(source, name, provider, QgsDataProvider.ProviderOptions())
        layer.setName(name)
        self._style(slot, layer, shown)
        # A role has one layer. If this one took it from the slot that keeps it, it would be lost at the next switch.
        is_kept_elsewhere = any(each.only == shown.role for name, each in _SLOTS.items() if name != slot)
        role = f"{shown.role}/drawn" if is_kept_elsewhere else shown.role
        results.take_role(project, layer, role, record.variant, record.run, is_outdated=not is_fresh)
        if slot == "levels" or (slot == _MAP and shown.is_drawn):
            results.note_calculation(project, of_traffic=kind_of(shown.calculation).noise == TRAFFIC)
        self._tick(layer, shown.is_drawn)
        return layer

    @staticmethod
    def _has_fields(layer: Any, shown: _Shown) -> bool:
        """Whether the layer knows the columns that a run has added to its table."""
        _, columns = shown.record.outputs.get(shown.output, ("", {}))
        return all(layer.fields().lookupField(name) >= 0 for name in columns)

    def _name(self, slot: str, shown: _Shown) -> str:
        state, title = self._state, _SLOTS[slot].title
        parts = [f"{shown.calculation.name}: {tr(title)}" if title else shown.calculation.name]
        if state.has_variants and kind_of(shown.calculation).by_variant:
            parts.append(variant_title(shown.record.variant))
        if not title:
            parts.append(tr("Night") if state.period else tr("Day"))
        name = ", ".join(parts)
        return name if shown.state is State.FRESH else f"{verdicts.title(shown.state.value)} – {name}"

    def _style(self, slot: str, layer: Any, shown: _Shown) -> None:
        state, is_fresh = self._state, shown.state is State.FRESH
        if slot == _MAP:
            result_styles.style_map(layer, state.period, is_fresh=is_fresh)
        else:
            layer.setReadOnly(True)
        if slot in ("levels", "powers"):
            rows = state.required_status.rows(shown.calculation.id, state.variant)
            result_styles.style_places(layer, dict(zip(sorted(layer.allFeatureIds()), rows)), state.period)
        elif slot in ("plots", "sectors") and not is_fresh:
            result_styles.style_stale_areas(layer)
        elif shown.role in _STYLES:
            _STYLES[shown.role](layer)
        layer.emitStyleChanged()
        layer.triggerRepaint()

    def _clear(self, layer: Any) -> QgsMapLayer:
        """Leave nothing of another variant or calculation in it, even for a layout that shows the layer."""
        if isinstance(layer, QgsVectorLayer):
            layer.setSubsetString("0")
        elif layer.renderer() is not None:
            layer.renderer().setOpacity(0)
        layer.setName(verdicts.title(State.MISSING.value))
        results.drop_role(layer)
        self._tick(layer, False)
        return layer

    def _tick(self, layer: QgsMapLayer, is_drawn: bool) -> None:
        node = self._state.session.project.layerTreeRoot().findLayer(layer)
        if node is not None:
            node.setItemVisibilityChecked(is_drawn)
            node.setExpanded(is_drawn and layer.customProperty(_SLOT) in (_MAP, "levels"))

    def _label(self, table: str, *, is_wanted: bool) -> None:
        """A receiver or plot has one label: the result's, where there is one."""
        layer = None if self._state.model is None else self._state.model.shown(table)
        if layer is None or layer.labelsEnabled() == is_wanted:
            return
        if not is_wanted or layer.customProperty(_LABELS_OFF) == "yes":
            layer.setCustomProperty(_LABELS_OFF, "no" if is_wanted else "yes")
            layer.setLabelsEnabled(is_wanted)
            layer.triggerRepaint()
