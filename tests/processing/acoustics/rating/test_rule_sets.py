import json
import math
import random
from datetime import date, timedelta

import pytest
from pytest import approx

from noiseplanner.processing.acoustics.common.messages import InputError
from noiseplanner.processing.acoustics.rating.area_types import DayNight, Rules, parse_area_type
from noiseplanner.processing.acoustics.rating.assessment import assess
from noiseplanner.processing.acoustics.rating.options import Case, DayType, FurtherLevels, RatingOptions, ReceiverFacts
from noiseplanner.processing.acoustics.rating.rules.limit_tables import load_limits
from noiseplanner.processing.acoustics.rating.rules.rare_events import parse_dates
from noiseplanner.processing.acoustics.rating.rules.rule_sets import RULE_SETS
from noiseplanner.processing.acoustics.rating.variants import assess_variant
from noiseplanner.processing.acoustics.rating.verdicts import severity
from noiseplanner.processing.acoustics.rating.weights import period_weights
from noiseplanner.tests.support.cases.ratings import assessed, immission, rated, running
from noiseplanner.tests.support.paths import shared

SPORTS, LEISURE, EVENING = ({"rules": rules} for rules in (Rules.SPORTS, Rules.LEISURE, Rules.AUSTRIA_EVENING))
SUNDAY = {"day_type": DayType.SUNDAY}
LIMITS = ("lim_day", "lim_morn", "lim_mid", "lim_eve", "lim_night")
DAY = running((6, 22))


def picked(values, *names):
    return tuple(values[name] for name in names)


def levels(values):
    return {name[3:]: level for name, level in values.items() if name.startswith("lr_") and level is not None}


def test_the_worked_cases_of_sports_grounds():
    for case in json.loads(shared("cases/planning.json").read_text())["sports"]:
        values = rated([(case["level"], running((case["from"], case["to"])))], day_type=case["sunday"], **SPORTS)
        expected = {name.replace("four_hours", "day"): level for name, level in case["rating"].items()}
        assert levels(values) == approx(expected, abs=0.011)


@pytest.mark.parametrize(
    ("hours", "time", "shares"),
    [
        ([(13, 17)], "09:00-13:00; 15:00-20:00", {"day": 2 / 9, "midday": 1}),
        ([(13.5, 15)], "13:30-17:30", {"day": 1.5 / 4}),
        ([(14.5, 17)], "09:00-20:00", {"day": 2.5 / 11}),
        ([(10, 11), (13, 15)], "09:00-20:00", {"day": 3 / 11}),
        ([(6, 8), (19, 22)], "09:00-20:00", {"day": 1 / 11, "night": 1, "morning": 0.5, "evening": 1}),
    ],
)
def test_the_rating_times_of_a_sunday_follow_the_use(hours, time, shares):
    values = rated([(55, running(*hours))], **SPORTS, **SUNDAY)
    assert values["day_time"] == time
    assert levels(values) == approx({key: 55 + 10 * math.log10(share) for key, share in shares.items()}, abs=0.006)


def test_the_sources_of_another_variant_or_day_are_no_use_of_the_ground():
    operations = [running((13.5, 15)), running((9, 13)), running(days="workday")]
    options = RatingOptions(**SPORTS, **SUNDAY)
    own = assess_variant(immission([[55]] * 3), operations, [True, False, True], [ReceiverFacts("WA")], options)
    assert levels(own.receiver_values(0)) == {"day": 50.74}


def test_leisure_has_no_four_hour_rule():
    assert levels(rated([(55, running((13.5, 15)))], **LEISURE, **SUNDAY)) == {"midday": 53.75}


@pytest.mark.parametrize(
    ("keys", "day", "morning", "night"),
    [
        ("GE", 65, 60, 50),
        ("MU", 63, 58, 45),
        ("MK MD MI", 60, 55, 45),
        ("WA WS", 55, 50, 40),
        ("WR", 50, 45, 35),
        ("KUR", 45, 45, 35),
    ],
)
def test_limits_of_sports_and_leisure(keys, day, morning, night):
    for key in keys.split():
        sport = rated([(20, running())], key, **SPORTS, **SUNDAY)
        assert picked(sport, *LIMITS) == (day, morning, day, day, night)
        assert picked(sport, "plim_day", "plim_morn", "plim_night") == (day + 30, morning + 30, night + 20)
        rare = rated([(20, running())], key, rare_event=True, **SPORTS)
        expected = (min(day + 10, 70), min(morning + 10, 65), None, min(day + 10, 65), min(night + 10, 55))
        assert picked(rare, *LIMITS) == expected
        assert picked(rare, "plim_day", "plim_night") == (expected[0] + 20, expected[4] + 10)
        workday, sunday = (rated([(20, running())], key, day_type=each, **LEISURE) for each in DayType)
        if key == "MU":
            assert workday["verdict"] == "no_limit"
        else:
            assert picked(workday, *LIMITS) == (day, morning, None, morning, night)
            assert picked(sunday, *LIMITS) == (morning, morning, morning, morning, night)


