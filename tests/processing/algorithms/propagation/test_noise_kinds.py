"""The fields `not_in` and `noise_kind` in the single algorithms."""

import pytest
from qgis.core import QgsProcessingException

from noiseplanner.tests.support.layers import layer, point, rows
from noiseplanner.tests.support.running import Log, run

pytestmark = pytest.mark.usefixtures("qgis")
HALL = "POLYGON((500000 5600000, 500020 5600000, 500020 5600010, 500000 5600010, 500000 5600000))"


def rated(*sources, algorithm="receiverlevels", log=None, house=None, output="OUTPUT", **parameters):
    """By the rough forecast, each source gives its power less 48 dB."""
    empty = dict.fromkeys(("noise_kind", "variant", "not_in", "days"))
    given = layer(*((point(0, 0), {"name": f"S{n}", "height": 4, **empty, **own}) for n, own in enumerate(sources)))
    receivers = layer((point(100, 0), {"area_type": "MI", "height": 4, **(house or {})}))
    parameters |= {"ROUGH_FORECAST": True, "OUTPUT": "memory:", output: "memory:"}
    return rows(run(algorithm, log, POINT_SOURCES=given, RECEIVERS=receivers, **parameters)[output])


def near(*levels):
    return pytest.approx(levels, abs=0.02)


def test_a_source_is_left_out_of_the_variants_that_not_in_names():
    sources = ({"lw": 90, "not_in": "quiet; Other"}, {"lw": 90})
    assert [rated(*sources, VARIANT=name)[0]["lr_day"] for name in ("", "Quiet")] == near(45.01, 42)
    compared = rated(*sources, algorithm="comparevariants")
    assert [row["variant"] for row in compared] == [None, "quiet", "Other"]
    assert [row["lr_day"] for row in compared] == near(45.01, 42, 42)


@pytest.mark.parametrize("algorithm", ["receiverlevels", "comparevariants"])
def test_other_plants_fill_the_empty_prior_load(algorithm):
    sources = ({"lw": 92}, {"lw": 93, "noise_kind": "Vorbelastung", "not_in": "Closed"})
    row, *closed = rated(*sources, algorithm=algorithm, house={"pre_day": 50})
    assert [row[name] for name in ("lr_night", "pre_day", "pre_night", "tot_night")] == near(44, 50, 45, 47.54)
    assert row["verdict"] == "detailed"  # which is how a rough forecast fails
    assert [(each["pre_night"], each["verdict"]) for each in closed] in ([], [(None, "ok")])


def test_the_prior_load_is_that_of_the_day():
    sources, log = ({"lw": 92}, {"lw": 93, "noise_kind": "prior", "days": "sunday"}), Log()
    assert rated(*sources, log=log)[0]["pre_night"] is None
    assert "Sunday" in " ".join(log.warnings)
    assert [rated(*sources, output="OUTPUT_SUNDAY")[0]["pre_night"]] == near(45)


def test_other_plants_lower_the_permitted_power():
    options = {"algorithm": "permittedpower", "SCOPE": 1, "MARGIN": 0}
    (row,) = rated({"lw": 80}, {"lw": 90, "noise_kind": "prior"}, **options)
    assert row["perm_night"] == pytest.approx(90, abs=0.15)


@pytest.mark.parametrize("kind", ["sport", "leisure"])
def test_sports_and_leisure_are_named_and_left_out(kind):
    log = Log()
    (row,) = rated({"lw": 80}, {"lw": 110, "noise_kind": kind}, log=log)
    assert [row["lr_day"]] == near(32) and row["pre_day"] is None
    assert any("left out" in text and "S1" in text for text in log.warnings)
    with pytest.raises(QgsProcessingException, match="No source has the kind of noise"):
        rated({"lw": 110, "noise_kind": kind})


def test_activities_pass_both_fields_on():
    own = {"not_in": "B", "noise_kind": "prior"}
    events = layer((point(0, 0), {"lw_1h": 80, "n_day": 2, "height": 1, **own}))
    (source,) = rows(run("events", INPUT=events, OUTPUT="memory:")["OUTPUT"])
    assert {name: source[name] for name in own} == own

    halls = layer((HALL, {"height": 6, "l_in": 85, "r_wall": 30, "r_roof": 30, **own}))
    gate = layer(("POINT(500010 5600000)", {"area": 9, "r_w": 15, "height": 2, "not_in": "C"}))
    outputs = dict.fromkeys(("OUTPUT_POINTS", "OUTPUT_LINES", "OUTPUT_AREAS"), "memory:")
    results = run("buildingshell", INPUT=halls, ELEMENTS=gate, **outputs)
    found = [{(row["not_in"], row["noise_kind"]) for row in rows(results[name])} for name in outputs]
    assert found == [{("C; B", "prior")}, {("B", "prior")}, {("B", "prior")}]


def test_other_rules_name_what_they_leave_out_or_lack():
    log = Log()
    assert rated({"lw": 100}, {"lw": 103, "noise_kind": "prior"}, RULES=4, log=log)[0]["pre_day"] is None
    assert "Only the rules for plants" in " ".join(log.warnings)
    with pytest.raises(QgsProcessingException, match="kind of noise “Leisure"):
        rated({"lw": 100, "noise_kind": "sport"}, RULES=5)
