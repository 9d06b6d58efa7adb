import pytest

from noiseplanner.processing.acoustics.common.messages import InputError
from noiseplanner.processing.acoustics.rating.area_types import AREA_TYPES, Rules, parse_area_type
from noiseplanner.processing.acoustics.rating.rounding import excess, round_half_up
from noiseplanner.tests.support.cases.ratings import rated, running

TA_LAERM = "GI 70 70, GE 65 50, MU 63 45, MK 60 45, MD 60 45, MI 60 45, WA 55 40, WS 55 40, WR 50 35, KUR 45 35"
DIN = "WR 50 35, WA 55 40, WS 55 40, PARK 55 55, WB 60 40, MD 60 45, MI 60 45, MK 65 50, GE 65 50"
DIN_TRAFFIC = "WR 50 40, WA 55 45, WS 55 45, PARK 55 55, WB 60 45, MD 60 50, MI 60 50, MK 65 55, GE 65 55"
AUSTRIA = "B1 45 35, B2 50 40, B3 55 45, B4 60 50, B5 65 55, G1 45 45, G2 50, G3 55 55, G4 60 60, G5 65 65, G6 70 70"
DIN += ", SW 50 35, SF 50 35, SC 55 40"
DIN_TRAFFIC += ", SW 50 40, SF 50 40, SC 55 45"
AUSTRIA += ", KUR 45 35, SW 50 40, SCHOOL 50 40, MK 60 50, PARK 50"
DIN_2023 = (
    "WR 50 35, WA 55 40, WS 55 40, SW 55 40, SF 55 40, SC 55 40, PARK 55 55, WB 60 40, MD 60 45, MI 60 45, MDW 60 45, "
    "MU 60 45, MK 60 45, GE 65 50"
)
TABLES = [
    (3, False, DIN_2023),
    (2, True, AUSTRIA),
    (0, False, TA_LAERM),
    (1, False, DIN),
    (1, True, DIN_TRAFFIC),
    (2, False, AUSTRIA),
]
CASES = [
    (Rules(rules), traffic, row.split()[0], period, int(limit))
    for rules, traffic, table in TABLES
    for row in table.split(", ")
    for period, limit in zip(("day", "night"), row.split()[1:])
]


@pytest.mark.parametrize(("rules", "traffic", "key", "period", "limit"), CASES)
@pytest.mark.parametrize(("over", "verdict", "rounded"), [(0.4, "ok", 0), (0.49, "ok", 0), (0.5, "exceeded", 1)])
def test_both_sides_of_every_limit(rules, traffic, key, period, limit, over, verdict, rounded):
    operation = running((6, 22)) if period == "day" else running((0, 6), (22, 24))
    values = rated([(limit + over, operation)], key, {"rest_periods": False}, rules=rules, traffic=traffic)
    assert (values[f"lim_{period}"], values[f"exc_{period}"], values["verdict"]) == (limit, rounded, verdict)
    assert values[f"lr_{period}"] == pytest.approx(limit + over)


@pytest.mark.parametrize(("rules", "traffic", "table"), TABLES)
def test_a_type_without_a_value_never_passes(rules, traffic, table):
    for key in {*AREA_TYPES, ""} - {row.split()[0] for row in table.split(", ")}:
        values = rated([(10, running())], key, rules=Rules(rules), traffic=traffic)
        assert (values["verdict"], values["lim_day"], values["exc_day"]) == ("no_limit", None, None)


def test_a_park_has_no_night_value_in_austria():
    assert rated([(10, running())], "G2", rules=Rules.AUSTRIA)["verdict"] == "no_limit"


@pytest.mark.parametrize(
    ("text", "key"),
    [
        *[(text, "WA") for text in ("wa", " WA ", "WA 2", "WA1", "Allgemeines Wohngebiet (WA)", 1200, "1200.0")],
        *[("AllgemeinesWohngebiet", "WA"), ("Dörfliches Wohngebiet", "MDW"), ("doerfliches wohngebiet", "MDW")],
        *[("Krankenhaus", "KUR"), ("GEe", "GE"), ("Bauland Kategorie 3", "B3"), ("g 2", "G2"), (None, ""), (" ", "")],
    ],
)
def test_names_as_people_type_them(text, key):
    assert parse_area_type(text) == key


@pytest.mark.parametrize("text", ["Wohngebiet", "B8", "B12", "WA (MI)", "WA/MI", "1234"])
def test_a_doubtful_name_is_refused(text):
    with pytest.raises(InputError, match="not a known area type"):
        parse_area_type(text)


def test_a_misspelt_name_gets_the_nearest_key():
    with pytest.raises(InputError, match="these: MI"):
        parse_area_type("Mischgebeit")


def test_rounding():
    assert [round_half_up(value) for value in (54.5, 55.4, 55.5, -0.5, 55.4999999999999)] == [55, 55, 56, -1, 56]
    assert round_half_up(1.15, 1) == 1.2
    assert [excess(level, 42.5) for level in (42.54, 42.55)] == [0, 0.1]
