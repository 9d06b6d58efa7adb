import csv
import math

import numpy as np
import pytest
from pytest import approx

from noiseplanner.processing.acoustics.rating.area_types import Rules
from noiseplanner.processing.acoustics.rating.assessment import assess
from noiseplanner.processing.acoustics.rating.options import DayType, RatingOptions, ReceiverFacts
from noiseplanner.processing.acoustics.rating.weights import period_weights
from noiseplanner.tests.support.cases.ratings import assessed, immission, rated, running
from noiseplanner.tests.support.paths import shared


@pytest.mark.parametrize(("day_type", "surcharge"), [(DayType.WORKDAY, 1.93), (DayType.SUNDAY, 3.63)])
@pytest.mark.parametrize("key", ["WA", "WS", "WR", "KUR", "MK", "MD", "MI", "MU", "GE", "GI"])
def test_rest_periods_around_the_clock(key, day_type, surcharge):
    values = rated([(50, running())], key, day_type=day_type)
    assert values["lr_day"] == approx(50 + surcharge * (key[0] in "WK"), abs=0.005)
    assert values["lr_night"] == 50


def test_five_hours_outside_the_rest_periods():
    for operation in running((8, 13)), running((7, 20), minutes=300):
        values = rated([(50, operation)])
        assert (values["lr_day"], values["lr_night"], values["night_time"]) == (44.95, None, None)


def test_the_car_park_of_the_supermarket_study():
    assessment = assessed([(50, running((6, 20)))])
    assert assessment.partial_values(0, 0)["kr"] == 0.84


def test_the_supermarkets_rating_levels():
    with shared("cases/supermarket-partials.csv").open() as file:
        rows = list(csv.DictReader(file))
    # The study's levels are means over 16 h. Each surcharge K_R stands for these hours; 0.7 dB is one rest hour in 16.
    hours = {"0": [(7, 20)], "6": [(6, 7)], "1.9": [(6, 22)], "0.7": [(6.1875, 20)]}
    operations = [running(*hours[row["kr"]], kt=float(row["kt"]), ki=float(row["ki"])) for row in rows]
    places = ["io1_MI", "io2_MI", "io3_MI", "io4_WA"]
    levels = [
        [float(row[place]) + 10 * math.log10(16 / (each.hours[0][1] - each.hours[0][0])) for place in places]
        for row, each in zip(rows, operations)
    ]
    assessment = assess(immission(levels), operations, [ReceiverFacts(place[-2:]) for place in places], RatingOptions())
    assert [assessment.receiver_values(r)["lr_day"] for r in range(4)] == approx([55.1, 56.0, 46.6, 50.2], abs=0.1)


def test_the_loudest_night_hour_is_chosen_per_receiver():
    operations = [running((22, 23)), running((5, 6)), running()]
    heard = immission([[40, 30], [30, 40], [30, 30]])
    assessment = assess(heard, operations, [ReceiverFacts("MI")] * 2, RatingOptions())
    assert [assessment.night_time(r) for r in range(2)] == ["22:00-23:00", "05:00-06:00"]
    assert [assessment.receiver_values(r)["lr_night"] for r in range(2)] == [40.41, 40.41]
    assert assessment.partial_values(1, 0)["lr_night"] is None


def test_night_hours_are_full_clock_hours():
    values = rated([(40, running((0, 0.5), (23.5, 24)))])
    assert (values["lr_night"], values["night_time"]) == (36.99, "23:00-24:00")


def test_days_tones_impulses_and_cmet():
    sources = [(50, running(days="workday", kt=3, ki=6)), (40, running(days="sunday"))]
    assert [rated(sources, "MI", day_type=day)["lr_day"] for day in DayType] == [59, 40]
    heard = immission([[50]], peaks=[[70]], cmet=2)
    values = assess(heard, [running()], [ReceiverFacts("MI")], RatingOptions()).receiver_values(0)
    assert (values["lr_day"], values["lmax_day"]) == (48, 70)


def test_austrian_rating_times():
    values = rated([(50, running((9.25, 17.25))), (40, running((2.75, 3), kt=6))], "B3", rules=Rules.AUSTRIA)
    assert (values["lr_day"], values["day_time"], values["lr_night"]) == (50, "09:15-17:15", 42.99)


