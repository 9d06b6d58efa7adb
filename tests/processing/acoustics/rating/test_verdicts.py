import random
from dataclasses import replace

import pytest

from noiseplanner.processing.acoustics.rating.area_types import DayNight, Rules
from noiseplanner.processing.acoustics.rating.decision import Load, decide
from noiseplanner.processing.acoustics.rating.options import Case, RatingOptions
from noiseplanner.processing.acoustics.rating.receiver_limits import Limit
from noiseplanner.processing.acoustics.rating.rules.windows import window_rating
from noiseplanner.processing.acoustics.rating.verdicts import severity
from noiseplanner.tests.support.cases.ratings import assessed, rated, running

DAY, NIGHT = running((6, 22)), running((22, 23))


@pytest.mark.parametrize(
    ("level", "prior", "verdict", "rule", "influence"),
    [
        (50.4, None, "ok", "outside", 0),
        (50.5, None, "ok", "six_db", 1),
        (54.5, None, "ok", "level", 1),
        (57, 57, "ok", "total", 1),
        (54.4, 65, "irrelevant", "six_db", 1),
        (54.5, 65, "exceeded", "total", 1),
        (58.4, 58.4, "tolerable", "one_db", 1),
        (58.5, 58.5, "exceeded", "total", 1),
        (60.5, 30, "exceeded", "level", 1),
    ],
)
def test_the_rules_of_3_2_1(level, prior, verdict, rule, influence):
    values = rated([(level, DAY)], "MI", {"prior": DayNight(prior)})
    assert (values["verdict"], values["rule"], values["influence"]) == (verdict, rule, influence)


def test_the_worse_period_decides():
    values = rated([(50, DAY), (46, NIGHT)], "MI")
    assert (values["verdict_d"], values["verdict_n"], values["verdict"]) == ("ok", "exceeded", "exceeded")


@pytest.mark.parametrize(
    ("key", "rare", "expected"),
    [
        ("WA", False, (55, 40, 85, 60)),
        ("WA", True, (70, 55, 90, 65)),
        ("MU", True, (70, 55, 90, 65)),
        ("GE", True, (70, 55, 95, 70)),
        ("GI", True, (70, 70, 100, 90)),
    ],
)
def test_limits_of_levels_and_peaks(key, rare, expected):
    values = rated([(20, running())], key, rare_event=rare)
    assert tuple(values[name] for name in ("lim_day", "lim_night", "plim_day", "plim_night")) == expected
    for operation, limit in zip((DAY, NIGHT), expected[2:]):
        met, missed = (rated([(20, operation, limit + over)], key, rare_event=rare) for over in (0.4, 0.5))
        assert (met["verdict"], met["influence"], missed["verdict"], missed["rule"]) == ("ok", 1, "exceeded", "peak")


@pytest.mark.parametrize(
    ("key", "adjoining", "share", "expected"),
    [("WR", "GE", 0.5, (57, 42)), ("WR", "GE", 0.2, (53, 38)), ("WA", "GI", 0.5, (60, 45)), ("MU", "GI", 1, (63, 45))],
)
def test_intermediate_values_stop_at_those_of_mixed_areas(key, adjoining, share, expected):
    values = rated([(20, running())], key, {"adjoining_type": adjoining, "adjoining_share": share})
    assert (values["lim_day"], values["lim_night"]) == expected


def test_given_limits_win_and_doubts_are_told():
    assessment = assessed([(58, DAY)], "MDW", {"limit": DayNight(58)})
    assert assessment.receiver_values(0)["lim_basis"] == "given"
    prior, rest = assessment.warnings(["IO 1"])
    assert "pre_day" in prior and "rest periods" in rest and "IO 1" in rest
    assert rated([(58, running())], "MDW", {"limit": DayNight(58)})["verdict"] == "no_limit"
    assert "6.7" in assessed([(20, DAY)], "WA", {"limit": DayNight(61)}).warnings(["IO 1"])[0]
    assert "IO 1" in assessed([(20, DAY)], "").warnings(["IO 1"])[0]


