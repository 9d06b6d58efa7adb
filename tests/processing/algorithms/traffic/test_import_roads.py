"""Roads of OpenStreetMap and of road authorities."""

import shutil

import pytest
from qgis.core import QgsProcessingException

from noiseplanner.tests.support.layers import ORIGIN, layer, line, rows
from noiseplanner.tests.support.paths import shared
from noiseplanner.tests.support.running import Log, run
from noiseplanner.tests.support.traffic.roads import AXIS, traffic

pytestmark = pytest.mark.usefixtures("qgis")


def imported(*features, output="OUTPUT", **parameters):
    given = layer(*(each if isinstance(each, tuple) else (AXIS, each) for each in features))
    return rows(run("importroads", INPUT=given, OUTPUT="memory:", OUTPUT_ASSUMED="memory:", **parameters)[output])


@pytest.mark.parametrize(
    ("tags", "expected"),
    [
        (
            {"highway": "motorway"},
            {"road_class": "motorway", "speed": 130, "speed_lkw": 90, "oneway": True, "lanes": 2},
        ),
        ({"highway": "primary", "ref": "S 127a", "maxspeed": "DE:rural"}, {"road_class": "regional", "speed_lkw": 80}),
        ({"highway": "trunk", "motorroad": "yes", "maxspeed": "none"}, {"road_class": "motorway", "speed": 130}),
        ({"highway": "tertiary", "maxspeed": "30;50", "lanes": "3"}, {"speed": 50, "lanes": 3, "oneway": False}),
        (
            {"highway": "tertiary", "zone:maxspeed": "DE:30", "surface": "sett"},
            {"speed": 30, "surface": "other_paving"},
        ),
        ({"highway": "primary", "other_tags": '"maxspeed"=>"70","bridge"=>"viaduct"'}, {"speed": 70, "bridge": True}),
        (
            {"fclass": "secondary", "oneway": "B", "maxspeed": 0, "bridge": "F"},
            {"speed": 50, "oneway": False, "bridge": False},
        ),
    ],
)
def test_tags(tags, expected):
    (row,) = imported(tags)
    assert {name: row[name] for name in expected} == expected


def test_a_one_way_road_runs_with_its_traffic():
    (row,) = imported({"highway": "primary", "oneway": "-1"})
    assert (row["oneway"], next(row["geometry"].vertices()).x() - ORIGIN[0]) == (True, 100)


def test_no_count_is_invented_and_every_assumption_is_listed():
    log, tags = Log(), {"highway": "primary", "ref": "B 1", "lanes": "2"}
    result = run("importroads", log, INPUT=layer((AXIS, tags)), SPEED=70, OUTPUT="memory:", OUTPUT_ASSUMED="memory:")
    assumed = {row["field"]: row["value"] for row in rows(result["OUTPUT_ASSUMED"])}
    assert assumed == {"speed": "70", "surface": "mastic_asphalt", "dtv": None}
    assert "without a count: 1 (B 1)" in log.text
    with pytest.raises(QgsProcessingException, match="The traffic is missing"):
        traffic(result["OUTPUT"])


def test_counts_by_number_name_and_kind():
    log = Log()
    found = imported(
        {"highway": "primary", "ref": "B 115", "name": "Allee"},
        {"highway": "residential", "name": "Gasse"},
        {"highway": "residential"},
        {"highway": "footway", "name": "Gasse"},
        {"highway": "unclassified"},
        {"highway": "primary", "ref": "B 115", "tunnel": "yes"},
        COUNTS="b115 = 6.500; Gasse=1200; residential = 300; B 9 = 1",
        log=log,
    )
    assert [row["dtv"] for row in found] == [6500, 1200, 300]
    assert all(text in log.text for text in ("Tunnels", "Minor roads without a count: 1", "lacks one: b9"))
    assert len(imported({"highway": "unclassified"}, MINOR=True)) == 1
    with pytest.raises(QgsProcessingException, match="“B 115 = 6,5” cannot be read"):
        imported({"highway": "primary"}, COUNTS="B 115 = 6,5")


def test_two_carriageways_share_a_count_and_a_one_way_street_does_not():
    tags = {"highway": "primary", "oneway": "yes", "ref": "B 1"}
    found = imported(
        (AXIS, tags), (line((100, 15), (-100, 15)), tags), (line((0, 500), (90, 500)), tags), COUNTS="B 1=8000"
    )
    assert [row["dtv"] for row in found] == [4000, 4000, 8000]


@pytest.mark.parametrize("heavy", [{"HEAVY_FIELD": "SV"}, {"HEAVY_SHARE_FIELD": "SV_PROZ"}])
def test_the_layer_of_a_road_authority(heavy):
    values = {"KFZ": "10000", "SV": 1200, "SV_PROZ": 12, "KLASSE": "B", "VZUL": "70 km/h", "FS": 4, "NR": "B 7"}
    pickers = {
        "DTV_FIELD": "KFZ",
        "CLASS_FIELD": "KLASSE",
        "SPEED_FIELD": "VZUL",
        "LANES_FIELD": "FS",
        "NUMBER_FIELD": "NR",
    }
    (row,) = imported(values, **pickers, **heavy)
    assert [row[name] for name in ("name", "dtv", "road_class", "speed", "lanes")] == ["B 7", 10_000, "federal", 70, 4]
    lorries = 16 * 575 * (row["p1_day"] + row["p2_day"]) + 8 * 100 * (row["p1_night"] + row["p2_night"])
    assert (lorries / 100, row["p1_day"] / row["p2_day"]) == pytest.approx((1200, 3 / 7), rel=0.002)


def test_real_streets(tmp_path):
    streets = shutil.copyfile(shared("geodata/bad_muskau/osm_streets.gpkg"), tmp_path / "streets.gpkg")
    found = rows(run("importroads", INPUT=str(streets), COUNTS="B 115 = 6000", OUTPUT="memory:")["OUTPUT"])
    assert [row["dtv"] for row in found if row["ref"] == "B 115"] == [6000] * 21
    assert {row["road_class"] for row in found} == {"federal", "regional"}
