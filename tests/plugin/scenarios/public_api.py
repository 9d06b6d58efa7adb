"""A QGIS whose Processing has other internal classes, as 4.2 does."""

import sys

import qgis.utils

from .user import (
    calculate,
    gui,
    iface,
    new_study,
    run,
    table,
    wait,
)

HIDDEN = ("gui.AlgorithmDialog", "gui.ContextAction", "gui.ProviderActions", "modeler.ModelerDialog")


def scenario(seen):
    qgis.utils.unloadPlugin("noiseplanner")
    sys.modules.update(dict.fromkeys(f"processing.{name}" for name in HIDDEN))  # importing them now fails
    assert qgis.utils.loadPlugin("noiseplanner") and qgis.utils.startPlugin("noiseplanner")
    new_study()
    assert run("receiverlevels", GROUND_FACTOR=0)
    calculate()
    gui().dock.night.click()
    wait()
    seen["night"], seen["designer"] = table()[1][1], gui().open_in_designer
    qgis.utils.unloadPlugin("noiseplanner")
    sys.modules["shapely.ops"] = None
    assert qgis.utils.loadPlugin("noiseplanner") and qgis.utils.startPlugin("noiseplanner")
    seen["without Shapely"] = iface.messageBar().currentItem().text()
    assert qgis.utils.unloadPlugin("noiseplanner")
