"""Enclosures and berms in a study and its report. The receiver is a mixed area, 100 m east of the origin."""

import pytest
from qgis.core import QgsVectorLayer

from noiseplanner.processing.algorithms.study.calculations import add_calculation
from noiseplanner.processing.algorithms.study.job import calculate
from noiseplanner.processing.algorithms.study.status import Status
from noiseplanner.processing.layers.study.staleness import State
from noiseplanner.tests.support.noise_models import table
from noiseplanner.tests.support.running import run
from noiseplanner.tests.support.studies import box, draw, line, point


def test_an_enclosure_makes_a_variant_pass_and_only_its_variant_goes_stale(model):
    draw(model, "events", point(0, 0), name="Saw", lw_run=100, height=1, sigma=2)
    draw(model, "enclosures", box(-5, -4, 5, 4), name="Shed", height=4, variant="Shed")
    add_calculation(model, "rating")
    status = calculate(model)
    assert [status.verdict(variant).colour for variant in ("", "Shed")] == ["red", "green"]
    assert status.rows("rating", "Shed")[0].values["sd_night"] == pytest.approx(2)

    draw(model, "berms", line((20, -50), (20, 50)), height=3, variant="Shed")
    assert [Status(model).state("rating", variant) for variant in ("", "Shed")] == [State.FRESH, State.STALE]
    draw(model, "enclosure_openings", point(5, 0), name="Front")
    assert Status(model).state("rating", "") is State.STALE
    assert calculate(model).rows("rating", "Shed")[0].night.level > status.rows("rating", "Shed")[0].night.level + 5


def test_the_report_states_them_and_the_standard_deviation(model, tmp_path):
    draw(model, "point_sources", point(0, 0), name="Saw", lw=100, height=1, sigma=4)
    draw(model, "enclosures", box(-5, -4, 5, 4), name="Shed", height=4)
    draw(model, "enclosure_openings", point(5, 0), name="Front", r_w=15, open_hours="7-8")
    draw(model, "berms", line((20, -50), (20, 50)), name="Bank", height=3)
    keys = ("receivers", "point_sources", "enclosures", "enclosure_openings", "berms")
    layers, path = {key.upper(): table(model.path, key) for key in keys}, tmp_path / "report.xlsx"
    run("report", **layers, PROPAGATION_SIGMA=3, OUTPUT_XLSX=str(path))

    def sheet(name):
        return [each.attributes() for each in QgsVectorLayer(f"{path}|layername={name}").getFeatures()]

    assert any("Front" in row and "07:00-08:00" in row for row in sheet("Enclosures"))
    assert any("Bank" in row for row in sheet("Berms"))
    assert [float(row[2]) for row in sheet("Standard deviations") if "Saw (100 %)" in row] == [5, 5]