def test_an_excess_in_a_rest_period_alone_decides_the_verdict():
    values = rated([(54, running((7, 12)))], **SPORTS)
    assert picked(values, "verdict_d", "verdict_mo", "exc_morn", "verdict") == ("ok", "exceeded", 1, "exceeded")
    assert rated([(30, running((7, 12)), 81)], **SPORTS)["rule_morn"] == "peak"


def test_a_given_limit_and_prior_load_of_the_day_reach_the_rest_periods():
    values = rated([(50, DAY)], "MDW", {"limit": DayNight(60, 45), "prior": DayNight(50)}, **SPORTS)
    assert picked(values, *LIMITS, "tot_morn") == (60, 55, None, 60, 45, 53.01)
    own = {"further_limit": FurtherLevels(morning=52), "prior": DayNight(50), "further_prior": FurtherLevels(20)}
    assert picked(rated([(50, DAY)], "WA", own, **SPORTS), "lim_morn", "tot_morn", "tot_eve") == (52, 50, 53.01)


def test_school_sport_is_taken_off_the_rating_time():
    values = rated([(70, running((8, 13))), (55, running((15, 20)))], school_hours=((8, 13),), **SPORTS)
    assert values["lr_day"] == approx(55 + 10 * math.log10(5 / 7), abs=0.006)


def test_tones_of_a_sports_ground_count_6_db_at_most():
    assert rated([(40, running(kt=9, ki=2))], **SPORTS)["lr_day"] == 48


@pytest.mark.parametrize(("key", "over", "verdict"), [("WA", 4.4, "old_ground"), ("WA", 4.5, "exceeded")])
def test_old_grounds(key, over, verdict):
    old = {"case": Case.OLD_GROUND, **SPORTS}
    assert rated([(55 + over, running((8, 20)))], key, **old)["verdict"] == verdict
    assert rated([(46, running((8, 20)))], "KUR", **old)["verdict"] == "exceeded"
    assert rated([(58, running((8, 20)))], key, adjustment=-3, **old)["lr_day"] == 55


def test_a_rare_leisure_event_may_last_until_midnight():
    values = rated([(68, running((22, 24)))], rare_event=True, night_shift=2, **LEISURE)
    assert picked(values, "lr_evening", "lr_night", "verdict") == (68, None, "ok")
    assert picked(values, "lim_eve", "plim_eve", "lim_night", "plim_night") == (70, 90, 55, 65)


@pytest.mark.parametrize(
    ("key", "day"), [("B1", 45), ("B2", 50), ("B3", 55), ("B4", 60), ("B5", 65), ("G1", 45), ("G2", 50)]
)
def test_austria_with_the_evening(key, day):
    values = rated([(40, running((0, 2), (18, 20)))], key, **EVENING)
    assert picked(values, "lim_day", "lim_eve", "lim_night") == (day, day - 5, day - 10)
    shares = {"day": 1 / 13, "evening": 1 / 3, "night": 2 / 8}
    assert levels(values) == approx({name: 45 + 10 * math.log10(part) for name, part in shares.items()}, abs=0.006)
    assert rated([(40, running())], key, adjustment=0, **EVENING)["lr_evening"] == 40


def test_austrian_traffic_is_averaged_and_rail_gets_its_bonus():
    values = rated([(60, running((6, 14), (22, 24)))], "B3", rules=Rules.AUSTRIA, traffic=True, adjustment=-5)
    assert picked(values, "lr_day", "lr_night", "lim_night") == (51.99, 48.98, 45)


def test_the_loudest_hour_of_an_austrian_day():
    values = rated([(63, running((9.5, 10.5)))], "B3", {"background": DayNight(45)}, rules=Rules.AUSTRIA)
    assert picked(values, "lr_day", "lr_hour", "hour_time", "above_bg_d") == (53.97, 63, "09:30-10:30", 18)


