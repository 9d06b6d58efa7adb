"""Rows of results as QGIS features, and their way into a file."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFieldConstraints,
    QgsFields,
    QgsVectorFileWriter,
    QgsWkbTypes,
)

from ..acoustics.common.feedback import Feedback
from ..acoustics.common.messages import tr
from ..acoustics.rating.rounding import round_half_up
from ..exchange.gdal_support import checked, quiet, try_open
from . import compat
from .geometries import to_qgis
from .records import Record, RecordTable
from .schema import Field, Geometry, Kind, as_text


class Row(NamedTuple):
    """One feature of an output."""

    values: Mapping[str, Any]  # a field that is left out is NULL, or keeps the record's value
    geometry: Any = None  # Shapely or QgsGeometry in the working CRS; None takes the record's
    record: Record | None = None  # whose attributes are kept


class Features:
    """The content of a vector output."""

    def __init__(
        self,
        fields: Sequence[Field],
        rows: Iterable[Row],
        geometry: Geometry,
        keep: RecordTable | None,
        merged: bool = False,
    ) -> None:
        self._rows = list(rows)
        dropped = set(keep.columns.values()) if keep is not None and merged else set()
        given = {n: field for n, field in enumerate(keep.fields if keep is not None else ()) if n not in dropped}
        # An earlier result as the input must not leave its values behind.
        named = {field.name().casefold() for field in given.values()}
        named |= {name for row in self._rows[:1] for name in row.values}
        self._own = list({each.name: each for each in fields if each.name in named or not each.occasional}.values())
        # A GeoPackage takes "fid" for its key, which repeats where one feature gives several rows.
        taken = {field.name.casefold() for field in self._own} | {"fid"}
        self._kept: list[int] = []
        self.fields = QgsFields()
        for column, field in given.items():
            if field.name().casefold() not in taken:
                taken.add(field.name().casefold())
                self._kept.append(column)
                self.fields.append(_unconstrained(field))
        for own in self._own:
            self.fields.append(own.qgs_field())
        self._shapes = [] if geometry is Geometry.NONE else [to_qgis(_shape(row)) for row in self._rows]
        self.wkb_type = self._common_type(geometry)

    def __len__(self) -> int:
        return len(self._rows)

    def _common_type(self, geometry: Geometry) -> Any:
        if geometry is Geometry.NONE:
            return compat.WkbType.NoGeometry
        types = {shape.wkbType() for shape in self._shapes if not shape.isNull()}
        if geometry is Geometry.ANY:
            kinds = {QgsWkbTypes.flatType(QgsWkbTypes.singleType(kind)) for kind in types}
            common = kinds.pop() if len(kinds) == 1 else compat.WkbType.Unknown if kinds else compat.WkbType.Point
        else:
            common = getattr(compat.WkbType, geometry.value)
        if any(map(QgsWkbTypes.isMultiType, types)):
            common = QgsWkbTypes.multiType(common)
        return QgsWkbTypes.addZ(common) if any(map(QgsWkbTypes.hasZ, types)) else common

    def __iter__(self) -> Iterator[QgsFeature]:
        for number, row in enumerate(self._rows):
            feature = QgsFeature(self.fields)
            original = row.record.feature.attributes() if row.record else None
            kept = [original[column] if original else None for column in self._kept]
            feature.setAttributes(kept + [_stored(field, _value(field, row)) for field in self._own])
            if self._shapes and not self._shapes[number].isNull():
                if QgsWkbTypes.isMultiType(self.wkb_type):
                    self._shapes[number].convertToMultiType()
                feature.setGeometry(self._shapes[number])
            yield feature

    def add_to(self, sink: QgsFeatureSink, destination: Path | str, feedback: Feedback) -> None:
        is_csv = isinstance(destination, Path) and destination.suffix.lower() == ".csv"
        for number, feature in enumerate(self):
            if is_csv:
                feature.setAttributes(list(map(_no_formula, feature.attributes())))
            if number % 200 == 0:
                feedback.report(number / len(self))
            if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                raise OSError(None, sink.lastError(), str(destination))

    def save(
        self,
        path: Path,
        crs: QgsCoordinateReferenceSystem,
        context: QgsCoordinateTransformContext,
        feedback: Feedback,
    ) -> None:
        """Write the file `path`, or raise an OSError."""
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix) or "GPKG"
        options.fileEncoding = "UTF-8"
        options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(options.driverName)
        options.layerOptions = QgsVectorFileWriter.defaultLayerOptions(options.driverName)
        # Without a geometry type only the .dbf would be written, and not the file that was asked for.
        is_bare = path.suffix.lower() == ".shp" and self.wkb_type == compat.WkbType.NoGeometry
        wkb_type = compat.WkbType.Point if is_bare else self.wkb_type
        writer = QgsVectorFileWriter.create(str(path), self.fields, wkb_type, crs, context, options)
        try:
            if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
                raise OSError(None, writer.errorMessage(), str(path))
            self.add_to(writer, path, feedback)
        finally:
            del writer
        for renamed in [each for each in path.parent.iterdir() if each.stem == path.name and not path.exists()]:
            renamed.replace(path)  # QGIS adds a format's first ending to its others, as in a.json.geojson
        # The writer reports nothing of what fails as it closes the file, such as a full disk.
        if len(self) and options.driverName != "DXF" and _count(path) < len(self):
            raise OSError(None, tr("the file is incomplete"), str(path))


def _count(path: Path) -> int:
    """Return how many features can be read back. Not through a QGIS layer, which would leave the file open."""
    dataset = try_open(path, gdal.OF_VECTOR)
    with quiet(), suppress(RuntimeError):
        layers = map(checked(dataset).GetLayer, range(checked(dataset).GetLayerCount()))
        # A shapefile whose .dbf is cut short opens without fields.
        return int(checked(sum(1 for layer in layers if layer.schema for _ in layer)))
    return 0


def _no_formula(value: Any) -> Any:
    """A CSV has no types, so a spreadsheet would evaluate such a text."""
    return f"'{value}" if isinstance(value, str) and re.match(r"[=@]|[+-](?![\d.,]*$)", value) else value


def _unconstrained(field: QgsField) -> QgsField:
    copy = QgsField(field)
    copy.setConstraints(QgsFieldConstraints())
    return copy


def _shape(row: Row) -> Any:
    return row.record.geometry if row.geometry is None and row.record else row.geometry


def _value(field: Field, row: Row) -> Any:
    if field.name in row.values or row.record is None or field.name not in row.record.filled:
        return row.values.get(field.name)
    if field.kind is Kind.TEXT:
        return as_text(row.record.feature.attribute(row.record.table.columns[field.name]))
    return row.record[field.name]


def _stored(field: Field, value: Any) -> Any:
    if value is None:
        return None
    if field.kind in (Kind.TEXT, Kind.BOOLEAN):
        return field.kind.value(value)
    number = float(value)
    if not math.isfinite(number):
        return None
    if field.kind is Kind.INTEGER:
        return round(number)
    return number if field.decimals is None else float(round_half_up(number, field.decimals)) + 0.0
