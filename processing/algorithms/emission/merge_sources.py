"""Several source layers joined into one for each kind of geometry."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterMultipleLayers, QgsVectorLayer

from ...acoustics.common.messages import InputError, tr, translatable
from ...layers import compat
from ...layers.geometries import GEOMETRY_OF_TYPE
from ...layers.model.format import model_tables_with_z
from ...layers.reading.layer_reader import LayerReader
from ...layers.reading.merging import merged_fields, whole_features, with_fields
from ...layers.records import RecordTable
from ...layers.schema import Field, Geometry, Kind, Schema
from ...layers.schemas.common import ELEVATION, HEIGHT, NAME
from ...layers.sinks import Row
from ...layers.styles.emission import style_emission
from ..base import Group, NoiseAlgorithm
from ..inputs import flattened
from ..run import Run

_LAYER = Field("layer", translatable("Layer that it came from"), Kind.TEXT)
_SOURCES = Schema("sources", translatable("Sources"), Geometry.ANY, (NAME, HEIGHT, ELEVATION, _LAYER))
_OUTPUTS = {"OUTPUT_POINTS": Geometry.POINT, "OUTPUT_LINES": Geometry.LINE, "OUTPUT_AREAS": Geometry.POLYGON}


class MergeSources(NoiseAlgorithm):
    """The algorithm “Merge source layers”."""

    ID = "mergesources"
    TITLE = translatable("Merge source layers")
    GROUP = Group.EMISSION
    TAGS = translatable("combine,join,collect,emission")
    HELP = translatable(
        "Joins any number of source layers into one each of points, lines and areas, as a calculation takes them.\n\n"
        "The layers may differ in their geometry, CRS and fields. Fields are matched without regard to case; one "
        "whose types differ becomes text, so that no value is lost. An output may be empty."
    )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        parameter = QgsProcessingParameterMultipleLayers("LAYERS", tr("Source layers"), compat.SOURCE_ANY_GEOMETRY)
        self.add(parameter, tr("Outputs of the emission models, and source layers of your own."))
        self.add_sink("OUTPUT_POINTS", tr("Point sources"), Geometry.POINT)
        self.add_sink("OUTPUT_LINES", tr("Line sources"), Geometry.LINE)
        self.add_sink("OUTPUT_AREAS", tr("Area sources"), Geometry.POLYGON)

    def calculate(self, run: Run) -> None:
        layers = self._layers(run)
        run.check_inputs()
        context, drawn = run.context.transformContext(), model_tables_with_z(layers)
        run.reader = LayerReader(layers, context, run.findings, feedback=run.cancellation, drawn=drawn)
        tables = [run.reader.read(key, _SOURCES) for key in layers]
        records = [record for table in tables for record in whole_features(table)]
        for record in records:
            # Among shapes with Z it would silently get the elevation 0.
            if not record.filled & {"height", "elevation"} and not record.geometry.has_z:
                record.error(tr("The source has no height. Fill in height or elevation."), "height")
        run.check()
        for number, (name, geometry) in enumerate(_OUTPUTS.items()):
            run.progress().report(number / len(_OUTPUTS))
            own = [record for record in records if GEOMETRY_OF_TYPE[record.feature.geometry().type()] is geometry]
            fields = merged_fields(list(dict.fromkeys(record.table for record in own)))
            rows = [
                Row({"name": each.name, "layer": each["layer"] or each.table.name}, record=with_fields(each, fields))
                for each in own
            ]
            keep = RecordTable(_SOURCES, run.findings, fields=fields)
            run.outputs.write(name, (NAME, _LAYER), rows, geometry, keep=keep, style=style_emission)

    def _layers(self, run: Run) -> dict[str, QgsVectorLayer]:
        given = flattened(run.parameters["LAYERS"])
        found = self.parameterAsLayerList({"LAYERS": given}, "LAYERS", run.context)
        missing = len(found) < len(given)
        if missing or not found or not all(isinstance(layer, QgsVectorLayer) and layer.isValid() for layer in found):
            raise InputError(tr("Not all of the source layers can be opened as vector layers. Check the list."))
        layers = {layer.id() if layer.providerType() == "memory" else layer.source(): layer for layer in found}
        if len(layers) < len(found):
            raise InputError(tr("A layer is in the list twice, so its sources would count twice. Remove one."))
        return layers
