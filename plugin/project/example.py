"""The examples: invented sites, each as a noise model with its study, and a project."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsReferencedRectangle,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...processing.acoustics.common.messages import tr, translatable
from ...processing.acoustics.common.resources import RESOURCES
from ...processing.algorithms.emission.activities import update_sources
from ...processing.algorithms.study.calculations import add_calculation
from ...processing.exchange.disk.errors import cannot_write
from ...processing.layers.model.geopackage import add_to_project, table_source
from ...processing.layers.model.noise_model import NoiseModel
from ...processing.layers.model.tables import TABLES
from ...processing.layers.study.definition import load_study, save_study
from ...processing.layers.styles.base_map import style_streets

EXAMPLE = RESOURCES / "example"
NIGHT_DELIVERY = "Nachtanlieferung"  # the variant that fails
_SCENE = ("POINT_SOURCES", "LINE_SOURCES", "AREA_SOURCES", "BUILDINGS", "WALLS", "GROUND")


class Example:
    """The files, in a folder, of the example of a commercial estate beside a village."""

    DATA = EXAMPLE
    TITLE = translatable("Example: a commercial estate beside a village")
    CALCULATIONS: ClassVar[dict[str, dict[str, Any]]] = {
        "rating": {},
        "contingents": {},
        "permit_check": {},
        "plant_map": {"AREA_TYPE": "WA"},
    }

    def __init__(self, folder: Path) -> None:
        self.geopackage = folder / "example.gpkg"
        self.project_file = folder / "example.qgz"

    def table(self, name: str) -> str:
        return table_source(self.geopackage, name)

    def scene(self) -> dict[str, str]:
        """The layer parameters of `receiverlevels` and `noisegrid`."""
        return {parameter: self.table(parameter.lower()) for parameter in _SCENE}

    def create(self) -> None:
        """Write the GeoPackage and the project. The open project is not touched."""
        self._write_empty_model()
        has_streets = (self.DATA / "streets.geojson").exists()
        if has_streets:
            self._copy_streets()
        project = QgsProject()
        model = NoiseModel(self.geopackage, project)
        self._fill(model)
        save_study(model.path, replace(load_study(model.path), details={"facility": tr(self.TITLE)}))
        for kind, settings in self.CALCULATIONS.items():
            add_calculation(model, kind, settings=settings)
        background = add_to_project(self.geopackage, project)
        if has_streets:
            streets = QgsVectorLayer(self.table("streets"), tr("Streets"))
            style_streets(streets)
            background.insertLayer(0, project.addMapLayer(streets, False))
        buildings = QgsVectorLayer(self.table("buildings"))
        project.setTitle(tr(self.TITLE))
        project.viewSettings().setDefaultViewExtent(
            QgsReferencedRectangle(buildings.extent().buffered(40), buildings.crs())
        )
        if not project.write(str(self.project_file)):
            raise cannot_write(self.project_file, project.error())

    def _write_empty_model(self) -> None:
        self.geopackage.unlink(missing_ok=True)
        algorithm = QgsApplication.processingRegistry().createAlgorithmById("noiseplanner:newmodel")
        parameters = {"CRS": "EPSG:25832", "ADD_LAYERS": False, "OUTPUT": str(self.geopackage)}
        feedback = QgsProcessingFeedback()
        if not algorithm.run(parameters, QgsProcessingContext(), feedback)[1]:
            raise QgsProcessingException(feedback.textLog())

    def _copy_streets(self) -> None:
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName, options.layerName = "GPKG", "streets"
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        layer = QgsVectorLayer(str(self.DATA / "streets.geojson"))
        error, reason, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
            layer, str(self.geopackage), layer.transformContext(), options
        )
        if error != QgsVectorFileWriter.WriterError.NoError:
            raise cannot_write(self.geopackage, reason)

    def _fill(self, model: NoiseModel) -> None:
        for path in sorted(self.DATA.glob("*.geojson")):
            if path.stem in TABLES:
                model.replace(path.stem, None, model.rows_of(QgsVectorLayer(str(path))))
        update_sources(model)


class TrafficExample(Example):
    """The files of the example of new houses on a slope, between a road and a railway on an embankment."""

    DATA = RESOURCES / "example_traffic"
    TITLE = translatable("Example: housing beside a road and a railway")
    CALCULATIONS: ClassVar[dict[str, dict[str, Any]]] = {"traffic": {}, "outdoor_levels": {}, "traffic_map": {}}

    def scene(self) -> dict[str, str]:
        """The layer parameters of `trafficlevels` and `trafficgrid`."""
        names = ("RAILWAYS", "TRAINS", "BUILDINGS", "WALLS", "TERRAIN_LINES")
        return {"ROADS": self.table("public_roads"), **{name: self.table(name.lower()) for name in names}}
