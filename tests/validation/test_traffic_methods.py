"""The RLS-19 and the Schall 03 against their scalar oracles, and the angle scan against the search for all images."""

from dataclasses import replace

import numpy as np
import pytest
from shapely.geometry import LineString, Point, box

from noiseplanner.processing.acoustics.bands import a_level, to_level
from noiseplanner.processing.acoustics.mapping.grid import Grid, GridJob, Tile
from noiseplanner.processing.acoustics.methods.rls19 import Rls19
from noiseplanner.processing.acoustics.methods.schall03 import Schall03
from noiseplanner.processing.acoustics.propagation import Propagator
from noiseplanner.processing.acoustics.protocol.breakdown import PartialsCollector, PathsCollector
from noiseplanner.processing.acoustics.results import PeriodWeights
from noiseplanner.processing.acoustics.scene import Source
from noiseplanner.processing.acoustics.settings import PropagationMethod, Settings
from noiseplanner.tests.support.oracle.terms import a_weighted, added
from noiseplanner.tests.support.oracle.traffic import RailOracle, RoadOracle
from noiseplanner.tests.support.scenes import POWER, TOWN_KINDS, as_the_engine_sees, open_air_points, town

ROAD, RAIL = Settings(method=PropagationMethod.RLS_19), Settings(method=PropagationMethod.SCHALL_03)
STEPS = [(0, 0, 0)] + [step for size in (0.004, -0.004, 0.02, -0.02) for step in ((size, 0, 0), (0, size, 0))]
MIXED = (*TOWN_KINDS, "shed")
STREET = LineString([(-30, 38), (60, 40), (150, 42)])


def immission(scene, sources, settings, receivers, collectors=()):
    return Propagator(replace(scene, sources=sources), settings).immission(np.array(receivers), collectors=collectors)


def levels(*arguments):
    return to_level(immission(*arguments).downwind.sum(axis=0))


@pytest.mark.parametrize("hills", [0, 5])
@pytest.mark.parametrize("seed", range(3))
def test_roads_agree_with_the_oracle(seed, hills):
    scene = town(seed, MIXED, hills)
    points, oracle = open_air_points(scene, seed, 7), RoadOracle(as_the_engine_sees(scene))
    for source in points[:3]:
        found = levels(scene, [Source(Point(source), POWER)], ROAD, points[3:]) - a_level(POWER)
        for receiver, gain in zip(points[3:], found):
            # The method has steps, as where a ray leaves a shadow. Within 2 cm of one, either side is right.
            expected = (oracle.gain(np.add(source, step), np.add(receiver, step)) for step in STEPS)
            assert any(abs(gain - each) < 0.05 for each in expected), (source, receiver)


@pytest.mark.parametrize(("kinds", "hills"), [(MIXED, 0), (MIXED, 5), (("wall",), 0), (("box", "wall"), 0)])
@pytest.mark.parametrize("seed", range(2))
def test_railways_agree_with_the_oracle(seed, kinds, hills):
    scene = town(seed, kinds, hills, blocks=2)
    points, oracle = open_air_points(scene, seed, 6, side=80, highest=5), RailOracle(as_the_engine_sees(scene))
    for source, bearing in zip(points[:2], (0.3 + seed, 2 + seed)):
        axis = np.array([np.cos(bearing), np.sin(bearing), 0])
        track = Source(LineString([source - axis / 500, source + axis / 500]), POWER)
        found = to_level(immission(scene, [track], RAIL, points[2:]).bands[0]).T - POWER
        for receiver, gains in zip(points[2:], found):
            expected = (oracle.gains(np.add(source, step), np.add(receiver, step), axis) for step in STEPS)
            assert any(abs(gains - each).max() < 0.05 for each in expected), (source, receiver)


def test_a_road_agrees_with_the_oracles_sum_over_short_pieces():
    scene, line = town(4, ("box", "wall"), blocks=2), LineString([(10, 39, 0.5), (70, 41, 0.5)])
    receivers, oracle = open_air_points(scene, 4, 2, side=80), RoadOracle(as_the_engine_sees(scene))
    pieces = [line.interpolate(share, normalized=True).coords[0] for share in (np.arange(300) + 0.5) / 300]
    expected = [added(oracle.gain(piece, receiver) for piece in pieces) - 10 * np.log10(300) for receiver in receivers]
    assert levels(scene, [Source(line, POWER)], ROAD, receivers) - a_level(POWER) == pytest.approx(expected, abs=0.1)


@pytest.mark.parametrize(
    ("method", "settings", "shape", "blocks"),
    [(Rls19, ROAD, STREET, 3), (Rls19, ROAD, box(34, 10, 46, 70), 3), (Schall03, RAIL, STREET, 2)],
    ids=["road", "car park", "railway"],
)
@pytest.mark.parametrize("hills", [0, 5])
def test_the_scan_finds_what_the_search_for_all_images_finds(method, settings, shape, blocks, hills, monkeypatch):
    scene, sources = town(7, TOWN_KINDS, hills, blocks), [Source(shape, POWER, 0.5)]
    receivers = open_air_points(scene, 1, 5, side=40 * blocks)
    scanned = levels(scene, sources, settings, receivers)
    monkeypatch.setattr(method, "rules", replace(method.rules, angle_scan=False))
    searched = levels(scene, sources, settings, receivers)
    monkeypatch.setattr(method, "rules", replace(method.rules, reflection_order=0))
    assert (searched - levels(scene, sources, settings, receivers)).max() > 0.5  # so reflections matter here
    assert scanned == pytest.approx(searched, abs=0.12)


@pytest.mark.parametrize("settings", [ROAD, RAIL])
def test_the_protocols_add_up_to_the_level(settings):
    scene, partials, paths = town(2, TOWN_KINDS, blocks=2), PartialsCollector(), PathsCollector()
    (level,) = levels(
        scene, [Source(STREET, POWER, 0.5)], settings, open_air_points(scene, 3, 1, 80), [partials, paths]
    )
    by_source, by_path = partials.result(), paths.result()
    terms = sum(term.sign * value for term, value in by_source.terms.items())
    assert (by_source.power + terms + by_source.reflections).item() == pytest.approx(level, abs=0.001)
    assert added(map(a_weighted, by_path.level)) == pytest.approx(level, abs=0.01)
    assert by_path.order.max() == (2 if settings is ROAD else 3)


@pytest.mark.parametrize("settings", [ROAD, RAIL])
def test_a_map_keeps_its_tolerance_whatever_its_tiles(settings):
    propagator = Propagator(replace(town(1, TOWN_KINDS), sources=[Source(STREET, POWER, 0.5)]), settings)
    job = GridJob(propagator, Grid(0, 120, 15, 8, 8, 4), PeriodWeights(np.ones((1, 1)), np.ones((1, 1))), 0.5)
    whole = job.calculate(Tile(0, 0, 8, 8))[0]
    np.testing.assert_allclose(job.calculate(Tile(2, 4, 3, 3))[0], whole[4:7, 2:5], atol=1e-4)
    rows, columns = np.nonzero(np.isfinite(whole))
    assert np.abs(job.exact(columns, rows)[0] - whole[rows, columns]).max() <= 0.5
