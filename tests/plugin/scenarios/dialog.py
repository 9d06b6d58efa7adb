"""The dialogs of a study."""

from pathlib import Path

import processing
from qgis.core import (
    QgsProcessingException,
)

from noiseplanner.processing.reports.layout.map_content import MapKind

from .user import (
    add,
    calculate,
    finish,
    gui,
    iface,
    new_study,
    project,
    run,
    setting,
    value,
    wait,
)


def dialogs(seen):
    dialog = processing.createAlgorithmDialog("noiseplanner:receiverlevels")
    dialog.show()
    layers = {name: project.mapLayer(str(value(dialog, name))) for name in dialog.algorithm().schemas}
    seen["picked"] = {name: layer.name() for name, layer in layers.items() if layer is not None}
    seen["edition is shown"] = dialog.mainWidget().wrappers["EDITION"].wrappedWidget().isVisible()
    dialog.close()
    try:
        processing.run("noiseplanner:receiverlevels", {"RECEIVERS": layers["RECEIVERS"], "OUTPUT": "memory:"})
    except QgsProcessingException as error:
        seen["script"] = str(error)


def drawn_since(seen):
    dialog, ended = gui().open_dialog("receiverlevels"), []
    dialog.algorithmFinished.connect(lambda successful, _: ended.append(successful))
    dialog.setParameters({"GROUND_FACTOR": 0})
    add("walls", "MULTILINESTRING((25 -90, 25 90))", height=7)
    assert finish(dialog, ended)
    (levels,) = project.mapLayersByName("Levels at receivers")
    seen["behind the new wall"] = {each["name"]: each["la"] for each in levels.getFeatures()}["<b>near"]
    seen["ground factor of the map"] = offered("noisegrid", "GROUND_FACTOR")


def offered(name, parameter="OUTPUT"):
    dialog = gui().open_dialog(name)
    shown = value(dialog, parameter)
    dialog.close()
    return shown


def kinds_of_map(seen):
    dialog = gui().open_dialog("exportmap")
    before = bool(project.mapLayer(str(value(dialog, "POINT_SOURCES"))))
    dialog.setParameters({"KIND": MapKind.CONTINGENT_PLAN.value})
    seen["sources on the map"] = [before, bool(project.mapLayer(str(value(dialog, "POINT_SOURCES"))))]
    dialog.close()


def reopen(seen):
    path = str(Path("study.qgz").absolute())
    assert project.write(path)
    iface.newProject()
    iface.addProject(path)
    wait()
    dialog = gui().open_dialog("report")
    seen["reopened"] = {
        "ground factor": value(dialog, "GROUND_FACTOR"),
    }
    seen["lost layers"] = [each.name() for each in project.mapLayers().values() if each.providerType() == "memory"]
    seen["permitted powers"] = [each.featureCount() for each in project.mapLayersByName("Permitted sound powers")]


def scenario(seen):
    seen["first model"] = offered("newmodel")
    new_study()
    dialogs(seen)
    drawn_since(seen)
    kinds_of_map(seen)
    names = ("newmodel", "permitcheck", "comparevariants", "permittedpower", "stipulations", "receiverlevels")
    seen["files"] = [Path(offered(name)).relative_to(Path.cwd()).as_posix() for name in names]
    assert run("permittedpower")
    reopen(seen)
    calculate()
    seen["ground factor of the first calculation"] = setting("GROUND_FACTOR")
    setting("GROUND_FACTOR", 0.25)
    seen["ground factor from the study"] = offered("report", "GROUND_FACTOR")
