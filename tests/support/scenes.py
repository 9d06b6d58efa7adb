"""Small scenes for the engine, and seeded random towns."""

from dataclasses import replace

import numpy as np
from osgeo import ogr
from shapely import affinity, wkt
from shapely.geometry import LineString, Point, Polygon, box

from noiseplanner.processing.acoustics.propagation import Propagator
from noiseplanner.processing.acoustics.scene import Building, GroundArea, Scene, Source, Wall
from noiseplanner.processing.acoustics.terrain.surface import GridTerrain, LevelTerrain
from noiseplanner.tests.support.paths import shared_copy

POWER = np.full(8, 100.0)
TOWN_KINDS = ("box", "ell", "yard", "courtyard", "terrace", "wall")
_BLOCK = 40  # each block of a town holds one object


def house(footprint, roof, alpha=0.2):
    return Building(box(*footprint) if isinstance(footprint, tuple) else footprint, roof, np.full(8, alpha))


def wall(*top, alpha=0.2):
    return Wall(LineString(top), np.full(8, alpha))


def raster(elevation, west=-100, south=-100, east=300, north=300, cell=5):
    x, y = np.meshgrid(np.arange(west, east + cell, cell), np.arange(south, north + cell, cell))
    return GridTerrain(west, south, cell, elevation(x, y) + np.zeros(x.shape))


def immission(source, receivers, settings, **site):
    """The engine's result for a Source, or for POWER at a point (x, y, elevation)."""
    source = source if isinstance(source, Source) else Source(Point(source), POWER)
    return Propagator(Scene([source], **site), settings).immission(np.array(receivers, dtype=float).reshape(-1, 3))


def engine_bands(scene, settings, sources, receivers):
    """Octave levels as (sources, receivers, 8) of POWER at each of the points `sources`."""
    scene = replace(scene, sources=[Source(Point(point), POWER) for point in sources])
    return 10 * np.log10(Propagator(scene, settings).immission(np.array(receivers, dtype=float)).bands).swapaxes(1, 2)


def town(seed, kinds=TOWN_KINDS, hills=0.0, blocks=3):
    """Objects of random shape, height and bearing on patchy ground, with hills of up to `hills` metres."""
    random = np.random.default_rng(seed)
    terrain, side = LevelTerrain(), blocks * _BLOCK
    if hills:
        a, b, c = random.uniform(0, 6, 3)
        terrain = raster(lambda x, y: hills * np.sin(x / 31 + a) * np.sin(y / 43 + b) + hills * np.cos(c) * x / 100)
    buildings, walls = [], []
    for column, row in np.ndindex(blocks, blocks):
        x, y = (np.array([column, row]) + 0.5) * _BLOCK + random.uniform(-2, 2, 2)
        turn, alpha, kind = random.uniform(0, 360), random.uniform(0.05, 0.6), random.choice(kinds)
        ground = float(terrain.elevation(np.array(x), np.array(y))) + hills / 2
        for shape in _shapes(kind, *random.uniform(6, 12, 2)):
            placed = affinity.translate(affinity.rotate(shape, turn, origin=(0, 0)), x, y)
            if kind == "wall":
                walls.append(wall(*[(*p, ground + random.uniform(2, 7)) for p in placed.coords], alpha=alpha))
            else:
                buildings.append(house(placed, ground + random.uniform(3, 14), alpha))
    patches = [Point(random.uniform(0, side, 2)).buffer(random.uniform(15, 50), 2) for _ in range(3)]
    return Scene([], buildings, walls, [GroundArea(patch, random.uniform()) for patch in patches], terrain=terrain)


def real_block(seed, folder, side=90):
    """A built-up square of Bad Muskau on level ground, without the footprints that are invalid or overlap."""
    dataset = ogr.Open(str(shared_copy("geodata/bad_muskau/buildings.gpkg", folder)))
    buildings, random = dataset.GetLayer(), np.random.default_rng(seed)
    while True:
        middle = buildings.GetFeature(int(random.integers(1, 7000)))
        x, y = middle.geometry().Centroid().GetPoint_2D()
        west, south = x - side / 2, y - side / 2
        buildings.SetSpatialFilterRect(west, south, west + side, south + side)
        houses = []
        for feature in buildings:
            feature.geometry().FlattenTo2D()
            shape = affinity.translate(wkt.loads(feature.geometry().ExportToWkt()), -west, -south)
            for part in getattr(shape, "geoms", [shape]):
                if part.is_valid and not any(part.intersection(other.footprint).area > 1e-6 for other in houses):
                    houses.append(house(part, feature["H_Objekt"]))
        if 15 < len(houses) < 45:
            return Scene([], houses)


def _shapes(kind, a, b):
    whole = box(-a, -b, a, b)
    return {
        "box": [box(-a, -b / 2, a, b / 2)],
        "shed": [box(-a / 8, -b / 8, a / 8, b / 8)],
        "ell": [whole.difference(box(-a / 4, -b / 4, a, b))],
        "yard": [whole.difference(box(-a / 2, -b / 2, a / 2, b))],
        "courtyard": [Polygon(whole.exterior, [box(-a / 1.5, -b / 1.5, a / 1.5, b / 1.5).exterior])],
        "terrace": [box(-a, -4, -a / 3, 5), box(-a / 3, -5, a / 3, 4), box(a / 3, -b, a, 3)],
        "wall": [LineString([(-a, -b), (-a / 2, b / 2), (a, b)])],
    }[kind]


def open_air_points(scene, seed, count, side=3 * _BLOCK, highest=12.0):
    """Points in streets and yards and over roofs, at least 0.3 m from every façade."""
    random, points = np.random.default_rng([seed, count]), []
    while len(points) < count:
        x, y = random.uniform(0, side, 2)
        z = float(scene.terrain.elevation(np.array(x), np.array(y))) + 0.5 + highest * random.uniform() ** 2
        if not any(b.footprint.distance(Point(x, y)) < 0.3 and z < b.roof + 0.3 for b in scene.buildings):
            points.append((x, y, z))
    return points


def as_the_engine_sees(scene):
    """The engine grows footprints by 1 mm, which shows where a ray grazes a corner."""
    grown = [replace(b, footprint=b.footprint.buffer(0.001, join_style=2)) for b in scene.buildings]
    return replace(scene, buildings=grown)
