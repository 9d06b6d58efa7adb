"""The engine against the scalar oracle, and against itself with source and receiver swapped."""

import numpy as np
import pytest
from shapely.geometry import Point, Polygon

from noiseplanner.processing.acoustics.scene import GroundArea, Scene
from noiseplanner.processing.acoustics.settings import Edition, GroundMethod, ReflectorRule, Settings
from noiseplanner.processing.acoustics.terrain.triangulation import TriangleTerrain
from noiseplanner.tests.support.oracle.levels import Oracle
from noiseplanner.tests.support.scenes import (
    POWER,
    TOWN_KINDS,
    as_the_engine_sees,
    engine_bands,
    house,
    open_air_points,
    raster,
    real_block,
    town,
)

pytestmark = pytest.mark.slow

TOLERANCE = 0.05
STEPS = [(0, 0, 0)] + [step for size in (0.004, -0.004, 0.02, -0.02) for step in ((size, 0, 0), (0, size, 0))]
MIXED = (*TOWN_KINDS, "shed")
VARIANTS = {
    "2024": (0, Settings(edition=Edition.ISO_2024)),
    "second order": (0, Settings(reflection_order=2, lateral=False)),
    "literal size rule": (0, Settings(reflector_rule=ReflectorRule.LITERAL_1996)),
    "hills": (5, Settings()),
    "hills, alternative ground": (5, Settings(ground_method=GroundMethod.ALTERNATIVE)),
}


def assert_agreement(scene, settings, sources, receivers):
    oracle, levels = Oracle(as_the_engine_sees(scene), settings), engine_bands(scene, settings, sources, receivers)
    for (i, source), (j, receiver) in ((s, r) for s in enumerate(sources) for r in enumerate(receivers)):
        # The method has steps, as where a ray leaves a shadow. Within 2 cm of one, either side is right.
        expected = (oracle.bands(np.add(source, step), np.add(receiver, step), POWER) for step in STEPS)
        assert any(abs(levels[i, j] - bands).max() < TOLERANCE for bands in expected), (source, receiver)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("kind", MIXED)
def test_towns_of_one_kind(kind, seed):
    scene = town(seed, [kind])
    points = open_air_points(scene, seed, 10)
    assert_agreement(scene, Settings(), points[:5], points[5:])


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("variant", VARIANTS)
def test_mixed_towns(variant, seed):
    hills, settings = VARIANTS[variant]
    scene = town(seed, MIXED, hills)
    points = open_air_points(scene, seed, 10)
    assert_agreement(scene, settings, points[:5], points[5:])


@pytest.mark.parametrize("method", GroundMethod)
def test_a_hill_from_contour_lines(method):
    rings = [(90, 0), (55, 1), (40, 4), (22, 7), (8, 8)]
    contours = [Point(60 + z, 60).buffer(radius, 3).exterior.coords for radius, z in rings]
    hill = TriangleTerrain([np.insert(np.array(ring), 2, z, axis=1) for ring, (_, z) in zip(contours, rings)])
    scene = Scene([], [house((10, 20, 30, 30), 9), house((80, 85, 95, 110), 14)], terrain=hill)
    points = open_air_points(scene, 3, 10, highest=4)
    assert_agreement(scene, Settings(ground_method=method), points[:5], points[5:])


@pytest.mark.parametrize("seed", range(4))
def test_blocks_of_a_real_town(seed, tmp_path):
    scene = real_block(seed, tmp_path)
    points = open_air_points(scene, seed, 10, side=90, highest=6)
    assert_agreement(scene, Settings(), points[:5], points[5:])


def test_third_order_reflections():
    scene = town(4, ["box", "yard"], blocks=2)
    points = open_air_points(scene, 4, 8, side=80, highest=4)
    assert_agreement(scene, Settings(reflection_order=3), points[:4], points[4:])


@pytest.mark.parametrize("edition", Edition)
@pytest.mark.parametrize("height", [1.5, 6, 15, 28])
@pytest.mark.parametrize("slope", [0, 10 / 65])
def test_a_polygonal_building_with_low_and_high_receivers_also_on_a_slope(slope, height, edition):
    """Variations on T13 to T15 of ISO/TR 17534-3."""
    corners = [(169.4, 41), (172.5, 41), (175.6, 38), (175.6, 35), (172.5, 32), (169.4, 32), (166.3, 35), (166.3, 38)]
    terrain = raster(lambda x, y: slope * np.clip(x - 120, 0, 65))
    ground = [GroundArea(Polygon([(0, -10), (150, -10), (150, 60), (0, 60)]), 0.9)]
    scene = Scene([], [house(Polygon(corners), 10 + 65 * slope)], ground=ground, terrain=terrain)
    sources = [(10, 10, 1), (160, 36, 40 * slope + 1)]
    receivers = [(x, y, 65 * slope + height) for x, y in [(200, 42), (186, 39.5), (190, 33)]]
    assert_agreement(scene, Settings(edition=edition, ground_factor=0.2, reflection_order=0), sources, receivers)


@pytest.mark.parametrize("edition", Edition)
def test_a_polygonal_building_close_by_where_the_tilted_plane_cuts_its_roof(edition):
    octagon = Point(14.5, 15.5).buffer(3.54, 2)
    sources, receivers = [(0, 10, 1), (8, 10, 1)], [(x, 20, z) for x in (25, 30) for z in (6, 14, 23, 28)]
    settings = Settings(edition=edition, ground_factor=0.6, reflection_order=0)
    assert_agreement(Scene([], [house(octagon, 10)]), settings, sources, receivers)


@pytest.mark.parametrize("variant", VARIANTS)
def test_swapping_source_and_receiver_changes_no_level(variant):
    hills, settings = VARIANTS[variant]
    scene = town(7, MIXED, hills)
    # Within 1 m of a façade the rules for sources and receivers differ on purpose.
    points = [
        point
        for point in open_air_points(scene, 7, 30)
        if all(building.footprint.boundary.distance(Point(point)) > 1.01 for building in scene.buildings)
    ]
    these, those = points[::2], points[1::2]
    back = engine_bands(scene, settings, those, these).swapaxes(0, 1)
    assert engine_bands(scene, settings, these, those) == pytest.approx(back, abs=0.02)
