"""A hall's walls reach from the ground to its flat roof, wherever the ground lies."""

import math
import shutil

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from noiseplanner.tests.support.emission import SINKS, near, total
from noiseplanner.tests.support.layers import box, layer, line, point, rows, write_raster
from noiseplanner.tests.support.noise_models import draw, table
from noiseplanner.tests.support.running import Log, run
from noiseplanner.tests.support.yard import houses, levels, receivers, refusal

pytestmark = pytest.mark.usefixtures("qgis")
FOOTPRINT = box(0, 0, 60, 20)
HALL = {"name": "Forge", "height": 8, "l_in": 90, "r_wall": 25, "r_roof": 70}
CONTOURS = [(line((x, -150), (x, 150)), {"elevation": 100 + x / 10}) for x in (-150, 150)]
WEST, EAST, SOUTH = 270, 90, 180


def sloping(path, lift=0):
    """It rises eastwards by 1 in 10 from 100 m at x = 0, so a roof 8 m above the footprint's middle is at 111 m."""
    return write_raster(path, np.tile(100 + lift + np.arange(-197.5, 200, 5) / 10, (80, 1)), -200, 200, 5)


@pytest.fixture
def slope(tmp_path):
    return sloping(tmp_path / "slope.tif")


def shell(*elements, hall=HALL, **parameters):
    given = {"INPUT": layer((FOOTPRINT, hall)), "ELEMENTS": layer(*elements) if elements else None}
    return run("buildingshell", **given, **parameters, **SINKS)


def areas(walls):
    return [sum(wall["area_m2"] for wall in rows(walls) if wall["faces_deg"] == side) for side in (WEST, EAST, SOUTH)]


def site(made, terrain, buildings=None):
    sources = dict(zip(("POINT_SOURCES", "LINE_SOURCES", "AREA_SOURCES"), (made[name] for name in SINKS)))
    homes = receivers((-30, 10), (90, 10), area_type="GI")
    return {**sources, "TERRAIN": terrain, "BUILDINGS": buildings or houses(FOOTPRINT), "RECEIVERS": homes}


@pytest.mark.parametrize("by_lines", [False, True])
def test_each_wall_has_its_own_height(slope, by_lines):
    made = shell(**({"TERRAIN_LINES": layer(*CONTOURS)} if by_lines else {"TERRAIN": slope}))
    assert areas(made["OUTPUT_LINES"]) == near([20 * 11, 20 * 5, 60 * 8], 0.2)
    gable = [wall for wall in rows(made["OUTPUT_LINES"]) if wall["faces_deg"] == WEST]
    assert total(wall["lw"] for wall in gable) == near(90 - 3 - 25 + 10 * math.log10(220), 0.01)
    assert [wall["elevation"] for wall in gable] == near([100 + 11 * eighths / 8 for eighths in (1, 3, 5, 7)], 0.01)
    log = Log()
    assert levels(log, **site(made, slope)) and not log.warnings


@pytest.mark.parametrize("height", [8, None])
def test_the_elevation_of_the_roof_wins_and_a_wall_in_the_hill_is_silent(slope, height):
    hall = {**HALL, "height": height, "elevation": 105}
    made = shell(hall=hall, TERRAIN=slope)
    # The south wall is a triangle, 5 m high and 50 m long, less its tip.
    assert areas(made["OUTPUT_LINES"]) == [near(100), 0, near(125, 2)]
    given = site(made, slope, layer((FOOTPRINT, hall)))
    assert levels(**{**given, "AREA_SOURCES": None})
    assert "roof”), field “elevation”, value “105”: The elevation 105.0 m is below the ground" in refusal(**given)


@pytest.mark.parametrize(("annexe", "free"), [({"height": 8}, 4), ({"height": 30, "elevation": 104}, 7)])
def test_a_neighbour_downhill_covers_the_wall_up_to_its_roof(slope, annexe, free):
    made = shell(TERRAIN=slope, BUILDINGS=layer((box(-20, 0, 0, 20), annexe)))
    assert areas(made["OUTPUT_LINES"])[0] == near(20 * free)


