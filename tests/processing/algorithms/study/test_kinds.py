"""Each kind of calculation gives what its algorithm gives."""

import pytest
from osgeo import gdal

from noiseplanner.processing.algorithms.study.calculations import add_calculation, change_calculation
from noiseplanner.processing.algorithms.study.job import calculate
from noiseplanner.processing.algorithms.study.kinds import KINDS
from noiseplanner.processing.layers.model.tables import TABLES
from noiseplanner.processing.layers.study.staleness import State
from noiseplanner.tests.support.layers import rows
from noiseplanner.tests.support.noise_models import table
from noiseplanner.tests.support.running import run
from noiseplanner.tests.support.studies import X, Y, box, draw, line, point


def tables(model, **keys):
    return {name: table(model.path, key) for name, key in keys.items()}


def fresh(model, *ids):
    status = calculate(model)
    assert [status.state(id, "") for id in ids] == [State.FRESH] * len(ids), status.problems()
    return status


@pytest.mark.parametrize("key", KINDS)
def test_a_kind_names_what_its_algorithm_and_the_model_have(qgis, key):
    kind = KINDS[key]
    algorithm = kind.algorithm().create()
    assert all(map(algorithm.parameterDefinition, [*kind.tables, *kind.outputs, *kind.fixed]))
    assert set(kind.tables.values()) <= TABLES.keys()
    assert set(kind.form) <= {each.name() for each in kind.parameters()}


def test_traffic_its_outdoor_levels_its_map_and_the_check_of_7_4(model):
    road = {"speed": 50, "road_class": "local"}
    draw(model, "public_roads", line((90, -50), (90, 50)), name="Street", dtv=500, **road)
    draw(model, "public_roads", line((90, -50), (90, 50)), name="Customers", dtv=9000, group="plant", **road)
    add_calculation(model, "outdoor_levels")
    add_calculation(model, "traffic_check")
    add_calculation(model, "traffic_map", settings={"CELL_SIZE": 40})
    status = fresh(model, "traffic", "outdoor_levels", "traffic_check", "traffic_map")

    layers = tables(model, RECEIVERS="receivers", ROADS="public_roads")
    levels = run("trafficlevels", **layers, OUTPUT="memory:")["OUTPUT"]
    (traffic,), (outdoor,) = rows(levels), rows(run("outdoorlevels", INPUT=levels, OUTPUT="memory:")["OUTPUT"])
    (check,) = rows(run("trafficcheck", **layers, OUTPUT="memory:")["OUTPUT"])
    assert status.rows("traffic", "")[0].night.level == traffic["lr_night"]
    assert status.rows("outdoor_levels", "")[0].night.level == outdoor["outer_bed"]
    (row,) = status.rows("traffic_check", "")
    assert (row.day.level, row.verdict) == (check["lr_day"], "measures")
    assert "raises the level by 12.8 dB" in row.why  # 10 lg (9500 / 500)
    assert status.verdict("").colour == "red"
    assert status.raster("traffic_map", "").is_file()


def test_a_map_and_permitted_powers_take_the_settings_of_the_rating(model):
    draw(model, "point_sources", point(0, 0), name="Fan", lw=90, height=2)
    extent = f"{X + 95},{X + 105},{Y - 5},{Y + 5}"
    add_calculation(model, "plant_map", settings={"EXTENT": extent, "CELL_SIZE": 10})
    add_calculation(model, "permitted_power", settings={"MARGIN": 6})
    levels = []
    for ground in (0, 1):
        change_calculation(model, "rating", settings={"GROUND_FACTOR": ground})
        status = fresh(model, "rating", "plant_map", "permitted_power")
        levels.append(status.rows("rating", "")[0].night.level)
        cell = gdal.Open(str(status.raster("plant_map", ""))).ReadAsArray()[2, 0, 0]
        assert cell == pytest.approx(levels[-1], abs=0.01)
        assert status.rows("permitted_power", "")[0].night.level == pytest.approx(90 + 45 - 6 - levels[-1], abs=0.11)
    assert levels[0] > levels[1] + 3
    assert len(list(model.path.with_suffix(".results").iterdir())) == 1


@pytest.mark.parametrize("additions", range(4))
def test_a_plant_is_allowed_what_the_plan_gives_the_plot_that_it_fills(model, additions):
    draw(
        model,
        "receivers",
        point(-300, 0),
        name="Far house",
        area_type="MI",
        height=4,
        zone="West" if additions == 2 else None,
    )
    for key in ("plots", "project_outline"):
        draw(model, key, box(-20, -20, 20, 20), name="Plot")
    draw(model, "point_sources", point(0, 0), lw=80, height=2)
    add_calculation(model, "contingents", settings={"ADDITIONS": additions})
    add_calculation(model, "permit_check")
    add_calculation(model, "contingent_map", settings={"CELL_SIZE": 200})
    status = fresh(model, "contingents", "permit_check", "contingent_map")
    planned, checked = ([row.night for row in status.rows(id, "")] for id in ("contingents", "permit_check"))
    assert [each.limit for each in checked] == pytest.approx([each.level for each in planned], abs=0.011)
    assert (checked[1].limit > 43) == (additions != 3)


def test_a_permit_check_takes_an_adopted_plan_as_it_is_drawn(model):
    draw(model, "plots", box(-5, -5, 5, 5), name="Plot", lek_day=60, lek_night=45)
    draw(model, "project_outline", box(-5, -5, 5, 5))
    sector = {"from_deg": 0, "to_deg": 180, "ref_x": X, "ref_y": Y}
    draw(model, "plan_sectors", "", sector="A", add_day=2, add_night=3, **sector)
    draw(model, "point_sources", point(0, 0), lw=60, height=2)
    add_calculation(model, "permit_check")
    (row,) = fresh(model, "permit_check").rows("permit_check", "")
    assert row.night.limit == pytest.approx(45 + 20 - 51 + 3, abs=0.05)  # 100 m², and 10 lg (4 π 100²)


def test_other_plants_lower_the_planning_value(model):
    draw(model, "plots", box(-20, -20, 20, 20), name="Plot")
    draw(model, "point_sources", point(200, 0), lw=92, height=2, noise_kind="prior")
    add_calculation(model, "contingents")
    status = fresh(model, "prior_load", "contingents")
    prior, (row,) = status.rows("prior_load", "")[0].night.level, status.rows("contingents", "")
    assert row.values["pre_night"] == prior
    assert row.night.limit < 45
    change_calculation(model, "contingents", builds_on={})
    assert calculate(model).verdict("").key == "incomplete"


def test_the_austrian_check_counts_its_plots_too(model):
    draw(model, "plots", box(-20, -20, 20, 20), name="Sawmill", area_type="B3", lw_day=70, lw_night=30)
    receivers = model.stored("receivers")
    receivers.dataProvider().truncate()
    add_calculation(model, "zoning_check")
    verdict = fresh(model, "zoning_check").verdict("")
    assert verdict.key == "exceeded"
    assert "Sawmill: By day: 70.0 dB is over the planning value of 55 dB." in verdict.reasons[0]


def test_every_kind_for_the_plant_reads_the_measured_prior_load(qgis):
    for key, kind in KINDS.items():
        if kind.noise == "plant" and kind.algorithm().create().parameterDefinition("MEASUREMENTS"):
            assert "MEASUREMENTS" in kind.tables, key
