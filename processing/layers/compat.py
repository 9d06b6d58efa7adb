"""Everything that differs between QGIS 3.22, 3.40 and 4."""

from __future__ import annotations

from typing import Any

import qgis.core
from qgis.core import Qgis, QgsField, QgsRectangle, QgsTextFormat
from qgis.PyQt import QtCore, QtGui, QtWidgets
from qgis.PyQt.QtGui import QColor, QFont

_VERSION = Qgis.QGIS_VERSION_INT


def _first(*paths: str) -> Any:
    """The first of these members of qgis.core that exists; the newest spelling comes first."""
    for path in paths:
        found: Any = qgis.core
        for name in path.split("."):
            found = getattr(found, name, None)
        if found is not None:
            return found
    raise ImportError(paths[0])


# Enums whose members have the same names in all versions.
WkbType = _first("Qgis.WkbType", "QgsWkbTypes.Type")

# Before 3.40, QGIS turns these into multipolygons as it reads them.
SURFACES_OF_PATCHES = [getattr(WkbType, name) for name in ("PolyhedralSurface", "TIN") if hasattr(WkbType, name)]

POINT_GEOMETRY = _first("Qgis.GeometryType.Point", "QgsWkbTypes.PointGeometry")
LINE_GEOMETRY = _first("Qgis.GeometryType.Line", "QgsWkbTypes.LineGeometry")
POLYGON_GEOMETRY = _first("Qgis.GeometryType.Polygon", "QgsWkbTypes.PolygonGeometry")
NULL_GEOMETRY = _first("Qgis.GeometryType.Null", "QgsWkbTypes.NullGeometry")

SOURCE_POINT = _first("Qgis.ProcessingSourceType.VectorPoint", "QgsProcessing.TypeVectorPoint")
SOURCE_LINE = _first("Qgis.ProcessingSourceType.VectorLine", "QgsProcessing.TypeVectorLine")
SOURCE_POLYGON = _first("Qgis.ProcessingSourceType.VectorPolygon", "QgsProcessing.TypeVectorPolygon")
SOURCE_ANY_GEOMETRY = _first("Qgis.ProcessingSourceType.VectorAnyGeometry", "QgsProcessing.TypeVectorAnyGeometry")
SOURCE_TABLE = _first("Qgis.ProcessingSourceType.Vector", "QgsProcessing.TypeVector")
SOURCE_RASTER = _first("Qgis.ProcessingSourceType.Raster", "QgsProcessing.TypeRaster")
SOURCE_FILE = _first("Qgis.ProcessingSourceType.File", "QgsProcessing.TypeFile")

NUMBER_DOUBLE = _first("Qgis.ProcessingNumberParameterType.Double", "QgsProcessingParameterNumber.Double")
NUMBER_INTEGER = _first("Qgis.ProcessingNumberParameterType.Integer", "QgsProcessingParameterNumber.Integer")
FILE_BEHAVIOR = _first("Qgis.ProcessingFileParameterBehavior.File", "QgsProcessingParameterFile.File")
FOLDER_BEHAVIOR = _first("Qgis.ProcessingFileParameterBehavior.Folder", "QgsProcessingParameterFile.Folder")
FLAG_ADVANCED = _first("Qgis.ProcessingParameterFlag.Advanced", "QgsProcessingParameterDefinition.FlagAdvanced")
FLAG_OPTIONAL = _first("Qgis.ProcessingParameterFlag.Optional", "QgsProcessingParameterDefinition.FlagOptional")
FLAG_NO_THREADING = _first("Qgis.ProcessingAlgorithmFlag.NoThreading", "QgsProcessingAlgorithm.FlagNoThreading")
SKIP_VALIDITY_CHECKS = _first(
    "Qgis.ProcessingFeatureSourceFlag.SkipGeometryValidityChecks",
    "QgsProcessingFeatureSource.FlagSkipGeometryValidityChecks",
)
METRES = _first("Qgis.DistanceUnit.Meters", "QgsUnitTypes.DistanceMeters")

QAction: Any = getattr(QtGui, "QAction", None) or QtWidgets.QAction  # Qt 6 has moved it

if _VERSION >= 33800:
    _Type = QtCore.QMetaType.Type
    _FIELD_TYPES = {float: _Type.Double, int: _Type.LongLong, str: _Type.QString, bool: _Type.Bool}
else:
    _Type = QtCore.QVariant
    _FIELD_TYPES = {float: _Type.Double, int: _Type.LongLong, str: _Type.String, bool: _Type.Bool}


def make_field(name: str, kind: type) -> QgsField:
    """A field for float, int, str or bool."""
    return QgsField(name, _FIELD_TYPES[kind])


def python_value(value: Any) -> Any:
    """An attribute with None for NULL, which Qt 5 hands over as a QVariant."""
    if isinstance(value, QtCore.QVariant):
        return None if value.isNull() else value.value()
    return value


LABEL_ON_LINE = _first("Qgis.LabelLinePlacementFlag.OnLine", "QgsLabeling.OnLine")
SOURCE_MAP = _first("Qgis.ProcessingSourceType.MapLayer", "QgsProcessing.TypeMapLayer")
RasterType = _first("Qgis.DataType")
FORM_WITH_TABS = _first("Qgis.AttributeFormLayout.DragAndDrop", "QgsEditFormConfig.TabLayout")


def standard_dialog() -> Any:
    """Return the mode in which Processing's widgets are those of a plain dialog. Only the desktop has it."""
    if hasattr(Qgis, "ProcessingMode"):
        return Qgis.ProcessingMode.Standard
    from qgis.gui import QgsProcessingGui

    return QgsProcessingGui.WidgetType.Standard


def make_tab(container: Any) -> None:
    """Have a container of an attribute form shown as a tab."""
    if _VERSION >= 33200:
        container.setType(Qgis.AttributeEditorContainerType.Tab)
    else:
        container.setIsGroupBox(False)


def null_rectangle() -> QgsRectangle:
    """One that grows from the first rectangle combined with it."""
    rectangle = QgsRectangle()
    if _VERSION < 33400:
        rectangle.setMinimal()
    return rectangle


def text_format(font: QFont, colour: str = "black") -> QgsTextFormat:
    text = QgsTextFormat.fromQFont(font)
    text.setColor(QColor(colour))
    return text


def set_label_font(label: Any, font: QFont, colour: str) -> None:
    if _VERSION >= 32400:
        label.setTextFormat(text_format(font, colour))
    else:
        label.setFont(font)
        label.setFontColor(QColor(colour))


def set_legend_font(legend: Any, style: Any, font: QFont, leading: float) -> None:
    """Set a font of a legend. `leading` is the millimetres between the lines of a wrapped text."""
    if _VERSION >= 33000:
        text = text_format(font)
        # As QGIS itself converts the older setting.
        text.setLineHeight(font.pointSizeF() * 25.4 / 72 + leading)
        text.setLineHeightUnit(Qgis.RenderUnit.Millimeters)
        legend.rstyle(style).setTextFormat(text)
    else:
        legend.setStyleFont(style, font)
        legend.setLineSpacing(leading)
