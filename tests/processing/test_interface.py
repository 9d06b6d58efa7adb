"""The names that users' models and scripts are written against. They never change, and choices are only appended."""

import pytest

from noiseplanner.processing.acoustics.rating.area_types import parse_area_type
from noiseplanner.processing.layers import compat
from noiseplanner.processing.layers.schema import Geometry
from noiseplanner.tests.support.layers import box, extent, layer, point, read_raster, rows
from noiseplanner.tests.support.running import run

pytestmark = pytest.mark.usefixtures("qgis")


def octaves(prefix):
    return " ".join(f"{prefix}{frequency}" for frequency in (63, 125, 250, 500, 1000, 2000, 4000, 8000))


SOURCE = "height elevation lw spectrum k0 hours minutes days kt ki lw_max peak_group group variant "
SOURCE += f"{octaves('lw')} {octaves('lwa')}"
SCREEN = f"height elevation alpha {octaves('alpha')}"
SCENE = {
    "POINT_SOURCES": (Geometry.POINT, SOURCE),
    "LINE_SOURCES": (Geometry.LINE, f"{SOURCE} lw_unit"),
    "AREA_SOURCES": (Geometry.POLYGON, f"{SOURCE} lw_unit"),
    "BUILDINGS": (Geometry.POLYGON, SCREEN),
    "WALLS": (Geometry.LINE, SCREEN),
    "GROUND": (Geometry.POLYGON, "g"),
    "TERRAIN_LINES": (Geometry.LINE, "elevation"),
    "ATTENUATION_AREAS": (Geometry.POLYGON, "kind height density"),
}
RECEIVER = "area_type lim_day lim_night pre_day pre_night"
LAYERS = {
    "receiverlevels": {**SCENE, "RECEIVERS": (Geometry.POINT, f"height elevation {RECEIVER}")},
    "noisegrid": SCENE,
    "contingents": {
        "PLOTS": (Geometry.POLYGON, "lek_day lek_night min_day max_day min_night max_night"),
        "RECEIVERS": (Geometry.POINT, RECEIVER),
    },
    "zoningcheck": {
        "PLOTS": (Geometry.POLYGON, "area_type business lw_day lw_night"),
        "RECEIVERS": (Geometry.POINT, RECEIVER),
    },
}
# A list has a word of each choice, the default first. None is optional.
PROPAGATION = {
    **dict.fromkeys((*SCENE, "TERRAIN", "BUILDING_HEIGHT_FIELD", "DEFAULT_BUILDING_HEIGHT", "VARIANT")),
    "EDITION": ["1996", "2024"],
    "GROUND_METHOD": ["General", "Alternative"],
    "GROUND_FACTOR": 0.5,
    "TEMPERATURE": 10,
    "HUMIDITY": 70,
    "C0": 0,
    "LATERAL": True,
    "REFLECTION_ORDER": 1,
    "RULES": ["TA Lärm", "DIN 18005", "Austria"],
    "DAY_TYPE": ["Workday", "Sunday"],
}
SETTINGS = {
    "receiverlevels": {**PROPAGATION, "OUTPUT_PARTIALS": None, "OUTPUT_PATHS": None},
    "noisegrid": {**PROPAGATION, "CELL_SIZE": 5, "GRID_HEIGHT": 4, "AREA_TYPE": None, "TOLERANCE": 0.5},
    "contingents": {"REFERENCE_POINT": None, "OBJECTIVE": ["mean", "total sound power", "all plots"]},
    "zoningcheck": {"RECEIVERS": None, "METHOD": ["ISO 9613-2", "Simplified"]},
}
OUTPUTS = {
    "receiverlevels": {
        "OUTPUT": f"own la {octaves('l')} lr_day lr_night lmax_day lmax_night lim_day lim_night exc_day exc_night "
        "verdict ground_z",
        "OUTPUT_PARTIALS": "receiver source",
        "OUTPUT_PATHS": "receiver source",
    },
    "contingents": {
        "OUTPUT_PLOTS": "own lek_day lek_night area_m2",
        "OUTPUT_RECEIVERS": "own lpl_day lpl_night lik_day lik_night add_day add_night sector",
        "OUTPUT_SECTORS": "sector from_deg to_deg add_day add_night ref_x ref_y",
        "OUTPUT_PARTIALS": "plot receiver delta_l lik_day lik_night",
    },
    "zoningcheck": {
        "OUTPUT_PLOTS": "own lw_day lw_night verdict",
        "OUTPUT_RECEIVERS": "own lr_day lr_night lim_day lim_night verdict",
    },
}


