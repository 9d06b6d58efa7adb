"""Each parameter that several algorithms share changes the result of each of them.

Whether it changes by the right amount is tested once, beside the code that reads it.
"""

import re
from pathlib import Path

import numpy as np
import pytest

from noiseplanner.tests.support.emission import SINKS, sources
from noiseplanner.tests.support.layers import box, extent, layer, line, point, read_raster, rows, write_raster
from noiseplanner.tests.support.running import Log, run

pytestmark = pytest.mark.usefixtures("qgis")

OCTAVES = "lw63,lw125,lw250,lw500,lw1000,lw2000,lw4000,lw8000"
SETTINGS = {
    "EDITION": 1,
    "GROUND_METHOD": 1,
    "GROUND_FACTOR": 1,
    "REFLECTION_ORDER": 0,
    "TEMPERATURE": -10,
    "HUMIDITY": 15,
    "C0": 5,
    "WIND_ROSE": "10;70;10;10",
    "REFLECTOR_RULE": 1,
    "VARIANT": "more",
    "DEFAULT_BUILDING_HEIGHT": 1,
    "RULES": 2,
    "DAY_TYPE": 1,
    "RARE_EVENT": True,
    "ROUGH_FORECAST": True,
    "RECEIVER_NAME_FIELD": "label",
    "AREA_TYPE_FIELD": "use",
    **dict.fromkeys(("POINT_SOURCES", "LINE_SOURCES", "AREA_SOURCES", "BUILDINGS", "WALLS", "GROUND")),
    "ATTENUATION_AREAS": None,
    **{f"{name}_HEIGHT_FIELD": "tall" for name in ("RECEIVER", "BUILDING", "WALL", "POINT", "LINE", "AREA")},
    **{f"{name}_POWER_FIELD": "power" for name in ("POINT", "LINE", "AREA")},
    "GROUND_FACTOR_FIELD": "soft",
}
# Those that count only beside another one: the other's values, and the change.
DEPENDENT = {
    "LATERAL": ({"REFLECTION_ORDER": 0, "WALLS": None}, False),
    "TRAFFIC": ({"RULES": 1}, True),
    "BUILDING_ELEVATION_FIELD": ({}, "roof"),
}
FURTHER_OUTPUTS = {"receiverlevels": ["OUTPUT_GROUPS"], "comparevariants": ["OUTPUT_RANKING"]}
WITHOUT_EFFECT = {
    "trafficcheck": {"RECEIVER_NAME_FIELD"},  # it names receivers only in messages
    "checkmodel": {"ATTENUATION_AREAS"},  # nothing is to be said of a sound one
}


def scene():
    """Sources 200 m west of a receiver, behind a shed, a wood and a wall, and beside a reflecting wall."""
    running = {"spectrum": "pink", "height": 2.0, "tall": 9.0, "hours": "0-24", "days": "all", "variant": None}
    fan = {**running, "lw": 100.0, "power": 105.0, "group": "plant"}
    return {
        "POINT_SOURCES": layer(
            (point(0, 0), fan),
            (point(0, 2), {**fan, "variant": "more"}),
            (point(0, -2), {**fan, "days": "workday", "hours": "22-23"}),
        ),
        "LINE_SOURCES": layer(
            (line((-5, -9), (-5, 9)), {**running, "lw_unit": 88.0, "power": 95.0, "group": "plant"}),
            (line((-3, 0), (-2, 0)), {**running, "lw_unit": 88.0, "power": 95.0, "variant": "more"}),
        ),
        "AREA_SOURCES": layer((box(-16, -4, -8, 4), {**running, "lw_unit": 82.0, "power": 90.0})),
        "BUILDINGS": layer(
            (box(20, -6, 28, 6), {"height": None, "tall": 3.0, "roof": 2.5}),
            (box(-40, -1.5, -35, 1.5), {"height": 6.0, "tall": 6.0, "roof": None}),
        ),
        "DEFAULT_BUILDING_HEIGHT": 8,
        "WALLS": layer(
            (line((180, -30), (180, 30)), {"height": 5.0, "tall": 12.0}),
            (line((50, 45), (150, 45)), {"height": 9.0, "tall": 9.0}),
        ),
        "GROUND": layer((box(-60, -50, 15, 50), {"g": 0.0, "soft": 1.0})),
        "ATTENUATION_AREAS": layer((box(60, -50, 140, 50), {"kind": "foliage", "height": 25.0})),
        "RECEIVERS": layer(
            (
                point(200, 0),
                {
                    "name": "A",
                    "label": "B",
                    "area_type": "WA",
                    "use": "GE",
                    "height": 4.0,
                    "tall": 20.0,
                    "lim_night": 40,
                },
            )
        ),
    }


