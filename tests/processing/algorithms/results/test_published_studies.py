"""The results that two published studies print for their first receiver, as the expert report states them.

The studies give no coordinates. So each of their partial levels is a source that the rough forecast weakens by 48 dB.
"""

import csv
import math
from dataclasses import replace

import pytest
from pytest import approx
from qgis.core import QgsGeometry

from noiseplanner.processing.algorithms.results._study_maps import StudyMaps
from noiseplanner.processing.algorithms.study.calculations import add_calculation, change_calculation
from noiseplanner.processing.layers.study.definition import load_study, save_study
from noiseplanner.tests.support.paths import shared
from noiseplanner.tests.support.running import run
from noiseplanner.tests.support.sheets import workbook
from noiseplanner.tests.support.studies import box, draw, point


def hear(model, *sources):
    """Draw sources of which the house hears (level, fields)."""
    origin = QgsGeometry.fromWkt(point(0, 0))
    model.replace("point_sources", None, [(origin, {"lw": level + 48, "height": 4, **own}) for level, own in sources])


def by_day(row, quantity):
    return [value for title, value in row.items() if title.startswith(quantity) and ", day" in title]


@pytest.fixture
def report(model, monkeypatch):
    monkeypatch.setattr(StudyMaps, "_page", lambda *_, **__: iter(()))
    add_calculation(model, "rating", settings={"ROUGH_FORECAST": True})

    def write():
        path = model.path.parent / "report.xlsx"
        verdict = run("studyreport", MODEL=str(model.path), OUTPUT_XLSX=str(path))["VERDICT"]
        return verdict, workbook(path)

    return write


def test_the_joinery_keeps_its_contingent(model, report):
    partial_levels = [45.6, 36.4, 33.2, 31.5, 29.7, 22.6, 21.4, 19.6, 18.7, 16.9, 14.4, 12.9, 9.6, 8.8, 8.4, 8.4, 6.9]
    hear(model, *((level, {"hours": "6-22"}) for level in partial_levels))
    # Both plots lie 19.3 dB from the receiver: 10 lg (4 π s² / S), where s² is S / 6 less than that of the middle.
    for name, area, contingent, side in (("TF 1", 1284.9, 64, 1), ("TF 2", 1146.2, 69, -1)):
        distance, half = math.sqrt(area * 10**1.93 / (4 * math.pi)), math.sqrt(area) / 2
        north = side * math.sqrt(distance**2 + area / 6)
        outline = box(100 - half, north - half, 100 + half, north + half)
        draw(model, "plots", outline, name=name, lek_day=contingent, lek_night=40)
        draw(model, "project_outline", outline)
    draw(model, "receivers", point(10, 0), name="Fence", height=4, substitute=True)
    add_calculation(model, "permit_check")
    verdict, sheets = report()
    (row,) = sheets["Permit check  Workday"]
    assert by_day(row, "Rating level Lr") + by_day(row, "Immission contingent") == approx([46.6, 50.9], abs=0.05)
    assert (verdict, row["Verdict"]) == ("ok", "Contingent kept")
    (control,) = next(rows for title, rows in sheets.items() if title.startswith("Control values"))
    assert by_day(control, "Control value") == approx([60 + 20], abs=0.11)  # a tenth as far as the house in MI


def test_the_supermarket_and_its_three_nights(model, report):
    with shared("cases/supermarket-partials.csv").open() as file:
        partials = list(csv.DictReader(file))
    fans = [(level, {"hours": "22-6"}) for level in (21.2, 16.7, 17.1, -3.5, 2.9, 28.9)]
    ramp = [(level, {"kt": kt}) for level, kt in ((27.0, 0), (46.7, 0), (48.0, 3), (35.2, 0), (23.1, 0))]
    baker = [(35.5, {}), (46.6, {}), (32.6, {})]
    hear(
        model,
        *(
            (float(row["io1_MI"]), {"hours": "6-22", "kt": float(row["kt"]), "ki": float(row["ki"])})
            for row in partials
        ),
        *fans,
        *((level, {**own, "hours": "5-6", "variant": "ramp"}) for level, own in ramp),
        *((level, {**own, "hours": "5-6", "variant": "baker"}) for level, own in baker),
    )
    save_study(model.path, replace(load_study(model.path), applied=""))
    verdict, sheets = report()
    (row,) = next(rows for title, rows in sheets.items() if title.startswith("Rating levels of the variants"))
    nights = [value for title, value in row.items() if ", night" in title]
    assert by_day(row, "") == approx([60, 55.1, 55.1, 55.1], abs=0.05)
    assert nights == approx([45, 30.0, 52.5, 47.2], abs=0.05)
    assert [each["Verdict"] == "Complies" for each in sheets["The variants and their verdicts"]] == [True, False, False]
    assert verdict == "ok"


def test_the_report_names_the_loudest_austrian_hour_and_low_frequencies(model, report):
    hear(model, (63, {"hours": "9-10"}))
    change_calculation(model, "rating", settings={"RULES": 2})
    draw(model, "rooms", point(0, 9), name="Flat", l_aeq=20, l_ceq=44)
    add_calculation(model, "rooms")
    _, sheets = report()
    (hour,) = next(rows for title, rows in sheets.items() if title.startswith("Loudest hour"))
    assert list(hour.values()) == ["House", approx(63, abs=0.02), "09:00-10:00"]
    assert list(sheets["Insulation and low frequencies"][0].values()) == ["Flat", 24]


def test_the_report_gives_the_other_noise_on_which_a_pass_rests(model, report):
    hear(model, (47, {}))
    draw(model, "receivers", point(-100, 0), name="Roadside", area_type="MI", height=4, af95_night=49)
    (row,) = next(rows for title, rows in report()[1].items() if title.startswith("Other noise that masks"))
    assert list(row.values()) == ["Roadside", 49]
