import math

import numpy as np
import pytest
from pytest import approx

from noiseplanner.processing.acoustics.planning.permitted_power import Target, allowance
from noiseplanner.processing.acoustics.rating.area_types import DayNight
from noiseplanner.processing.acoustics.rating.assessment import assess
from noiseplanner.processing.acoustics.rating.options import RatingOptions, ReceiverFacts
from noiseplanner.tests.support.cases.ratings import assessed, immission, running


def test_a_common_change_and_equal_shares():
    assessment, both = assessed([(40, running()), (30, running())], "MI"), np.array([True, True])
    assert allowance(assessment, 1, both, Target()).change == approx([-5.41, -5.41], abs=0.01)
    assert allowance(assessment, 1, both, Target(equal_shares=True)).change == approx([-8.01, 1.99], abs=0.01)


def test_others_can_leave_no_room():
    assessment = assessed([(40, running()), (30, running())], "MI", {"prior": DayNight(None, 45)})
    change = allowance(assessment, 1, np.array([True, False]), Target(0, with_others=True)).change
    assert change[0] == -math.inf and math.isnan(change[1])


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("equal_shares", [False, True])
@pytest.mark.parametrize("period", [0, 1])
def test_the_answer_just_meets_the_target(seed, equal_shares, period):
    levels = np.random.default_rng(seed).uniform(10, 30, (4, 5))
    operations = [running((5, 9)), running((20, 24), kt=3), running((2, 8)), running()]
    facts, chosen = [ReceiverFacts(key) for key in ("WA", "MI", "WA", "GE", "")], np.array([True, True, False, False])
    before = assess(immission(levels), operations, facts, RatingOptions())
    found = allowance(before, period, chosen, Target(3, True, equal_shares))
    after = assess(immission(levels + np.nan_to_num(found.change)[:, None]), operations, facts, RatingOptions())
    margins = [load.limit.level - load.level for load in (after.loads(r)[period] for r in range(4))]
    assert min(margins) == approx(3) and margins[found.binding] == approx(3)