def further_changes(folder):
    slope = np.tile(np.maximum(0, 8 - abs(np.arange(40) - 20)), (20, 1))
    contours = layer(
        *((line((x, -99), (x, 99)), {"elevation": z, "level": 2 * z}) for x, z in ((-99, 0.0), (100, 9.0), (299, 0.0)))
    )
    (folder / "spectra.csv").write_text(f"key,{OCTAVES}\npink,0,-10,-20,-30,-40,-50,-60,-70\n")
    return {
        "TERRAIN": ({}, write_raster(folder / "terrain.tif", slope, -100, 100, 10)),
        "TERRAIN_LINES": ({}, contours),
        "TERRAIN_ELEVATION_FIELD": ({"TERRAIN_LINES": contours}, "level"),
        "CATALOGUES": ({}, str(folder)),
    }


def values(output):
    return [{**row, "geometry": row["geometry"].asWkt()} for row in rows(output)]


def outcome(name, given, folder):
    if name == "noisegrid":
        grid = {"EXTENT": extent(197.5, -2.5, 202.5, 2.5), "AREA_TYPE": "WA", "TOLERANCE": 0}
        return read_raster(run(name, **given, **grid, OUTPUT=str(folder / "map.tif"))["OUTPUT"]).bands.tolist()
    if name == "report":
        return run(name, **given, OUTPUT_XLSX=str(folder / "report.xlsx"))["CHECKSUM"]
    if name == "checkmodel":
        log = Log()
        made = run(name, log, **given, OUTPUT="memory:", OUTPUT_EMISSION="memory:")
        return values(made["OUTPUT_EMISSION"]), [text for text in log.infos if not text.startswith("Results")]
    outputs = dict.fromkeys(("OUTPUT", *FURTHER_OUTPUTS.get(name, ())), "memory:")
    made = run(name, **given, **outputs)
    return [values(made[output]) for output in outputs]


@pytest.mark.parametrize(
    "name", ["receiverlevels", "noisegrid", "comparevariants", "permittedpower", "trafficcheck", "report", "checkmodel"]
)
def test_every_parameter_of_the_scene_changes_the_result(qgis, name, tmp_path):
    algorithm = qgis.provider.algorithm(name)
    changes = {**{key: ({}, value) for key, value in SETTINGS.items()}, **DEPENDENT, **further_changes(tmp_path)}
    usual = {key: value for key, value in scene().items() if algorithm.parameterDefinition(key)}
    plain, idle = outcome(name, usual, tmp_path), set()
    assert outcome(name, usual, tmp_path) == plain
    for key, (beside, value) in changes.items():
        if algorithm.parameterDefinition(key):
            before = outcome(name, {**usual, **beside}, tmp_path) if beside else plain
            if outcome(name, {**usual, **beside, key: value}, tmp_path) == before:
                idle.add(key)
    assert idle <= WITHOUT_EFFECT.get(name, set()), sorted(idle)


def test_the_parts_of_sources_follow_the_shapes_and_heights():
    """`subdivide` takes all settings, so that a run's can be copied, but only these bear on the parts."""
    plain = outcome("subdivide", scene(), None)
    for key in SETTINGS:
        if key.endswith(("_SOURCES", "HEIGHT_FIELD", "POWER_FIELD")) and not key.startswith(("WALL", "BUILDING")):
            assert outcome("subdivide", {**scene(), key: SETTINGS[key]}, None) != plain, key


FACTS = {
    "carparks": (box(0, 0, 30, 20), {"kind": "staff", "size": 20, "hours": "7-17", "n_day": 80}),
    "routes": (line((0, 0), (50, 0)), {"vehicle": "lorry", "hours": "7-17", "n_day": 8}),
    "roads": (line((0, 0), (50, 0)), {"m_day": 100, "m_night": 10, "speed": 50, "surface": "mastic_asphalt"}),
    "events": (point(0, 0), {"lw_run": 80}),
    "leisure": (box(0, 0, 30, 20), {"facility": "quiet_sport"}),
    "measuredpower": (point(0, 0), {"level": 60, "distance": 10}),
    "buildingshell": (box(0, 0, 30, 20), {"height": 3, "l_in": 85, "wall": "masonry", "r_roof": 30}),
}


