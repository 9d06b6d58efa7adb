"""Symbols and forms in the table where QGIS looks for a GeoPackage's default styles.

QGIS's own way of saving them opens the file twice for each layer, and takes seconds for a model.
"""

from __future__ import annotations

from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsFields, QgsMemoryProviderUtils, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from ...acoustics.common.messages import tr
from ...exchange.gdal_support import checked, require
from .. import compat
from .forms import set_form
from .styles_3d import set_3d_style
from .tables import ModelTable

_COLUMNS = {
    **dict.fromkeys(("f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column"), ogr.OFTString),
    **dict.fromkeys(("styleName", "styleQML", "styleSLD"), ogr.OFTString),
    "useAsDefault": ogr.OFTInteger,
    **dict.fromkeys(("description", "owner", "ui"), ogr.OFTString),
    "update_time": ogr.OFTDateTime,
}
_KINDS = {ogr.OFTReal: float, ogr.OFTInteger64: int, ogr.OFTString: str}


def style_table(dataset: gdal.Dataset) -> ogr.Layer:
    """Return the table of styles, which is made if it is missing."""
    styles = dataset.GetLayerByName("layer_styles")
    if styles is not None:
        return styles
    styles = checked(dataset.CreateLayer("layer_styles", None, ogr.wkbNone, ["FID=id"]))
    for name, kind in _COLUMNS.items():
        column = ogr.FieldDefn(name, kind)
        if name == "useAsDefault":
            column.SetSubType(ogr.OFSTBoolean)
        if name == "update_time":
            column.SetDefault("CURRENT_TIMESTAMP")
        styles.CreateField(column)
    return styles


def store_style(styles: ogr.Layer, layer: ogr.Layer, table: ModelTable) -> None:
    """Give a table its default style. Styles that it has already keep their symbols, and get today's form."""
    styles.SetAttributeFilter(f"f_table_name = '{table.key}'")
    rows = list(styles)
    styles.SetAttributeFilter(None)
    for row in rows:
        twin, document = _twin(layer), QDomDocument()
        document.setContent(row["styleQML"] or "")
        if twin.importNamedStyle(document)[0]:
            row["styleQML"] = _with_form(twin, table)
            require(styles.SetFeature(row) == ogr.OGRERR_NONE)
    if rows:
        return
    twin = _twin(layer)
    table.style(twin)
    set_3d_style(twin, table.key)
    values = {
        "f_table_catalog": "",
        "f_table_schema": "",
        "f_table_name": table.key,
        "f_geometry_column": layer.GetGeometryColumn(),
        "styleName": table.key,
        "styleQML": _with_form(twin, table),
        "useAsDefault": 1,
        "description": tr(table.schema.title),
    }
    row = ogr.Feature(styles.GetLayerDefn())
    for name, value in values.items():
        row.SetField(name, value)
    require(styles.CreateFeature(row) == ogr.OGRERR_NONE)


def _twin(layer: ogr.Layer) -> QgsVectorLayer:
    """Return an empty layer in memory with the same fields."""
    fields = QgsFields()
    fields.append(compat.make_field(layer.GetFIDColumn(), int))
    for column in layer.schema:
        fields.append(compat.make_field(column.GetName(), _KINDS.get(column.GetType(), str)))
    kind, reference = compat.WkbType(ogr.GT_Flatten(layer.GetGeomType())), layer.GetSpatialRef()
    crs = QgsCoordinateReferenceSystem.fromWkt(reference.ExportToWkt() if reference else "")
    return QgsMemoryProviderUtils.createMemoryLayer(layer.GetName(), fields, kind, crs)


def _with_form(twin: QgsVectorLayer, table: ModelTable) -> str:
    """Return the layer's style as QML, with the table's form."""
    set_form(twin, table.schema)
    document = QDomDocument()
    twin.exportNamedStyle(document)
    return str(document.toString())
