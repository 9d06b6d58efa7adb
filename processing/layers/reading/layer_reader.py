"""The one way in for layers: one metric CRS, valid shapes, parsed values, and all faults reported together."""

from __future__ import annotations

import copy
from collections.abc import Collection, Mapping, Sequence

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsFeatureSource,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...acoustics.common.feedback import NO_FEEDBACK, Feedback
from ...acoustics.common.messages import tr
from .. import compat
from ..crs import Coverage, working_crs
from ..findings import Findings
from ..records import RecordTable
from ..schema import Geometry, Schema
from .delimited_text import check_text, text_source
from .features import TableReader, all_features
from .field_names import other_names, warn_of_unit_counts
from .location.reach import Reach
from .location.readings import corrected
from .period_powers import split_by_period


class LayerReader:
    """Chooses the working CRS of a run, and reads each layer into it by its schema."""

    def __init__(
        self,
        sources: Mapping[str, QgsFeatureSource],
        transform_context: QgsCoordinateTransformContext,
        findings: Findings,
        rasters: Sequence[Coverage] = (),
        feedback: Feedback = NO_FEEDBACK,
        names: Mapping[str, str] | None = None,
        layers: Mapping[str, QgsVectorLayer | None] | None = None,
        drawn: Collection[str] = (),
    ) -> None:
        """`sources` are all vector layers of the run, each under a key; the earlier ones decide the CRS.

        `layers` are those behind the sources, where these are not layers themselves. In the `drawn` ones a Z
        of 0 is no Z, since QGIS gives it to whatever is drawn in a model's tables.
        """
        self._texts = {key: text_source(layer) for key, layer in (layers or sources).items()}
        self._drawn = drawn
        self.findings = findings
        self.transform_context = transform_context
        self._sources = sources
        self._names = names or {key: source.sourceName() for key, source in sources.items()}
        self._feedback = feedback
        self._coverages = {
            key: Coverage(self._names[key] or key, source.sourceCrs(), source.sourceExtent(), can_swap=True)
            for key, source in sources.items()
            if _has_shapes(source)
        }
        known_rasters = [raster for raster in rasters if raster.crs.isValid()]
        coverages = corrected([*self._coverages.values(), *known_rasters], transform_context, findings)
        self._coverages = dict(zip(self._coverages, coverages))
        self.crs = working_crs(coverages, transform_context, findings)
        if not self.crs.isValid() and not self._coverages:
            crss = (source.sourceCrs() for source in sources.values())
            self.crs = next((crs for crs in crss if crs.isValid()), self.crs)
        self.reach = Reach(sources, self._coverages, self.crs, transform_context)

    @property
    def first_crs(self) -> QgsCoordinateReferenceSystem:
        """The CRS of the first layer with features, in which a user would type coordinates."""
        return next((coverage.crs for coverage in self._coverages.values()), self.crs)

    def read(self, key: str, schema: Schema, picked: Mapping[str, str] | None = None) -> RecordTable:
        """Read a layer by its schema. `picked` maps fields of the schema to the layer's own names for them."""
        source = self._sources.get(key)
        if source is None:
            return RecordTable(schema, self.findings)
        table = RecordTable(schema, self.findings, self._names[key] or tr(schema.title), True, source.fields())
        crs = self._coverages[key].crs if key in self._coverages else source.sourceCrs()
        transform = None if schema.geometry is Geometry.NONE else self.transform_from(crs)
        if _is_mixed(source) and schema.geometry is not Geometry.NONE:
            table.error(tr("The layer has no single geometry type. Convert it to points, lines or polygons."))
        elif transform and not transform.isValid():
            table.error(tr("Its CRS cannot be transformed to that of the other layers. Assign the right CRS."))
        else:
            written = check_text(self._texts[key], table, self._feedback) if self._texts.get(key) else {}
            picked = {**(picked or {}), **other_names(source, table, picked or {}, self._feedback)}
            warn_of_unit_counts(source, table, self._feedback)
            swapped = key in self._coverages and self._coverages[key].swapped
            TableReader(table, transform, written, key in self._drawn, swapped).read(source, picked, self._feedback)
            split_by_period(table)
            table.note_defaults()
            if key in self._coverages and schema.geometry is not Geometry.NONE:
                self.reach.require(key, table)
        return table

    def read_whole(self, key: str, whole: QgsFeatureSource, schema: Schema, picked: Mapping[str, str]) -> RecordTable:
        """Read the whole layer behind a selection. Its faults go to the table's own findings, and stop no run."""
        reader = copy.copy(self)
        reader._sources, reader.findings = {key: whole}, Findings()
        return reader.read(key, schema, picked)

    def transform_from(self, crs: QgsCoordinateReferenceSystem) -> QgsCoordinateTransform | None:
        """The transform to the working CRS; None where nothing is to be done."""
        if crs == self.crs or not crs.isValid() or not self.crs.isValid():
            return None
        return QgsCoordinateTransform(crs, self.crs, self.transform_context)


def _is_mixed(source: QgsFeatureSource) -> bool:
    """Whether a layer mixes kinds of geometry. QGIS knows neither the CRS nor the extent of such a layer."""
    mixed = QgsWkbTypes.flatType(source.wkbType()) in (compat.WkbType.Unknown, compat.WkbType.GeometryCollection)
    return mixed and source.featureCount() != 0


def _has_shapes(source: QgsFeatureSource) -> bool:
    if source.wkbType() == compat.WkbType.NoGeometry or source.featureCount() == 0 or _is_mixed(source):
        return False
    if not source.sourceExtent().isNull():
        return True
    # Older versions call the extent of a single point at (0, 0) null.
    return any(not feature.geometry().isEmpty() for feature in all_features(source))
