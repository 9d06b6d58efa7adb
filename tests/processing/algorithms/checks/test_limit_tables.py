"""Both sides of every limit of every rule set, through Processing, against tables typed from their sources."""

import pytest
from qgis.core import QgsProcessingException

from noiseplanner.processing.acoustics.rating.area_types import AREA_TYPES
from noiseplanner.tests.support.layers import layer, line, point, rows
from noiseplanner.tests.support.running import run

pytestmark = pytest.mark.usefixtures("qgis")

TA_LAERM = "GI 70 70, GE 65 50, MU 63 45, MK MD MI 60 45, WA WS 55 40, WR 50 35, KUR 45 35"
DIN_1987 = "WR SW SF 50 35, WA WS SC 55 40, PARK 55 55, WB 60 40, MD MI 60 45, MK GE 65 50"
DIN_1987_TRAFFIC = "WR SW SF 50 40, WA WS SC 55 45, PARK 55 55, WB 60 45, MD MI 60 50, MK GE 65 55"
DIN_2023 = "WR 50 35, WA WS SC SW SF 55 40, PARK 55 55, WB 60 40, MD MI MDW MU MK 60 45, GE 65 50"
DIN_2023_TRAFFIC = "WR 50 40, WA WS SC SW SF 55 45, PARK 55 55, WB 60 45, MD MI MDW MU 60 50, MK 63 53, GE 65 55"
BIMSCHV_16 = "KUR SCHOOL 57 47, WR WA WS 59 49, MK MD MI MU 64 54, GE 69 59"
BUILDING_LAND = "B1 KUR 45 35 40, B2 SW SCHOOL 50 40 45, B3 55 45 50, B4 MK 60 50 55, B5 65 55 60"
AUSTRIA_1998 = f"{BUILDING_LAND}, G1 45 45, G2 PARK 50, G3 55 55, G4 60 60, G5 65 65, G6 70 70"
AUSTRIA_2010 = f"{BUILDING_LAND}, G1 45 35 40, G2 PARK 50 40 45"
# Day, night, and the lower value by day.
BOTH = "GE 65 50 60, MK MD MI 60 45 55, WA WS 55 40 50, WR 50 35 45, KUR 45 35 45"
SPORTS, LEISURE = f"{BOTH}, MU 63 45 58", f"{BOTH}, GI 70 70 70"
RARE_PLANT = "GI 70 70, GE MU MK MD MI WA WS WR KUR 70 55"
# Day, night, morning, and the other rest periods.
RARE_SPORTS = "GE MU MK MD MI 70 55 65 65, WA WS 65 50 60 65, WR 60 45 55 60, KUR 55 45 55 55"
RARE_LEISURE = "GI 70 70 70, GE MK MD MI WA WS WR KUR 70 55 70"
FIELDS = {"day": "day", "night": "night", "morning": "morn", "midday": "mid", "evening": "eve"}
SUNDAY, RARE, TRAFFIC = {"DAY_TYPE": 1}, {"RARE_EVENT": True}, {"TRAFFIC": True}


def column(table, number):
    """The limits of one column, by area type."""
    entries = [([w for w in row.split() if not w.isdigit()], row.split()) for row in table.split(", ")]
    return {
        key: int(words[len(keys) + number]) for keys, words in entries for key in keys if words[len(keys) + number :]
    }


def rated(levels, source, parameters):
    """The rows of receivers that hear (area type, level). By the rough forecast, 118 dB give 70 dB at 100 m."""
    homes = layer(*((point(10 ** ((110 - level) / 20), 0), {"area_type": key, "rest": 0}) for key, level in levels))
    given = {"POINT_SOURCES": layer((point(0, 0), {"lw": 118, "height": 4, **source})), "RECEIVERS": homes}
    return rows(run("receiverlevels", **given, ROUGH_FORECAST=True, OUTPUT="memory:", **parameters)["OUTPUT"])


def day_and_night(rules, table, **parameters):
    return [
        (rules, table, n, period, hours, parameters) for n, period, hours in ((0, "day", "6-22"), (1, "night", "22-6"))
    ]


def sports_times(rules, table, morning, rest, sunday, **parameters):
    """The numbers are the table's columns for the morning, the other rest periods and the day of a Sunday."""
    workday = [(0, "day", "8-20"), (1, "night", "5-6"), (morning, "morning", "6-8"), (rest, "evening", "20-22")]
    on_sunday = [(1, "night", "6-7"), (morning, "morning", "7-9"), (rest, "evening", "20-22")]
    on_sunday += [(sunday, "day", "9-13; 15-20"), (rest, "midday", "12-16")]
    days = ((workday, parameters), (on_sunday, parameters | SUNDAY))
    return [(rules, table, *time, own) for times, own in days for time in times]


