from dataclasses import replace

import numpy as np
import pytest
from shapely.geometry import Point, Polygon, box

from noiseplanner.processing.acoustics.common.messages import InputError
from noiseplanner.processing.acoustics.contingents.allocation.allocate import AdditionRules, Additions, allocate
from noiseplanner.processing.acoustics.contingents.allocation.optimiser import Goal
from noiseplanner.processing.acoustics.contingents.allocation.problem import Objective
from noiseplanner.processing.acoustics.contingents.model import Plot, Receiver, Sector
from noiseplanner.processing.acoustics.contingents.plan import Plan
from noiseplanner.processing.acoustics.contingents.wedges import angles_of, wedge
from noiseplanner.tests.support.cases.contingents import box_difference, random_estate, receiver, receiver_towards

pytestmark = pytest.mark.slow

PLOTS = [Plot("West", box(-100, -50, 0, 50)), Plot("East", box(0, -50, 100, 50))]
FIXED = [replace(plot, contingent=(55, 40)) for plot in PLOTS]
ORIGIN = (0.0, 0.0)


def bearing(sector, point):
    return np.degrees(np.arctan2(point.x - sector.reference[0], point.y - sector.reference[1])) % 360


def is_in(sector, point):
    angle = bearing(sector, point)
    return sector.start <= angle < sector.end if sector.start < sector.end else not sector.end <= angle < sector.start


def levels_at(plan, point, with_additions=True):
    """(day, night) by quadrature, without the engine."""
    energy = 0
    for plot in plan.plots:
        sectors = [
            s for s in plan.sectors if with_additions and is_in(s, point) and plot.name in (s.plots or [plot.name])
        ]
        level = np.array(plot.contingent) + sum(np.array(sector.addition) for sector in sectors)
        energy += 10 ** ((level - box_difference(plot.geometry.bounds, point.x, point.y)) / 10)
    return 10 * np.log10(energy)


@pytest.mark.parametrize("seed", range(15))
def test_proposed_sectors_follow_every_rule(seed):
    plots, receivers = random_estate(seed, 1 + seed % 5, 1, [1, 4, 9, 40][seed % 4])
    plan = allocate(Plan(plots), receivers, Goal(Objective(seed % 3))).plan
    assert sum(sector.width for sector in plan.sectors) == 360
    assert len(plan.sectors) <= 12
    for sector, following in zip(plan.sectors, [*plan.sectors[1:], plan.sectors[0]]):
        assert sector.end % 360 == following.start
        assert all(value == round(value) for value in (sector.start, *sector.reference))
        inside = [each for each in receivers if is_in(sector, each.geometry)]
        spare = [each.planning - levels_at(plan, each.geometry, with_additions=False) for each in inside]
        assert sector.addition == tuple(np.floor(np.min(spare, axis=0)))
        if sector is not following:
            assert sector.addition != following.addition
            assert all(abs((bearing(sector, r.geometry) - sector.start + 180) % 360 - 180) >= 0.5 for r in receivers)
    assert all((levels_at(plan, each.geometry) <= each.planning).all() for each in receivers)


def test_receivers_either_side_of_north_and_too_close_to_part_share_a_sector():
    receivers = [receiver_towards("a", 359.8, 200), receiver_towards("b", 0.3, 900), receiver_towards("c", 180, 900)]
    first, second = allocate(Plan(PLOTS), receivers).plan.sectors
    assert (first.name, first.start, first.end, second.start, second.end) == ("A", 270, 90, 90, 270)
    assert first.addition == (0, 0) < second.addition


def test_drawn_sectors_cross_north_exceed_180_degrees_and_leave_gaps():
    sectors = [Sector("A", ORIGIN, 253, 278), Sector("B", ORIGIN, 278, 142), Sector("empty", ORIGIN, 150, 160)]
    receivers = [receiver_towards(str(b), b, d) for b, d in [(260, 500), (10, 300), (130, 700), (200, 900)]]
    result = allocate(Plan(FIXED, sectors), receivers)
    spare = [np.floor(55 - levels_at(Plan(FIXED), each.geometry)[0]) for each in receivers]
    assert [sector.addition[0] for sector in result.plan.sectors] == [spare[0], min(spare[1:3]), 0]
    assert result.plan.shares(result.points).additions[0, 0].tolist() == [spare[0], spare[1], spare[1], 0]


def test_a_given_addition_is_kept_and_paid_for_by_the_contingents():
    receivers, goal = [receiver("N", 0, 300)], Goal(Objective.UNIFORM)
    plain = allocate(Plan(PLOTS), receivers, goal).plan
    given = allocate(Plan(PLOTS, [Sector("A", ORIGIN, 300, 60, (5, 2))]), receivers, goal).plan
    assert (plain.contingents - given.contingents).tolist() == [[5, 5], [2, 2]]


def test_sectors_of_different_plots_share_the_room():
    sectors = [Sector("W", (-50, 0), 270, 90, plots=("West",)), Sector("E", (50, 0), 300, 60, plots=("East",))]
    north = receiver("N", 0, 500)
    plan = allocate(Plan(FIXED, sectors), [north]).plan
    assert abs(plan.sectors[0].addition[0] - plan.sectors[1].addition[0]) <= 1
    assert 54.4 < levels_at(plan, north.geometry)[0] <= 55


