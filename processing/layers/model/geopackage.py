"""Writing an empty noise model, and adding one to a project."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path

from osgeo import gdal, ogr, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsLayerTreeGroup, QgsProject, QgsVectorLayer

from ...acoustics.common.feedback import Feedback
from ...acoustics.common.messages import tr
from ...exchange.gdal_support import checked, require, writing
from ..schema import Field, Geometry, Kind
from .format import FORMAT, FORMAT_KEY, require_model
from .stored_styles import create_style_table, store_style
from .tables import TABLES, Section

GROUP_PROPERTY = "noiseplanner/group"
_GEOMETRIES = {
    Geometry.POINT: ogr.wkbPoint,
    Geometry.LINE: ogr.wkbMultiLineString,
    Geometry.POLYGON: ogr.wkbMultiPolygon,
}
# Yes and no are text, since a check box cannot stay empty.
_TYPES = {
    Kind.NUMBER: ogr.OFTReal,
    Kind.INTEGER: ogr.OFTInteger64,
    Kind.TEXT: ogr.OFTString,
    Kind.BOOLEAN: ogr.OFTString,
}


def table_source(path: Path, key: str) -> str:
    return f"{path}|layername={key}"


def open_table(path: Path, key: str) -> QgsVectorLayer:
    """With the symbols and the form that the GeoPackage holds."""
    return QgsVectorLayer(table_source(path, key), tr(TABLES[key].schema.title), "ogr")


def write_model(path: Path, crs: QgsCoordinateReferenceSystem, terms: Sequence[Field], feedback: Feedback) -> None:
    """`terms` are further columns of the source layers, which hold how an activity's power was found."""
    with writing(path):
        dataset = checked(gdal.GetDriverByName("GPKG").Create(str(path), 0, 0, 0, gdal.GDT_Unknown))
        _write_tables(dataset, crs, terms, feedback)
        del dataset  # closes the file


def _write_tables(
    dataset: gdal.Dataset, crs: QgsCoordinateReferenceSystem, terms: Sequence[Field], feedback: Feedback
) -> None:
    reference = osr.SpatialReference()
    reference.SetFromUserInput(crs.authid() if crs.authid().startswith("EPSG:") else crs.toWkt())
    dataset.SetMetadataItem(FORMAT_KEY, str(FORMAT))
    dataset.StartTransaction()
    styles = create_style_table(dataset)
    for number, table in enumerate(TABLES.values()):
        feedback.report(number / len(TABLES))
        schema = table.schema
        layer = dataset.CreateLayer(
            table.key, reference, _GEOMETRIES[schema.geometry], [f"DESCRIPTION={tr(schema.help)}"]
        )
        fields: Iterable[Field] = (*schema.fields, *terms) if table.section is Section.SOURCES else schema.fields
        for field in {field.name: field for field in fields}.values():
            column = ogr.FieldDefn(field.name, _TYPES[field.kind])
            if field.help and hasattr(column, "SetComment"):  # from GDAL 3.7; forms show it as a tooltip
                column.SetComment(tr(field.help))
            layer.CreateField(column)
        store_style(styles, layer, table, crs)
    require(dataset.CommitTransaction() == ogr.OGRERR_NONE)


def add_to_project(path: Path, project: QgsProject) -> QgsLayerTreeGroup:
    """Returns the group of the ground. It is a group of its own, so that noise maps can lie between the two."""
    require_model(path)
    root = project.layerTreeRoot()
    background = root.insertGroup(0, tr(Section.BACKGROUND.value))
    model = root.insertGroup(0, tr("Noise model “{name}”").format(name=path.stem))
    model.setCustomProperty(GROUP_PROPERTY, "model")
    groups = {Section.RECEIVERS: model, Section.BACKGROUND: background}
    is_first = not project.mapLayers()
    for table in TABLES.values():
        layer = open_table(path, table.key)
        if not layer.isValid():
            continue
        if table.section not in groups:
            groups[table.section] = model.addGroup(tr(table.section.value))
        groups[table.section].addLayer(project.addMapLayer(layer, False)).setExpanded(False)
        if is_first or not project.crs().isValid():
            project.setCrs(layer.crs())
    for group in groups.values():
        group.setExpanded(group is model)
    return background
