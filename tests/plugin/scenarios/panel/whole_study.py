"""Variants, contingents and a permit check from the panel, through what once gave a wrong green."""

from pathlib import Path

from qgis.PyQt.QtWidgets import QComboBox

from noiseplanner.processing.algorithms.results import export_map

from ..user import (
    add,
    calculate,
    canvas,
    change,
    click_cell,
    command,
    drawn,
    gui,
    iface,
    pick,
    press,
    project,
    run,
    setting,
    table,
    wait,
)

PLOT = "MULTIPOLYGON(((-20 -20, 20 -20, 20 20, -20 20, -20 -20)))"


def walls():
    """The heights of the walls that the map shows in each variant."""
    dock, state = gui().dock, gui().workplace.state
    active, found = state.variant, {}
    for variant in state.variants:
        pick(dock.variants, variant)
        found[variant] = drawn("walls", "height")
    pick(dock.variants, active)
    return found


def enclosure(seen):
    """The loading is drawn once, before there is any variant."""
    dock = gui().dock
    seen["next steps"] = [dock.verdict.reasons.text()]
    add("point_sources", "POINT(0 0)", name="loading", lw=95, height=1)
    seen["next steps"].append(dock.verdict.reasons.text())
    add("receivers", "POINT(100 0)", name="house", area_type="WA", height=4)
    setting("GROUND_FACTOR", 0)
    command(dock.variants, "new", "Enclosed")
    add("walls", "MULTILINESTRING((5 -30, 5 30))", name="enclosure", height=6)
    dock.night.click()
    seen["enclosed"] = calculate(), table()
    click_cell(0, 1)
    seen["base case"] = dock.verdict.colour, walls()
    pick(dock.variants, "Enclosed")
    command(dock.variants, "apply")
    pick(dock.variants, "")
    seen["not applied for"] = dock.verdict.reasons.text()
    pick(dock.variants, "Enclosed")


def edits(seen):
    dock, layer = gui().dock, gui().session.model.shown("walls")
    command(dock.variants, "copy", "Lower")
    change(5, 20, height=3)
    seen["for one"] = walls()
    layer.undoStack().undo()
    seen["undone"] = walls()
    layer.undoStack().redo()
    dock.for_all.click()
    change(5, 20, alpha=1)
    seen["for all"] = walls(), [each["alpha"] for each in layer.getFeatures()]
    dock.alone.click()
    sources = gui().session.model.shown("point_sources")
    sources.startEditing()
    sources.beginEditCommand("delete")
    sources.deleteFeature(1)
    sources.endEditCommand()
    press("save")
    wait()
    seen["deleted"] = [drawn(sources)]
    command(dock.variants, "rename", "Quiet")
    seen["deleted"].append(drawn(sources))
    seen["renamed"] = walls()
    command(dock.variants, "delete", "yes")
    seen["deleted"].append(drawn(sources))
    seen["variant deleted"] = walls()


def permit(seen):
    dock = gui().dock
    add("plots", PLOT, name="TF 1", area_type="GE")
    command(dock.calculations, "new_contingents")
    setting("MARGIN_NIGHT", 16)
    pick(dock.variants, "Enclosed")
    seen["without a permit check"] = calculate(), dock.verdict.reasons.text()
    seen["contingent"] = [drawn(gui().workplace.layers.layer("plots"), "lek_night")]
    command(dock.calculations, "new_permit_check")
    assert setting("RELEVANCE")
    dock.settings.wrappers["RELEVANCE"].wrappedWidget().click()
    seen["without an outline"] = calculate()
    seen["asks for the outline"] = [first_problem()]
    pick(dock.variants, "")
    add("project_outline", PLOT)
    pick(dock.variants, "Enclosed")
    seen["asks for the outline"].append(first_problem())
    seen["refused print"] = handed_in("print")
    seen["permit"] = calculate(), table()
    pick(dock.calculations, "rating")
    seen["rating beside it"] = dock.verdict.colour, dock.verdict.reasons.text(), dock.table.item(0, 2).toolTip()


def first_problem():
    item = gui().dock.problems.item(0)
    return item.text(), item.toolTip()


def handed_in(action):
    """The message above the map."""
    iface.messageBar().clearWidgets()
    gui().actions[action].trigger()
    wait(lambda: not gui().workplace.hand_in.export.is_running)
    return iface.messageBar().items()[-1].text()


def receivers_style(sheet):
    layers = (each.layer for each in sheet.layers if each.layer.fields().lookupField("binds") >= 0)
    return [item.label() for layer in layers for item in layer.renderer().legendSymbolItems()]


def hand_in(seen):
    dock, layers = gui().dock, len(project.mapLayers())
    build_layout = export_map.build_layout

    def note_sheet(own_project, sheet):
        seen["sheet"] = sheet.title, receivers_style(sheet)
        return build_layout(own_project, sheet)

    export_map.build_layout = note_sheet
    pick(dock.calculations, "permit_check")
    seen["handed in"] = handed_in("print"), handed_in("write_stipulations"), len(project.mapLayers()) - layers
    seen["folder"] = str(Path("study_results").absolute())
    seen["labels of the plots"] = gui().session.model.shown("plots").labelsEnabled()
    command(dock.calculations, "new_plant_map")
    seen["area type of a new map"] = dock.settings.findChild(QComboBox, "AREA_TYPE").currentData()
    command(dock.calculations, "delete", "yes")


def other_order(seen):
    """The permit check is added before its plan."""
    dock = gui().dock
    for name in ("permit_check", "contingents"):
        pick(dock.calculations, name)
        command(dock.calculations, "delete", "yes")
    for name in ("permit_check", "contingents"):
        command(dock.calculations, f"new_{name}")
    seen["builds on"] = gui().workplace.state.status.study.calculation("permit_check").builds_on


def margin(seen):
    """A failed run, and then the model alone in a new project."""
    dock, path = gui().dock, gui().session.model.path
    add("plots", "MULTIPOLYGON(((-20 30, 20 30, 20 60, -20 30)))", name="TF 2", min_night=70, max_night=60)
    pick(dock.calculations, "contingents")
    calculate()
    seen["failed"] = dock.problems.has_errors
    plots = gui().session.model.shown("plots")
    plots.startEditing()
    plots.deleteFeature(2)
    press("save")
    project.setDirty(False)
    iface.newProject()
    iface.addVectorLayer(f"{path}|layername=receivers", "", "ogr")
    wait()
    pick(dock.calculations, "contingents")
    seen["margin"] = setting("MARGIN_NIGHT")
    calculate()
    seen["contingent"].append(drawn(gui().workplace.layers.layer("plots"), "lek_night"))


def scenario(seen):
    assert run("newmodel", OUTPUT=str(Path("study.gpkg").absolute()))
    canvas.setRenderFlag(False)  # `drawn` asks the renderers
    for step in (enclosure, edits, permit, hand_in, margin, other_order):
        step(seen)
