import itertools
import sys
from dataclasses import replace

import numpy as np
import pytest
from shapely.geometry import box

from noiseplanner.processing.acoustics.common.feedback import Feedback
from noiseplanner.processing.acoustics.common.messages import CancelledError, InputError
from noiseplanner.processing.acoustics.contingents.allocation import highs
from noiseplanner.processing.acoustics.contingents.allocation.optimiser import Goal, choose
from noiseplanner.processing.acoustics.contingents.allocation.problem import Objective
from noiseplanner.processing.acoustics.contingents.model import Plot
from noiseplanner.tests.support.cases.contingents import box_difference, random_estate, receiver

pytestmark = pytest.mark.slow

# A published noise study of a joinery: two plots and five receivers.
PLOTS = [Plot("TF 1", box(0, 0, 1, 1284.9)), Plot("TF 2", box(1, 0, 2, 1146.2))]
DIFFERENCES = np.array([[19.3, 13.6, 5.6, 8.3, 11.3], [19.3, 16.6, 15.0, 15.8, 18.6]])
RECEIVERS = [
    receiver(f"IO {i}", 0, 0, both) for i, both in enumerate(zip([55, 55, 60, 60, 55], [30, 30, 35, 35, 30]), 1)
]
needs_scipy = pytest.mark.skipif(not highs.available(), reason="proofs need SciPy")


@needs_scipy
@pytest.mark.parametrize(
    ("objective", "day", "night"),
    [
        (Objective.MEAN, [64, 69], [39, 44]),
        (Objective.POWER, [59, 71], [34, 46]),
        (Objective.UNIFORM, [65, 65], [40, 40]),
    ],
)
def test_the_studys_optima(objective, day, night):
    choices = [choose(PLOTS, RECEIVERS, DIFFERENCES, period, Goal(objective)) for period in (0, 1)]
    assert [choice.levels.tolist() for choice in choices] == [day, night]
    assert all(choice.proven for choice in choices)


def random_case(seed):
    random = np.random.default_rng(seed)
    plots, receivers = random_estate(seed, 1 + seed % 5, 1, int(random.integers(1, 8)))
    for index, plot in enumerate(plots):
        low = int(random.integers(48, 60))
        bounds = {"lowest": (low, np.nan), "highest": (low + 12, np.nan)} if len(plots) > 3 else {}
        fixed = 52.5 if index and random.random() < 0.2 else np.nan
        plots[index] = replace(plot, contingent=(fixed, np.nan), weight=random.choice([1, 1, 0.3, 4]), **bounds)
    differences = np.array(
        [[box_difference(p.geometry.bounds, r.geometry.x, r.geometry.y) for r in receivers] for p in plots]
    )
    return plots, receivers, differences, Goal(Objective(seed % 3), [None, None, 2, 6][random.integers(4)])


def values_of(combinations, plots, receivers, differences, goal):
    """The objective of each combination in dB, or -inf where it breaks a rule."""
    free = np.isnan([plot.contingent[0] for plot in plots])
    chosen = combinations[:, free]
    energy = 10 ** (combinations / 10) @ 10 ** (-differences / 10)
    allowed = (energy <= 10 ** (np.array([r.planning[0] for r in receivers]) / 10)).all(axis=1)
    spread = 0 if goal.objective == Objective.UNIFORM else goal.spread
    if spread is not None:
        allowed &= np.ptp(chosen, axis=1) <= spread
    weights = np.array([plot.geometry.area * plot.weight for plot in plots])[free]
    if goal.objective == Objective.POWER:
        return np.where(allowed, 10 * np.log10(10 ** (chosen / 10) @ weights), -np.inf)
    return np.where(allowed, chosen @ weights / weights.sum(), -np.inf)


def best_by_trying_all(plots, *rest):
    ranges = [
        [p.contingent[0]]
        if not np.isnan(p.contingent[0])
        else (range(100) if np.isnan(p.lowest[0]) else range(p.lowest[0], p.highest[0] + 1))
        for p in plots
    ]
    return values_of(np.stack(np.meshgrid(*ranges), axis=-1).reshape(-1, len(plots)), plots, *rest).max()


@needs_scipy
@pytest.mark.parametrize("seed", range(60))
def test_it_equals_trying_every_combination(seed):
    plots, receivers, differences, goal = case = random_case(seed)
    best = best_by_trying_all(*case)
    if best == -np.inf:
        with pytest.raises(InputError, match="TF"):
            choose(plots, receivers, differences, 0, goal)
        return
    choice = choose(plots, receivers, differences, 0, goal)
    assert choice.proven
    assert values_of(choice.levels[None, :], *case)[0] == pytest.approx(best, abs=1e-5)


@pytest.mark.parametrize("objective", [Objective.MEAN, Objective.POWER])
def test_without_scipy_the_answer_fits_and_is_unproven(monkeypatch, objective):
    monkeypatch.setitem(sys.modules, "scipy.optimize", None)
    choice = choose(PLOTS, RECEIVERS, DIFFERENCES, 0, Goal(objective))
    assert not choice.proven
    case = (PLOTS, RECEIVERS, DIFFERENCES, Goal(objective))
    assert values_of(choice.levels[None, :], *case)[0] > best_by_trying_all(*case) - 1


@needs_scipy
def test_a_solver_answer_that_does_not_fit_is_not_taken(monkeypatch):
    real, calls = highs.solve, itertools.count()
    monkeypatch.setattr(highs, "solve", lambda p, *rest: real(p, *rest) if next(calls) else (p.highest, 99.0))
    choice = choose(PLOTS, RECEIVERS, DIFFERENCES, 0, Goal())
    assert (choice.levels.tolist(), choice.proven) == ([64, 69], True)


@pytest.mark.parametrize(("difference", "expected"), [(10.0, 65), (10.0 - 1e-7, 64)])
def test_a_planning_value_may_be_met_but_not_passed(difference, expected):
    assert choose(PLOTS[:1], RECEIVERS[:1], np.array([[difference]]), 0, Goal()).levels[0] == expected


def test_where_nothing_fits_the_receivers_and_plots_are_named():
    plots = [replace(PLOTS[0], contingent=(66, 30)), PLOTS[1]]
    with pytest.raises(InputError, match=r"at: IO 3 \(by 0.40 dB, from TF 1\)\."):
        choose(plots, RECEIVERS, DIFFERENCES, 0, Goal())


def test_bounds_without_a_whole_decibel_are_named():
    with pytest.raises(InputError, match="bound of TF 2"):
        choose([PLOTS[0], replace(PLOTS[1], lowest=(60.2, 0), highest=(60.8, 0))], RECEIVERS, DIFFERENCES, 0, Goal())


def test_a_period_that_nothing_bounds_is_refused():
    with pytest.raises(InputError, match="nothing bounds"):
        choose(PLOTS, [receiver("Park", 0, 0, (55, np.nan))], DIFFERENCES[:, :1], 1, Goal())


def test_it_can_be_cancelled():
    def cancel(_):
        raise CancelledError

    with pytest.raises(CancelledError):
        choose(PLOTS, RECEIVERS, DIFFERENCES, 0, Goal(), Feedback(cancel))