def test_the_rest_times_of_a_spa_town():
    facts = [ReceiverFacts("B1"), ReceiverFacts("B1", spa=True), ReceiverFacts("B3", spa=True)]
    assessment = assess(immission([[50] * 3]), [running((13, 15))], facts, RatingOptions(Rules.AUSTRIA))
    found = [picked(assessment.receiver_values(r), "lr_day", "lim_mid", "exc_mid", "verdict") for r in range(3)]
    assert found == [(43.98, None, None, "ok"), (43.98, 40, 10, "exceeded"), (43.98, None, None, "ok")]
    assert any("spa is not used here: c" in text for text in assessment.warnings("abc"))


def test_the_night_of_ta_laerm_can_move():
    source = [(45, running((22, 22.5)))]
    assert rated(source)["lr_night"] == 41.99
    later = rated(source, night_shift=1)
    assert picked(later, "lr_night", "lr_day") == (None, approx(45 + 6 + 10 * math.log10(0.5 / 16), abs=0.006))
    assert rated([(45, running((6, 7)))], night_shift=1)["lr_night"] == 45
    assert rated([(45, running((21.5, 22.5)))], night_shift=-0.5)["lr_night"] == 45


@pytest.mark.parametrize(
    ("source", "other", "verdict"),
    [
        ((58, running((7, 20))), 58.1, "masked"),
        ((58, running((7, 20))), 57.9, "exceeded"),
        ((58, running((7, 20), kt=3)), 70, "exceeded"),
        ((58, running((7, 20), ki=3)), 70, "exceeded"),
        ((58, running((7, 20)), 86), 70, "exceeded"),
        ((58, running((7, 20)), 68), 70, "masked"),
        ((58, running((7, 20)), 68.1), 70, "exceeded"),
    ],
)
def test_other_noise_masks_a_plain_plant(source, other, verdict):
    assessment = assessed([source], "WA", {"other_noise": DayNight(other)})
    assert assessment.receiver_values(0)["verdict"] == verdict
    assert ("does not excuse" in " ".join(assessment.warnings(["R"]))) == (verdict == "exceeded")


@pytest.mark.parametrize(("other", "verdict"), [(61.1, "masked"), (60.9, "exceeded")])
def test_other_noise_masks_a_sports_ground_with_its_impulses(other, verdict):
    source = (58, running((8, 20), ki=3), 80)
    assert rated([source], "WA", {"other_noise": DayNight(other)}, **SPORTS)["verdict"] == verdict


def test_a_deep_source_is_never_masked():
    heard = immission([[58], [40]], octaves=[[0] * 8, [26, *[-30] * 7]])
    facts = [ReceiverFacts("WA", other_noise=DayNight(70))]
    assert assess(heard, [DAY, DAY], facts, RatingOptions()).receiver_values(0)["verdict"] == "exceeded"


def test_a_plant_without_a_licence_is_tested_alone():
    assessment = assessed([(59, DAY)], "MI", {"prior": DayNight(62)}, case=Case.NO_LICENCE)
    assert picked(assessment.receiver_values(0), "verdict", "rule", "exc_day") == ("ok", "own_level", -1)
    assert "4.2 c" in assessment.warnings(["R"])[0]


@pytest.mark.parametrize(
    ("level", "prior", "rule"), [(54, 57.5, "no_order"), (54, 54, "total"), (54, 59.5, "total"), (56, 58, "level")]
)
def test_later_orders(level, prior, rule):
    values = rated([(level, DAY)], "WA", {"prior": DayNight(prior), "rest_periods": False}, case=Case.LATER_ORDER)
    assert picked(values, "verdict", "rule") == ("exceeded", rule)
    assert rule != "no_order" or picked(values, "tot_day", "exc_day") == (59.1, 4)


def test_a_rough_level_over_the_limit_asks_for_a_detailed_forecast():
    assert [rated([(level, DAY)], "MI", rough=True)["verdict"] for level in (60, 61)] == ["ok", "detailed"]


def test_a_substitute_receiver_gets_the_least_margin():
    facts = [ReceiverFacts("MI"), ReceiverFacts("MI"), ReceiverFacts(substitute=True)]
    heard = immission([[56.3, 50, 62]])
    values = assess(heard, [DAY], facts, RatingOptions()).receiver_values(2)
    assert picked(values, "ctl_day", "ctl_night", "verdict", "rule") == (65.7, None, "not_applicable", "substitute")
    # Beside a prior load over the limit, only a level that rounds to 6 dB under it passes.
    facts[1] = ReceiverFacts("MI", prior=DayNight(65))
    heard = immission([[50, 53, 62]])
    assert assess(heard, [DAY], facts, RatingOptions()).receiver_values(2)["ctl_day"] == 63.4
    assert rated([(70, DAY)], "WA", {"substitute": True})["verdict"] == "no_limit"  # it stands for nobody


