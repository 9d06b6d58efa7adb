import numpy as np
import pytest
from shapely.geometry import LineString, Point, box

from noiseplanner.processing.acoustics.bands import single_band_power
from noiseplanner.processing.acoustics.propagation import Propagator
from noiseplanner.processing.acoustics.protocol.breakdown import PathsCollector
from noiseplanner.processing.acoustics.protocol.section import section_along, weighted_terms
from noiseplanner.processing.acoustics.scene import Building, Scene, Source, Wall
from noiseplanner.processing.acoustics.settings import Settings
from noiseplanner.processing.acoustics.terrain.surface import GridTerrain

ALPHA = np.full(8, 0.2)


def test_a_bent_path_is_unfolded_with_what_it_crosses_and_touches():
    slope = GridTerrain(0, 0, 100, np.array([[0.0, 10], [0, 10]]))
    buildings = [Building(box(10, -5, 20, 5), 8, ALPHA), Building(box(30.001, -5, 40, 0), 12, ALPHA)]
    wall = Wall(LineString([(20, 25, 4), (40, 25, 8)]), ALPHA)
    section = section_along(
        Scene([], buildings, [wall], terrain=slope), np.array([[0, 0, 1], [30, 0, 9], [30, 40, 5.0]])
    )
    assert section.path.tolist() == [[0, 1], [30, 9], [70, 5]]
    assert np.interp([15, 30, 70], *section.ground.T) == pytest.approx([1.5, 3, 3])
    assert sorted(section.blocks) == [(10, 20, 8, False), (30, 30, 12, False), (55, 55, 6, True)]


def test_the_terms_are_the_closed_forms_over_hard_ground():
    scene = Scene([Source(Point(0, 0), single_band_power(100), 4, has_spectrum=False)])
    paths = PathsCollector()
    Propagator(scene, Settings(ground_factor=0)).immission(np.array([[100.0, 0, 4]]), collectors=[paths])
    # ISO 9613-2, table 2: 1.9 dB/km at 500 Hz, 10 °C and 70 %.
    expected = {"dc": 0, "adiv": 51, "aatm": 0.19, "agr": -3, "abar": 0, "amisc": 0}
    power, terms, loss, level = weighted_terms(paths.result(), 0)
    assert {term.name: value for term, value in terms.items()} == pytest.approx(expected, abs=0.01)
    assert (power, loss, level) == pytest.approx((100, 0, 51.81), abs=0.01)
