"""Calculating, reading the verdicts and explaining a point."""

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from .user import (
    add,
    bands,
    explained,
    gui,
    new_study,
    run,
    wait,
)


def scenario(seen):
    new_study()
    dock, panel = gui().dock, gui().tool.panel
    seen["explained before"] = explained(0, -70)
    assert run("receiverlevels", GROUND_FACTOR=0)
    seen["verdicts"] = [[dock.verdicts.topLevelItem(row).text(at) for at in range(3)] for row in range(2)]
    seen["summary"] = dock.summary.text()
    seen["explained after"] = explained(0, -70)
    row = dock.verdicts.visualItemRect(dock.verdicts.topLevelItem(0)).center()
    for click in (QTest.mouseClick, QTest.mouseDClick):
        click(dock.verdicts.viewport(), Qt.MouseButton.LeftButton, pos=row)
    wait(lambda: panel.explanation)
    seen["headline"], before = panel.headline.text(), dock.warning.isVisible()
    add("walls", "MULTILINESTRING((25 -90, 25 90))", height=7)
    after = {"after": dock.warning.isVisible(), "explanation": panel.explanation, "on the map": bands()}
    seen["outdated"] = {"before": before, **after}
    explained(50, 0)
    seen["section"] = panel.section.section.blocks
