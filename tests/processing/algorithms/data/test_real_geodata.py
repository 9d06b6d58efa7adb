"""Every real data set imports and gives a small map, or a message that names the cause."""

import json
import re
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsRasterLayer, QgsVectorLayer

from noiseplanner.tests.support.layers import layer, read_raster, rows
from noiseplanner.tests.support.paths import shared_copy
from noiseplanner.tests.support.running import Log, run

pytestmark = pytest.mark.usefixtures("qgis")
TOWN = (479_420, 5_710_500)


@pytest.fixture
def data(tmp_path):
    return lambda name: str(shared_copy(f"geodata/{name}", tmp_path))


def noise_map(place, crs, height=2, **site):
    """The A-level within 100 m of a source of 100 dB."""
    x, y = place
    sources = layer((f"Point ({x} {y})", {"lw": 100, "height": height}), crs=crs)
    area = f"{x - 100},{x + 100},{y - 100},{y + 100} [{crs}]"
    result = run("noisegrid", POINT_SOURCES=sources, EXTENT=area, CELL_SIZE=10, OUTPUT="TEMPORARY_OUTPUT", **site)
    levels = read_raster(result["OUTPUT"])["la"]
    assert np.isfinite(levels).mean() > 0.6
    assert 10 < np.nanmin(levels) < np.nanmax(levels) < 92
    return levels


def check_screening(buildings, **site):
    """A source in the open beside the largest building has a shadow."""
    shapes = [row["geometry"] for row in rows(buildings)]
    beside = max(shapes, key=lambda shape: shape.area()).buffer(8, 2).asPolygon()[0]
    place = next(p for p in beside if not any(shape.boundingBox().buffered(1).contains(p) for shape in shapes))
    crs = buildings.crs().authid()
    assert np.nanmax(noise_map(place, crs) - noise_map(place, crs, BUILDINGS=buildings, **site)) > 5


@pytest.mark.parametrize(("tile", "buildings", "parts"), [("5657", 83, 50), ("5659", 109, 55)])
def test_citygml_gives_every_building_and_part_with_its_official_height(data, tile, buildings, parts):
    path = data(f"nrw_lod2/LoD2_32_280_{tile}_1_NW.gml")
    output = run("importbuildings", INPUT=[path], OUTPUT="memory:")["OUTPUT"]
    found = rows(output)
    assert output.crs().authid() == "EPSG:25832"
    assert len({row["part_of"] or row["name"] for row in found}) == buildings
    assert sum(bool(row["part_of"]) for row in found) == parts
    assert all(0 < row["height"] <= row["h_ridge"] and row["geometry"].isGeosValid() for row in found)
    with open(path, encoding="utf-8") as file:
        pattern = r'<bldg:Building(?:Part)? gml:id="([^"]+)"(?:(?!<bldg:Building).)*?([\d.]+)</bldg:measuredHeight'
        official = {name: float(height) for name, height in re.findall(pattern, file.read(), re.DOTALL)}
    if "DENWAT01D0006If7" in official:
        official["DENWAT01D0006If7"] = 1.081  # its shape is that high, though it states 1.0
    assert {row["name"]: row["h_ridge"] for row in found} == pytest.approx(official, abs=0.011)
    check_screening(output)


def test_3d_shapefiles_agree_with_their_attributes(data):
    tiles, log = [data(f"bad_muskau/lod2_33478_{north}_2_sn_shape.zip") for north in (5710, 5716)], Log()
    output = run("importbuildings", log, INPUT=tiles, OUTPUT="memory:")["OUTPUT"]
    official = {f["ID"]: f["H_Absolut"] for f in QgsVectorLayer(f"/vsizip/{tiles[0]}").getFeatures()}
    assert {row["name"]: row["ground_z"] + row["h_ridge"] for row in rows(output)} == pytest.approx(official, abs=0.02)
    assert "lod2_33478_5716_2_sn.shp holds no buildings" in log.text
    check_screening(output)


def test_the_cadastre(data):
    with pytest.raises(QgsProcessingException, match="hold no buildings"):
        run("importbuildings", INPUT=[data("bad_muskau/alkis_nas_148291.xml")], OUTPUT="memory:")
    output = run("importbuildings", INPUT=[data("bad_muskau/alkis_nas_148305.zip")], OUTPUT="memory:")["OUTPUT"]
    assert (output.featureCount(), output.crs().authid()) == (23, "EPSG:25833")
    check_screening(output)


def test_openstreetmap_buildings(data):
    output = run("buildingheights", INPUT=data("osm_schlema/osm_buildings.gpkg"), OUTPUT="memory:")["OUTPUT"]
    found = rows(output)
    assert len(found) == 1587
    assert all((row["h_source"] == "storeys") == bool(row["building:levels"]) for row in found)
    check_screening(output)


