"""A project with a model of format 1."""

import zipfile
from pathlib import Path

from qgis.core import QgsWkbTypes

from noiseplanner.processing.layers.model.format import format_of
from noiseplanner.processing.layers.model.forms import has_form
from noiseplanner.processing.layers.model.tables import TABLES
from noiseplanner.scripts.harness.paths import ROOT

from ..user import (
    add,
    column,
    gui,
    iface,
    project,
    wait,
)


def scenario(seen):
    zipfile.ZipFile(ROOT / "tests/compatibility/652798d/study.zip").extractall()
    iface.addProject(str(next(Path.cwd().rglob("*.qgz"))))
    wait()
    model = gui().session.model
    seen["told"], seen["format"] = [each.text() for each in iface.messageBar().items()], format_of(model.path)
    layers = {key: model.shown(key) for key in TABLES}
    seen["missing"] = [
        (key, field.name)
        for key, layer in layers.items()
        for field in TABLES[key].schema.fields
        if field.name not in [each.name() for tab in layer.editFormConfig().tabs() for each in tab.children()]
    ]
    add("buildings", "MULTIPOLYGON(((900 0, 909 0, 909 9, 900 0)))", height=4, storeys=2)
    seen["storeys"], seen["walls keep Z"] = (
        column("buildings", "storeys")[-1],
        QgsWkbTypes.hasZ(layers["walls"].wkbType()),
    )
    seen["renderer"] = layers["point_sources"].renderer().type()
    path = project.fileName()
    project.clear()
    iface.addProject(path)
    wait()
    seen["copies"] = [each.name for each in model.path.parent.glob("*.format*.gpkg")]
    seen["form without saving"] = has_form(gui().session.model.shown("buildings"), TABLES["buildings"].schema)