@pytest.mark.parametrize("fields", [{"height": 10}, {"elevation": 110}])
def test_a_window_may_lie_high_on_the_downhill_wall(slope, fields):
    made = shell((point(0, 10), {"area": 2, "r_w": 0, **fields}), TERRAIN=slope)
    assert rows(made["OUTPUT_POINTS"])[0]["height"] == near(10, 0.01)


def test_what_does_not_fit_the_terrain_is_refused(slope, tmp_path):
    with pytest.raises(QgsProcessingException, match="between 0 and 5 m"):
        shell((point(60, 10), {"area": 2, "r_w": 0, "height": 6}), TERRAIN=slope)
    with pytest.raises(QgsProcessingException, match=r"Forge.*elevation.*ground lies at 103\.0 m"):
        shell(hall={**HALL, "elevation": 9}, TERRAIN=slope)
    with pytest.raises(QgsProcessingException, match=r"Forge.*height.*only with a terrain"):
        shell(hall={**HALL, "height": None, "elevation": 111})
    with pytest.raises(QgsProcessingException, match=r"Forge.*outside the terrain"):
        shell(TERRAIN=write_raster(tmp_path / "part.tif", np.full((20, 20), 100), -70, 50, 5))


def test_a_run_refuses_walls_that_were_made_for_other_ground(slope, tmp_path):
    assert "11.0 m high here, but only 8.0 m of it radiate" in refusal(**site(shell(), slope))
    lower = sloping(tmp_path / "lower.tif", -1)
    assert "It was made for ground at" in refusal(**site(shell(TERRAIN=slope), lower))


def test_a_run_warns_of_walls_that_are_higher_than_the_building():
    log = Log()
    levels(log, **site(shell(), None, houses(FOOTPRINT, height=6)))
    assert "only 6.0 m high here, but 8.0 m radiate" in log.text


@pytest.fixture
def model(tmp_path):
    path = tmp_path / "study" / "study.gpkg"
    path.parent.mkdir()
    run("newmodel", ADD_LAYERS=False, OUTPUT=str(path))
    draw(path, "halls", FOOTPRINT, **HALL)
    return path


def test_a_noise_model_remembers_its_terrain(model, tmp_path):
    terrain = sloping(model.with_name("slope.tif"))
    made = run("updatesources", MODEL=str(model))
    given = {"LINE_SOURCES": made["LINE_SOURCES"], "BUILDINGS": made["BUILDINGS"], "POINT_SOURCES": None}
    given |= {"TERRAIN": terrain, "RECEIVERS": receivers((-30, 10))}
    assert "Update sources from activities" in refusal(**given)
    run("updatesources", MODEL=str(model), TERRAIN=terrain)
    assert levels(**given)
    moved, log = shutil.copytree(model.parent, tmp_path / "moved") / model.name, Log()
    assert areas(run("updatesources", MODEL=str(moved))["LINE_SOURCES"])[0] == near(220)
    moved.with_name("slope.tif").unlink()
    run("updatesources", log, MODEL=str(moved))
    assert "“slope.tif” is missing" in log.text


@pytest.mark.parametrize(("lines", "area"), [(CONTOURS, 220), (CONTOURS[:1], 160)])
def test_a_noise_models_terrain_lines_count_where_they_surround_the_halls(model, lines, area):
    for shape, fields in lines:
        draw(model, "terrain_lines", shape, **fields)
    run("updatesources", MODEL=str(model))
    assert areas(table(model, "line_sources"))[0] == near(area)


def test_the_permit_forecast_hands_its_terrain_to_the_halls(slope, tmp_path):
    outputs = {**SINKS, "OUTPUT": "memory:", "OUTPUT_UNSETTLED": "memory:", "OUTPUT_XLSX": str(tmp_path / "a.xlsx")}
    given = {"HALLS": layer((FOOTPRINT, HALL)), "BUILDINGS": houses(FOOTPRINT), "RECEIVERS": receivers((-30, 10))}
    made = run("permitforecast", TERRAIN=slope, OUTPUT_PDF=str(tmp_path / "a.pdf"), **given, **outputs)
    assert areas(made["OUTPUT_LINES"])[0] == near(220)
