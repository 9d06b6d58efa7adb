"""The files that the dialogs offer for their outputs, so that results outlast the session."""

from __future__ import annotations

from itertools import count
from pathlib import Path

from qgis.core import QgsProcessingAlgorithm, QgsProcessingDestinationParameter, QgsProject
from qgis.PyQt.QtCore import QStandardPaths

from ...processing.layers.model.noise_model import NoiseModel
from . import results

# Any other output is named after its algorithm.
_NAMES = {
    results.LEVELS: "levels",
    results.GRID: "noise_map",
    results.TRAFFIC_LEVELS: "traffic_levels",
    results.TRAFFIC_GRID: "traffic_map",
    results.TERRAIN: "terrain",
    results.PLAN_PLOTS: "plan_plots",
    results.SECTORS: "plan_sectors",
    results.PLAN_RECEIVERS: "plan_receivers",
    "newmodel/OUTPUT": "noise_model",
    "exportmap/OUTPUT": "map",
    "report/OUTPUT_PDF": "report",
    **{f"studyreport/OUTPUT_{suffix}": "study" for suffix in ("DOCX", "PDF", "XLSX")},
}
_SUFFIXES = {"sink": "gpkg", "vectorDestination": "gpkg", "rasterDestination": "tif"}
_TEMPORARY = ("checkmodel", "conformance")  # they are no part of a study


def documents() -> Path:
    return Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation))


def unused_files(algorithm: QgsProcessingAlgorithm, project: QgsProject, model: NoiseModel | None) -> dict[str, str]:
    """Return a path for each output that is written by default. The files of one run share a number."""
    folder = _folder(algorithm.name(), project, model)
    wanted = [each for each in algorithm.destinationParameterDefinitions() if _is_kept(algorithm.name(), each)]
    names = {each.name(): _name(algorithm.name(), each) for each in wanted}
    runs = ({key: folder / f"{name.stem}_{number}{name.suffix}" for key, name in names.items()} for number in count(1))
    files = next(run for run in runs if not any(path.exists() for path in run.values()))
    return {output: str(path) for output, path in files.items()}


def _folder(algorithm: str, project: QgsProject, model: NoiseModel | None) -> Path:
    """Beside the model, else beside the project, else among the user's documents."""
    study = model.path if model else Path(project.absoluteFilePath()) if project.absoluteFilePath() else None
    if study is None:
        return documents() / "Noise Planner"
    return study.parent if algorithm == "newmodel" else study.with_name(f"{study.stem}_results")


def _is_kept(algorithm: str, output: QgsProcessingDestinationParameter) -> bool:
    by_default = output.createByDefault() or f"{algorithm}/{output.name()}" in _NAMES
    return by_default and algorithm not in _TEMPORARY and output.type() != "folderDestination"


def _name(algorithm: str, output: QgsProcessingDestinationParameter) -> Path:
    own = "_".join(filter(None, (algorithm, output.name().removeprefix("OUTPUT").strip("_").lower())))
    suffix = _SUFFIXES.get(output.type()) or output.defaultFileExtension()
    return Path(f"{_NAMES.get(f'{algorithm}/{output.name()}', own)}.{suffix}")