def test_the_town_on_its_terrain_from_geotiff_and_from_xyz(data):
    site = {"BUILDINGS": data("bad_muskau/buildings.gpkg"), "BUILDING_HEIGHT_FIELD": "H_Objekt", "height": 15}
    tile = data("bad_muskau/terrain_derived_10m_1km.xyz")
    with pytest.raises(QgsProcessingException, match="names no known CRS"):
        run("importterrain", INPUT=[tile], OUTPUT="TEMPORARY_OUTPUT")
    imported = run("importterrain", INPUT=[tile], CRS="EPSG:25833", OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]
    whole = noise_map(TOWN, "EPSG:25833", TERRAIN=data("bad_muskau/terrain_derived_10m.tif"), **site)
    assert noise_map(TOWN, "EPSG:25833", TERRAIN=imported, **site) == pytest.approx(whole, abs=0.2, nan_ok=True)


def test_austrian_hills_in_a_crs_without_a_code(data):
    path = data("at_dgm10/dem_lrg.tif")
    imported = run("importterrain", INPUT=[path], OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]
    assert read_raster(imported).bands == pytest.approx(read_raster(path).bands, nan_ok=True)
    centre = QgsRasterLayer(path).extent().center()
    hilly = noise_map(centre, "EPSG:3035", TERRAIN=path)
    assert noise_map(centre, "EPSG:3035", TERRAIN=imported) == pytest.approx(hilly, abs=0.02, nan_ok=True)
    # Grazing sound shows the relief; over porous ground, the screening would only replace the ground effect.
    low = {"height": 0.1, "GRID_HEIGHT": 0.5, "GROUND_FACTOR": 0}
    shadow = noise_map(centre, "EPSG:3035", **low) - noise_map(centre, "EPSG:3035", TERRAIN=path, **low)
    assert np.nanmax(shadow) > 1


def test_streets_with_openstreetmaps_own_surfaces_are_named(data):
    with pytest.raises(QgsProcessingException, match=r"(?s)osm_streets.*“surface”, value “paved”.*m_day and m_night"):
        run("roads", INPUT=data("bad_muskau/osm_streets.gpkg"), OUTPUT="memory:")


@pytest.mark.parametrize(
    ("name", "count", "crs"),
    [("campus_inffeld.gml", 109, 32633), ("vienna_lod2.gml", 4, 31256), ("lod2_buildings_v3.gml", 100, 3068)],
)
def test_foreign_city_models_give_a_footprint_for_each_building_or_part(data, name, count, crs):
    log = Log()
    output = run("importbuildings", log, INPUT=[data(f"foreign/{name}")], OUTPUT="memory:")["OUTPUT"]
    assert (output.featureCount(), output.crs().postgisSrid(), log.warnings) == (count, crs, [])


def test_foreign_cityjson_has_its_stated_heights(data):
    path = data("foreign/lod2_buildings_v2.json")
    objects = json.loads(Path(path).read_text())["CityObjects"]
    found = rows(run("importbuildings", INPUT=[path], OUTPUT="memory:")["OUTPUT"])
    stated = {name: entry["attributes"]["measuredHeight"] for name, entry in objects.items()}
    assert {row["name"]: row["h_ridge"] for row in found} == stated


@pytest.mark.parametrize(
    ("name", "areas"), [("xplan52_BP2070.zip", 37), ("xplan52_BP2070.gml", 37), ("BPlan001_5-4_Sliver-Polygon.gml", 2)]
)
def test_foreign_plans_give_their_building_areas(data, name, areas):
    outputs = dict.fromkeys(("OUTPUT_PLOTS", "OUTPUT_SECTORS", "OUTPUT_AREAS"), "memory:")
    assert run("importxplan", INPUT=data(f"foreign/{name}"), **outputs)["OUTPUT_AREAS"].featureCount() == areas


def test_foreign_footprints_and_spot_heights(data):
    assert (
        run("buildingheights", INPUT=data("foreign/bbbike_buildings.zip"), OUTPUT="memory:")["OUTPUT"].featureCount()
        == 20
    )
    with pytest.raises(QgsProcessingException, match="has no CRS"):
        run("buildingheights", INPUT=data("foreign/lorient_buildings.zip"), OUTPUT="memory:")
    path = data("foreign/dem.geojson")
    values = read_raster(run("importterrain", INPUT=[path], OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]).bands
    stated = [feature["properties"]["height"] for feature in json.loads(Path(path).read_text())["features"]]
    assert np.sort(values[np.isfinite(values)]) == pytest.approx(sorted(stated), abs=1e-4)
