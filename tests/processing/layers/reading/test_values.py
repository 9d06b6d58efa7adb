"""Fields as people fill them, and what is said about those that cannot be read or cannot matter."""

import math
import re

import pytest
from qgis.core import QgsCoordinateTransformContext, QgsProcessingException, QgsVectorFileWriter

from noiseplanner.processing.acoustics.common import limits
from noiseplanner.tests.support.layers import box, extent, layer, line, point
from noiseplanner.tests.support.running import Log, run
from noiseplanner.tests.support.yard import PLACES, houses, levels, receivers, refusal, results, source

pytestmark = pytest.mark.usefixtures("qgis")

BANDS = (63, 125, 250, 500, 1000, 2000, 4000, 8000)
A_WEIGHTS = (-26.2, -16.1, -8.6, -3.2, 0.0, 1.2, 1.0, -1.1)
FIELD = box(-100, -100, 100, 100)


def rated(**parameters):
    return [(row["la"], row["lr_day"], row["lr_night"], row["lim_day"]) for row in results(**parameters)]


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        ({"lw": 85.5}, {"lw": "85,5"}),
        ({"lw": 85.5}, {"lw": " 85.5 dB(A)"}),
        ({"height": 3.5}, {"height": "3,5 m"}),
        ({"hours": "07:00-17:00"}, {"hours": "7.00 - 17.00 Uhr"}),
        ({"hours": "00:00-06:00; 22:00-24:00"}, {"hours": "22–6"}),
        ({}, {"hours": "0-24", "days": " ", "spectrum": "Rosa Rauschen"}),
        ({"days": "sunday"}, {"days": "Sonntags"}),
    ],
)
def test_typed_values_equal_clean_ones(clean, typed):
    assert rated(POINT_SOURCES=source(**typed)) == rated(POINT_SOURCES=source(**clean))


def test_field_names_have_no_case():
    assert levels(POINT_SOURCES=layer((point(0, 0), {"LW": 100, "Height": 2, "SPECTRUM": "PINK"}))) == levels()


@pytest.mark.parametrize("typed", ["wa", "Allgemeines Wohngebiet", 1200])
def test_area_types_as_typed(typed):
    assert rated(RECEIVERS=receivers(area_type=typed)) == rated(RECEIVERS=receivers(area_type="WA"))
    assert levels(field="lim_day", RECEIVERS=receivers(area_type=typed))[0] == 55


def test_all_faults_of_a_run_are_named_together():
    plant = layer(
        (point(0, 0), {"name": "fan", "lw": None, "height": -2}),
        (point(0, 1), {"name": "saw", "lw": "loud", "height": 2, "hours": "7-8", "minutes": 90}),
        (point(0, 2), {"lw": "90", "height": 2, "spectrum": "pnk", "hours": "morning"}),
        name="plant",
    )
    message = refusal(
        POINT_SOURCES=plant,
        LINE_SOURCES=source(line((0, 0), (5, 0)), lw_unit=60),
        GROUND=layer((FIELD, {"g": 5}), (FIELD, {"g": None}), name="lawn"),
        RECEIVERS=receivers((60, 0), area_type="XY"),
        ATTENUATION_AREAS=layer((FIELD, {"kind": "housing", "height": 8}), name="estate"),
    )
    for expected in (
        "“plant”, feature 1 (“fan”), field “lw”: There is no sound power. Fill in",
        "“plant”, feature 1 (“fan”), field “height”, value “-2”",
        "feature 2 (“saw”), field “lw”, value “loud”",
        "feature 2 (“saw”), field “minutes”, value “90”: The operating hours hold only 60",
        "feature 3, field “spectrum”, value “pnk”",
        "feature 3, field “hours”, value “morning”",
        "field “lw_unit”, value “60”: Both",
        "“lawn”, feature 1, field “g”, value “5”: The value is out of range. Enter a number from 0 to 1.",
        "“lawn”, feature 2, field “g”: The field is empty",
        "“homes”, feature 1, field “area_type”, value “XY”",
        "“estate”, feature 1, field “density”",
        "11 faults",
    ):
        assert expected in message


def test_a_fault_of_many_features_is_summed_up():
    message = refusal(BUILDINGS=houses(*(box(x, 50, x + 1, 51) for x in range(0, 100, 2)), height=None))
    assert "50 faults" in message and "40 more" in message and len(message.splitlines()) == 12


