"""Dirty footprints give the levels of the clean one."""

import random

import numpy as np
import pytest
from osgeo import ogr, osr
from qgis.core import QgsProcessingException

from noiseplanner.tests.support.layers import CRS, box, layer, line, point, polygon
from noiseplanner.tests.support.running import Log
from noiseplanner.tests.support.yard import HOUSE, houses, levels, receivers, refusal, results, source

pytestmark = pytest.mark.usefixtures("qgis")

RING = [(20, -10), (30, -10), (30, 10), (20, 10)]


def inner(wkt):
    return wkt[wkt.index("(") :]


def multi(*polygons):
    return f"MultiPolygon{' Z' * (' Z' in polygons[0])} ({', '.join(map(inner, polygons))})"


SAME_AS_THE_HOUSE = {
    "clockwise": [polygon(RING[::-1])],
    "repeated vertices": [polygon([corner for corner in RING for _ in range(3)])],
    "collinear vertices": [polygon([(20, y) for y in range(9, -10, -1)] + RING)],
    "3D": [polygon([(*corner, 412) for corner in RING])],
    "M values": [polygon([(*corner, 7) for corner in RING]).replace(" Z", " M")],
    "doubled feature": [HOUSE, HOUSE],
    "doubled part": [multi(HOUSE, HOUSE)],
    "ring traced twice": [polygon(RING * 2)],
    "open ring": [f"Polygon ({inner(line(*RING))})"],
    "spike": [polygon([*RING[:3], (30, 25), *RING[2:]])],
    "loop": [polygon([(20, -10), (30, -10), (30, 10), (24, 10), (24, 4), (27, 4), (27, 10), (20, 10)])],
    "curve type": [f"CurvePolygon (CompoundCurve ({inner(line(*RING, RING[0]))}))"],
    "multipart": [multi(box(20, -10, 30, 0), box(20, 0, 30, 10))],
    "touching parts": [box(20, -10, 30, 0), box(20, 0, 25, 10), box(25, 0, 30, 10)],
    "overlapping parts": [box(20, -10, 30, 3), box(20, -3, 30, 10)],
    "parts 1 cm apart": [box(20, -10, 30, -0.005), box(20, 0.005, 30, 10)],
    "parts with a wedge between": [box(20, -10, 30, 0), polygon([(20, 0), (30, 0.03), (30, 10), (20, 10)])],
}


@pytest.mark.parametrize("shapes", SAME_AS_THE_HOUSE.values(), ids=SAME_AS_THE_HOUSE)
def test_the_levels_are_those_of_the_clean_shape(shapes):
    assert levels(BUILDINGS=houses(*shapes)) == pytest.approx(levels(BUILDINGS=houses()), abs=0.011)


def stored(folder, kind, wkt):
    """A GeoPackage of houses, for geometries that a memory layer refuses."""
    path = str(folder / f"houses{kind}.gpkg")
    dataset, crs = ogr.GetDriverByName("GPKG").CreateDataSource(path), osr.SpatialReference()
    crs.SetFromUserInput(CRS)
    table = dataset.CreateLayer("houses", crs, kind)
    table.CreateField(ogr.FieldDefn("height", ogr.OFTReal))
    feature = ogr.Feature(table.GetLayerDefn())
    feature.SetGeometry(ogr.CreateGeometryFromWkt(wkt))
    feature["height"] = 8
    table.CreateFeature(feature)
    return path


def test_the_polygons_of_a_collection_are_used_and_a_layer_of_collections_is_named(tmp_path):
    mixed = f"GeometryCollection ({HOUSE}, {line((0, 50), (1, 50))})"
    assert levels(BUILDINGS=stored(tmp_path, ogr.wkbPolygon, mixed)) == levels(BUILDINGS=houses())
    assert "no single geometry type" in refusal(BUILDINGS=stored(tmp_path, ogr.wkbGeometryCollection, mixed))


@pytest.mark.parametrize(("kind", "name"), [(ogr.wkbPolyhedralSurfaceZ, "PolyhedralSurface"), (ogr.wkbTINZ, "TIN")])
def test_surfaces_of_patches_are_footprints(tmp_path, kind, name):
    patches = (polygon([(*corner, 8) for corner in half]) for half in (RING[:3], [*RING[2:], RING[0]]))
    surface = multi(*patches).replace("MultiPolygon", name)
    assert levels(BUILDINGS=stored(tmp_path, kind, surface)) == levels(BUILDINGS=houses())


