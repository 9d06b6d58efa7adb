"""The example: an invented commercial estate beside a village, as a noise model and a project."""

from __future__ import annotations

from pathlib import Path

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

from ...processing.acoustics.common.messages import tr
from ...processing.acoustics.common.resources import RESOURCES
from ...processing.algorithms.emission.activities import update_sources
from ...processing.layers.atomic_files import cannot_write
from ...processing.layers.model.geopackage import add_to_project, table_source
from ...processing.layers.model.noise_model import NoiseModel
from ...processing.layers.model.tables import TABLES
from ...processing.layers.styles.base_map import style_streets

EXAMPLE = RESOURCES / "example"
NIGHT_DELIVERY = "Nachtanlieferung"  # the variant that fails
_SCENE = ("POINT_SOURCES", "LINE_SOURCES", "AREA_SOURCES", "BUILDINGS", "WALLS", "GROUND")


class Example:
    """The example's files in a folder."""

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
        self._copy_streets()
        project = QgsProject()
        self._fill(NoiseModel(self.geopackage, project))
        background = add_to_project(self.geopackage, project)
        streets = QgsVectorLayer(self.table("streets"), tr("Streets"))
        style_streets(streets)
        background.insertLayer(0, project.addMapLayer(streets, False))
        buildings = QgsVectorLayer(self.table("buildings"))
        project.setTitle(tr("Example: a commercial estate beside a village"))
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
        layer = QgsVectorLayer(str(EXAMPLE / "streets.geojson"))
        error, reason, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
            layer, str(self.geopackage), layer.transformContext(), options
        )
        if error != QgsVectorFileWriter.WriterError.NoError:
            raise cannot_write(self.geopackage, reason)

    def _fill(self, model: NoiseModel) -> None:
        for path in sorted(EXAMPLE.glob("*.geojson")):
            if path.stem in TABLES:
                model.replace(path.stem, None, model.rows_of(QgsVectorLayer(str(path))))
        update_sources(model)
