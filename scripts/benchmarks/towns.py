"""Parameters of `noisegrid` for a square kilometre of an invented town and of a real one."""

import math
import random

import numpy as np
from osgeo import gdal
from qgis.core import QgsFeatureRequest, QgsGeometry, QgsRectangle, QgsVectorLayer
from shapely import affinity, wkt
from shapely.geometry import LineString, Point, box

from ..harness import layers
from ..harness.paths import shared_copy
from ..harness.running import run

BLOCK, BLOCKS = 50, 20
REAL_CRS = "EPSG:25833"
REAL_SQUARE = (478_750, 5_711_250, 479_750, 5_712_250)  # the centre of Bad Muskau


def block_town(buildings, sources, surroundings=1, seed=1):
    """A turned box in some of the 50 m blocks, and point sources at crossings.

    The whole town has `surroundings` times as many buildings; the others stand round the square at the same density.
    """
    chance = random.Random(seed)
    inner = [(i, j) for i in range(BLOCKS) for j in range(BLOCKS)]
    crossings = chance.sample(inner, sources)
    houses = [_house(chance, *block) for block in chance.sample(inner, buildings)]
    margin = math.ceil(BLOCKS * (math.sqrt(surroundings) - 1) / 2)
    span = range(-margin, BLOCKS + margin)
    outer = [(i, j) for i in span for j in span if not (0 <= i < BLOCKS and 0 <= j < BLOCKS)]
    houses += [_house(chance, *block) for block in chance.sample(outer, buildings * (surroundings - 1))]
    emission = {"lw": 100, "spectrum": "pink", "height": 2}
    points = [(layers.point(BLOCK * i + 0.4, BLOCK * j + 0.6), emission) for i, j in crossings]
    return {
        "POINT_SOURCES": layers.layer(*points),
        "BUILDINGS": layers.layer(*houses) if houses else None,
        "EXTENT": layers.extent(0, 0, BLOCK * BLOCKS, BLOCK * BLOCKS),
    }


def _house(chance, i, j):
    footprint = box(0, 0, chance.uniform(10, 30), chance.uniform(8, 20))
    x, y = (BLOCK * index + chance.uniform(20, 30) for index in (i, j))
    placed = _placed(footprint, x, y, chance.uniform(0, 180))
    return layers.polygon(placed.exterior.coords[:-1]), {"height": chance.uniform(5, 15)}


def _placed(shape, x, y, degrees):
    return affinity.rotate(affinity.translate(shape, x - shape.centroid.x, y - shape.centroid.y), degrees)


def real_town(folder, points=30, lines=6, areas=8, seed=1):
    """All buildings of Bad Muskau as the file has them, its terrain, and invented sources in the open."""
    buildings = QgsVectorLayer(str(shared_copy("geodata/bad_muskau/buildings.gpkg", folder)), "buildings")
    terrain = str(shared_copy("geodata/bad_muskau/terrain_derived_10m.tif", folder))
    nearby = buildings.getFeatures(QgsFeatureRequest(QgsRectangle(*REAL_SQUARE)))
    outlines = QgsGeometry.collectGeometry([feature.geometry().convexHull() for feature in nearby])
    chance, (west, south, east, north) = random.Random(seed), REAL_SQUARE

    def scattered(shape, count, **fields):
        found = []
        while len(found) < count:
            x, y = chance.uniform(west + 100, east - 100), chance.uniform(south + 100, north - 100)
            placed = _placed(shape, x, y, chance.uniform(0, 180))
            # Sources stand among the houses, where the work is, not out in the fields.
            if 2 < outlines.distance(QgsGeometry.fromWkt(placed.wkt)) < 30 and _has_terrain(terrain, placed):
                found.append((placed.wkt, {"spectrum": "pink", **fields}))
        return layers.layer(*found, crs=REAL_CRS)

    return {
        "POINT_SOURCES": scattered(Point(0, 0), points, lw=95, height=3),
        "LINE_SOURCES": scattered(LineString([(0, 0), (70, 0), (115, 20)]), lines, lw_unit=72, height=1),
        "AREA_SOURCES": scattered(box(0, 0, 50, 30), areas, lw_unit=63, height=1),
        "BUILDINGS": buildings,
        "BUILDING_HEIGHT_FIELD": "H_Objekt",
        "TERRAIN": terrain,
        "EXTENT": f"{west},{east},{south},{north} [{REAL_CRS}]",
    }


def real_roads(folder):
    """Parameters of `trafficgrid`: the real town with all its through roads, and invented counts."""
    town = {name: value for name, value in real_town(folder, 1, 1, 1).items() if not name.endswith("_SOURCES")}
    streets = QgsVectorLayer(str(shared_copy("geodata/bad_muskau/osm_streets.gpkg", folder)), "streets")
    counts = "primary = 8000; secondary = 4000; tertiary = 1500"
    roads = run("importroads", INPUT=streets, COUNTS=counts, OUTPUT="memory:")["OUTPUT"]
    outside = [each.id() for each in roads.getFeatures() if not _has_terrain(town["TERRAIN"], _line(each))]
    roads.dataProvider().deleteFeatures(outside)
    return town | {"ROADS": roads}


def _line(feature):
    return wkt.loads(feature.geometry().asWkt())


def _has_terrain(path, shape):
    dataset = gdal.Open(path)
    left, width, _, top, _, height = dataset.GetGeoTransform()
    west, south, east, north = shape.buffer(width).bounds
    first, last = np.array(
        [[(west - left) / width, (north - top) / height], [(east - left) / width, (south - top) / height]], int
    )
    known = dataset.GetRasterBand(1).GetMaskBand().ReadAsArray(*first.tolist(), *(last - first + 1).tolist())
    return known is not None and known.all()