def test_no_source_a_wrong_geometry_and_a_missing_field_are_named():
    assert "no source" in refusal(POINT_SOURCES=None)
    assert "“houses”: The geometry type is Polygon, but points" in refusal(POINT_SOURCES=houses())
    assert "“houses”: The field “g”" in refusal(GROUND=houses())
    assert "chosen field “hoehe” does not exist" in refusal(BUILDINGS=houses(), BUILDING_HEIGHT_FIELD="hoehe")


def test_empty_layers_and_features_without_geometry_do_not_stop_a_run():
    log = Log()
    plant = layer((point(0, 0), {"lw": 100, "height": 2, "spectrum": "pink"}), (None, {}), name="plant")
    empty = {"BUILDINGS": layer(kind="Polygon", crs=""), "TERRAIN_LINES": layer(kind="LineString", crs="EPSG:4326")}
    assert levels(log, POINT_SOURCES=plant, **empty) == levels()
    assert any("“plant”, feature 2" in text and "no geometry" in text for text in log.warnings)


def test_a_truncated_file_does_not_lose_features_silently(tmp_path):
    path = tmp_path / "houses.shp"
    run("native:fixgeometries", INPUT=houses(*(box(x, 50, x + 1, 51) for x in range(0, 40, 2))), OUTPUT=str(path))
    path.with_suffix(".dbf").write_bytes(path.with_suffix(".dbf").read_bytes()[:-200])
    assert "Layer “houses”: Reading broke off" in refusal(BUILDINGS=str(path))


def test_the_ways_to_give_a_power_agree():
    flat = 100 - 10 * math.log10(sum(10 ** (weight / 10) for weight in A_WEIGHTS))
    for fields in (
        {"lw": None, **{f"lw{band}": flat for band in BANDS}},
        {"lw": None, **{f"lwa{band}": flat + weight for band, weight in zip(BANDS, A_WEIGHTS)}},
        {f"lw{band}": 3 for band in BANDS},
    ):
        assert levels(POINT_SOURCES=source(spectrum=None, **fields)) == pytest.approx(levels(), abs=0.011)


@pytest.mark.parametrize(
    ("name", "shape"),
    [
        ("LINE_SOURCES", line((0, -50), (0, 50))),
        ("LINE_SOURCES", line((0, 0, 1), (0, -80, 61))),
        ("AREA_SOURCES", box(-10, -10, 0, 0)),
    ],
)
def test_lw_unit_counts_per_metre_or_square_metre(name, shape):
    height = None if " Z" in shape else 2
    whole = levels(POINT_SOURCES=None, **{name: source(shape, height=height)})
    assert levels(POINT_SOURCES=None, **{name: source(shape, height=height, lw=None, lw_unit=80)}) == whole


def test_the_points_of_a_multipoint_share_its_power():
    twice = point(0, 0).removeprefix("Point ")
    assert levels(POINT_SOURCES=source(f"MultiPoint ({twice}, {twice})")) == pytest.approx(levels(), abs=0.011)


def test_empty_octaves_get_a_warning_and_two_sets_are_named():
    log = Log()
    levels(log, POINT_SOURCES=source(lw500=90))
    assert any("count as silent: lw63, lw125, lw250, lw1000" in text for text in log.warnings)
    assert "Keep one set" in refusal(POINT_SOURCES=source(lw500=90, lwa500=90))


def test_users_extend_the_spectra(tmp_path):
    heading = ";".join(f"lw{band}" for band in BANDS)
    (tmp_path / "spectra.csv").write_text(f"key;{heading}\nLüfter{';1,5' * 8}\n", encoding="cp1252")
    assert levels(POINT_SOURCES=source(spectrum="lüfter"), CATALOGUES=str(tmp_path)) == levels()


def test_variants():
    row = {"lw": 100, "height": 2, "spectrum": "pink"}
    plant = layer(*((point(0, 0), {**row, "variant": variant}) for variant in (None, "a; b", "B")))
    log, alone = Log(), levels()[0]
    found = [levels(log, POINT_SOURCES=plant, VARIANT=variant)[0] - alone for variant in (None, "A", "b")]
    assert found == pytest.approx([0, 3.01, 4.77], abs=0.015)
    assert "No variant is chosen" in log.text
    assert "“c”" in refusal(POINT_SOURCES=plant, VARIANT="c")
    assert "Every source belongs to a variant" in refusal(POINT_SOURCES=source(variant="a"))


