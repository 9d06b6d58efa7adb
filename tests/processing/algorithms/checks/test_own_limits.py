"""The user's own tables of limits hold in every check, and the log says so."""

import pytest

from noiseplanner.tests.support.layers import box, layer, line, point, rows
from noiseplanner.tests.support.running import Log, run

pytestmark = pytest.mark.usefixtures("qgis")


@pytest.fixture
def both(tmp_path):
    def first_rows(algorithm, table, row, output="OUTPUT", **parameters):
        """Without and with the user's table."""
        (tmp_path / f"{table}.csv").write_text(f"key;day;night\n{row}\n")
        log, parameters = Log(), {**parameters, output: "memory:"}
        results = run(algorithm, **parameters), run(algorithm, log, **parameters, CATALOGUES=str(tmp_path))
        assert any(f"your own catalogue {table}.csv" in text for text in log.warnings)
        return [rows(each[output])[0] for each in results]

    return first_rows


def house(**values):
    return layer((point(100, 0), {"name": "House", "area_type": "WA", **values}))


def test_the_zoning_check(both):
    plots = layer((box(0, 0, 40, 40), {"area_type": "B3", "lw_day": 54, "lw_night": 40}))
    found = both("zoningcheck", "oenorm_s_5021_1998", "B3;50;45", "OUTPUT_PLOTS", PLOTS=plots)
    assert [row["verdict"] for row in found] == ["ok", "exceeded"]


def test_the_15_db_rule_of_the_permit_check(both):
    plot = box(0, 0, 10, 10)
    plan = {"PLOTS": layer((plot, {"name": "A", "lek_day": 40, "lek_night": 40})), "PROJECT": layer((plot, {}))}
    found = both("permitcheck", "ta_laerm", "WA;50;40", **plan, RECEIVERS=house(lr_day=39, lr_night=0))
    assert [row["chk_day"] for row in found] == ["irrelevant", "exceeded"]


def test_the_check_of_7_4(both):
    road = layer((line((90, -50), (90, 50)), {"dtv": 100, "speed": 30, "road_class": "local", "group": "plant"}))
    found = both("trafficcheck", "bimschv_16", "WA;30;20", ROADS=road, RECEIVERS=house())
    assert [row["verdict"] for row in found] == ["ok", "measures"]


def test_the_commercial_noise_of_din_4109(both):
    found = both("outdoorlevels", "ta_laerm", "WA;58;40", INPUT=house(road_day=0, road_night=0))
    assert [row["outer_day"] for row in found] == [58, 61]


def test_the_least_distances(both):
    park = layer((box(0, 0, 70, 20), {"kind": "staff", "size": 9, "n_night": 2}))
    given = {"INPUT": park, "RECEIVERS": house(), "OUTPUT": "memory:"}
    found = both("carparkdistances", "ta_laerm", "WA;55;35", "OUTPUT_RECEIVERS", **given)
    assert [row["least_m"] for row in found] == [28, 43]
