"""Run the example through Processing, and leave its results in a folder."""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

from qgis.core import QgsLayerTreeGroup, QgsMapLayer, QgsProject
from qgis.PyQt.QtCore import QCoreApplication, QEvent

from ..plugin.project.example import NIGHT_DELIVERY, Example
from ..processing.algorithms.study.calculations import change_calculation
from ..processing.layers.model.noise_model import NoiseModel
from .harness.application import exit_without_teardown, start_qgis
from .harness.layers import rows
from .harness.running import Log, run, run_and_load

CELL_SIZE = 5


class Printed(Log):
    def pushInfo(self, text: str) -> None:
        if not text.startswith("Results:"):
            print(f"  {text}", flush=True)

    pushWarning = pushInfo


def calculate_into(group: QgsLayerTreeGroup, algorithm: str, **parameters: object) -> None:
    """The outputs load with their styles, and move to the end of `group`."""
    project = QgsProject.instance()
    before = set(project.mapLayers())
    print(f"{algorithm}:", flush=True)
    run_and_load(algorithm, Printed(), **parameters)
    for layer in sorted((project.mapLayer(key) for key in set(project.mapLayers()) - before), key=lambda a: a.source()):
        node = project.layerTreeRoot().findLayer(layer)
        group.addLayer(layer)
        node.parent().removeChildNode(node)


def project_layer(source: str) -> QgsMapLayer:
    return next(layer for layer in QgsProject.instance().mapLayers().values() if layer.source() == source)


def print_verdicts(title: str, table: str) -> None:
    print(f"\n{title:<16}  day  limit  night  limit")
    for row in rows(table):
        levels = "".join(f"{row[name]:7.1f}" for name in ("lr_day", "lim_day", "lr_night", "lim_night"))
        print(f"{row['name']:<8}{row['area_type']:<6}{levels}  {row['verdict']}")


def main(folder: Path, cell_size: float = CELL_SIZE) -> None:
    example, project, raster = Example(folder), QgsProject.instance(), str(folder / "noise_map.tif")
    example.create()
    change_calculation(NoiseModel(example.geopackage, project), "plant_map", settings={"CELL_SIZE": 2 * cell_size})
    project.read(str(example.project_file))
    root, table, scene = project.layerTreeRoot(), example.table, example.scene()
    extent = project.viewSettings().defaultViewExtent()
    noise = root.insertGroup(len(root.children()) - 1, "Noise map by day")
    rated, variant, plan = (
        root.insertGroup(*entry) for entry in enumerate(("Rating", "Night delivery", "Contingents"))
    )
    for group in (variant, plan):
        group.setItemVisibilityChecked(False)

    receivers = {"RECEIVERS": table("receivers")}
    calculate_into(rated, "receiverlevels", **scene, **receivers, OUTPUT=table("levels"))
    calculate_into(
        variant, "receiverlevels", **scene, **receivers, VARIANT=NIGHT_DELIVERY, OUTPUT=table("levels_night")
    )
    planned = {name: table(f"contingent_{name.lower()}") for name in ("PLOTS", "RECEIVERS", "SECTORS")}
    outputs = {f"OUTPUT_{name}": output for name, output in planned.items()}
    calculate_into(
        plan, "contingents", PLOTS=table("plots"), PROTECTED_AREAS=table("protected_areas"), **receivers, **outputs
    )
    calculate_into(noise, "noisegrid", **scene, EXTENT=extent, CELL_SIZE=cell_size, AREA_TYPE="WA", OUTPUT=raster)
    root.findLayer(project_layer(table("receivers"))).setItemVisibilityChecked(False)  # the rated ones replace them
    if not project.write():
        sys.exit(project.error())

    streets = [project_layer(table("streets"))]
    sheet = {"FACILITY": project.title(), "BACKGROUND": streets, "DPI": 200, "ADD_LAYOUT": False}
    drawn = {**scene, "GROUND": None, "RECEIVERS": table("levels")}
    run("exportmap", KIND=1, GRID=raster, **drawn, **sheet, OUTPUT=str(folder / "noise_map.png"))
    run("exportmap", KIND=2, BUILDINGS=table("buildings"), **planned, **sheet, OUTPUT=str(folder / "contingents.png"))
    print("studyreport:", flush=True)
    report = {f"OUTPUT_{suffix.upper()}": str(folder / f"report.{suffix}") for suffix in ("docx", "pdf", "xlsx")}
    run("studyreport", Printed(), MODEL=str(example.geopackage), BACKGROUND=streets, **report)
    print_verdicts("As planned", table("levels"))
    print_verdicts("Night delivery", table("levels_night"))
    project.clear()
    # Only now does QGIS close the GeoPackage, and move the results into it from its write-ahead log.
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    print(f"\nIn {folder}: {', '.join(sorted(path.name for path in folder.iterdir()))}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as profile:
        start_qgis(profile)
        main(Path(sys.argv[1]).resolve())
    exit_without_teardown(0)
