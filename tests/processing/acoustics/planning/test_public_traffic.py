import math

import pytest

from noiseplanner.processing.acoustics.planning.public_traffic import CheckRules, traffic_values

SILENT = -math.inf
LIMITS = {
    "KUR": (57, 47),
    **dict.fromkeys(["WR", "WA", "WS"], (59, 49)),
    **dict.fromkeys(["MK", "MD", "MI", "MU"], (64, 54)),
}


def verdict(existing, added, key="WA", within_reach=True, **rules):
    return traffic_values(existing, added, key, within_reach, CheckRules(**rules))["verdict"]


@pytest.mark.parametrize("key", LIMITS)
@pytest.mark.parametrize("period", [0, 1])
@pytest.mark.parametrize(("round_up", "met", "missed"), [(True, 0.04, 0.1), (False, 0.4, 0.5)])
def test_both_sides_of_each_limit(key, period, round_up, met, missed):
    for over, expected in ((met, "ok"), (missed, "measures")):
        added = [SILENT, SILENT]
        added[period] = LIMITS[key][period] + over
        assert verdict([SILENT, SILENT], added, key, round_up=round_up) == expected


def test_all_three_conditions_must_hold():
    assert verdict([60, 0], [60, 0]) == "measures"
    assert verdict([60, 0], [60, 0], mixed=True) == "ok"
    assert verdict([50, 0], [55, 0]) == "ok"
    assert verdict([60, 0], [57.5, 0]) == "ok"  # 1.94 dB
    assert verdict([60, 0], [58.2, 0]) == "measures"  # 2.2 dB, rounded up
    assert verdict([60, 0], [58.2, 0], round_up=False) == "ok"


def test_where_the_rule_does_not_reach():
    values = traffic_values([70, 0], [70, 0], "GE", True, CheckRules())
    assert (values["lim_day"], values["lim_night"], values["verdict"]) == (69, 59, "not_applicable")
    assert verdict([60, 0], [60, 0], within_reach=False) == "not_applicable"
    assert verdict([0, 0], [0, 0], "") == "no_limit"
