import importlib
import subprocess
import zipfile

import pytest
from qgis.core import QgsProject

from noiseplanner.plugin.project.example import NIGHT_DELIVERY, Example, TrafficExample
from noiseplanner.processing.algorithms.study.job import calculate
from noiseplanner.processing.algorithms.study.kinds import kind_of
from noiseplanner.processing.layers.model.noise_model import NoiseModel
from noiseplanner.processing.layers.model.tables import TABLES
from noiseplanner.processing.layers.study.definition import load_study
from noiseplanner.scripts.harness.desktop import in_desktop
from noiseplanner.tests.support.layers import read_raster, rows
from noiseplanner.tests.support.paths import ROOT
from noiseplanner.tests.support.running import CommandLine, Log, run
from noiseplanner.tests.support.suite.releases import git_url

pytestmark = pytest.mark.usefixtures("qgis")

OPEN_AND_UNLOAD = """
    from qgis.core import QgsApplication, QgsProject
    from qgis.PyQt.QtWidgets import QAction

    def present():
        menus = [action.text().replace("&", "") for action in iface.pluginMenu().actions()]
        return ["Noise Planner" in menus, QgsApplication.processingRegistry().providerById("noiseplanner") is not None]

    states, project = [present()], QgsProject.instance()
    iface.mainWindow().findChild(QAction, "noiseplanner_example").trigger()
    filled = [layer.featureCount() > 0 for layer in project.mapLayers().values() if layer.isValid()]
    origin = qgis.utils.sys.modules["noiseplanner"].__file__
    qgis.utils.unloadPlugin("noiseplanner")
    states.append(present())
    qgis.utils.loadPlugin("noiseplanner")
    qgis.utils.startPlugin("noiseplanner")
    return {"states": [*states, present()], "filled": filled, "folder": project.absolutePath(), "origin": origin}
"""


def test_the_day_passes_and_a_night_delivery_fails(tmp_path):
    example, log = Example(tmp_path), Log()
    example.create()
    inputs = {**example.scene(), "RECEIVERS": example.table("receivers"), "OUTPUT": "memory:"}
    planned = rows(run("receiverlevels", log, **inputs)["OUTPUT"])
    delivered = rows(run("receiverlevels", **inputs, VARIANT=NIGHT_DELIVERY)["OUTPUT"])
    assert {row["verdict"] for row in planned} == {"ok"}
    assert {row["verdict_d"] for row in delivered} == {"ok"}
    assert (delivered[0]["name"], delivered[0]["verdict_n"]) == ("IO 1", "exceeded")
    assert [warning for warning in log.warnings if NIGHT_DELIVERY not in warning] == []


def checked(kind, folder):
    """The example's study, calculated without its map."""
    example = kind(folder)
    example.create()
    model = NoiseModel(example.geopackage, QgsProject())
    calculations = load_study(model.path).calculations
    return calculate(model, [each.id for each in calculations if not kind_of(each).is_map])


def test_the_example_is_a_study_that_passes_without_the_night_delivery(tmp_path):
    status = checked(Example, tmp_path)
    assert [each.kind for each in status.study.calculations] == ["rating", "contingents", "permit_check", "plant_map"]
    assert (status.verdict("").colour, status.verdict(NIGHT_DELIVERY).colour) == ("green", "red"), status.verdict("")
    assert status.problems("") == []


def test_the_traffic_example_is_a_study_with_a_level_for_each_storey(tmp_path):
    status = checked(TrafficExample, tmp_path)
    assert status.verdict("").colour == "red"
    assert [len(status.rows(name, "")) for name in ("traffic", "outdoor_levels")] == [9, 9]
    assert status.problems("") == []


def install_zip(user):
    build_zip = importlib.import_module("noiseplanner.scripts.build_zip")
    (user.home / "plugin.zip").write_bytes(build_zip.pack(build_zip.shipped_files(ROOT)))
    zipfile.ZipFile(user.home / "plugin.zip").extractall(user.plugins)


def clone(user):
    subprocess.run(["git", "clone", "--quiet", git_url(user.home), user.plugins / "noiseplanner"], check=True)


@pytest.mark.parametrize("install", [install_zip, clone])
def test_a_fresh_profile_opens_the_example_from_the_menu_and_runs_it(tmp_path, install):
    user = CommandLine(tmp_path)
    install(user)
    seen = in_desktop(user, OPEN_AND_UNLOAD)
    assert seen["origin"].startswith(str(user.plugins))
    assert seen["states"] == [[True, True], [False, False], [True, True]]
    assert (len(seen["filled"]), sum(seen["filled"])) == (len(TABLES) + 1, 17)

    example = Example(tmp_path / seen["folder"])
    assert tmp_path in example.geopackage.parents
    results = user.run(
        "receiverlevels", **example.scene(), RECEIVERS=example.table("receivers"), OUTPUT=tmp_path / "a.gpkg"
    )
    assert [row["verdict"] for row in rows(results["OUTPUT"])] == ["ok"] * 6
    results = user.run(
        "noisegrid", **example.scene(), EXTENT=example.table("plots"), CELL_SIZE=60, OUTPUT=tmp_path / "a.tif"
    )
    assert (read_raster(results["OUTPUT"])["lr_day"] > 40).sum() > 10


def test_the_demo_leaves_a_raster_a_geopackage_a_project_pictures_and_the_report(tmp_path, monkeypatch):
    monkeypatch.setattr("noiseplanner.processing.algorithms.parameters.layout._PLAN_DPI", 40)
    importlib.import_module("noiseplanner.scripts.run_demo").main(tmp_path, cell_size=40)
    expected = {"noise_map.tif", "example.gpkg", "example.qgz", "noise_map.png", "contingents.png"}
    expected |= {"report.docx", "report.pdf", "report.xlsx"}
    assert expected <= {path.name for path in tmp_path.iterdir()}
    assert not (tmp_path / "example.gpkg-wal").exists()
    project = QgsProject()
    assert project.read(str(tmp_path / "example.qgz"))
    assert all(layer.isValid() for layer in project.mapLayers().values())
    (raster,) = (layer for layer in project.mapLayers().values() if layer.source().endswith(".tif"))
    assert raster.renderer().type() == "singlebandpseudocolor"
