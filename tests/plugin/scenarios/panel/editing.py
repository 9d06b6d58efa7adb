"""Placing receivers and sources on a house, and keeping an own catalogue entry."""

from pathlib import Path

from qgis.PyQt.QtWidgets import QApplication

from ..user import (
    EAST,
    NORTH,
    add,
    calculate,
    change,
    click_map,
    column,
    command,
    drawn,
    explained,
    fill_in,
    gui,
    press,
    run,
    wait,
)


def placed(key, *fields):
    layer = gui().session.model.shown(key)
    places = ((each, each.geometry().asPoint()) for each in layer.getFeatures())
    return sorted(
        [*(each[name] for name in fields), round(at.x() - EAST, 2), round(at.y() - NORTH)] for each, at in places
    )


def receivers(seen):
    click_map(48, 0, "place_receiver")
    fill_in()
    seen["at the façade"] = placed("receivers", "name", "height", "area_type")
    change(49.5, 0, area_type="MI")
    seen["changed"] = column("receivers", "area_type")
    click_map(20, 60, "place_receiver")
    fill_in()
    seen["in the open"] = placed("receivers", "name", "height", "area_type")[-1]


def sources(seen):
    click_map(-19, 0, "place_source")
    fill_in(name="grille", lw=70, height=2)
    click_map(-30, 0, "place_source")
    fill_in(name="roof fan", lw=70)
    seen["explained before saving"] = explained(49.5, 0)["sources"], gui().tool.panel.headline.text()
    gui().tool.panel.close()
    press("save")
    seen["sources"] = placed("point_sources", "name", "height")
    calculate()
    levels = gui().workplace.layers.layer("levels")
    seen["markers"] = len(drawn(levels)), levels.featureCount(), gui().session.model.shown("receivers").labelsEnabled()
    seen["problems"] = [gui().dock.problems.item(row).text() for row in range(gui().dock.problems.count())]


def traffic(seen):
    command(gui().dock.calculations, "new_traffic")
    click_map(62, 0, "place_receiver")
    fill_in(name="Rear")
    seen["for traffic"] = placed("receivers", "name")[-1]
    command(gui().dock.calculations, "delete", "yes")


def catalogue(seen):
    gui().actions["catalogues"].trigger()
    wait()
    editor = QApplication.activeModalWidget()
    editor.catalogues.setCurrentIndex(editor.catalogues.findData("events"))
    editor.templates.setCurrentIndex(editor.templates.findData("door"))
    editor.add.click()
    headings = [editor.table.horizontalHeaderItem(at).text() for at in range(editor.table.columnCount())]
    for level in ("loud", "90,5"):
        for name, text in {"key": "gate", "label_de": "Hoftor", "lw": level, "seconds": "36", "lw_1h": ""}.items():
            editor.table.item(0, headings.index(name)).setText(text)
        editor.accept()
        seen.setdefault("editor stays", []).append(editor.isVisible())
    wait()
    events = gui().session.model.shown("events")
    seen["offered"] = {"Hoftor": "gate"} in events.editorWidgetSetup(events.fields().lookupField("event")).config()[
        "map"
    ]
    add("events", "POINT(0 -30)", name="gate", event="gate", hours="8-9", n_day=1, height=1)
    seen["own power"] = [
        each["lw"] for each in gui().session.model.shown("point_sources").getFeatures("made_from = 'events'")
    ]


def scenario(seen):
    assert run("newmodel", OUTPUT=str(Path("study.gpkg").absolute()))
    add("buildings", "MULTIPOLYGON(((50 -6, 60 -6, 60 6, 50 6, 50 -6)))", height=6.5, save=False)
    add("buildings", "MULTIPOLYGON(((-40 -10, -20 -10, -20 10, -40 10, -40 -10)))", height=7)
    add("zoning", "MULTIPOLYGON(((10 -90, 90 -90, 90 90, 10 90, 10 -90)))", area_type="WA")
    for step in (receivers, sources, traffic, catalogue):
        step(seen)