@pytest.mark.parametrize("name", [name for name in FACTS if name != "buildingshell"])
def test_the_default_height_of_an_emission_model(name):
    assert {row["height"] for row in sources(name, FACTS[name], HEIGHT=2.75)} == {2.75}


@pytest.mark.parametrize(
    ("name", "catalogue", "entry"),
    [
        ("carparks", "car_park_kinds", "key,k_pa,k_i,peak_7_5m\nstaff,5,4,74"),
        ("routes", "vehicles", "key,lw_1h,lw_max\nlorry,68,108"),
        ("roads", "road_surfaces", "key,car_slow,car_fast,lorry_slow,lorry_fast\nmastic_asphalt,5,5,5,5"),
        ("leisure", "leisure", "key,level\nquiet_sport,60"),
        ("buildingshell", "building_elements", "key,r_w\nmasonry,44"),
    ],
)
def test_an_own_catalogue_that_is_5_db_worse(name, catalogue, entry, tmp_path):
    (tmp_path / f"{catalogue}.csv").write_text(entry)
    output = "OUTPUT_LINES" if name == "buildingshell" else "OUTPUT"
    made = (
        run(name, INPUT=layer(FACTS[name]), CATALOGUES=own, **SINKS, OUTPUT="memory:") for own in (None, str(tmp_path))
    )
    usual, louder = (next(filter(None, map(rows(each[output])[0].get, ("lw", "lw_unit", "lwa500")))) for each in made)
    assert louder - usual == pytest.approx(5, abs=0.011)


def test_the_rules_decide_the_planning_value_of_a_core_area():
    """MK has 60/45 dB in TA Lärm 6.1, and 65/50 dB in supplement 1 of DIN 18005-1 (1987)."""
    given = {"PLOTS": layer((box(0, 0, 50, 50), {})), "RECEIVERS": layer((point(200, 0), {"area_type": "MK"}))}
    found = [
        rows(run("contingents", **given, RULES=rules, OUTPUT_RECEIVERS="memory:")["OUTPUT_RECEIVERS"])[0]
        for rules in (0, 1)
    ]
    assert [(row["lpl_day"], row["lpl_night"]) for row in found] == [(60, 45), (65, 50)]


def test_the_zoning_field_of_receivers_along_land():
    zoning = layer((box(-9, -9, 30, 30), {"area_type": "WA", "use": "MI"}))
    made = run(
        "edgereceivers", LAND=layer((box(0, 0, 20, 20), {})), ZONING=zoning, ZONING_FIELD="use", OUTPUT="memory:"
    )
    assert {row["area_type"] for row in rows(made["OUTPUT"])} == {"MI"}


def test_the_height_field_of_a_neighbour_decides_how_much_facade_is_free():
    given = {
        "BUILDINGS": layer((box(0, 0, 10, 10), {"height": 9.5, "area_type": "WA"})),
        "NEIGHBOURS": layer((box(10, 0, 20, 10), {"height": 12.0, "low": 4.0})),
    }
    counts = [
        len(rows(run("facadereceivers", **given, NEIGHBOUR_HEIGHT_FIELD=field, OUTPUT="memory:")["OUTPUT"]))
        for field in (None, "low")
    ]
    assert counts == [3 * 3, 3 * 3 + 2]  # three storeys on three free sides; two more above the low neighbour


def test_the_background_and_its_credit_are_on_the_plans_of_a_report():
    def page(**further):
        given = {name: scene()[name] for name in ("POINT_SOURCES", "RECEIVERS")}
        made = run("report", **given, **further, OUTPUT_HTML="TEMPORARY_OUTPUT")
        return re.findall(r"base64,([^\"]+)", Path(made["OUTPUT_HTML"]).read_text(encoding="utf-8"))[0]

    plans = [page(), page(), page(CREDITS="Survey office"), page(BACKGROUND=[layer((box(20, -9, 90, 9), {}))])]
    assert [plans.index(plan) for plan in plans] == [0, 0, 2, 3]


def test_a_report_lists_the_contingents_per_affected_area():
    plots = layer((box(0, 0, 50, 50), {"name": "East", "lek_day": 57, "lek_night": 42}))
    zones = layer((None, {"plot": "East", "zone": "Village", "lek_day": 63, "lek_night": 47}))
    made = run("report", PLOTS=plots, ZONES=zones, OUTPUT_HTML="TEMPORARY_OUTPUT")
    text = re.sub(r"<[^>]*>", " ", Path(made["OUTPUT_HTML"]).read_text(encoding="utf-8"))
    assert "Village" in text and re.search(r"\b63(\.0)?\s+47\b", text)
