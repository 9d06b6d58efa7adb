"""Closed lines in the place of polygons, as site plans from CAD have them."""

from __future__ import annotations

from qgis.core import QgsFeatureSource, QgsGeometry, QgsPolygon, QgsWkbTypes

from ...acoustics.common.messages import tr
from ...exchange.cad_layers import LARGEST_GAP
from .. import compat
from ..records import RecordTable
from ..schema import Geometry


def is_line_layer(source: QgsFeatureSource) -> bool:
    return bool(QgsWkbTypes.geometryType(source.wkbType()) == compat.LINE_GEOMETRY)


def is_drawing(table: RecordTable) -> bool:
    """Whether it is a DXF file, given where closed lines are taken."""
    return table.schema.other_geometry is Geometry.LINE and table.fields.lookupField("EntityHandle") >= 0


def enclosed_by(lines: QgsGeometry) -> QgsGeometry:
    """The polygons within those of the lines that are closed; empty if none is."""
    polygons = []
    for line in lines.constParts():
        if line.numPoints() > 3 and line.startPoint().distance(line.endPoint()) <= LARGEST_GAP:
            ring, polygon = line.clone(), QgsPolygon()
            ring.close()
            polygon.setExteriorRing(ring)
            polygons.append(QgsGeometry(polygon))
    return QgsGeometry.collectGeometry(polygons)


def check_outlines(table: RecordTable) -> None:
    """Refuse lines that enclose nothing, and a whole drawing, whose plot boundaries would count as buildings."""
    cad_layers = sorted({str(record.foreign("Layer")) for record in table.all_records}) if is_drawing(table) else []
    if not table.all_records:
        message = tr(
            "The layer has no closed lines, but polygons are needed. Choose a polygon layer, or read a DXF file with "
            "“Import buildings”."
        )
        table.error(message)
    elif len(cad_layers) > 1:
        message = tr(
            "The closed lines lie on several CAD layers: {layers}. Filter the layer by the field “Layer”, or read "
            "the DXF file with “Import buildings” and name the CAD layers of the buildings there."
        )
        table.error(message.format(layers=", ".join(cad_layers)))
    else:
        table.note(tr("Closed lines taken as outlines: {count}.").format(count=len(table.all_records)))
