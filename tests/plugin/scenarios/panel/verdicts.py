"""Calculating from the panel, reading the results, trying a wall, and explaining a point."""

from pathlib import Path

from qgis.core import QgsExpression, QgsExpressionContext
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from ..user import (
    add,
    bands,
    calculate,
    canvas,
    change,
    click_cell,
    command,
    explained,
    gui,
    iface,
    log,
    new_study,
    pick,
    press,
    project,
    run,
    setting,
    table,
    wait,
)


def on_the_map():
    layer, context, labels = gui().workplace.layers.layer("levels"), QgsExpressionContext(), []
    for feature in layer.getFeatures():
        context.setFeature(feature)
        texts = (QgsExpression(rule.settings().fieldName) for rule in layer.labeling().rootRule().children())
        labels += filter(None, (text.evaluate(context) for text in texts))
    colours = sorted(rule.symbol().color().name() for rule in layer.renderer().rootRule().children())
    return {"name": layer.name(), "labels": labels, "colours": colours}


def first_run(seen):
    dock, panel = gui().dock, gui().tool.panel
    seen["colours"] = [dock.verdict.colour]
    seen["explained before"] = explained(0, -70)
    setting("GROUND_FACTOR", 0)
    seen["colours"].append(calculate())
    seen["day"] = table()
    seen["explained after"] = explained(0, -70)
    click_cell(1, 1, twice=True)
    wait(lambda: panel.explanation)
    seen["headline"], seen["opened on"] = panel.headline.text(), panel.quantity.currentText()
    dock.night.click()
    wait()
    seen["night"], seen["fresh map"] = table(), on_the_map()


def wall(seen):
    dock, panel = gui().dock, gui().tool.panel
    add("walls", "MULTILINESTRING((25 -90, 25 90))", height=7)
    seen["colours"].append(dock.verdict.colour)
    wait(lambda: not bands(), 10)  # the flash at the receiver takes a moment to fade
    seen["outdated"] = {"explanation": panel.explanation, "on the map": bands(), "why": dock.verdict.reasons.text()}
    seen["stale map"] = on_the_map()
    explained(50, 0)
    seen["section"] = panel.section.section.blocks
    panel.close()
    seen["colours"].append(calculate())
    seen["behind the wall"] = table()[1][1]


def printing(seen):
    command(gui().dock.calculations, "new_plant_map")
    setting("CELL_SIZE", 50)
    calculate()
    assert run("exportmap", DPI=50)
    (layout,) = project.layoutManager().layouts()

    def stamped():
        return any(item.isVisible() for item in filter(None, [layout.itemById("noiseplanner_stale")]))

    raster = gui().workplace.layers.layer("map")
    seen["band"], seen["stamped"] = raster.bandName(raster.renderer().band()), [stamped()]
    change(25, 30, height=3)
    seen["stamped"].append(stamped())
    seen["stale raster"] = raster.name(), raster.hueSaturationFilter().grayscaleMode()
    seen["stale print"] = run("exportmap", DPI=50), " ".join(log)
    layout.project().layoutManager().removeLayout(layout)


def trials(seen):
    """Twenty heights of the wall, each the edit and one click. The first and the last renew the map too."""
    seen["trials"] = []
    canvas.setRenderFlag(False)  # drawing would take a third of the time
    for number in range(20):
        if number in (1, 19):
            pick(gui().dock.calculations, "rating" if number == 1 else "plant_map")
        change(25, 30, height=4.5 + number / 4)
        calculate()
        files = sorted(path.name for path in Path.cwd().glob("study*/*") if path.suffix in (".tif", ".gpkg", ".pdf"))
        level = float(table()[1][1].split()[0])
        seen["trials"].append({"layers": len(project.mapLayers()), "files": files, "level": level})
    canvas.setRenderFlag(True)


def cancel(seen):
    dock = gui().dock
    setting("CELL_SIZE", 0.5)
    dock.calculate.click()
    wait(lambda: dock.progress.value())
    seen["while it runs"] = dock.calculate.text()
    dock.calculate.click()
    wait(lambda: not gui().workplace.calculator.is_running)
    wait()
    seen["cancelled"] = dock.calculate.text(), dock.caption.text()
    pick(dock.calculations, "rating")


def problems(seen):
    dock = gui().dock
    add("routes", "MULTILINESTRING((-900 0, -900 50))", name="lorries", vehicle="lorry", hours="noon", n_day=4)
    seen["colour with a fault"] = calculate()
    item = dock.problems.item(0)
    QTest.mouseClick(
        dock.problems.viewport(), Qt.MouseButton.LeftButton, pos=dock.problems.visualItemRect(item).center()
    )
    layer = iface.activeLayer()
    seen["problem"] = dock.tabs.currentWidget() is dock.problems, item.text()
    seen["went to"] = (
        [each["name"] for each in layer.selectedFeatures()],
        iface.mapCanvas().extent().intersects(layer.extent()),
    )
    layer.startEditing()
    layer.deleteFeature(1)
    press("save")


def reopen(seen):
    calculate()
    before, path = [table(), gui().dock.verdict.colour, len(project.mapLayers())], str(Path("study.qgz").absolute())
    assert project.write(path)
    iface.newProject()
    wait()
    seen["without a project"] = table(), gui().dock.verdict.colour
    iface.addProject(path)
    wait()
    seen["reopened"] = before, [table(), gui().dock.verdict.colour, len(project.mapLayers())]


def scenario(seen):
    new_study()
    for step in (first_run, wall, printing, trials, cancel, problems, reopen):
        step(seen)
