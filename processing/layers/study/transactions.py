"""Changing a model's file wholly or not at all."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from osgeo import gdal, ogr
from qgis.core import QgsVectorLayer

from ...exchange.disk.errors import cannot_write
from ...exchange.gdal_support import checked, require, writing
from ..model.format import geopackage_of
from ..model.noise_model import NoiseModel
from .contents import Feature


@contextmanager
def transaction(path: Path) -> Iterator[gdal.Dataset]:
    """Give the file for changes, which SQLite takes back after a failure or a kill. Raises InputError."""
    try:
        with writing(path):
            dataset = checked(gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE, ["GPKG"]))
            require(dataset.StartTransaction() == ogr.OGRERR_NONE)
            try:
                yield dataset
                require(dataset.CommitTransaction() == ogr.OGRERR_NONE)
            except BaseException:
                with suppress(RuntimeError):  # SQLite may have done so already
                    dataset.RollbackTransaction()
                raise
            dataset.FlushCache()
    except OSError as error:
        raise cannot_write(path, str(error.strerror)) from None


def ogr_feature(layer: ogr.Layer, feature: Feature) -> ogr.Feature:
    """Return a feature for the layer, with those of its values for which that has columns."""
    made = ogr.Feature(layer.GetLayerDefn())
    # GDAL 3.6 reuses the statement of an update, and would put values into other columns where some are unset.
    for column in range(made.GetFieldCount()):
        made.SetFieldNull(column)
    for name, value in feature.values.items():
        column = made.GetFieldIndex(name)
        if column >= 0 and value != "" and not isinstance(value, bytes):
            made.SetField(column, int(value) if isinstance(value, bool) else value)
    if feature.wkb and layer.GetGeomType() != ogr.wkbNone:
        made.SetGeometry(ogr.CreateGeometryFromWkb(feature.wkb))
    return made


def layers_of(model: NoiseModel, tables: Collection[str]) -> list[tuple[str, QgsVectorLayer]]:
    """Return the project's layers that show these tables, each after its table."""
    found = ((geopackage_of(layer), layer) for layer in model.project.mapLayers().values())
    return [(place[1], layer) for place, layer in found if place and place[0] == model.path and place[1] in tables]


def reload_layers(model: NoiseModel, tables: Collection[str]) -> None:
    """Let the project's layers show what has been written to these tables."""
    for _, layer in layers_of(model, tables):
        layer.reload()
        layer.updateFields()
        layer.updateExtents()
        layer.triggerRepaint()
