"""Symbols and forms in the table where QGIS looks for a GeoPackage's default styles.

QGIS's own way of saving them opens the file twice for each layer, and takes seconds for a model.
"""

from __future__ import annotations

from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsFields, QgsMemoryProviderUtils
from qgis.PyQt.QtXml import QDomDocument

from ...acoustics.common.messages import tr
from ...exchange.gdal_support import require
from .. import compat
from .forms import set_form
from .tables import ModelTable

_COLUMNS = {
    **dict.fromkeys(("f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column"), ogr.OFTString),
    **dict.fromkeys(("styleName", "styleQML", "styleSLD"), ogr.OFTString),
    "useAsDefault": ogr.OFTInteger,
    **dict.fromkeys(("description", "owner", "ui"), ogr.OFTString),
    "update_time": ogr.OFTDateTime,
}
_KINDS = {ogr.OFTReal: float, ogr.OFTInteger64: int, ogr.OFTString: str}


def create_style_table(dataset: gdal.Dataset) -> ogr.Layer:
    styles = dataset.CreateLayer("layer_styles", None, ogr.wkbNone, ["FID=id"])
    for name, kind in _COLUMNS.items():
        column = ogr.FieldDefn(name, kind)
        if name == "useAsDefault":
            column.SetSubType(ogr.OFSTBoolean)
        if name == "update_time":
            column.SetDefault("CURRENT_TIMESTAMP")
        styles.CreateField(column)
    return styles


def store_style(styles: ogr.Layer, layer: ogr.Layer, table: ModelTable, crs: QgsCoordinateReferenceSystem) -> None:
    values = {
        "f_table_catalog": "",
        "f_table_schema": "",
        "f_table_name": table.key,
        "f_geometry_column": layer.GetGeometryColumn(),
        "styleName": table.key,
        "styleQML": _qml(layer, table, crs),
        "useAsDefault": 1,
        "description": tr(table.schema.title),
    }
    row = ogr.Feature(styles.GetLayerDefn())
    for name, value in values.items():
        row.SetField(name, value)
    require(styles.CreateFeature(row) == ogr.OGRERR_NONE)


def _qml(layer: ogr.Layer, table: ModelTable, crs: QgsCoordinateReferenceSystem) -> str:
    """Of a layer in memory with the same fields."""
    fields = QgsFields()
    fields.append(compat.make_field(layer.GetFIDColumn(), int))
    for column in layer.schema:
        fields.append(compat.make_field(column.GetName(), _KINDS[column.GetType()]))
    twin = QgsMemoryProviderUtils.createMemoryLayer(table.key, fields, compat.WkbType(layer.GetGeomType()), crs)
    table.style(twin)
    set_form(twin, table.schema)
    document = QDomDocument()
    twin.exportNamedStyle(document)
    return str(document.toString())
