"""The provider's interface as plain values: algorithms, parameters, outputs and their fields."""

from __future__ import annotations

import shutil
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingProvider, QgsVectorLayer

from ...processing.layers import compat
from ..harness.layers import CRS, ORIGIN, box, extent, layer, line, point, read_raster
from ..harness.running import run

_CITY_MODEL = """<CityModel xmlns="http://www.opengis.net/citygml/2.0" xmlns:gml="http://www.opengis.net/gml"
xmlns:bldg="http://www.opengis.net/citygml/building/2.0"><cityObjectMember><bldg:Building gml:id="house">
<bldg:lod1MultiSurface><gml:MultiSurface srsName="EPSG:25832">{faces}</gml:MultiSurface></bldg:lod1MultiSurface>
</bldg:Building></cityObjectMember></CityModel>"""
_FACE = """<gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing><gml:posList srsDimension="3">
500000 5500000 {z} 500009 5500000 {z} 500009 5500009 {z} 500000 5500009 {z} 500000 5500000 {z}
</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>"""


def signatures(provider: QgsProcessingProvider) -> dict[str, Any]:
    """By algorithm: its parameters, and the type of each output."""
    return {
        algorithm.name(): {
            "parameters": {each.name(): _parameter(algorithm, each) for each in algorithm.parameterDefinitions()},
            "outputs": {each.name(): each.type() for each in algorithm.outputDefinitions()},
        }
        for algorithm in sorted(provider.algorithms(), key=lambda algorithm: algorithm.name())
    }


def _parameter(algorithm: Any, definition: Any) -> dict[str, Any]:
    found = {
        "type": definition.type(),
        "default": compat.python_value(definition.defaultValue()),
        "optional": bool(definition.flags() & compat.FLAG_OPTIONAL),
    }
    if definition.type() == "enum":
        found["options"] = definition.options()
    if schema := getattr(algorithm, "schemas", {}).get(definition.name()):
        found["fields"] = " ".join(field.name for field in schema.fields)
    return found


