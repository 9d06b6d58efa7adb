import pytest
from pytest import approx
from qgis.core import QgsProcessingException

from noiseplanner.tests.support.layers import layer, point, rows
from noiseplanner.tests.support.running import Log, run

pytestmark = pytest.mark.usefixtures("qgis")
BAR = {"name": "Flat", "area_type": "MI", "l_loud": 80, "r_w": 55, "partition": 12, "volume": 40}


def rooms(*sounds, log=None, **parameters):
    points = layer(*((point(0, 0), each) for each in sounds))
    return rows(run("roomlevels", log, INPUT=points, OUTPUT="memory:", **parameters)["OUTPUT"])


def test_the_estimate_is_enough_by_day_and_too_much_at_night():
    (room,), (bare,) = rooms(BAR), rooms({**BAR, "flanking": 0})
    assert (bare["d_nt"], room["d_nt"], room["lr_day"], room["lr_night"]) == approx((55.2, 52.2, 27.8, 27.8), abs=0.05)
    assert [room[name] for name in ("lim_day", "lim_night", "plim_day", "plim_night")] == [35, 25, 45, 35]
    assert (room["verdict_d"], room["verdict_n"], room["lim_basis"]) == ("ok", "exceeded", "room")
    assert rooms({**BAR, "hours": "8-20", "l_afmax": 98})[0]["rule"] == "peak"


def test_measured_sounds_add_up_and_show_low_frequencies():
    log, flat = Log(), {"name": "Flat", "l_aeq": 23}
    first, second = rooms(
        {**flat, "l_ceq": 43.1, "floor": 2},
        {**flat, "name": "flat", "area_type": "WA"},
        {"l_aeq": 23, "l_ceq": 43},
        log=log,
    )
    assert (first["name"], first["floor"]) == ("Flat", 2)
    assert (first["lr_night"], first["lr_day"], second["lr_day"]) == approx((26.01, 27.94, 23), abs=0.01)
    assert (first["low_freq"], second["low_freq"], second["verdict"]) == (1, 0, "ok")
    assert sum("harmful low frequencies" in text for text in log.warnings) == 1


def test_the_day_and_the_rules_choose_the_times():
    gym = {"l_aeq": 38, "hours": "20-22", "days": "workday"}
    verdicts = [rooms(gym, **own)[0]["verdict"] for own in ({}, {"SPORTS": True}, {"SPORTS": True, "DAY_TYPE": 1})]
    assert verdicts == ["ok", "exceeded", "ok"]


@pytest.mark.parametrize(
    ("sounds", "message"),
    [
        ([{**BAR, "l_aeq": 20}], "either l_aeq"),
        ([{**BAR, "volume": None}], "needs r_w"),
        ([BAR, {**BAR, "area_type": "WA"}], "another value"),
    ],
)
def test_doubtful_rooms_are_refused(sounds, message):
    with pytest.raises(QgsProcessingException, match=message):
        rooms(*sounds)
