"""The levels of a stored study: the example's noise model and project, and a Processing model."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingModelAlgorithm

from ..harness.layers import rows
from ..harness.running import Log

SCENE = ("POINT_SOURCES", "LINE_SOURCES", "AREA_SOURCES", "BUILDINGS", "WALLS", "GROUND", "RECEIVERS")
_LEVELS = ("lr_day", "lr_night", "lmax_day", "lmax_night", "verdict")


def tables(folder: Path, *keys: str) -> dict[str, str]:
    """The values of layer parameters that are named like their tables."""
    return {key: f"{folder / 'example.gpkg'}|layername={key.lower()}" for key in keys}


def levels(output: Any) -> dict[str, list[Any]]:
    return {row["name"]: [row[field] for field in _LEVELS] for row in rows(output)}


def levels_by_processing_model(folder: Path) -> dict[str, list[Any]]:
    """The permit forecast, as a user saves it from the model designer, on the example's car park and lorries."""
    import processing

    model = QgsProcessingModelAlgorithm()
    if not model.fromFile(str(folder / "forecast.model3")):
        raise ValueError("The Processing model cannot be read.")
    sinks = [each.name() for each in model.destinationParameterDefinitions() if each.type() == "sink"]
    given = tables(folder, "CAR_PARKS", "ROUTES", "EVENTS", "WALLS", "GROUND", "RECEIVERS")
    given["report:Report as PDF"] = str(folder / "report.pdf")
    given["report:Tables as a spreadsheet"] = str(folder / "report.xlsx")
    results = processing.run(model, {**given, **dict.fromkeys(sinks, "memory:")}, feedback=Log())
    return levels(results[next(name for name in sinks if name.startswith("receiverlevels"))])