@pytest.mark.parametrize(
    ("level", "background", "prior", "verdict", "rule"),
    [
        (48.4, 38, None, "ok", "level"),
        (48.5, 38, None, "exceeded", "background"),
        (55.5, 50, None, "exceeded", "level"),
        (53, None, 53, "exceeded", "total"),
        (40, 38, 52, "ok", "not_raised"),
        (45, 38, 52, "exceeded", "raised"),
        (45, None, 60, "irrelevant", "not_raised"),
        (46, None, 55, "exceeded", "total"),
        (46, None, 56, "exceeded", "total"),
        (45, None, 55.4, "irrelevant", "not_raised"),
    ],
)
def test_the_austrian_background_test(level, background, prior, verdict, rule):
    facts = {"background": DayNight(background), "prior": DayNight(prior)}
    values = rated([(level, DAY)], "B3", facts, rules=Rules.AUSTRIA)
    assert (values["verdict"], values["rule"]) == (verdict, rule)


@pytest.mark.parametrize(
    ("day", "night", "rating", "above"),
    [(50, 40, 28, 28), (55, 45, 28, 33), (60, 50, 33, 33), (65, 55, 33, 38), (70, 60, 38, 43), (75, 65, 43, None)],
)
def test_window_ratings(day, night, rating, above):
    assert window_rating(day + 0.4, night + 0.4) == rating
    assert window_rating(day + 0.5, 0) == window_rating(0, night + 0.5) == above
    assert rated([(day, DAY)], "B3", rules=Rules.AUSTRIA)["window_rw"] == rating


@pytest.mark.parametrize(
    ("key", "given", "level", "limit", "verdict"),
    [("WA", 75, 74, 70, "exceeded"), ("WA", 57, 65, 70, "ok"), ("", 57, 65, 70, "ok"), ("GI", 65, 66, 65, "exceeded")],
)
def test_the_limit_of_a_rare_event_replaces_a_given_one(key, given, level, limit, verdict):
    facts = {"limit": DayNight(given), "rest_periods": False}
    assessment = assessed([(level, DAY)], key, facts, rare_event=True)
    values = assessment.receiver_values(0)
    assert (values["lim_day"], values["verdict_d"]) == (limit, verdict)
    assert any("take the place of lim_day" in text for text in assessment.warnings(["R"])) == (key != "GI")


def test_a_plant_that_a_loud_prior_load_hides_is_named():
    assessment = assessed([(50, DAY)], "B3", {"prior": DayNight(65)}, rules=Rules.AUSTRIA)
    assert any("by less than 0.5 dB" in text for text in assessment.warnings(["R"]))


SPECIAL_CASES = [
    *(RatingOptions(case=case) for case in (Case.NO_LICENCE, Case.LATER_ORDER)),
    RatingOptions(Rules.SPORTS, case=Case.OLD_GROUND),
    RatingOptions(rough=True),
    RatingOptions(rare_event=True, too_frequent=True),
]


@pytest.mark.parametrize("options", [*map(RatingOptions, Rules), *SPECIAL_CASES])
def test_more_noise_never_gives_a_better_verdict(options):
    draw = random.Random(14)
    for _ in range(600):
        limit = draw.choice([40.0, 55.0, 57.5])
        level, prior = limit + draw.uniform(-14, 6), limit + draw.uniform(-14, 6)
        background = draw.choice([None, limit - draw.uniform(5, 22)])
        masked = draw.random() < 0.2 and options.rules in (Rules.TA_LAERM, Rules.SPORTS)
        load = Load(level, Limit(limit, limit + 30, "given"), limit + draw.uniform(20, 31), prior, background, masked)
        verdict, rule = decide(load, options)
        assert severity(verdict) >= severity(decide(replace(load, prior=None), options)[0]) or rule == "not_raised"
        for name in ("level", "prior", "peak"):
            louder = decide(replace(load, **{name: getattr(load, name) + draw.choice([0.1, 1, 8])}), options)
            # ÖAL 3 itself passes a plant that does not raise a level far over the measured background.
            excused = name == "prior" and louder[1] == "not_raised" and rule in ("raised", "background")
            assert severity(louder[0]) >= severity(verdict) or (excused and background is not None), (load, name)
