"""From the traffic example in the menu to printed sheets, with what the dialogs offer."""

from pathlib import Path

from qgis.core import QgsFeatureRequest, QgsReferencedRectangle

from noiseplanner.plugin.project import results

from .user import gui, log, project, run, wait

FORECAST = "Strecke 9902\nZugart;Tag;Nacht;v_max\nRB;4;0;80;6-A8;1\n"


def scenario(seen):
    gui().actions["trafficexample"].trigger()
    wait(lambda: gui().session.model is not None)
    model = gui().session.model
    buildings = model.shown("buildings")  # each further house would add receivers and reflections, but no step
    others = buildings.getFeatures("name NOT IN ('Haus C', 'Talstraße 1')")
    buildings.dataProvider().deleteFeatures([each.id() for each in others])
    forecast = Path(project.absolutePath(), "forecast.csv")
    forecast.write_text(FORECAST, encoding="utf-8")
    house = buildings.materialize(QgsFeatureRequest().setFilterExpression("name = 'Haus C'"))
    project.addMapLayer(house, False)
    extent = QgsReferencedRectangle(model.layer("plan_boundary").extent(), house.crs())
    steps = {
        "importtimetable": {"INPUT": str(forecast)},
        "facadereceivers": {"BUILDINGS": house.id(), "POSITION": 1, "SPACING": 40},
        "trafficlevels": {},
        "outdoorlevels": {},
        "facademap": {"STOREY_TABLES": 1},
        "trafficgrid": {"EXTENT": extent, "CELL_SIZE": 30},
        "outdoorgrid": {},
        "insulationstipulations": {},
        "exportxplan": {},
        "exportmap": {"DPI": 50},
    }
    seen["failed"] = {name: list(log) for name, values in steps.items() if not run(name, **values)}
    seen["trains"] = [feature["line"] for feature in model.layer("trains").getFeatures()]
    levels = results.latest(project, results.TRAFFIC_LEVELS)
    seen["storeys"] = sorted({feature["storey"] for feature in levels.getFeatures()})
    seen["renderer"] = levels.renderer().type()
    seen["layouts"] = [layout.name() for layout in project.layoutManager().layouts()]
    seen["whole study"] = run("trafficstudy", CELL_SIZE=50, SPACING=50) or list(log)
    areas = results.latest(project, "trafficstudy/OUTPUT_AREAS")
    seen["its areas"] = areas is not None and areas.renderer().type()
