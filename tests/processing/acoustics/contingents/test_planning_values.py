import numpy as np
import pytest
from shapely.geometry import Point, box

from noiseplanner.processing.acoustics.common.messages import InputError
from noiseplanner.processing.acoustics.contingents.model import Plot, Receiver, Sector
from noiseplanner.processing.acoustics.contingents.neighbours import Neighbours
from noiseplanner.processing.acoustics.contingents.plan import Plan
from noiseplanner.processing.acoustics.contingents.planning_values import PlanningRules, Rounding, with_planning_values
from noiseplanner.tests.support.cases.contingents import box_difference


def planning(prior, neighbours=None, geometry=None, limit=(55, 40), **rules):
    receiver = Receiver("IO 1", geometry or Point(0, 100), limit, prior)
    return with_planning_values([receiver], PlanningRules(**rules), neighbours)[0].planning


@pytest.mark.parametrize(
    ("rounding", "expected"), [(Rounding.NEAREST, (52, 40)), (Rounding.DOWN, (51, 39)), (Rounding.NONE, (51.98, 39.54))]
)
def test_the_prior_load_is_subtracted_energetically(rounding, expected):
    assert planning((52, 30), rounding=rounding) == pytest.approx(expected, abs=0.005)


def test_rounding_never_passes_the_limit():
    assert planning((10, np.nan), limit=(55.6, 40.6)) == (55.6, 40.6)


def test_the_flat_margin_holds_where_no_prior_load_is_known():
    assert planning((52, np.nan), margin=(6, 10)) == (52, 30)


def test_a_prior_load_at_the_limit_is_named_or_replaced_by_a_margin():
    with pytest.raises(InputError, match=r"IO 1 \(night: 40.0 ≥ 40 dB\).*6, 10 or 15"):
        planning((np.nan, 40))
    assert planning((np.nan, 43), exhausted_margin=10) == (55, 30)


@pytest.mark.parametrize("geometry", [Point(0, 100), box(-200, 100, 300, 150)])
def test_a_neighbouring_plan_adds_to_the_prior_load_with_its_additions(geometry):
    plan = Plan([Plot("old", box(-50, -50, 50, 50), (58, 43))], [Sector("A", (0, 0), 270, 90, (3, 0))])
    load = 10 ** ((np.array([61, 43]) - box_difference((-50, -50, 50, 50), 0, 100)) / 10) + [10**4.5, 0]
    expected = 10 * np.log10(np.array([10**5.5, 10**4]) - load)
    assert planning((45, np.nan), Neighbours(plan), geometry, rounding=Rounding.NONE) == pytest.approx(
        expected, abs=1e-5
    )
