import math

import numpy as np
import pytest
from pytest import approx
from qgis.core import QgsProcessingException, QgsProject

from noiseplanner.tests.support.layers import box, extent, layer, point, read_raster, rows, write_raster
from noiseplanner.tests.support.running import run, run_and_load

pytestmark = pytest.mark.usefixtures("qgis")
TEMPORARY = "TEMPORARY_OUTPUT"


@pytest.fixture
def airport(tmp_path):
    """Five strips, each 100 m wide."""
    levels = {"DAY": [50, 57, 62, 70, 80], "NIGHT": [30, 30, 55, 30, 30]}
    strips = {name: np.tile(np.repeat(row, 10), (10, 1)) for name, row in levels.items()}
    return {name: write_raster(tmp_path / f"{name}.tif", values, 0, 100, 10) for name, values in strips.items()}


def test_the_zones_load_with_their_legend(airport):
    results = run_and_load("aircraftzones", **airport, OUTPUT=TEMPORARY, OUTPUT_ZONES=TEMPORARY)
    categories = QgsProject.instance().mapLayer(results["OUTPUT_ZONES"]).renderer().categories()
    assert [each.label() for each in categories] == [f"Zone {zone}" for zone in "ABCD"]


def test_the_day_night_level_and_the_zones_of_plots(airport):
    plots = layer(*((box(x + 30, 30, x + 70, 70), {}) for x in (0, 100, 200, 300, 400, 900, 50)))
    outputs = {"OUTPUT": TEMPORARY, "OUTPUT_ZONES": "memory:", "OUTPUT_PLOTS": "memory:"}
    results = run("aircraftzones", **airport, PLOTS=plots, **outputs)
    raster = read_raster(results["OUTPUT"])
    assert [raster.at(x, 55)[0] for x in (255, 355)] == approx([63.2, 70], abs=0.05)
    assert [row["air_zone"] for row in rows(results["OUTPUT_ZONES"])] == list("DCBA")
    assert [row["air_zone"] for row in rows(results["OUTPUT_PLOTS"])] == ["none", *"DCBA", "unknown", "D"]
    shorter = read_raster(run("aircraftzones", **airport, NIGHT_HOURS=2, **outputs)["OUTPUT"])
    assert shorter.at(255, 55)[0] == approx(10 * math.log10((16 * 10**6.2 + 2 * 10**6.5) / 18), abs=0.01)
    with pytest.raises(QgsProcessingException, match="map of the night"):
        run("aircraftzones", DAY=airport["DAY"], **outputs)


@pytest.mark.parametrize("method", [0, 1])
def test_the_zoning_checks_map_agrees_with_its_receiver(method):
    plots = layer((box(0, 0, 40, 40), {"area_type": "Kerngebiet", "lw_day": 60, "lw_night": 50}))
    results = run(
        "zoningcheck",
        PLOTS=plots,
        RECEIVERS=layer((point(95, 15), {"area_type": "Wohngebiet"})),
        **{"STATE": 7, "METHOD": method, "EXTENT": extent(0, 0, 100, 20), "CELL_SIZE": 10},
        **{"OUTPUT_PLOTS": "memory:", "OUTPUT_RECEIVERS": "memory:", "OUTPUT_GRID": TEMPORARY},
    )
    (receiver,), raster = rows(results["OUTPUT_RECEIVERS"]), read_raster(results["OUTPUT_GRID"])
    assert raster.at(95, 15) == approx([receiver["lr_day"], receiver["lr_night"]], abs=0.02)
    assert (receiver["lim_day"], rows(results["OUTPUT_PLOTS"])[0]["verdict"]) == (55, "ok")
    assert math.isnan(raster.at(15, 15)[0])


def test_both_sides_of_each_zone_of_aircraft_noise(tmp_path):
    levels = [limit + over for limit in (55, 60, 65, 75) for over in (-0.1, 0, 0.1)]
    day = write_raster(tmp_path / "day.tif", np.tile(np.repeat(levels, 5), (5, 1)), 0, 50, 10)
    plots = layer(*((box(50 * n + 20, 20, 50 * n + 30, 30), {}) for n in range(len(levels))))
    outputs = {"OUTPUT": TEMPORARY, "OUTPUT_ZONES": "memory:", "OUTPUT_PLOTS": "memory:"}
    found = rows(run("aircraftzones", DAY=day, NIGHT_HOURS=0, PLOTS=plots, **outputs)["OUTPUT_PLOTS"])
    assert [row["air_zone"] for row in found] == ["none", "none", *"DDDCCCBBBA"]
