"""Three whole studies for the report, made from the two examples. Their maps are coarse."""

import shutil
from dataclasses import replace

from qgis.core import QgsGeometry, QgsProject, QgsVectorLayer

from noiseplanner.plugin.project.example import NIGHT_DELIVERY, Example, TrafficExample
from noiseplanner.processing.algorithms.study.calculations import add_calculation
from noiseplanner.processing.layers.model.noise_model import NoiseModel
from noiseplanner.processing.layers.study.definition import Variant, load_study, save_study
from noiseplanner.tests.support.running import run

ENCLOSED = "Nachtanlieferung eingehaust"
CELL_SIZE = 40


def _model(empty, path, data, keep=lambda table, values: True):
    model = NoiseModel(shutil.copyfile(empty, path), QgsProject())
    for file in sorted(data.glob("*.geojson")):
        if file.stem != "streets":
            rows = model.rows_of(QgsVectorLayer(str(file)))
            model.replace(file.stem, None, [row for row in rows if keep(file.stem, row[1])])
    return model


def _finish(model, calculations, **study):
    save_study(model.path, replace(load_study(model.path), **study))
    for kind, settings in calculations.items():
        add_calculation(model, kind, settings=settings)
    return model


def joinery(empty, folder):
    """A joinery on a plot of a new estate, with the contingent plan and the permit check."""

    def keep(table, values):
        if table == "walls":
            values["planned"] = 0  # the supermarket's, next door
        return table != "project_outline" and values.get("group") != "Supermarkt" and not values.get("variant")

    model = _model(empty, folder / "joinery.gpkg", Example.DATA, keep)
    plots = model.rows_of(model.stored("plots"))
    model.replace("project_outline", None, [(shape, {}) for shape, values in plots if values["name"] == "TF 2"])
    calculations = {"rating": {}, "contingents": {}, "permit_check": {}}
    calculations["plant_map"] = {"AREA_TYPE": "WA", "CELL_SIZE": CELL_SIZE}
    details = {"facility": "Tischlerei im Gewerbegebiet", "applicant": "Gemeinde", "number": "24-01"}
    return _finish(model, calculations, details=details, texts={"task": "Die Gemeinde überplant das Gelände."})


def supermarket(empty, folder):
    """A supermarket with a night delivery, at an open and at an enclosed ramp."""
    model = _model(empty, folder / "market.gpkg", Example.DATA, _of_the_market)
    at_the_ramp = next(shape for shape, values in model.rows_of(model.stored("events")) if values["name"] == "Paletten")
    shed = at_the_ramp.buffer(4, 1).boundingBox()
    outline = QgsGeometry.fromRect(shed)
    model.replace("enclosures", None, [(outline, {"name": "Rampe", "height": 4.5, "variant": ENCLOSED})])
    gate = QgsGeometry.fromWkt(f"POINT({shed.center().x()} {shed.yMaximum()})")
    model.replace("enclosure_openings", None, [(gate, {"name": "Rolltor", "element": "roller_gate"})])
    variants = (Variant(NIGHT_DELIVERY, "Ein Lkw vor 6 Uhr."), Variant(ENCLOSED, "Derselbe Lkw, Rampe mit Rolltor."))
    calculations = {"rating": {}, "plant_map": {"AREA_TYPE": "WA", "CELL_SIZE": CELL_SIZE}}
    return _finish(model, calculations, details={"facility": "Neubau eines Supermarkts"}, variants=variants, applied="")


def _of_the_market(table, values):
    if table == "buildings":
        values["planned"] = int(values.get("name") == "Supermarkt")
    if values.get("variant") == NIGHT_DELIVERY:
        values["variant"] = f"{NIGHT_DELIVERY};{ENCLOSED}"
    of_others = ("plots", "project_outline", "protected_areas", "halls", "shell_elements")
    return values.get("group") != "Tischlerei" and table not in of_others


def housing(empty, folder, spacing=30):
    """New houses between a road and a railway, with receivers along their façades."""
    model = _model(empty, folder / "housing.gpkg", TrafficExample.DATA, lambda table, values: table != "receivers")
    boundary = model.rows_of(model.stored("plan_boundary"))[0][0]
    buildings = model.stored("buildings")
    inside = ",".join(str(each.id()) for each in buildings.getFeatures() if each.geometry().intersects(boundary))
    placing = {"ZONING": model.value("zoning"), "POSITION": 1, "SPACING": spacing, "OUTPUT": "memory:"}
    points = run("facadereceivers", BUILDINGS=f"{model.value('buildings')}|subset=fid IN ({inside})", **placing)
    model.replace("receivers", None, model.rows_of(points["OUTPUT"]))
    calculations = {"traffic": {}, "outdoor_levels": {}, "traffic_map": {"CELL_SIZE": CELL_SIZE}}
    return _finish(model, calculations, details={"facility": "Wohngebiet an Straße und Bahn"})
