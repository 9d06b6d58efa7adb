import json
from dataclasses import replace

import pytest
from qgis.core import QgsProcessingException, QgsProject

from noiseplanner.processing.acoustics.settings import Edition
from noiseplanner.processing.algorithms.checks import conformance
from noiseplanner.processing.layers.results.conformance_cases import PLACEMENTS, load_cases
from noiseplanner.processing.layers.traffic.conformance_tasks import load_tasks
from noiseplanner.scripts.pages.conformance_page import PAGE, page_with
from noiseplanner.tests.support.layers import rows
from noiseplanner.tests.support.paths import shared
from noiseplanner.tests.support.running import CommandLine, Log, run

pytestmark = pytest.mark.usefixtures("qgis")


@pytest.fixture(scope="module")
def outcome(qgis):
    return run("conformance", OUTPUT="memory:", OUTPUT_ROADS="memory:")


@pytest.fixture(scope="module")
def results(outcome):
    return rows(outcome["OUTPUT"])


@pytest.fixture(scope="module")
def tasks(outcome):
    return rows(outcome["OUTPUT_ROADS"])


@pytest.mark.parametrize("placement", PLACEMENTS)
def test_the_levels_of_test_20_are_met(tasks, placement):
    levels = [row for row in tasks if row["placement"] == placement and not row["case"].startswith("E")]
    assert len(levels) == 15
    assert [row["la"] for row in levels] == pytest.approx([row["expected"] for row in levels], abs=0.2)


def test_the_emission_of_test_20_is_met(tasks):
    values = [row for row in tasks if row["case"].startswith("E")]
    assert len(values) == 132
    assert [row["la"] for row in values] == pytest.approx([row["expected"] for row in values], abs=0.0101)


def test_our_levels_of_test_20_are_the_published_ones():
    published = json.loads(shared("cases/rls-19-test20-propagation.json").read_text(encoding="utf-8"))["tasks"]
    expected = {task["task"]: {each["name"]: each["published"] for each in task["receivers"]} for task in published}
    assert {name: task["expected"] for name, task in load_tasks()["propagation"].items()} == expected


@pytest.mark.parametrize("placement", PLACEMENTS)
@pytest.mark.parametrize("year", [1996, 2024])
def test_every_case_holds_in_every_band(results, year, placement):
    runs = [row for row in results if (row["edition"], row["placement"]) == (year, placement)]
    assert len(runs) == 19
    for row in runs:
        deviations = [value for name, value in row.items() if name.startswith("dev")]
        assert deviations == pytest.approx([0] * 9, abs=0.0501), row["case"]
        assert row["verdict"] == "ok"


def test_the_page_in_the_manual_is_current(results, tasks):
    assert PAGE.read_text(encoding="utf-8") == page_with(results, tasks), "Run scripts/conformance."


def test_our_figures_are_the_published_ones():
    files = (shared(f"cases/iso17534-3{part}.json") for part in ("", "-t13-t15"))
    published = [case for file in files for case in json.loads(file.read_text(encoding="utf-8"))["cases"]]
    expected = {
        case["id"]: [[*case[key]["LA_bands"], case[key]["LA_total"]] for key in ("expected", "calculated_2024")]
        for case in published
    }
    assert {case.name: list(case.expected.values()) for case in load_cases()} == expected


def test_the_placements_move_the_scene():
    receivers = (load_cases()[0].parameters(Edition.ISO_1996, each)["RECEIVERS"] for each in PLACEMENTS.values())
    points = [rows(layer)[0]["geometry"].asPoint() for layer in receivers]
    assert [(round(p.x()), round(p.y())) for p in points] == [(200, 50), (-180, 100), (-200, 50), (563395, 5712640)]


def test_a_deviation_in_one_band_and_a_case_that_cannot_run_are_reported(monkeypatch, tmp_path):
    first, second = load_cases()[:2]
    off = {**first.expected, Edition.ISO_1996: [first.expected[Edition.ISO_1996][0] + 0.3, *first.expected[0][1:]]}
    broken = replace(second, features={"RECEIVERS": second.features["RECEIVERS"]})
    monkeypatch.setattr(conformance, "load_cases", lambda: [replace(first, expected=off), broken])
    log, page = Log(), tmp_path / "record.html"
    outcome = run("conformance", log, MOVED=False, ROADS=False, OUTPUT="memory:", OUTPUT_HTML=str(page))
    table = rows(outcome["OUTPUT"])
    assert [row["verdict"] for row in table] == ["failed", "failed", "ok", "failed"]
    assert (outcome["FAILED"], table[0]["dev63"], table[1]["la"]) == (3, pytest.approx(-0.3, abs=0.011), None)
    assert "T01 fails in the edition of 1996" in log.errors[0]
    assert "1 of 4 runs" in page.read_text(encoding="utf-8")
    assert not QgsProject.instance().mapLayers()


def test_it_can_be_cancelled(tmp_path):
    with pytest.raises(QgsProcessingException, match="cancelled"):
        run("conformance", Log(cancel_at=2), OUTPUT=str(tmp_path / "cases.csv"))
    assert not list(tmp_path.iterdir())


def test_it_runs_from_the_command_line(tmp_path):
    CommandLine(tmp_path / "home").link_checkout().run(
        "conformance", MOVED="false", ROADS="false", OUTPUT=tmp_path / "cases.csv"
    )
    assert [row["verdict"] for row in rows(tmp_path / "cases.csv")] == ["ok"] * 38