def small_runs(provider: QgsProcessingProvider, folder: Path) -> dict[str, Any]:
    """Run each algorithm that writes layers on a tiny input. Returns their fields or bands, and two checksums."""
    fields: dict[str, dict[str, str]] = {}

    def call(name: str, **parameters: Any) -> dict[str, Any]:
        kinds = {each.name(): each.type() for each in provider.algorithm(name).destinationParameterDefinitions()}
        sinks = {key: "memory:" for key, kind in kinds.items() if kind == "sink"}
        rasters = {key: str(folder / f"{name}_{key}.tif") for key, kind in kinds.items() if kind == "rasterDestination"}
        results = run(name, **{**sinks, **rasters, **parameters})
        for key in [*sinks, *rasters]:
            if results.get(key) is not None:
                fields[f"{name} {key}"] = _columns(results[key]) if key in sinks else _bands(results[key])
        return results

    emission = {"spectrum": "pink", "height": 2.0, "lw_max": 100.0}
    loud = {**emission, "name": "fan", "lw": 90.0}
    fan = layer((point(0, 0), loud), (point(5, 0), {**loud, "name": "second fan", "variant": "more"}))
    lane, yard, site = line((0, 10), (20, 10)), box(0, 20, 30, 40), box(-10, -10, 60, 50)
    house = layer((box(80, 30, 90, 40), {"name": "house", "height": 6.0}))
    homes = layer((point(150, 10), {"name": "near", "area_type": "WA"}), (point(-400, 10), {"area_type": "WA"}))
    zoning = layer((box(70, -20, 200, 60), {"area_type": "WA"}))
    sources = {
        "POINT_SOURCES": fan,
        "LINE_SOURCES": layer((lane, {**emission, "name": "lane", "lw": 80.0, "group": "plant"})),
        "AREA_SOURCES": layer((yard, {**emission, "name": "yard", "lw": 80.0})),
    }
    scene = {**sources, "BUILDINGS": house, "RECEIVERS": homes}
    events = layer((point(0, 0), {"lw_run": 80}))

    activities = {
        "carparks": (yard, {"kind": "shop_asphalt", "use": "supermarket", "size": 1100, "n_day": 1400}),
        "routes": (lane, {"vehicle": "lorry", "n_day": 8}),
        "roads": (lane, {"m_day": 100, "m_night": 10, "speed": 50, "surface": "mastic_asphalt"}),
        "events": (point(0, 0), {"lw_run": 80}),
        "leisure": (yard, {"facility": "quiet_sport"}),
        "measuredpower": (point(0, 0), {"level": 60, "distance": 10}),
        "buildingshell": (yard, {"height": 3, "l_in": 85, "wall": "masonry", "r_roof": 30}),
        "buildingheights": (yard, {"building:levels": 2}),
    }
    for name, feature in activities.items():
        call(name, INPUT=layer(feature))
    call("mergesources", LAYERS=list(sources.values()))
    call("facadereceivers", BUILDINGS=house, ZONING=zoning)
    call("edgereceivers", LAND=zoning, ZONING=zoning)
    (folder / "list.csv").write_text(f"name,x,y,lw,height\nfan,{ORIGIN[0]},{ORIGIN[1]},90,2\n")
    call("importsources", INPUT=str(folder / "list.csv"), CRS=CRS)
    (folder / "house.gml").write_text(_CITY_MODEL.format(faces=_FACE.format(z=0) + _FACE.format(z=7)))
    call("importbuildings", INPUT=[str(folder / "house.gml")])

    for name in ("checkmodel", "comparevariants", "permittedpower", "subdivide", "trafficcheck"):
        call(name, **scene)
    call("permitforecast", EVENTS=events, RECEIVERS=homes, OUTPUT_PDF=None, OUTPUT_XLSX=str(folder / "forecast.xlsx"))
    call("conformance", MOVED=False)
    grid = call("noisegrid", POINT_SOURCES=fan, EXTENT=extent(60, -30, 210, 70), CELL_SIZE=25, AREA_TYPE="WA")["OUTPUT"]
    call("isophones", GRID=grid)
    call("conflictmap", GRID=grid, ZONING=zoning)
    call("griddifference", GRID=grid, REFERENCE=grid)
    call("gridsum", GRIDS=[grid, shutil.copyfile(grid, str(folder / "second.tif"))])

    plots = layer((site, {"name": "TF 1"}))
    made = call("contingents", PLOTS=plots, RECEIVERS=homes)
    plan = {"PLOTS": made["OUTPUT_PLOTS"], "SECTORS": made["OUTPUT_SECTORS"]}
    call("contingentplan", PLOTS=plots, RECEIVERS=homes)
    call("contingentgrid", **plan, CELL_SIZE=100)
    rated = call("receiverlevels", **scene)["OUTPUT"]
    call("permitcheck", **plan, PROJECT=layer((yard, {})), RECEIVERS=rated)
    call("importxplan", INPUT=call("exportxplan", **plan, OUTPUT=str(folder / "plan.gml"))["OUTPUT"])
    austrian = {
        "PLOTS": layer((site, {"area_type": "B4", "lw_day": 55.0, "lw_night": 40.0})),
        "RECEIVERS": layer((point(150, 10), {"area_type": "B2"})),
    }
    call("zoningcheck", **austrian)
    call("austrianzoning", **austrian)

    wall, ground = layer((line((40, -20), (40, 20)), {"height": 3.0})), layer((site, {"g": 0.0}))
    wood = layer((box(100, 0, 120, 20), {"kind": "foliage", "height": 10.0}))
    reports = {
        "forecast": {**scene, "WALLS": wall, "GROUND": ground, "ATTENUATION_AREAS": wood},
        "plan": {**plan, "PLAN_RECEIVERS": made["OUTPUT_RECEIVERS"]},
    }
    checksums = {
        key: run("report", **given, OUTPUT_XLSX=str(folder / f"{key}.xlsx"))["CHECKSUM"]
        for key, given in reports.items()
    }
    return {"fields": fields, "checksums": checksums}


def _columns(table: QgsVectorLayer) -> dict[str, str]:
    return {field.name(): "number" if field.isNumeric() else "other" for field in table.fields()}


def _bands(path: str) -> dict[str, str]:
    return {name: f"band {number}" for number, name in enumerate(read_raster(path).names, 1)}
