"""From imported roads to verdicts, a map and an explanation, beside a plant in the same model."""

from qgis.core import QgsVectorLayer

from .user import add, column, explained, gui, new_study, project, run, value, wait


def scenario(seen):
    new_study()
    dock, panel, model = gui().dock, gui().tool.panel, gui().session.model
    streets = QgsVectorLayer(
        f"LineString?crs={model.layer('walls').crs().authid()}&field=highway:string&field=ref:string", "osm", "memory"
    )
    project.addMapLayer(streets)
    add(streets, "LINESTRING(-200 -30, 200 -30)", highway="primary", ref="B 1")
    assert run("importroads", INPUT=streets, COUNTS="B 1 = 9000")
    seen["imported"] = column("public_roads", "dtv"), bool(project.mapLayersByName("Assumptions"))
    add("railways", "MULTILINESTRING((-200 90, 200 90))", name="track", line="1", height=0.6)
    trains = model.shown("trains")
    add(trains, "", line="1", units="7-Z5-A4*1; 10-Z5*30", n_day=10, n_night=10, speed=100)
    assert run("trafficlevels")
    listed = {item.text(0): item.text(1) for item in map(dock.verdicts.topLevelItem, range(2))}
    seen["summary"], seen["verdict"] = dock.summary.text(), listed["<b>near"]
    seen["explained"], terms = explained(50, 0), {}
    for row in range(panel.sources.topLevelItemCount()):
        panel.sources.setCurrentItem(panel.sources.topLevelItem(row))
        terms[panel.sources.currentItem().text(0)] = panel.terms.text()
    seen["terms"], seen["level"] = terms, panel.explanation.values["rnd_day"]
    assert run("trafficgrid", CELL_SIZE=50)
    dialog = gui().open_dialog("outdoorgrid")
    seen["map"] = project.mapLayer(value(dialog, "GRID")).customProperty("noiseplanner/result")
    dialog.close()
    add("point_sources", "POINT(0 9)", name="pump", lw=80, height=1)
    seen["outdated"] = [dock.warning.isVisible()]
    add("junctions", "POINT(0 -30)", junction="lights")
    seen["outdated"].append(dock.warning.isVisible())
    assert run("receiverlevels")
    wait()
    seen["plant"] = dock.summary.text(), explained(50, 0)["sources"]
