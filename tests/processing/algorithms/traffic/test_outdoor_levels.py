import numpy as np
import pytest
from qgis.core import QgsProcessingException

from noiseplanner.tests.support.layers import layer, point, rows
from noiseplanner.tests.support.running import Log, run

pytestmark = pytest.mark.usefixtures("qgis")


def outdoor(*points, log=None, **parameters):
    given = layer(*((point(number, 0), values) for number, values in enumerate(points)))
    return rows(run("outdoorlevels", log, INPUT=given, OUTPUT="memory:", **parameters)["OUTPUT"])


def levels(**kinds):
    return {f"{kind}_{period}": level for kind, pair in kinds.items() for period, level in zip(("day", "night"), pair)}


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        (levels(road=(66, 59)), (69.0, 72.0, "V", 39, 42)),
        (levels(road=(66, 54)), (69.0, 69.0, "IV", 39, 39)),
        (levels(rail=(64, 65)), (62.0, 73.0, "V", 32, 43)),
        (levels(road=(62, 54), rail=(60, 61), com=(55, 40)), (66.46, 71.33, "V", 37, 42)),
        ({**levels(road=(62, 54), rail=(60, 61)), "area_type": "WA"}, (66.46, 71.33, "V", 37, 42)),
        (levels(road=(50, 42), com=(60, 45)), (63.41, 63.64, "III", 34, 34)),
        (levels(road=(52, 42.01)), (55.0, 55.01, "II", 30, 30)),
        (levels(road=(None, 60)), (None, 73.0, "V", None, 43)),
        (levels(road=(None, None)), (None,) * 5),
    ],
)
def test_worked_cases(given, expected):
    (row,) = outdoor(given)
    assert tuple(row[name] for name in ("outer_day", "outer_bed", "outer_rng", "rw_living", "rw_bed")) == expected


def test_random_points_agree_with_the_plain_formula():
    values = np.random.default_rng(5).uniform(30, 75, (40, 3, 2))
    found = outdoor(*(levels(road=road, rail=rail, com=com) for road, rail, com in values.tolist()))
    for row, kinds in zip(found, values):
        energy = sum(10 ** ((max(day, night + 10) - less) / 10) for (day, night), less in zip(kinds, (0, 5, 0)))
        assert row["outer_bed"] == pytest.approx(10 * np.log10(energy) + 3, abs=0.0051)


def test_the_switches():
    given = {**levels(rail=(64, 65)), "area_type": "MI"}
    assert outdoor(given)[0]["outer_day"] == 65.54
    assert outdoor(given, COMMERCIAL=False)[0]["outer_day"] == 62
    assert outdoor(given, COMMERCIAL=False, RAIL_DEDUCTION=False)[0]["outer_day"] == 67


def test_ventilation_and_outdoor_living_go_by_traffic_without_the_deduction():
    points = levels(rail=(64, 45), com=(70, 70)), levels(rail=(64.01, 45.01)), levels(road=(62, 43), rail=(62, 43))
    assert [(row["shelter"], row["ventilate"]) for row in outdoor(*points)] == [(0, 0), (1, 1), (1, 1)]
    assert outdoor(points[0], OUTDOOR_LIMIT=62)[0]["shelter"] == 1


def test_a_catalogue_overrides_the_rounding(tmp_path):
    (tmp_path / "sound_insulation.csv").write_text("key;value\nround_up;0\n")
    assert [outdoor(levels(road=(67.4, 50)), CATALOGUES=f)[0]["day_rng"] for f in (None, str(tmp_path))] == ["V", "IV"]
    (tmp_path / "sound_insulation.csv").write_text("key;value\nround_upp;0\n")
    with pytest.raises(QgsProcessingException, match="round_up"):
        outdoor(levels(road=(67.4, 50)), CATALOGUES=str(tmp_path))


def test_the_levels_of_plants_are_joined_by_name():
    plants = layer((point(0, 0), {"name": "a", "lr_day": 50, "tot_day": 60, "lr_night": None}))
    given = {"name": "a", "area_type": "GI", **levels(road=(60, 40))}
    assert outdoor(given, PLANT_LEVELS=plants)[0]["outer_bed"] == 66.01
    with pytest.raises(QgsProcessingException, match="no receiver of this name"):
        outdoor({**given, "name": "b"}, PLANT_LEVELS=plants)


def test_what_would_lower_the_level_unseen_is_named():
    log = Log()
    outdoor({"road_day": 79, "area_type": "PARK"}, log=log)
    assert all(text in log.text for text in ("no field road_night", "no limit for its area type", "over 80"))
    with pytest.raises(QgsProcessingException, match="each kind of noise"):
        outdoor({"lr_day": 70, "lr_night": 60, "area_type": "WA"})


def test_german_names_of_the_kinds_of_noise_are_read():
    (row,) = outdoor({"Strasse_T": 66, "Strasse_N": 59}, COMMERCIAL=False)
    assert (row["outer_day"], row["outer_bed"]) == (69, 72)