@pytest.mark.parametrize(
    ("rules", "table", "number", "period", "hours", "parameters"),
    [
        *day_and_night(0, TA_LAERM),
        *day_and_night(0, RARE_PLANT, **RARE),
        *day_and_night(1, DIN_1987),
        *day_and_night(2, AUSTRIA_1998),
        *day_and_night(2, AUSTRIA_1998, **TRAFFIC),
        *day_and_night(3, DIN_2023, **SUNDAY),
        *day_and_night(3, DIN_2023_TRAFFIC, **TRAFFIC),
        *sports_times(4, SPORTS, 2, 0, 0),
        *sports_times(4, RARE_SPORTS, 2, 3, 0, **RARE)[:4],
        *sports_times(5, LEISURE, 2, 2, 2),
        *sports_times(5, RARE_LEISURE, 2, 2, 2, **RARE)[:4],
        (6, AUSTRIA_2010, 0, "day", "6-19", {"ADJUSTMENT": 0}),
        (6, AUSTRIA_2010, 1, "night", "22-6", {"ADJUSTMENT": 0}),
        (6, AUSTRIA_2010, 2, "evening", "19-22", {"ADJUSTMENT": 0}),
    ],
    ids=lambda value: str(value)[:12],
)
def test_rating_levels(rules, table, number, period, hours, parameters):
    limits = column(table, number)
    levels = [(key, limit + over) for key, limit in limits.items() for over in (0.45, 0.55)]
    unrated = [(key, 30) for key in AREA_TYPES if key not in limits]
    found = rated(levels + unrated, {"hours": hours}, {"RULES": rules, **parameters})
    failed = "detailed" if rules == 0 else "exceeded"
    assert [row["verdict"] for row in found] == ["ok", failed] * len(limits) + ["no_limit"] * len(unrated)
    for row, (key, level) in zip(found, levels):
        assert (row[f"lr_{period}"], row[f"lim_{FIELDS[period]}"]) == (pytest.approx(level, abs=0.02), limits[key])


@pytest.mark.parametrize(
    ("rules", "table", "parameters", "allowed"),
    [
        (0, TA_LAERM, {}, (30, 20)),
        (0, "GE 70 55", RARE, (25, 15)),
        (0, "MU MK MD MI WA WS WR KUR 70 55", RARE, (20, 10)),
        (4, SPORTS, {}, (30, 20)),
        (4, RARE_SPORTS, RARE, (20, 10)),
        (5, LEISURE, {}, (30, 20)),
        (5, "GE MK WA KUR 70 55", RARE, (20, 10)),
    ],
    ids=range(7),
)
def test_peaks(rules, table, parameters, allowed):
    for number, hours in enumerate(("10-11", "1-2")):
        levels = [
            (key, limit + allowed[number] + over)
            for key, limit in column(table, number).items()
            for over in (0.45, 0.55)
        ]
        found = rated(levels, {"hours": hours, "lw": 60, "lw_max": 118}, {"RULES": rules, **parameters})
        assert [row["verdict"] == "ok" for row in found] == [True, False] * (len(levels) // 2)


@pytest.mark.parametrize(
    ("rules", "table"), [(0, DIN_2023_TRAFFIC), (1, BIMSCHV_16), (2, DIN_1987_TRAFFIC)], ids=range(3)
)
def test_the_limits_of_traffic(rules, table):
    road = layer((line((0, 0), (0, 10)), {"lw_day": 60, "lw_night": 50}))
    homes = layer(*((point(100, 0), {"area_type": key}) for key in AREA_TYPES))
    found = rows(run("trafficlevels", ROADS=road, RECEIVERS=homes, RULES=rules, OUTPUT="memory:")["OUTPUT"])
    day, night = column(table, 0), column(table, 1)
    expected = [(day.get(key), night.get(key), "ok" if key in day else "no_limit") for key in AREA_TYPES]
    assert [(row["lim_day"], row["lim_night"], row["verdict"]) for row in found] == expected


def test_the_limits_of_rooms():
    def verdicts(**sounds):
        ((name, limits),) = sounds.items()
        cases = [(hours, limit + over) for hours, limit in zip(("6-22", "1-2"), limits) for over in (0.45, 0.55)]
        rooms = layer(*((point(0, 0), {"area_type": "MI", "hours": h, "l_aeq": 10, name: x}) for h, x in cases))
        return [row["verdict"] for row in rows(run("roomlevels", INPUT=rooms, OUTPUT="memory:")["OUTPUT"])]

    assert verdicts(l_aeq=(35, 25)) == verdicts(l_afmax=(45, 35)) == ["ok", "exceeded"] * 2


def test_the_housing_zones_of_the_austrian_states():
    """Table 12 of UBA-94-097."""
    zones = {f"reines Wohngebiet ({state})": 50 for state in ("Oberösterreich", "Salzburg", "Steiermark")}
    zones |= {f"Wohngebiet ({state})": 55 for state in ("Oberösterreich", "Tirol", "Vorarlberg")}
    zones |= {"erweitertes Wohngebiet (Salzburg)": 55, "allgemeines Wohngebiet (Steiermark)": 55}
    zones |= {"Kurgebiet": 45, "Wohngebiet in Vororten": 50, "Wochenendhausgebiet": 50, "Parkanlage": 50}
    assert [row["lim_day"] for row in rated([(name, 30) for name in zones], {}, {"RULES": 2})] == list(zones.values())
    for state, keys in {1: "B2, B3", 2: "B2, B3", 3: "B2, B3", 9: "B1, B2, B3, B4"}.items():
        with pytest.raises(QgsProcessingException, match=f"applies: {keys}\\."):
            rated([("Wohngebiet", 30)], {}, {"RULES": 2, "STATE": state})