def test_the_clean_house_screens():
    assert levels(BUILDINGS=houses())[0] < levels()[0] - 10


def test_a_bow_tie_keeps_both_halves_and_the_repair_is_counted():
    log = Log()
    tie = polygon([(20, -10), (30, -10), (20, 14), (30, 14)])
    halves = polygon([(20, -10), (30, -10), (25, 2)]), polygon([(25, 2), (30, 14), (20, 14)])
    assert levels(log, BUILDINGS=houses(tie)) == pytest.approx(levels(BUILDINGS=houses(*halves)), abs=0.011)
    assert "repaired: 1" in log.text


def test_a_round_building_equals_its_polygon():
    circle = f"CurvePolygon (CircularString {inner(line((15, 1), (35, 1), (15, 1)))})"
    ring = [(25 + 10 * np.cos(turn), 1 + 10 * np.sin(turn)) for turn in np.radians(np.arange(360))]
    assert levels(BUILDINGS=houses(circle)) == pytest.approx(levels(BUILDINGS=houses(polygon(ring))), abs=0.05)


def test_a_solid_takes_its_highest_z():
    floor, roof = (polygon([(*corner, z) for corner in RING]) for z in (0, 8))
    wall = polygon([(20, -10, 0), (30, -10, 0), (30, -10, 8), (20, -10, 8)])
    assert levels(BUILDINGS=houses(multi(floor, wall, roof), height=None)) == levels(BUILDINGS=houses())


@pytest.mark.parametrize("edge", [0.01, 0.04, -2])
def test_parts_of_different_heights_share_their_wall_and_the_higher_wins(edge):
    def stepped(start):
        return layer((box(20, -10, 30, 0), {"height": 12}), (box(20, start, 30, 10), {"height": 8}))

    on_the_seam = {"POINT_SOURCES": source(point(0, 0.005)), "RECEIVERS": receivers((60, 0.005), (60, 3), (10, 4))}
    expected = levels(BUILDINGS=stepped(0), **on_the_seam)
    assert levels(BUILDINGS=stepped(edge), **on_the_seam) == pytest.approx(expected, abs=0.02)


def test_a_real_passage_stays_open():
    assert levels(BUILDINGS=houses(box(20, -10, 30, -0.5), box(20, 0.5, 30, 10)))[0] > levels()[0] - 0.1


@pytest.mark.parametrize("shape", [polygon([(20, -10), (20, 0), (20, 10)]), None])
def test_a_screen_without_an_area_is_not_dropped_silently(shape):
    log = Log()
    assert levels(log, BUILDINGS=houses(HOUSE, shape)) == levels(BUILDINGS=houses())
    assert any("houses”, feature 2" in text and "left out" in text for text in log.warnings)


def test_a_building_without_a_height_is_named_or_takes_the_default():
    assert "houses”, feature 1, field “height”" in refusal(BUILDINGS=houses(height=None))
    flat_z = houses(polygon([(*corner, 0) for corner in RING]), height=None)
    assert "no height" in refusal(BUILDINGS=flat_z)
    for buildings in (houses(height=None), flat_z):
        log = Log()
        assert levels(log, BUILDINGS=buildings, DEFAULT_BUILDING_HEIGHT=8) == levels(BUILDINGS=houses())
        assert "default of 8 m: 1" in log.text


@pytest.mark.parametrize(("start", "end"), [((0, 10), (60, 10)), ((0, 0), (40, 20)), ((20, -30), (20, 30))])
def test_a_ray_through_a_corner_or_along_a_wall_lies_between_its_neighbours(start, end):
    across = np.array([start[1] - end[1], end[0] - start[0]]) / np.hypot(*np.subtract(end, start))
    left, exact, right = (
        levels(
            BUILDINGS=houses(),
            POINT_SOURCES=source(point(*(start + shift * across))),
            RECEIVERS=receivers(end + shift * across),
        )[0]
        for shift in (-0.01, 0, 0.01)
    )
    assert min(left, right) - 0.011 <= exact <= max(left, right) + 0.011


def test_a_courtyard_is_calculated():
    block = houses(polygon([(20, -20), (80, -20), (80, 20), (20, 20)], [(30, -10), (70, -10), (70, 10), (30, 10)]))
    at = {"RECEIVERS": receivers((60, 0))}
    assert 20 < levels(BUILDINGS=block, **at)[0] < levels(**at)[0] - 5


