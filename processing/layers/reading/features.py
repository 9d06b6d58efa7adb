"""Reading a feature source by a schema."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsCoordinateTransform,
    QgsFeature,
    QgsFeatureRequest,
    QgsFeatureSource,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)
from shapely.geometry import MultiPoint

from ...acoustics.common.feedback import Feedback
from ...acoustics.common.limits import check_features
from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.common.parsing import is_blank
from ...acoustics.geometry.shapes import parts
from .. import compat
from ..geometries import GEOMETRY_OF_TYPE, straightened, unpacked, valid_shape, without_z
from ..records import Record, RecordTable
from ..schema import Field, Geometry, Schema
from .delimited_text import Written
from .outlines import check_outlines, enclosed_by, is_drawing, is_line_layer

_WRONG_GEOMETRY = {
    Geometry.POINT: translatable("The geometry type is {found}, but points are needed. Choose a point layer."),
    Geometry.LINE: translatable("The geometry type is {found}, but lines are needed. Choose a line layer."),
    Geometry.POLYGON: translatable("The geometry type is {found}, but polygons are needed. Choose a polygon layer."),
    Geometry.ANY: translatable("The geometry type is {found}. Choose a layer of points, lines or polygons."),
}


def all_features(source: QgsFeatureSource) -> Iterator[QgsFeature]:
    """All features, with the invalid shapes, at which Processing would stop or which it would silently skip."""
    flags = [compat.SKIP_VALIDITY_CHECKS] if isinstance(source, QgsProcessingFeatureSource) else []
    return source.getFeatures(QgsFeatureRequest(), *flags)


def matched_columns(schema: Schema, names: Sequence[str], picked: Mapping[str, str]) -> dict[str, int]:
    """The column of each field that the layer has under the picked name, our name or an alias, in any case."""
    folded = [name.strip("\ufeff \t\xa0").casefold() for name in names]
    columns = {}
    for field in schema.fields:
        own_name = next((name for name in (field.name, *field.aliases) if name in folded), field.name)
        wanted = picked.get(field.name) or own_name
        if wanted in names or wanted.casefold() in folded:
            columns[field.name] = names.index(wanted) if wanted in names else folded.index(wanted.casefold())
    return columns


class TableReader:
    """Fills a table with the records of a source, and its findings with all that is wrong."""

    def __init__(
        self,
        table: RecordTable,
        transform: QgsCoordinateTransform | None,
        written: Written,
        zero_is_no_z: bool,
        swapped: bool = False,
    ) -> None:
        self._zero_is_no_z = zero_is_no_z
        self._table = table
        self._written = written
        self._schema = table.schema
        self._transform = transform
        self._defaults = {f.name: None if f.default is None else f.read(f.default) for f in table.schema.fields}
        self._present: list[tuple[Field, int]] = []
        self._parsed: dict[tuple[str, str], Any] = {}
        self._repairs = 0
        self._swapped = swapped

    def read(self, source: QgsFeatureSource, picked: Mapping[str, str], feedback: Feedback) -> None:
        count = source.featureCount()
        try:
            check_features(count)
            if self._schema.geometry is not Geometry.NONE and count:
                self._kind(source.wkbType())
        except InputError as error:
            self._table.error(str(error))
            return
        self._match_columns(picked)
        missing = [f.name for f in self._schema.fields if f.required and f.name not in self._table.columns]
        number = 0
        gdal.ErrorReset()
        for number, feature in enumerate(all_features(source), 1):
            if number % 100 == 0:
                feedback.report(number / max(count, number))
                check_features(number)  # some providers do not know their count
            self._add(feature, missing)
        # QGIS takes a failed read for the end of the layer. Some providers only estimate their count.
        if number != count and gdal.GetLastErrorType() >= gdal.CE_Failure:
            message = tr(
                "Reading broke off after {read} features ({reason}). Check that the file is not damaged, and that "
                "nothing else writes to it during the run."
            )
            self._table.error(message.format(read=number, reason=gdal.GetLastErrorMsg()))
        elif number < count:
            message = tr("Only {read} of its {count} features could be read. Check that the file is not damaged.")
            self._table.warn(message.format(read=number, count=count))
        for name in missing if self._table.all_records else ():
            message = tr("The field “{field}” ({label}) is missing. Add it and fill it for every feature.")
            self._table.error(message.format(field=name, label=self._schema.field(name).title()))
        if self._schema.other_geometry is Geometry.LINE and is_line_layer(source):
            check_outlines(self._table)
        if self._repairs:
            self._table.note(tr("Invalid geometries repaired: {count}.").format(count=self._repairs))

    def _kind(self, wkb_type: Any) -> Geometry:
        found = GEOMETRY_OF_TYPE.get(QgsWkbTypes.geometryType(wkb_type))
        if found is not None and found is self._schema.other_geometry:
            return found
        if found is Geometry.POINT and is_drawing(self._table):
            message = tr("These are the points and texts of a DXF file. Read its outlines with “Import buildings”.")
            raise InputError(message)
        if found is None or self._schema.geometry not in (found, Geometry.ANY):
            message = tr(_WRONG_GEOMETRY[self._schema.geometry])
            raise InputError(message.format(found=QgsWkbTypes.displayString(wkb_type)))
        return found

    def _match_columns(self, picked: Mapping[str, str]) -> None:
        names = self._table.fields.names()
        self._table.columns.update(matched_columns(self._schema, names, picked))
        for field in self._schema.fields:
            if field.name in self._table.columns:
                self._present.append((field, self._table.columns[field.name]))
            elif picked.get(field.name):
                message = tr("The chosen field “{field}” does not exist. Choose one of these: {fields}.")
                self._table.error(message.format(field=picked[field.name], fields=", ".join(names)))

    def _add(self, feature: QgsFeature, missing: list[str]) -> None:
        shape = feature.geometry()
        if self._zero_is_no_z and not any(vertex.z() for vertex in shape.vertices()):
            feature.setGeometry(without_z(shape))
        record = Record(self._table, feature, dict(self._defaults), faults=set(missing))
        attributes = feature.attributes()
        problems = self._read_values(record, attributes)
        if self._schema.geometry is Geometry.NONE:
            if all(map(is_empty, attributes)):
                return
        elif not self._read_geometry(record):
            return
        for name, text in problems.items():
            record.error(text, name)
        if isinstance(record.geometry, MultiPoint):
            points = parts(record.geometry)
            self._table.all_records += [
                dataclasses.replace(record, geometry=point, siblings=len(points), faults=set(record.faults))
                for point in points
            ]
        else:
            self._table.all_records.append(record)

    def _read_values(self, record: Record, attributes: list[Any]) -> dict[str, str]:
        problems = {}
        for field, column in self._present:
            value = attributes[column]
            if self._written:
                value = self._written.get((record.feature.id(), self._table.fields.at(column).name()), value)
            if is_empty(value):
                if field.required:
                    problems[field.name] = tr("The field is empty. Fill it in: {label}.").format(label=field.title())
                continue
            record.filled.add(field.name)
            try:
                record.values[field.name] = self._value(field, compat.python_value(value))
            except InputError as error:
                if field.lenient:
                    record.filled.discard(field.name)
                else:
                    problems[field.name] = str(error)
        return problems

    def _value(self, field: Field, value: Any) -> Any:
        if not isinstance(value, str):
            return field.read(value)
        if (field.name, value) not in self._parsed:
            self._parsed[field.name, value] = field.read(value)
        return self._parsed[field.name, value]

    def _read_geometry(self, record: Record) -> bool:
        """Read and check the record's geometry; False if the feature is left out."""
        geometry = unpacked(record.feature.geometry(), self._schema.geometry)
        if geometry.isEmpty():
            record.warn(tr("The feature has no geometry and is left out. Draw it or delete it."))
            return False
        if self._swapped:
            geometry.get().swapXy()
        if geometry.type() == compat.POINT_GEOMETRY and is_drawing(self._table):
            return False  # a text among the outlines
        try:
            kind = self._kind(geometry.wkbType())
            geometry = straightened(geometry, self._transform)
        except InputError as error:
            record.error(str(error))
            return False
        if kind is Geometry.LINE and self._schema.geometry is Geometry.POLYGON:
            geometry, kind = enclosed_by(geometry), Geometry.POLYGON
            if geometry.isEmpty():
                record.warn(tr("The line is not closed and is left out. Close it if it is an outline."))
                return False
        record.geometry, repaired = valid_shape(geometry, kind)
        if record.geometry is not None:
            self._repairs += repaired
            return True
        record.geometry = valid_shape(QgsGeometry(geometry.vertexAt(0)), Geometry.POINT)[0]
        if self._schema.skip_collapsed:
            record.warn(tr("The shape has no length or area and is left out. Redraw it or delete it."))
        else:
            record.error(tr("Seen from above, the shape has no length or area. Redraw it or delete it."))
        return False


def is_empty(value: Any) -> bool:
    if isinstance(value, float):
        return math.isnan(value)
    return is_blank(value) if isinstance(value, str) else compat.python_value(value) is None
