"""Opening the tables of a noise model, and adding them to a project."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsLayerTreeGroup, QgsProject, QgsVectorLayer

from ...acoustics.common.messages import tr
from .format import require_model
from .tables import TABLES, Section

GROUP_PROPERTY = "noiseplanner/group"


def table_source(path: Path, key: str) -> str:
    return f"{path}|layername={key}"


def open_table(path: Path, key: str) -> QgsVectorLayer:
    """A table of the model as a layer, with the symbols and the form that the GeoPackage holds."""
    return QgsVectorLayer(table_source(path, key), tr(TABLES[key].schema.title), "ogr")


def add_to_project(path: Path, project: QgsProject) -> QgsLayerTreeGroup:
    """Add the model's layers to the project.

    Returns the group of the ground. It is a group of its own, so that noise maps can lie between the two.
    """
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
