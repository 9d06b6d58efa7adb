"""Write the record that tests/compatibility holds the code to, by running a checkout of release 652798d."""

from __future__ import annotations

import importlib
import json
import re
import shutil
import sys
import tempfile
import zipfile
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QCoreApplication, QEvent

from ..harness.application import exit_without_teardown, start_qgis
from ..harness.running import run
from .interface import signatures, small_runs
from .study import SCENE, levels, levels_by_processing_model, tables


def released(module: str) -> Any:
    return importlib.import_module(f"released.{module}")


def save_study(folder: Path, checkout: Path) -> dict[str, Any]:
    """Leave the example as after a run from its dialog, and return its levels."""
    project, settings = QgsProject.instance(), {"C0": 2.0, "EDITION": 1}
    released("plugin.example").Example(folder).create()
    project.read(str(folder / "example.qgz"))
    result = run("receiverlevels", **tables(folder, *SCENE), **settings, OUTPUT=str(folder / "levels.gpkg"))["OUTPUT"]
    algorithm = released("processing.algorithms.receiverlevels").ReceiverLevels().create()
    loaded = {"OUTPUT": project.addMapLayer(QgsVectorLayer(result))}
    released("plugin.results").file_away(project, algorithm, loaded, "")
    released("plugin.memory").remember(project, "calculation", settings)
    released("plugin.memory").remember(project, "particulars", {"FACILITY": "Estate"})
    project.write()
    shutil.copyfile(checkout / "resources/models/permitforecast.model3", folder / "forecast.model3")
    found = {
        "project": levels(result),
        "model": levels(run("receiverlevels", **tables(folder, *SCENE), OUTPUT="memory:")["OUTPUT"]),
        "processing_model": levels_by_processing_model(folder),
    }
    project.clear()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)  # closes the GeoPackages
    return found


def write_json(path: Path, value: Any) -> None:
    """With each innermost list or object on one line."""
    text = json.dumps(value, indent=1, ensure_ascii=False)
    text = re.sub(r"\n {4,}|\n {3}(?=[}\]])", " ", text)
    path.write_text(text + "\n", encoding="utf-8")


def main(checkout: Path, target: Path, scratch: Path) -> None:
    start_qgis(scratch / "profile").unload()
    (scratch / "released").symlink_to(checkout)
    sys.path.append(str(scratch))
    plugin = importlib.import_module("released").classFactory(None)
    plugin.initProcessing()
    for folder in (target, scratch / "study"):
        folder.mkdir(exist_ok=True)
    write_json(target / "algorithms.json", signatures(plugin.provider))
    results = small_runs(plugin.provider, scratch)
    results["fields"] = {key: {"columns": columns} for key, columns in results["fields"].items()}
    write_json(target / "results.json", {**results, "levels": save_study(scratch / "study", checkout)})
    with zipfile.ZipFile(target / "study.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for name in ("example.gpkg", "example.qgz", "levels.gpkg", "forecast.model3"):
            archive.write(scratch / "study" / name, name)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(sys.argv[1]).resolve(), Path(sys.argv[2]), Path(scratch))
    exit_without_teardown(0)
