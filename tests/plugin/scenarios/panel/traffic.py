"""From imported roads to verdicts, a map and an explanation, beside a plant in the same model."""

from qgis.core import QgsVectorLayer

from ..user import add, calculate, column, command, explained, gui, new_study, pick, project, run, setting, table, value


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
    command(dock.calculations, "new_traffic")
    calculate()
    seen["verdict"] = next(row[1] for row in table() if row[0] == "<b>near")
    seen["explained"], terms = explained(50, 0), {}
    for row in range(panel.sources.topLevelItemCount()):
        panel.sources.setCurrentItem(panel.sources.topLevelItem(row))
        terms[panel.sources.currentItem().text(0)] = panel.terms.text()
    seen["terms"], seen["level"] = terms, panel.explanation.values["rnd_day"]
    command(dock.calculations, "new_traffic_map")
    setting("CELL_SIZE", 50)
    calculate()
    dialog = gui().open_dialog("outdoorgrid")
    seen["map"] = project.mapLayer(value(dialog, "GRID")).customProperty("noiseplanner/result")
    dialog.close()
    seen["outdated"] = []
    for key, place, values in (
        ("point_sources", "0 9", {"name": "pump", "lw": 80, "height": 1}),
        ("junctions", "0 -30", {"junction": "lights"}),
    ):
        add(key, f"POINT({place})", **values)
        seen["outdated"].append("Out of date" in dock.table.item(0, 1).toolTip())
    pick(dock.calculations, "rating")
    seen["plant"] = explained(50, 0)["sources"]
