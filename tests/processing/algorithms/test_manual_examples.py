"""The opening examples of the manual's pages on rating, emission and the zoning check."""

import pytest

from noiseplanner.tests.support.layers import box, layer, point, rows
from noiseplanner.tests.support.running import Log, run

pytestmark = pytest.mark.usefixtures("qgis")


def test_a_fan_beside_a_house():
    """80 dB less 20 lg 50 + 11 − 3 and 0.1 dB for the air; rest periods add 1.93 dB."""
    fan, home = layer((point(0, 0), {"lw": 80, "height": 4})), layer((point(50, 0), {"height": 4, "area_type": "WA"}))
    log = Log()
    (row,) = rows(
        run("receiverlevels", log, POINT_SOURCES=fan, RECEIVERS=home, GROUND_FACTOR=0, OUTPUT="memory:")["OUTPUT"]
    )
    assert (row["lr_day"], row["lr_night"]) == pytest.approx((39.9, 37.9), abs=0.06)
    assert (row["exc_day"], row["exc_night"], row["verdict"]) == (-15, -2, "ok") and "less than 6 dB" in log.text


def test_a_staff_car_park():
    """63 + 2.5 lg(19 − 9) + 10 lg(64 / 16)."""
    park = layer((box(0, 0, 30, 16), {"kind": "staff", "size": 19, "n_day": 64}))
    (row,) = rows(run("carparks", INPUT=park, OUTPUT="memory:")["OUTPUT"])
    assert (round(row["lw"], 1), row["ki"], row["lw_max"], row["g_assumed"]) == (71.5, 4, 99.5, 0)


@pytest.mark.parametrize(("operates", "verdict"), [(None, "exceeded"), ("day", "ok")])
def test_a_bakery_beside_housing(operates, verdict):
    bakery = {"area_type": "B4", "business": "bakery", "operates": operates}
    plots = layer((box(0, 0, 30, 30), bakery), (box(30, 0, 60, 30), {"area_type": "B3"}))
    found = run("zoningcheck", PLOTS=plots, OUTPUT_PLOTS="memory:", OUTPUT_RECEIVERS="memory:")
    assert rows(found["OUTPUT_PLOTS"])[0]["verdict"] == verdict and len(rows(found["OUTPUT_RECEIVERS"])) == 1