def test_a_receiver_on_a_source_has_the_level_at_1_m_and_a_warning():
    log = Log()
    on, beside = levels(log, RECEIVERS=receivers((0, 0), (1, 0)))
    assert on == pytest.approx(beside, abs=0.1)
    assert [text[:24] for text in log.warnings if "at least 1 m" in text] == ["Layer “homes”, feature 1"]


def test_a_receiver_within_an_area_source_has_a_level_and_a_warning():
    log = Log()
    assert 60 < levels(log, POINT_SOURCES=None, AREA_SOURCES=source(box(50, -9, 70, 2)))[0] < 92
    assert any("within the area source" in text for text in log.warnings)


def test_there_is_no_search_radius():
    # Adiv 80.54; air 1.93 dB/km at 500 Hz; hard ground: -3 - 3 (1 - 30 · 4 / 3000).
    found = levels(POINT_SOURCES=source(spectrum=None), RECEIVERS=receivers((3000, 0)), GROUND_FACTOR=0)
    assert found == pytest.approx([100 - 80.54 - 5.79 + 5.88], abs=0.05)


def test_inputs_that_cannot_matter_get_a_note():
    log = Log()
    lawn = layer((FIELD, {"g": 1}), name="lawn")
    idle = {"GROUND_FACTOR": 1, "REFLECTOR_RULE": 1, "C0": 2, "WIND_ROSE": "1;1;1;1", "DEFAULT_BUILDING_HEIGHT": 5}
    levels(log, BUILDINGS=houses(alpha=0.5), REFLECTION_ORDER=0, GROUND=lawn, GROUND_METHOD=1, **idle)
    for words in ("(alpha)", "“lawn”: With the alt", "ground factor G", "size of reflectors", "C0", "default building"):
        assert any(words in text and "no effect" in text for text in log.infos), words


@pytest.mark.parametrize(
    "change",
    [
        {"EDITION": 1},
        {"GROUND_METHOD": 1},
        {"GROUND_FACTOR": 0},
        {"TEMPERATURE": 30},
        {"HUMIDITY": 20},
        {"C0": 2},
        {"WIND_ROSE": "10; 20; 30; 40"},
        {"LATERAL": False},
        {"REFLECTION_ORDER": 0},
        {"REFLECTOR_RULE": 1},
    ],
    ids=str,
)
def test_every_setting_moves_the_result(change):
    given = {"field": "lr_day", "BUILDINGS": houses(), "WALLS": layer((line((-60, -6), (5, -6)), {"height": 3}))}
    assert levels(**given, **change) != levels(**given)


@pytest.mark.parametrize("fields", [{"alpha": 0.6}, {"alpha1000": 1}])
def test_absorption_lowers_the_reflection(fields):
    assert levels(BUILDINGS=houses(**fields))[2] < levels(BUILDINGS=houses())[2]


def test_a_faulty_wind_rose_is_named():
    assert "Wind rose" in refusal(WIND_ROSE="1; 2")


@pytest.mark.parametrize(
    ("picker", "name", "shape", "field", "fields"),
    [
        ("BUILDING_HEIGHT_FIELD", "BUILDINGS", box(20, -9, 30, 9), "height", {"height": 8}),
        ("BUILDING_ELEVATION_FIELD", "BUILDINGS", box(20, -9, 30, 9), "elevation", {"elevation": 8}),
        ("WALL_HEIGHT_FIELD", "WALLS", line((20, -9), (20, 9)), "height", {"height": 8}),
        ("GROUND_FACTOR_FIELD", "GROUND", FIELD, "g", {"g": 0.75}),
        ("POINT_POWER_FIELD", "POINT_SOURCES", point(0, 0), "lw", {"lw": 90, "height": 1}),
        ("POINT_HEIGHT_FIELD", "POINT_SOURCES", point(0, 0), "height", {"lw": 90, "height": 1}),
        ("LINE_POWER_FIELD", "LINE_SOURCES", line((0, 0), (0, 9)), "lw_unit", {"lw_unit": 90, "height": 1}),
        ("LINE_HEIGHT_FIELD", "LINE_SOURCES", line((0, 0), (0, 9)), "height", {"lw_unit": 90, "height": 1}),
        ("AREA_POWER_FIELD", "AREA_SOURCES", box(0, 0, 5, 5), "lw_unit", {"lw_unit": 90, "height": 1}),
        ("AREA_HEIGHT_FIELD", "AREA_SOURCES", box(0, 0, 5, 5), "height", {"lw_unit": 90, "height": 1}),
        ("RECEIVER_HEIGHT_FIELD", "RECEIVERS", point(*PLACES[0]), "height", {"height": 9}),
        ("AREA_TYPE_FIELD", "RECEIVERS", point(*PLACES[0]), "area_type", {"area_type": "WA"}),
    ],
)
def test_a_picked_field_stands_in_for_ours(picker, name, shape, field, fields):
    foreign = layer((shape, {**fields, field: "nonsense", "Eigenes": fields[field]}))
    assert rated(**{name: foreign, picker: "Eigenes"}) == rated(**{name: layer((shape, fields))})


