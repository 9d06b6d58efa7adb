"""Adding a print map to the user's project. For the main thread only."""

from __future__ import annotations

import itertools

from qgis.core import QgsProject

from .print_layout import build_layout
from .sheet import Sheet


def add_to_project(project: QgsProject, sheet: Sheet) -> str:
    """The layers that the project lacks go into a hidden group. Returns the name of both; no layout is replaced."""
    manager = project.layoutManager()
    names = itertools.chain([sheet.title], (f"{sheet.title} ({number})" for number in itertools.count(2)))
    name = next(name for name in names if manager.layoutByName(name) is None)
    group = project.layerTreeRoot().addGroup(name)
    group.setItemVisibilityChecked(False)
    group.setExpanded(False)
    for entry in sheet.layers:
        if project.mapLayer(entry.layer.id()) is None:
            group.addLayer(project.addMapLayer(entry.layer, False))
    layout = build_layout(project, sheet)
    layout.setName(name)
    manager.addLayout(layout)
    return name
