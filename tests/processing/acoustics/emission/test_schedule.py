import random

import pytest

from noiseplanner.processing.acoustics.common.messages import InputError
from noiseplanner.processing.acoustics.common.parsing import format_hours
from noiseplanner.processing.acoustics.emission.schedule import Counts, common, duration, shifts


def test_the_nights_count_is_not_spread_over_the_night():
    day, night = shifts(Counts(day=8, night=1))
    assert (format_hours(day.hours), day.per_hour) == ("06:00-22:00", 0.5)
    assert (format_hours(night.hours), night.per_hour) == ("00:00-06:00; 22:00-24:00", 1)


def test_a_short_night_shift_holds_its_whole_count():
    (night,) = shifts(Counts(night=1), ((5.5, 6.0),))
    assert night.per_hour == 2


def test_rest_periods_differ_on_sundays():
    found = {(shift.days, shift.period): format_hours(shift.hours) for shift in shifts(Counts(5, 3), ((6, 20),))}
    assert found == {
        ("workday", "day"): "07:00-20:00",
        ("workday", "rest"): "06:00-07:00",
        ("sunday", "day"): "09:00-13:00; 15:00-20:00",
        ("sunday", "rest"): "06:00-09:00; 13:00-15:00",
    }


@pytest.mark.parametrize(
    ("counts", "hours", "words"),
    [
        (Counts(), None, "Neither"),
        (Counts(day=3), ((5, 12),), "into the night"),
        (Counts(night=3), ((5, 12),), "into the day"),
        (Counts(day=3, night=1), ((4, 6),), "wholly at night"),
        (Counts(day=3, rest=4), None, "larger"),
        (Counts(day=3, rest=1), ((7, 17),), "do not allow"),
        (Counts(day=3, rest=1), ((6, 7),), "do not allow"),
    ],
)
def test_contradictions_are_refused(counts, hours, words):
    with pytest.raises(InputError, match=words):
        shifts(counts, hours, "workday")


def test_every_event_is_counted_once():
    rng = random.Random(1)
    for _ in range(200):
        hours = ((rng.uniform(0, 5.9), rng.uniform(10, 24)),)
        day, night = rng.randint(1, 50), rng.randint(1, 5)
        found = shifts(Counts(day, rng.choice([None, rng.randint(0, day)]), night), hours)
        for day_type in ("workday", "sunday"):
            by_hour = [
                sum(
                    shift.per_hour * duration(common(shift.hours, ((hour, hour + 1),)))
                    for shift in found
                    if shift.days in (day_type, "all")
                )
                for hour in range(24)
            ]
            assert sum(by_hour[6:22]) == pytest.approx(day)
            assert max(by_hour[:6] + by_hour[22:]) == pytest.approx(night)
