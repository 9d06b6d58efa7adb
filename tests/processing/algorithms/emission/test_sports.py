import json
import math

import pytest
from pytest import approx
from qgis.core import QgsProcessingException

from noiseplanner.tests.support.layers import box, layer, point, rows
from noiseplanner.tests.support.paths import shared
from noiseplanner.tests.support.running import Log, run

pytestmark = pytest.mark.usefixtures("qgis")


def made(*features, log=None, **parameters):
    pitches = layer(*((box(0, 0, 60, 40), {"name": "Pitch", **each}) for each in features))
    return run("leisure", log, INPUT=pitches, OUTPUT="memory:", **parameters)["OUTPUT"]


def total(facility, number=None):
    return 10 * math.log10(sum(10 ** (row["lw"] / 10) for row in rows(made({"facility": facility, "number": number}))))


def test_the_parts_of_a_football_match():
    for case in json.loads(shared("cases/planning.json").read_text())["football_from_memory"]:
        found = rows(made({"facility": "football_match", "number": case["spectators"]}))
        assert [row["lw"] for row in found] == approx([case["players"], case["referee"], case["crowd"]], abs=0.05)
        assert [(row["lw_max"], row["height"]) for row in found] == [(None, 1.6), (118, 1.6), (None, 1.6)]


@pytest.mark.parametrize(
    ("facility", "number", "power"),
    [
        *[("football_training", None, 97.7), ("football_match", 100, 106.1), ("football_pitch", 100, 104.9)],
        *[("spectators", 100, 100), ("tennis", None, 93), ("tennis", 2, 96), ("kickabout", None, 101)],
        *[("speaking", 1, 65), ("raised_voice", 10, 80), ("calling", 1, 80), ("child_screaming", 1, 87)],
    ],
)
def test_sound_powers(facility, number, power):
    assert total(facility, number) == approx(power, abs=0.07)


def test_serving_points():
    found = rows(made(*({"facility": "tennis_serve", "number": rank} for rank in range(1, 11))))
    expected = [89.8, 88.2, 86.7, 85.1, 83.6, 82.0, 80.5, 78.9, 77.4, 75.8]
    assert [row["lw"] for row in found] == approx(expected, abs=0.051)
    for feature in ({"facility": "tennis_serve", "number": 11}, {"facility": "football_match"}):
        with pytest.raises(QgsProcessingException, match="number"):
            made(feature)


def test_the_figures_are_unconfirmed_until_the_user_gives_their_own(tmp_path):
    (tmp_path / "leisure.csv").write_text("key;lw;number\ntennis;90;1\n")
    for folder, power, warnings in ((None, 93, 1), (str(tmp_path), 90, 0)):
        log = Log()
        assert rows(made({"facility": "tennis"}, log=log, CATALOGUES=folder))[0]["lw"] == power
        assert sum("VDI 3770" in text for text in log.warnings) == warnings


def test_the_rules_for_sports_rate_the_sports_ground_and_not_the_plant():
    sources = made({"facility": "tennis"}, {"facility": "speaking", "number": 1000, "name": "Terrace"})
    scene = {
        "AREA_SOURCES": sources,
        "RECEIVERS": layer((point(30, 1020), {"area_type": "MI"})),
        "ROUGH_FORECAST": True,
    }
    levels = [rows(run("receiverlevels", **scene, RULES=n, OUTPUT="memory:")["OUTPUT"])[0]["lr_night"] for n in (4, 0)]
    assert levels == approx([93 - 68, 95 - 68], abs=0.05)
