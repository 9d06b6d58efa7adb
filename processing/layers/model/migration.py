"""Bringing a model's file into line with `tables.TABLES`, whether it is new or of an older format.

There are no steps from format to format: whatever tables, columns, forms and styles the file lacks are added.
"""

from __future__ import annotations

import sqlite3
from collections.abc import Sequence
from contextlib import closing, suppress
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from osgeo import gdal, ogr, osr
from qgis.core import QgsCoordinateReferenceSystem

from ...acoustics.common.feedback import NO_FEEDBACK, Feedback
from ...acoustics.common.messages import tr
from ...exchange.disk.errors import cannot_write
from ...exchange.gdal_support import checked, quiet, require, try_open, writing
from ..atomic_files import AtomicFiles, check_writable
from ..schema import Field, Geometry, Kind
from .format import FORMAT, FORMAT_KEY, format_of, require_model, write_metadata
from .stored_styles import store_style, style_table
from .tables import TABLES, ModelTable, Section

_GEOMETRIES = {
    Geometry.POINT: ogr.wkbPoint,
    Geometry.LINE: ogr.wkbMultiLineString,
    Geometry.POLYGON: ogr.wkbMultiPolygon,
    Geometry.NONE: ogr.wkbNone,
}
# Yes and no are text, since a check box cannot stay empty.
_TYPES = {
    Kind.NUMBER: ogr.OFTReal,
    Kind.INTEGER: ogr.OFTInteger64,
    Kind.TEXT: ogr.OFTString,
    Kind.BOOLEAN: ogr.OFTString,
}
# 2 means that Z is optional, so the stored shapes stay as they are (GeoPackage 1.3, requirement 27).
_ALLOW_Z = "UPDATE gpkg_geometry_columns SET z = 2 WHERE z = 0 AND table_name = '{table}'"


@dataclass(frozen=True)
class Migration:
    """What `migrate` has done."""

    old_copy: Path
    new_tables: list[str]


def write_model(path: Path, crs: QgsCoordinateReferenceSystem, terms: Sequence[Field], feedback: Feedback) -> None:
    """Write an empty model. `terms` are further columns of the sources, which say how an activity's power was found."""
    reference = osr.SpatialReference()
    reference.SetFromUserInput(crs.authid() if crs.authid().startswith("EPSG:") else crs.toWkt())
    with writing(path):
        dataset = checked(gdal.GetDriverByName("GPKG").Create(str(path), 0, 0, 0, gdal.GDT_Unknown))
        dataset.SetMetadataItem(FORMAT_KEY, str(FORMAT))
        _complete(dataset, reference, terms, feedback)
        del dataset  # closes the file


def needs_migration(path: Path, terms: Sequence[Field]) -> bool:
    """Whether a model has an older format, or lacks a table or a column. Raises InputError for a newer one."""
    require_model(path)
    if int(format_of(path)) < FORMAT:
        return True
    dataset = try_open(path, gdal.OF_VECTOR, ["GPKG"])
    layers = ((dataset and dataset.GetLayerByName(key), table) for key, table in TABLES.items())
    return any(layer is None or _missing_columns(layer, table, terms) for layer, table in layers)


def migrate(path: Path, terms: Sequence[Field]) -> Migration:
    """Copy a model aside, and then add what it lacks. Raises InputError.

    The file is changed in place, since a project may have it open, and in one transaction, which SQLite takes back
    after a kill or on a full disk. The version is raised last, so that an unfinished migration is repeated.
    """
    require_model(path)
    check_writable(path, replaces=False)
    old_copy, reason = _copy_aside(path), None
    try:
        with writing(path):
            dataset = checked(gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE, ["GPKG"]))
            added = _complete(dataset, _reference_of(dataset), terms, NO_FEEDBACK)
    except OSError as error:
        reason = str(error.strerror)
    with quiet():
        dataset = None  # closes the file, now that no traceback holds it
    if reason is not None:
        old_copy.unlink()  # the model is as it was
        raise cannot_write(path, reason)
    write_metadata(path, FORMAT_KEY, str(FORMAT))
    return Migration(old_copy, added)


def _reference_of(dataset: gdal.Dataset) -> osr.SpatialReference | None:
    layers = (layer for layer in map(dataset.GetLayerByName, TABLES) if layer is not None)
    return next(filter(None, (layer.GetSpatialRef() for layer in layers)), None)


def _copy_aside(path: Path) -> Path:
    stem = f"{path.stem}.format{format_of(path)}"
    names = (path.with_name(f"{stem}{f'_{number}' if number > 1 else ''}.gpkg") for number in count(1))
    target, files = next(name for name in names if not name.exists()), AtomicFiles()
    try:
        # Not a plain copy, which would miss the saved edits that are still in the write-ahead log.
        with closing(sqlite3.connect(path)) as model, closing(sqlite3.connect(files.file(target))) as copy:
            model.backup(copy)
        files.commit()
    except sqlite3.Error as error:
        raise cannot_write(target, error) from error
    finally:
        files.clear()
    return target


def _complete(
    dataset: gdal.Dataset, reference: osr.SpatialReference | None, terms: Sequence[Field], feedback: Feedback
) -> list[str]:
    """Add all that is missing, in one transaction, and return the new tables."""
    added = []
    require(dataset.StartTransaction() == ogr.OGRERR_NONE)
    try:
        styles = style_table(dataset)
        for number, (key, table) in enumerate(TABLES.items()):
            feedback.report(number / len(TABLES))
            layer = dataset.GetLayerByName(key)
            if layer is None:
                kind, options = _GEOMETRIES[table.schema.geometry], [f"DESCRIPTION={tr(table.schema.help)}"]
                layer = checked(dataset.CreateLayer(key, None if kind == ogr.wkbNone else reference, kind, options))
                added.append(key)
            for field in _missing_columns(layer, table, terms):
                require(layer.CreateField(_column(field)) == ogr.OGRERR_NONE)
            require(layer.SyncToDisk() == ogr.OGRERR_NONE)
            if table.keeps_z:
                dataset.ExecuteSQL(_ALLOW_Z.format(table=layer.GetName()))
                checked()
            store_style(styles, layer, table)
            require(styles.SyncToDisk() == ogr.OGRERR_NONE)  # else GDAL would write its counts even after a rollback
        require(dataset.CommitTransaction() == ogr.OGRERR_NONE)
    except BaseException:
        with suppress(RuntimeError):  # SQLite may have done so already
            dataset.RollbackTransaction()
        raise
    return added


def _missing_columns(layer: ogr.Layer, table: ModelTable, terms: Sequence[Field]) -> list[Field]:
    fields = (*table.schema.fields, *terms) if table.section is Section.SOURCES else table.schema.fields
    present = {column.GetName().casefold() for column in layer.schema}
    return [field for name, field in {field.name: field for field in fields}.items() if name not in present]


def _column(field: Field) -> ogr.FieldDefn:
    column = ogr.FieldDefn(field.name, _TYPES[field.kind])
    if field.help and hasattr(column, "SetComment"):  # from GDAL 3.7; forms show it as a tooltip
        column.SetComment(tr(field.help))
    return column