def test_a_picked_name_is_used_in_messages():
    assert "(“IO 1”)" in refusal(RECEIVERS=receivers(height=-1, Nr="IO 1"), RECEIVER_NAME_FIELD="Nr")


def test_too_many_features_are_refused(monkeypatch):
    monkeypatch.setattr(limits, "MAX_FEATURES", 4)
    assert "“homes”: There are 5 features; the limit is 4" in refusal()


def grid_refusal(tmp_path, **parameters):
    with pytest.raises(QgsProcessingException) as caught:
        run("noisegrid", POINT_SOURCES=source(), OUTPUT=str(tmp_path / "map.tif"), **parameters)
    assert not list(tmp_path.iterdir())
    return str(caught.value)


def test_a_grid_of_a_billion_cells_is_refused_with_a_size_that_would_do(tmp_path):
    message = grid_refusal(tmp_path, EXTENT=extent(0, 0, 40_000, 25_000), CELL_SIZE=1)
    assert "1000000000 cells" in message and "25000000" in message and "cell size of 10 m" in message


@pytest.mark.parametrize(
    "area",
    ["500000,500100,5500000,5500100 [EPSG:4326]", "9,9.01,49.6,49.7 [EPSG:25832]", "5,15,47,55 [EPSG:4326]"],
)
def test_an_extent_in_the_wrong_crs_is_refused(tmp_path, area):
    assert re.search("extent.*(CRS|coordinate system)", grid_refusal(tmp_path, EXTENT=area))


@pytest.mark.parametrize("others", [{}, {"lw": None}, {"lw": None, "lw500": 80}])
def test_a_power_per_metre_on_a_point_is_named(others):
    message = refusal(POINT_SOURCES=source(lw_unit=60, **others))
    assert "“plant”, feature 1, field “lw_unit”: A point has no length or area, so lw_unit cannot be 60" in message
    assert levels(POINT_SOURCES=source(lw_unit=None)) == levels()


@pytest.mark.parametrize(("second", "warned"), [({}, True), ({"name": "fan 2"}, False), ({"hours": "7-9"}, False)])
def test_a_source_given_twice_counts_twice_with_a_warning(second, warned):
    fan, log = {"name": "fan", "lw": 90, "height": 2, "hours": "0-24"}, Log()
    twice = layer((point(0, 0), fan), (point(0, 0), {**fan, **second}))
    once = levels(POINT_SOURCES=layer((point(0, 0), fan)))
    assert levels(log, POINT_SOURCES=twice) == pytest.approx([level + 3.01 for level in once], abs=0.011)
    assert any("identical source" in warning for warning in log.warnings) == warned


def test_a_table_of_a_geopackage_is_named_after_itself(tmp_path):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.layerName, path = "fans", str(tmp_path / "study.gpkg")
    QgsVectorFileWriter.writeAsVectorFormatV3(source(lw=None), path, QgsCoordinateTransformContext(), options)
    assert "“fans”" in refusal(POINT_SOURCES=f"{path}|layername=fans")


def test_a_power_of_0_gets_a_warning_as_it_may_stand_for_none():
    log = Log()
    levels(log, POINT_SOURCES=source(lw=0))
    assert any("field “lw”, value “0”: 0 dB is all but silent" in text for text in log.warnings)


def test_a_running_time_of_zero_gets_a_warning():
    log = Log()
    levels(log, POINT_SOURCES=source(hours="7-17", minutes=0))
    assert "never runs" in log.warnings[0]


def test_an_a_weighted_level_is_no_unweighted_octave():
    assert "takes unweighted levels" in refusal(POINT_SOURCES=source(lw63="70 dB(A)"))