def fan():
    return layer((point(0, 0), {"LW": 90.0, "Height": 2.0, "spectrum": "pink", "lw_max": 100.0}))


def inputs(name):
    austrian = name == "zoningcheck"
    homes = [point(200, 10), point(-400, 10)]
    receivers = layer(*((home, {"AREA_TYPE": "B2" if austrian else "WA", "own": "kept"}) for home in homes))
    if name == "receiverlevels":
        return {"POINT_SOURCES": fan(), "RECEIVERS": receivers}
    emission = {"area_type": "B4", "lw_day": 55.0, "lw_night": 40.0} if austrian else {}
    return {"PLOTS": layer((box(0, 0, 61.234, 50), {"own": "kept", **emission})), "RECEIVERS": receivers}


@pytest.mark.parametrize("name", LAYERS)
def test_layers_and_their_fields(qgis, name):
    for parameter, (geometry, fields) in LAYERS[name].items():
        schema = qgis.provider.algorithm(name).schemas[parameter]
        assert schema.geometry is geometry
        assert {"name", *fields.split()} <= {field.name for field in schema.fields}


@pytest.mark.parametrize("name", SETTINGS)
def test_parameters_with_their_defaults_and_choices(qgis, name):
    for key, expected in SETTINGS[name].items():
        parameter = qgis.provider.algorithm(name).parameterDefinition(key)
        default = compat.python_value(parameter.defaultValue())
        if expected is None:
            assert default is None and parameter.flags() & compat.FLAG_OPTIONAL, key
        elif isinstance(expected, list):
            assert default == 0, key
            assert all(word in parameter.options()[index] for index, word in enumerate(expected)), key
        else:
            assert default == expected, key


def test_keys_and_defaults_of_fields(qgis):
    levels = qgis.provider.algorithm("receiverlevels")
    sources, order = levels.schemas["POINT_SOURCES"], levels.parameterDefinition("REFLECTION_ORDER")
    assert (order.minimum(), order.maximum()) == (0, 3)
    assert [sources.field(name).default for name in ("k0", "kt", "ki", "days")] == [0, 0, 0, "all"]
    assert {"workday", "sunday", "all"} <= set(sources.field("days").labels())
    assert {"foliage", "industry", "housing"} <= set(levels.schemas["ATTENUATION_AREAS"].field("kind").labels())
    assert [levels.schemas[name].field("alpha").default for name in ("BUILDINGS", "WALLS")] == [0.2, 0.2]
    keys = ["GI", "GE", "MU", "MK", "MD", "MI", "WA", "WS", "WR", "KUR", "WB", "PARK"]
    keys += [f"B{number}" for number in range(1, 8)] + [f"G{number}" for number in range(1, 7)]
    assert [parse_area_type(key) for key in keys] == keys
    assert parse_area_type("Allgemeines Wohngebiet") == parse_area_type("1200") == "WA"


@pytest.mark.parametrize("name", OUTPUTS)
def test_outputs_and_their_fields(qgis, name):
    results = run(name, **inputs(name), **dict.fromkeys(OUTPUTS[name], "memory:"))
    assert set(results) <= {output.name() for output in qgis.provider.algorithm(name).outputDefinitions()}
    for output, fields in OUTPUTS[name].items():
        found = rows(results[output])
        assert found and max(map(len, found[0])) <= 10
        for row in found:
            values = {field: row[field] for field in fields.split()}
            assert None not in values.values(), values
            levels = [value for field, value in values.items() if field.startswith(("l", "exc", "delta"))]
            assert levels == [round(level, 2) for level in levels]
            assert values.get("verdict", "ok") in ("ok", "exceeded", "irrelevant")


def test_the_bands_of_a_noise_map(tmp_path):
    made = run("noisegrid", POINT_SOURCES=fan(), EXTENT=extent(10, 10, 30, 20), OUTPUT=str(tmp_path / "map.tif"))
    raster = read_raster(made["OUTPUT"])
    assert raster.names[:3] == ["la", "lr_day", "lr_night"]
    assert raster["la"].shape == (2, 4)
