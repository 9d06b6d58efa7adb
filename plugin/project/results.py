"""The layers of results: where they go, and which of them the dialogs pick."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from qgis.core import QgsLayerTreeGroup, QgsMapLayer, QgsProcessingAlgorithm, QgsProject, QgsRasterLayer

from ...processing.acoustics.common.messages import tr
from ...processing.layers.model.geopackage import GROUP_PROPERTY
from .stored_values import recall, remember

LEVELS, GRID, TERRAIN = "receiverlevels/OUTPUT", "noisegrid/OUTPUT", "importterrain/OUTPUT"
PLAN_PLOTS, SECTORS, PLAN_RECEIVERS, ZONES = (
    f"contingents/OUTPUT_{name}" for name in ("PLOTS", "SECTORS", "RECEIVERS", "ZONES")
)
TRAFFIC_LEVELS, TRAFFIC_GRID = "trafficlevels/OUTPUT", "trafficgrid/OUTPUT"
OUTDOOR_LEVELS, INSULATION = "outdoorlevels/OUTPUT", "outdoorgrid/OUTPUT_AREAS"
_KIND_OF_NOISE = "kind of noise"  # a topic of the project's memory
_ROLE, _VARIANT, _OUTDATED = (f"noiseplanner/{name}" for name in ("result", "variant", "outdated"))
RUN = "noiseplanner/run"  # of the study, on its lasting layers
_FROM_TOP = (LEVELS, TRAFFIC_LEVELS, PLAN_RECEIVERS, SECTORS, PLAN_PLOTS)


def latest(project: QgsProject, role: str) -> Any:
    return next((layer for layer in project.mapLayers().values() if layer.customProperty(_ROLE) == role), None)


def note_calculation(project: QgsProject, *, of_traffic: bool) -> None:
    """Keep which kind of noise was calculated last. The panel and the dialogs follow it, and never mix the two."""
    remember(project, _KIND_OF_NOISE, {"traffic": of_traffic})


def shows_traffic(project: QgsProject) -> bool:
    """Whether the last calculation was of traffic noise."""
    return bool(recall(project, _KIND_OF_NOISE).get("traffic"))


def current_levels(project: QgsProject) -> Any:
    """The latest levels at receivers of the kind of noise that was calculated last, or None."""
    return latest(project, TRAFFIC_LEVELS if shows_traffic(project) else LEVELS)


def current_grid(project: QgsProject) -> Any:
    """The latest noise map of the kind of noise that was calculated last, or None."""
    return latest(project, TRAFFIC_GRID if shows_traffic(project) else GRID)


def variant_of(layer: QgsMapLayer) -> str:
    return str(layer.customProperty(_VARIANT) or "")


def is_outdated(layer: QgsMapLayer) -> bool:
    return layer.customProperty(_OUTDATED) == "yes"


def mark_outdated(project: QgsProject, *roles: str) -> None:
    for role in roles:
        layer = latest(project, role)
        if layer is not None and not layer.customProperty(RUN):  # the study knows for itself
            layer.setCustomProperty(_OUTDATED, "yes")


def is_result(layer: QgsMapLayer) -> bool:
    """Whether the study or a dialog has calculated it. The imported terrain is no result."""
    return layer.customProperty(_VARIANT) is not None and layer.customProperty(_ROLE) != TERRAIN


def is_noise_map(layer: QgsMapLayer) -> bool:
    return layer.customProperty(RUN) is not None or str(layer.customProperty(_ROLE)).endswith("grid/OUTPUT")


def take_role(project: QgsProject, layer: QgsMapLayer, role: str, variant: str, run: str, *, is_outdated: bool) -> None:
    """Make a layer of the study the one that the dialogs pick, and hide the result of a dialog that was."""
    other = latest(project, role)
    if other is not None and other is not layer:
        drop_role(other)
        if project.layerTreeRoot().findLayer(other):
            project.layerTreeRoot().findLayer(other).setItemVisibilityChecked(False)
    for name, value in ((_ROLE, role), (_VARIANT, variant), (RUN, run), (_OUTDATED, "yes" if is_outdated else "no")):
        layer.setCustomProperty(name, value)


def layout_names(project: QgsProject) -> set[str]:
    return {layout.name() for layout in project.layoutManager().printLayouts()}


def note_runs(project: QgsProject, earlier: set[str], layer_ids: Iterable[str]) -> None:
    """Keep with each layout that is not among the `earlier` ones which of the study's runs it was drawn from."""
    layers = (layer for layer in map(project.mapLayer, layer_ids) if layer is not None)
    runs = " ".join(str(layer.customProperty(RUN) or "") for layer in layers).strip()
    for name in layout_names(project) - earlier:
        project.layoutManager().layoutByName(name).setCustomProperty(RUN, runs)


def drop_role(layer: QgsMapLayer) -> None:
    layer.removeCustomProperty(_ROLE)


def file_away(
    project: QgsProject, algorithm: QgsProcessingAlgorithm, loaded: Mapping[str, QgsMapLayer], variant: str
) -> None:
    """Name and group a run's layers, given by output, and hide those of the run before."""
    root, prefix = project.layerTreeRoot(), f"{algorithm.name()}/"
    for layer in project.mapLayers().values():
        if str(layer.customProperty(_ROLE)).startswith(prefix):
            layer.removeCustomProperty(_ROLE)
            if root.findLayer(layer):
                root.findLayer(layer).setItemVisibilityChecked(False)
    places = {role: place for place, role in enumerate(reversed(_FROM_TOP))}
    for output in sorted(loaded, key=lambda output: places.get(prefix + output, -1)):
        layer, title = loaded[output], algorithm.parameterDefinition(output).description()
        layer.setCustomProperty(_ROLE, prefix + output)
        layer.setCustomProperty(_VARIANT, variant)
        layer.setName(f"{title} ({variant})" if variant else title)
        node = root.findLayer(layer)
        if node is None:
            continue
        if prefix + output == TERRAIN:
            root.addLayer(layer).setExpanded(False)
            layer.setOpacity(0.3)  # or grey buildings would vanish in it
        else:
            is_map = prefix + output in (GRID, TRAFFIC_GRID)
            covers = isinstance(layer, QgsRasterLayer) or prefix + output in (INSULATION, "trafficstudy/OUTPUT_AREAS")
            group(project, for_maps=covers).insertLayer(0, layer).setExpanded(is_map)
        node.parent().removeChildNode(node)


def group(project: QgsProject, *, for_maps: bool) -> QgsLayerTreeGroup:
    """The layer group for results or maps. Results lie above the model, and noise maps just below it."""
    root = project.layerTreeRoot()
    kind, kinds = "maps" if for_maps else "results", [node.customProperty(GROUP_PROPERTY) for node in root.children()]
    if kind in kinds:
        return root.children()[kinds.index(kind)]
    below_model = kinds.index("model") + 1 if "model" in kinds else 0
    made = root.insertGroup(below_model, tr("Noise maps")) if for_maps else root.insertGroup(0, tr("Results"))
    made.setCustomProperty(GROUP_PROPERTY, kind)
    return made
