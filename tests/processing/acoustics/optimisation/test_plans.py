import itertools
import math
from dataclasses import replace

import numpy as np
import pytest

from noiseplanner.processing.acoustics.contingents.allocation import highs
from noiseplanner.processing.acoustics.optimisation.choice import Chooser, Option
from noiseplanner.processing.acoustics.optimisation.demands import Demand, Demands
from noiseplanner.processing.acoustics.optimisation.measures import fewer, quieter, smallest_reductions
from noiseplanner.processing.acoustics.optimisation.plans import Case, cheapest_plans
from noiseplanner.tests.support.optimisation import Yard


@pytest.fixture(params=["highs", "own search"])
def solver(request, monkeypatch):
    if request.param != "highs":
        monkeypatch.setattr(highs, "available", lambda: False)
    elif not highs.available():
        pytest.skip("SciPy has no milp")


def random_problem(seed):
    random = np.random.default_rng(seed)
    demands = Demands((Demand("day"), Demand("night")), random.uniform(0, 1, (2, 8)), np.full((2, 3), 0.9))
    factors = np.where(random.random((9, 2, 8)) < 0.5, random.choice([0, 0.1, 0.3, 0.5], (9, 2, 8)), 1)
    options = [Option(random.uniform(1, 9), each, random.integers(7)) for each in factors]
    return demands, random.uniform(0, 1, (8, 3)), options


@pytest.mark.parametrize("seed", range(5))
def test_the_ranked_sets_are_the_cheapest_without_a_needless_measure(solver, seed):
    demands, energy, options = random_problem(seed)
    passing = [
        frozenset(taken)
        for size in range(10)
        for taken in itertools.combinations(range(9), size)
        if len({options[n].group for n in taken}) == size
        and (demands.weights * math.prod(options[n].factors for n in taken) @ energy <= 0.9).all()
    ]
    minimal = [each for each in passing if not any(other < each for other in passing)]
    minimal.sort(key=lambda taken: sum(options[n].cost for n in taken))
    found, bound = Chooser(demands, energy, options, 10).ranked(3)
    assert found == minimal[:3]
    assert bound == pytest.approx(sum(options[n].cost for n in minimal[0]))


def test_a_search_without_time_proves_nothing(monkeypatch):
    monkeypatch.setattr(highs, "available", lambda: False)
    chooser = Chooser(*random_problem(0), 0)
    taken, bound = chooser.cheapest()
    assert chooser.passes(taken)
    assert bound == 0


def test_the_smallest_reductions_have_the_least_sum(solver):
    energy, demands = (
        np.array([[9], [0], [2], [0], [0.2], [0]]),
        Demands((Demand("day"),), np.ones((1, 6)), np.ones((1, 1))),
    )
    least = min(
        sum(each)
        for each in itertools.product(range(20), repeat=3)
        if 10 ** (-np.array(each) / 10) @ energy[::2, 0] <= 1
    )
    by_name, bound = smallest_reductions(demands, energy, "abc", 10)
    assert sum(by_name.values()) == pytest.approx(bound) == least
    assert sum(10 ** (-by_name.get(name, 0) / 10) * own for name, own in zip("abc", energy[::2, 0])) <= 1


def taken_on(sources, taken):
    """Measures 0 and 1 make a source 3 dB quieter, and 2 halves the running time of the first."""
    changed = [
        replace(each, power=each.power - 3, operation=replace(each.operation, lw_max=each.operation.lw_max - 3))
        if number in taken
        else each
        for number, each in enumerate(sources)
    ]
    halved = replace(changed[0], operation=replace(changed[0].operation, minutes=720))
    return [halved if 2 in taken else changed[0], changed[1]]


def planned(yard, costs):
    demands, first = yard.demands(), np.array([True, False])
    halved = fewer(demands, first, True, 0.5) * fewer(demands, first, False, 0.5)
    factors = quieter(first, 3, 3), quieter(~first, 3, 3), halved
    case = Case(yard.trials(), demands, [Option(*each) for each in zip(costs, factors, range(3))])
    return cheapest_plans([], lambda _: case, 3, 10)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(3))
def test_a_small_plan_equals_the_optimum_of_an_exhaustive_search(seed):
    yard, costs = Yard(seed, count=2, needed=6), np.random.default_rng(seed).uniform(10, 60, 3)
    sets = [set(each) for size in range(4) for each in itertools.combinations(range(3), size)]
    every = [(yard.segments.cost(d) + costs[list(taken)].sum(), taken, d) for taken in sets for d in yard.designs()]
    every.sort(key=lambda each: each[0])
    cost, taken, design = next(each for each in every if yard.passes(each[2], taken_on(yard.sources, each[1])))
    plans, bound = planned(yard, costs)
    assert (plans[0].options, plans[0].design.tolist()) == (taken, design.tolist())
    assert bound == pytest.approx(cost)


@pytest.mark.slow
def test_every_plan_with_many_segments_passes():
    yard = Yard(0, count=6, steps=4, needed=6)
    plans, bound = planned(yard, [40, 50, 20])
    assert len(plans) == 3
    assert 0 < bound <= plans[0].cost <= plans[1].cost <= plans[2].cost
    assert all(yard.passes(plan.design, taken_on(yard.sources, plan.options)) for plan in plans)