@pytest.mark.parametrize(
    "placed", [{"shape": point(25, 0), "height": 8}, *({"shape": point(x, 0)} for x in (20, 20.09))]
)
def test_sources_on_a_roof_or_a_facade_are_calculated(placed):
    behind, _, in_front, *_ = levels(BUILDINGS=houses(), POINT_SOURCES=source(**placed))
    assert 20 < behind < in_front


def test_a_source_and_a_receiver_inside_a_building_are_both_named():
    parts = layer((box(20, -10, 30, 0), {"height": 12}), (box(20, 0, 30, 10), {"height": 8}), name="houses")
    message = refusal(BUILDINGS=parts, POINT_SOURCES=source(point(25, 0), name="fan"), RECEIVERS=receivers((22, 5)))
    assert "(“fan”): The source lies inside" in message
    assert "homes”, feature 1: The receiver lies inside a building: feature 2 of the layer “houses”" in message


def test_an_area_loses_what_lies_in_a_building_and_keeps_its_power():
    log, common = Log(), {"BUILDINGS": houses(), "POINT_SOURCES": None}
    cut = levels(log, AREA_SOURCES=source(box(12, -5, 28, 5)), **common)
    assert cut == pytest.approx(levels(AREA_SOURCES=source(box(12, -5, 20, 5)), **common), abs=0.02)
    assert any("50.0 %" in text for text in log.warnings)


def test_a_line_loses_what_lies_in_a_building_and_keeps_its_power():
    common = {"BUILDINGS": houses(), "POINT_SOURCES": None}
    cut = levels(LINE_SOURCES=source(line((-20, 0, 2), (28, 0, 2)), height=None), **common)
    assert cut == pytest.approx(levels(LINE_SOURCES=source(line((-20, 0), (20, 0))), **common), abs=0.05)


@pytest.mark.parametrize("given", [{"LINE_SOURCES": line((20, 0), (30, 0))}, {"AREA_SOURCES": HOUSE}])
def test_a_source_wholly_inside_is_named(given):
    assert "source lies inside" in refusal(BUILDINGS=houses(), **{name: source(wkt) for name, wkt in given.items()})


def nasty_ring(rng):
    """On a coarse lattice, so that shapes touch, cross themselves and run along each other; then nudged."""
    west, south, step = rng.randrange(0, 30, 5), rng.randrange(-15, 15, 5), rng.choice([5, 5, 5, 5, 0.01, 1e-5])
    nudge = rng.choice([0, 0, 1e-9, 1e-3, 0.02])
    corners = [(west + step * rng.randrange(4), south + step * rng.randrange(4)) for _ in range(rng.randint(3, 7))]
    return [(x + rng.uniform(-nudge, nudge), y + rng.uniform(-nudge, nudge)) for x, y in corners]


@pytest.mark.parametrize("seed", [*range(20), 49, 102, 137, 144])
def test_nasty_shapes_give_finite_levels_or_a_named_error(seed):
    rng = random.Random(seed)

    def several(make, count, **fields):
        shapes = [make(nasty_ring(rng)) for _ in range(count)]
        return layer(*((wkt, {"height": rng.choice([3, 3, 6, 9]), **fields}) for wkt in shapes), name="nasty")

    model = {
        "BUILDINGS": several(polygon, 6),
        "WALLS": several(lambda ring: line(*ring), 2),
        "GROUND": several(polygon, 3, g=1),
        "ATTENUATION_AREAS": several(polygon, 2, kind="foliage"),
        "LINE_SOURCES": several(lambda ring: line(*ring, (-5, 0)), 1, lw_unit=70),
        "AREA_SOURCES": several(lambda ring: polygon([*ring, (-5, 0), (-5, 5)]), 1, lw=90),
        "POINT_SOURCES": source(point(-5, 0)),
        "RECEIVERS": receivers((50, 0), (50, 5), (-5, 5), (20, 35)),
    }
    try:
        found = results(REFLECTION_ORDER=rng.choice([0, 1, 1, 2]), **model)
    except QgsProcessingException as error:
        assert str(error).startswith(("Layer “nasty”", "The input has")), error
    else:
        assert all(0 < row["la"] < 110 for row in found)