def test_rare_events_are_counted():
    def days(count, start=date(2027, 1, 4), step=7):
        return {start + timedelta(step * number) for number in range(count)}

    plant, sport = (RULE_SETS[rules].rare_events for rules in (Rules.TA_LAERM, Rules.SPORTS))
    assert not plant.objection(days(10) | days(10, date(2028, 1, 3)), days(14))
    assert "11 days" in plant.objection(days(11)) and "15 days" in plant.objection(days(10), days(15))
    assert not plant.objection(parse_dates("2027-06-05; 6.6.2027, 12.06.2027 2027-06-26"))
    assert "weekends" in plant.objection(parse_dates("2027-06-05; 13.6.2027; 2027-06-19"))
    assert not sport.objection(days(18, date(2027, 6, 5))) and sport.objection(days(10), days(19))
    with pytest.raises(InputError, match="is not a date"):
        parse_dates("31.2.2027")
    values = rated([(60, DAY)], rare_event=True, too_frequent=True)
    assert picked(values, "lim_day", "verdict", "rule") == (55, "exceeded", "not_rare")


@pytest.mark.parametrize(
    ("text", "state", "key"),
    [
        *[("Kerngebiete", "", "MK"), ("Friedhöfe", "", "PARK"), ("reine Wohngebiete", "Salzburg", "B2")],
        *[("Ferienhausgebiet", "", "SF"), ("Campingplatzgebiet", "", "SC"), ("Wohngebiet in Vororten", "", "B2")],
        *[
            ("reines Wohngebiet", "", "WR"),
            ("reines Wohngebiet", "Salzburg", "B2"),
            ("Wohngebiet (Tirol)", "Wien", "B3"),
        ],
        *[
            ("Allgemeines Wohngebiet", "Steiermark", "B3"),
            ("Wohngebiete", "Oberösterreich", "B3"),
            ("B4", "Wien", "B4"),
        ],
    ],
)
def test_area_names(text, state, key):
    assert parse_area_type(text, state) == key


def test_a_zone_with_several_categories_is_asked_for():
    with pytest.raises(InputError, match=r"applies: B2, B3\."):
        parse_area_type("Wohngebiet", "Kärnten")


def test_unconfirmed_limits_are_named_until_the_user_replaces_them(tmp_path):
    assert "MK 60/45" in assessed([(20, DAY)], "MK", rules=Rules.DIN_18005_2023).warnings(["R"])[0]
    (tmp_path / "din_18005.csv").write_text("key;day;night\nKerngebiet;61;\nMI;60;45\n")
    options = {"rules": Rules.DIN_18005_2023, "own_limits": load_limits("din_18005", str(tmp_path)).own}
    own = assessed([(20, DAY)], "MK", **options)
    assert picked(own.receiver_values(0), "lim_day", "lim_night") == (61, 45)
    assert ["your own catalogue din_18005.csv: MK 61/45" in text for text in own.warnings(["R"])] == [True]
    assert not assessed([(20, DAY)], "MI", **options).warnings(["R"])


@pytest.mark.parametrize("rules", list(Rules))
def test_a_further_or_louder_source_never_helps_and_maps_agree(rules):
    draw = random.Random(rules)
    key = "B3" if rules in (Rules.AUSTRIA, Rules.AUSTRIA_EVENING) else "WA"
    for _ in range(40):
        starts = [draw.randrange(40) / 2 for _ in range(3)]
        sources = [(draw.uniform(35, 60), running((at, at + draw.choice([0.5, 2, 4])))) for at in starts]
        options = {"rules": rules, "day_type": draw.choice(list(DayType))}
        facts = {"other_noise": DayNight(draw.uniform(40, 65), 50)}
        values = rated(sources, key, facts, **options)
        # The 18. BImSchV itself changes a Sunday's rating times with the hours of use.
        fewer = [*sources[:2], (0, sources[2][1])] if options == {**SPORTS, **SUNDAY} else sources[:2]
        assert severity(rated(fewer, key, facts, **options)["verdict"]) <= severity(values["verdict"])
        energy, settings = immission([[level] for level, _ in sources]).long_term, RatingOptions(**options)
        mapped = period_weights([each for _, each in sources], settings, key).rate(energy, energy)[1:, 0]
        expected = [values[f"lr_{period}"] for period in settings.period_keys]
        assert [10 * math.log10(each) if each else None for each in mapped] == approx(expected, abs=0.006)