def test_additions_per_receiver_and_their_cap():
    receivers = [receiver("near", 0, 200), receiver("far", 0, 400), receiver("very far", 0, 4000)]
    result = allocate(Plan(FIXED), receivers, rules=AdditionRules(Additions.RECEIVERS, most_addition=25))
    spare = [np.floor(55 - levels_at(Plan(FIXED), each.geometry)[0]) for each in receivers]
    assert [point.addition[0] for point in result.points] == [spare[0], spare[1], 25]
    assert not result.plan.sectors


def test_contingents_per_affected_area_are_those_of_each_area_alone():
    receivers = [receiver("w", -160, 0, zone="Village"), receiver("e", 300, 0, zone="Farm")]
    result = allocate(Plan(PLOTS), receivers, rules=AdditionRules(Additions.ZONES))
    for index, each in enumerate(receivers):
        alone = allocate(Plan(PLOTS), [each], rules=AdditionRules(Additions.NONE)).plan
        entries = [entry.contingent for entry in result.plan.zone_contingents if entry.zone == each.zone]
        assert entries == [plot.contingent for plot in alone.plots]
        np.testing.assert_allclose(result.plan.shares(receivers).total[:, index], levels_at(alone, each.geometry))


def test_only_the_receiver_that_stops_a_rise_binds():
    result = allocate(Plan(PLOTS), [receiver("near", 0, 200), receiver("far", 0, -900)])
    assert result.binding.tolist() == [[True, False], [True, False]]


def area(name, geometry, planning=(55, 40)):
    return Receiver(name, geometry, planning, planning=planning)


def test_the_governing_point_lies_between_an_areas_corners():
    result = allocate(Plan(FIXED), [area("WA", box(-310, 120, 470, 200))], rules=AdditionRules(Additions.NONE))
    (point,) = result.points
    assert point.geometry.distance(Point(0, 120)) < 0.05


@pytest.mark.parametrize("seed", range(4))
def test_no_home_in_a_protected_area_is_overrun(seed):
    plots, receivers = random_estate(seed, 3, 1, 2)
    areas = [
        area("L", Polygon([(-500, 90), (260, 75), (260, -300), (400, -300), (400, 250), (-500, 250)])),
        area("far", box(-900, -700, -300, -500), (50, 38)),
    ]
    per_plot = [Sector("A", ORIGIN, 20, 200, plots=("TF 1",)), Sector("B", ORIGIN, 100, 340, plots=("TF 3",))]
    result = allocate(Plan(plots, per_plot if seed == 3 else []), receivers + areas, Goal(Objective(seed % 3)))
    closest = -np.inf
    for each in areas:
        west, south, east, north = each.geometry.bounds
        inner = [Point(x, y) for x in np.arange(west, east, 17) for y in np.arange(south, north, 17)]
        edge = [each.geometry.exterior.interpolate(share, normalized=True) for share in np.linspace(0, 1, 3000)]
        points = np.array([(p.x, p.y) for p in edge + [p for p in inner if each.geometry.contains(p)]])
        closest = max(closest, (result.plan.shares_at(points).total.T - each.planning).max())
    assert -1 < closest <= 1e-6


@pytest.mark.parametrize(
    ("plan", "receivers", "message"),
    [
        (Plan(PLOTS), [receiver("Porter", 50, 0)], "in or on a plot.*Porter / East"),
        (Plan(PLOTS), [receiver("Fence", -100, 0)], "Fence / West"),
        (Plan(PLOTS), [area("WA", box(100, 0, 200, 50))], "WA / East"),
        (Plan([*PLOTS, Plot("Yard", box(90, 0, 120, 10))]), [receiver("N", 0, 300)], r"East / Yard \(100.00 m²\)"),
        (Plan(PLOTS, [Sector("A", ORIGIN, 350, 20), Sector("B", ORIGIN, 10, 90)]), [receiver("N", 0, 300)], "A .* / B"),
        (Plan(PLOTS, [Sector("A", ORIGIN, 0, 20), Sector("B", (5, 0), 30, 90)]), [receiver("N", 0, 300)], "different"),
        (Plan(PLOTS, [Sector("A", ORIGIN, 0, 20, plots=("Wets",))]), [receiver("N", 0, 300)], "'Wets'"),
        (Plan(PLOTS), [], "nothing to protect"),
        (Plan([]), [receiver("N", 0, 300)], "no plot"),
    ],
)
def test_bad_plans_are_named(plan, receivers, message):
    with pytest.raises(InputError, match=message):
        allocate(plan, receivers)


@pytest.mark.parametrize("angles", [(10, 80), (300, 20), (278, 142), (0, 360), (90, 270)])
def test_the_angles_of_a_drawn_sector(angles):
    assert angles_of(wedge(Sector("", (5e5, 5e6), *angles), 400), (5e5, 5e6)) == pytest.approx(angles)
