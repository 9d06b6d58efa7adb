"""The figures of the rough forecast (TA Lärm A.2.4)."""

import pytest
from pytest import approx

from noiseplanner.tests.support.layers import box, layer, point, rows
from noiseplanner.tests.support.running import run

pytestmark = pytest.mark.usefixtures("qgis")


def test_a_hall_with_low_frequencies_radiates_5_db_more(tmp_path):
    (tmp_path / "sound_fields.csv").write_text("key;c_d\nhard;-3\n")
    hall = {"height": 6, "l_in": 95, "r_wall": 25, "r_roof": 25, "field": "hard"}
    outputs = dict.fromkeys(("OUTPUT_POINTS", "OUTPUT_LINES", "OUTPUT_AREAS"), "memory:")
    for flag, power in (("no", 90), ("yes", 95)):
        halls = layer((box(0, 0, 20, 10), {**hall, "low_freq": flag}))
        (roof,) = rows(run("buildingshell", INPUT=halls, CATALOGUES=str(tmp_path), **outputs)["OUTPUT_AREAS"])
        assert roof["lw"] == approx(power, abs=0.05)


def test_the_joinerys_blower():
    """The solid-angle term of 3 dB is that of the ground."""
    scene = {"POINT_SOURCES": layer((point(0, 0), {"lw": 87, "height": 4})), "RECEIVERS": layer((point(91, 0), {}))}
    (found,) = rows(run("receiverlevels", **scene, ROUGH_FORECAST=True, OUTPUT="memory:")["OUTPUT"])
    assert found["la"] == approx(39.8, abs=0.05)
