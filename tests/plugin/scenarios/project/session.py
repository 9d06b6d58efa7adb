"""Activities, halls and the terrain."""

from pathlib import Path

from qgis.core import (
    QgsVectorLayer,
)

from ..user import (
    EAST,
    NORTH,
    PARK,
    SQUARE,
    add,
    calculate,
    canvas,
    column,
    explained,
    gui,
    new_study,
    press,
    project,
    refusals,
    run,
    wait,
)


def activities(seen):
    parks, powers = gui().session.model.shown("car_parks"), {}
    add(parks, SQUARE, **PARK)
    powers["saved"] = column("area_sources", "lw")
    assert run("carparks")
    seen["run with both"] = run("permitforecast", CAR_PARKS=parks.id())
    powers["after its dialog"] = column("area_sources", "lw")
    parks.startEditing()
    parks.changeAttributeValue(1, parks.fields().lookupField("hours"), "noon")
    seen["run with a fault"] = run("receiverlevels")
    parks.undoStack().undo()
    parks.changeAttributeValue(1, parks.fields().lookupField("n_day"), 1600)
    assert run("receiverlevels")
    powers["unsaved change"] = column("area_sources", "lw")
    parks.deleteFeature(1)
    press("save")
    wait()
    seen["car park"] = {**powers, "deleted": column("area_sources", "lw")}
    fields = "&".join(f"field={name}:string" for name in PARK)
    foreign = project.addMapLayer(QgsVectorLayer(f"Polygon?crs=EPSG:25832&{fields}", "theirs", "memory"))
    add(foreign, SQUARE, **{**PARK, "n_day": 16})
    assert run("carparks", INPUT=foreign.id()) and run("carparks", INPUT=foreign.id())
    seen["foreign car park"] = column("area_sources", "lw")
    project.removeMapLayer(foreign)
    hall = {"name": "hall", "height": 6, "room": "joinery", "wall": "masonry", "roof": "sheet_metal"}
    add("halls", "POLYGON((-60 40, -40 40, -40 60, -60 60, -60 40))", **hall)
    assert run("receiverlevels")
    seen["buildings"] = column("buildings", "name")


def terrain(seen):
    Path("tile.xyz").write_text(
        "".join(f"{EAST + x} {NORTH + y} 300\n" for y in range(-300, 301, 10) for x in range(-300, 301, 10))
    )
    calculate()
    assert run("importterrain", INPUT=[str(Path("tile.xyz").absolute())], CRS="EPSG:25832")
    seen["outdated by the terrain"] = gui().dock.verdict.colour == "grey"
    explained(50, 0)
    seen["ground"] = sorted(set(gui().tool.panel.section.section.ground[:, 1].round(2)))
    seen["feet of the hall"] = [feet_of_the_hall()]
    for name, values in (("buildingshell", {"DEDUCTION": 2}), ("receiverlevels", {"TERRAIN": None})):
        assert run(name, **values)
        seen["feet of the hall"].append(feet_of_the_hall())


def feet_of_the_hall():
    walls = zip(column("line_sources", "elevation"), column("line_sources", "height"))
    return sorted({round(elevation - height, 2) for elevation, height in walls if elevation})


def scenario(seen):
    canvas.setRenderFlag(False)  # only the tables are looked at
    new_study()
    activities(seen)
    terrain(seen)
    seen["refusals"] = refusals