def test_din_18005_averages_traffic_over_the_night():
    sources = [(50, running((5, 7)))]
    trade, traffic = (rated(sources, rules=Rules.DIN_18005, traffic=traffic) for traffic in (False, True))
    assert (trade["lr_day"], trade["lr_night"], traffic["lr_day"], traffic["lr_night"]) == (43.96, 50, 37.96, 40.97)


@pytest.mark.parametrize("rules", list(Rules)[: Rules.SPORTS])
@pytest.mark.parametrize("seed", range(10))
def test_receivers_and_grid_agree_with_a_minute_by_minute_sum(rules, seed):
    random = np.random.default_rng(seed)
    edges = np.sort([random.choice(1441, 4, replace=False) for _ in range(5)])
    levels = random.uniform(30, 50, (5, 1))
    operations = [running(tuple(row[:2] / 60), tuple(row[2:] / 60)) for row in edges]
    minutes = np.zeros(1440)
    for (a, b, c, d), level in zip(edges, levels[:, 0]):
        minutes[np.r_[a:b, c:d]] += 10 ** (level / 10)
    day, night = minutes[360:1320].copy(), np.r_[minutes[1320:], minutes[:360]]
    if rules == Rules.AUSTRIA:
        expected = [np.convolve(part, np.ones(n) / n, "valid").max() for part, n in ((day, 480), (night, 30))]
    else:
        day[np.r_[0:60, 840:960]] *= 10**0.6
        expected = [day.mean(), night.reshape(8, 60).mean(axis=1).max()]
    heard, options = immission(levels), RatingOptions(rules)
    assert period_weights(operations, options, "WA").rate(heard.downwind, heard.long_term)[1:, 0] == approx(expected)
    values = assess(heard, operations, [ReceiverFacts("WA")], options).receiver_values(0)
    assert [values["lr_day"], values["lr_night"]] == approx(10 * np.log10(expected), abs=0.006)


def test_peaks_add_up_only_in_one_group_and_at_one_time():
    def peak(first, second):
        return rated([(20, first, 70), (20, second, 70)])["lmax_day"]

    assert peak(running(), running()) == 70
    assert peak(running(peak_group="a"), running(peak_group="b")) == 70
    assert peak(running(peak_group="a"), running(peak_group="a")) == 73.01
    assert peak(running((7, 8), peak_group="a"), running((8, 9), peak_group="a")) == 70


def test_a_peak_counts_outside_the_loudest_hour_but_not_outside_its_period():
    values = rated([(35, running((22, 23))), (10, running((3, 4)), 65), (10, running((9, 10)), 80)])
    assert (values["lmax_day"], values["lmax_night"], values["rule"]) == (80, 65, "peak")


def test_sources_and_groups_are_ranked():
    assessment = assessed([(40, running(group="fans")), (40, running(group="fans")), (42, running(group="yard"))], "MI")
    assert [assessment.partial_values(s, 0)["rank_day"] for s in range(3)] == [2, 3, 1]
    assert assessment.partial_values(2, 0)["share_d"] == approx(100 * 1.5849 / 3.5849, abs=0.01)
    assert [(row["group"], row["lr_night"], row["rank_night"]) for row in assessment.group_rows(0)] == [
        ("fans", 43.01, 1),
        ("yard", 42, 2),
    ]


def test_a_nightly_hum_is_found_under_the_days_noise():
    hum, hiss = [26.2] + [-np.inf] * 7, [-np.inf] * 4 + [0] + [-np.inf] * 3
    for hours, difference, flag in (((6, 22), 25.4, 1), ((0, 24), 1.28, 0)):
        heard = immission([[30], [60]], octaves=[hum, hiss])
        assessment = assess(heard, [running(), running(hours)], [ReceiverFacts("GI")], RatingOptions())
        values = assessment.receiver_values(0)
        assert (values["lc_la"], values["low_freq"]) == (approx(difference, abs=0.02), flag)
        assert any("7.3" in text for text in assessment.warnings(["IO 1"])) == bool(flag)
    assert rated([(30, running())])["low_freq"] is None
