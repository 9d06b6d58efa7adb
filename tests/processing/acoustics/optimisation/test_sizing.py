import numpy as np
import pytest
from shapely.geometry import LineString

from noiseplanner.processing.acoustics.optimisation.walls import sizing
from noiseplanner.processing.acoustics.optimisation.walls.estimate import Estimate
from noiseplanner.processing.acoustics.optimisation.walls.segments import cut
from noiseplanner.processing.acoustics.optimisation.walls.sizing import WallSizer
from noiseplanner.tests.support.optimisation import Yard


@pytest.mark.parametrize(("seed", "largest_step"), [(0, None), (1, None), (2, None), (3, 2), (4, 2)])
def test_small_walls_equal_the_optimum_of_an_exhaustive_search(seed, largest_step):
    yard = Yard(seed, largest_step=largest_step)
    allowed = [each for each in yard.designs() if np.abs(np.diff(each)).max() * yard.step <= (largest_step or 99)]
    best = next(each for each in sorted(allowed, key=yard.segments.cost) if yard.passes(each))
    found = WallSizer(yard.trials(), yard.demands()).sized()
    assert best.any()
    assert (found.design.tolist(), found.passes, found.is_proven) == (best.tolist(), True, True)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(2))
def test_no_segment_of_a_large_wall_can_be_a_step_lower(seed):
    yard = Yard(seed, count=12, steps=8, sources=6, receivers=8, needed=4)
    found = WallSizer(yard.trials(), yard.demands()).sized()
    assert found.passes
    assert not found.is_proven
    assert yard.passes(found.design)
    assert not any(yard.passes(found.design - (np.arange(12) == n)) for n in np.flatnonzero(found.design))


@pytest.mark.slow
def test_the_search_alone_comes_near_the_optimum(monkeypatch):
    yard = Yard(5, count=4, steps=2)
    best = next(each for each in sorted(yard.designs(), key=yard.segments.cost) if yard.passes(each))
    monkeypatch.setattr(sizing, "_MOST_LISTED", 0)
    found = WallSizer(yard.trials(), yard.demands()).sized()
    assert yard.segments.cost(found.design) <= 1.1 * yard.segments.cost(best)


def test_the_estimate_follows_the_full_calculation():
    yard = Yard(1, count=8, steps=8, sources=4, receivers=4)
    trials, demands = yard.trials(), yard.demands()
    estimate = Estimate(trials, demands, trials.everyone)
    for design in [yard.segments.none, yard.segments.most, *np.random.default_rng(0).integers(0, 9, (6, 8))]:
        full = demands.loads(trials.energy(design))[estimate.row, estimate.receiver]
        assert np.abs(10 * np.log10(estimate.loads(design) / full)).max() < 1.5


def test_lines_are_cut_evenly_between_their_corners():
    pieces = cut(LineString([(0, 0), (12, 0), (12, 0), (12, 5), (12.1, 10)]), 5)
    assert [round(piece.length, 1) for piece in pieces] == [4, 4, 4, 3.3, 3.3, 3.3]
    assert pieces[2].coords[-1] == (12, 0)
