"""The example: an invented commercial estate beside a village, as a GeoPackage and a styled project."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsApplication,
    QgsLayerTreeGroup,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsReferencedRectangle,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ..processing.acoustics.messages import tr, translatable
from ..processing.layers.staging import cannot_write
from ..processing.layers.styles import site
from ..processing.layers.styles.base_map import style_land_use, style_streets

RESOURCES = Path(__file__).resolve().parent.parent / "resources" / "example"
NIGHT_DELIVERY = "night delivery"  # the variant that fails

_unlabelled_sources = partial(site.style_sources, labelled=False)
# Each group's tables, from the top of the map down, with their titles and styles.
_MODEL = {
    "receivers": (translatable("Receivers"), site.style_plain_receivers),
    "point_sources": (translatable("Point sources"), _unlabelled_sources),
    "line_sources": (translatable("Line sources"), _unlabelled_sources),
    "area_sources": (translatable("Area sources"), _unlabelled_sources),
    "walls": (translatable("Walls"), site.style_walls),
    "buildings": (translatable("Buildings"), site.style_buildings),
    "plots": (translatable("Plots"), site.style_plot_outlines),
}
_FACTS = {
    "events": (translatable("Events and plant"), site.style_sources),
    "shell_elements": (translatable("Gates, windows and openings"), site.style_sources),
    "routes": (translatable("Routes"), site.style_sources),
    "car_parks": (translatable("Car parks"), site.style_sources),
    "halls": (translatable("Halls"), site.style_sources),
}
_BACKGROUND = {
    "protected_areas": (translatable("Protected areas"), site.style_zones),
    "streets": (translatable("Streets"), style_streets),
    "zoning": (translatable("Zoning"), style_land_use),
    "ground": (translatable("Ground"), site.style_ground),
}
_SCENE = ("POINT_SOURCES", "LINE_SOURCES", "AREA_SOURCES", "BUILDINGS", "WALLS", "GROUND")


class Example:
    """The example's files in a folder."""

    def __init__(self, folder: Path) -> None:
        self.geopackage = folder / "example.gpkg"
        self.project_file = folder / "example.qgz"

    def table(self, name: str) -> str:
        return f"{self.geopackage}|layername={name}"

    def scene(self) -> dict[str, str]:
        """The layer parameters of `receiverlevels` and `noisegrid`."""
        return {parameter: self.table(parameter.lower()) for parameter in _SCENE}

    def create(self) -> None:
        """Write the GeoPackage and the project. The open project is not touched."""
        self.geopackage.parent.mkdir(parents=True, exist_ok=True)
        for path in sorted(RESOURCES.glob("*.geojson")):
            self._copy_table(path)
        self._model_sources()
        project = QgsProject()
        self._add_group(project, tr("Noise model"), _MODEL)
        facts = self._add_group(project, tr("Facts behind the sources"), _FACTS)
        facts.setItemVisibilityChecked(False)
        facts.setExpanded(False)
        self._add_group(project, tr("Background"), _BACKGROUND)
        buildings = QgsVectorLayer(self.table("buildings"))
        project.setTitle(tr("Example: a commercial estate beside a village"))
        project.setCrs(buildings.crs())
        project.viewSettings().setDefaultViewExtent(
            QgsReferencedRectangle(buildings.extent().buffered(40), buildings.crs())
        )
        if not project.write(str(self.project_file)):
            raise cannot_write(self.project_file, project.error())

    def _copy_table(self, path: Path) -> None:
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName, options.layerName = "GPKG", path.stem
        if self.geopackage.exists():
            options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        layer = QgsVectorLayer(str(path))
        error, reason, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
            layer, str(self.geopackage), layer.transformContext(), options
        )
        if error != QgsVectorFileWriter.WriterError.NoError:
            raise cannot_write(self.geopackage, reason)

    def _model_sources(self) -> None:
        """From everyday facts to the three source layers, with the plugin's own emission models."""
        context = QgsProcessingContext()
        kinds = {"OUTPUT_POINTS": "point_sources", "OUTPUT_LINES": "line_sources", "OUTPUT_AREAS": "area_sources"}
        hall = {"INPUT": self.table("halls"), "ELEMENTS": self.table("shell_elements")}
        shell = _run(
            "buildingshell", context, **hall, BUILDINGS=self.table("buildings"), **dict.fromkeys(kinds, "memory:")
        )
        layers = [shell[output] for output in kinds]
        for algorithm, table in (("carparks", "car_parks"), ("routes", "routes"), ("events", "events")):
            layers.append(_run(algorithm, context, INPUT=self.table(table), OUTPUT="memory:")["OUTPUT"])
        _run("mergesources", context, LAYERS=layers, **{output: self.table(name) for output, name in kinds.items()})

    def _add_group(
        self, project: QgsProject, title: str, tables: dict[str, tuple[str, Callable[..., None]]]
    ) -> QgsLayerTreeGroup:
        group = project.layerTreeRoot().addGroup(title)
        for name, (layer_title, style) in tables.items():
            layer = QgsVectorLayer(self.table(name), tr(layer_title))
            style(layer)
            group.addLayer(project.addMapLayer(layer, False))
        return group


def _run(name: str, context: QgsProcessingContext, **parameters: Any) -> dict[str, Any]:
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"noiseplanner:{name}")
    feedback = QgsProcessingFeedback()
    results, succeeded = algorithm.run(parameters, context, feedback)
    if not succeeded:
        raise QgsProcessingException(feedback.textLog())
    return dict(results)
