"""Parameters that the importers share."""

from __future__ import annotations

import re
from collections.abc import Collection
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFile,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterString,
    QgsRectangle,
)

from ...acoustics.common.messages import InputError, tr
from ...exchange.buildings.storeys import HeightRule
from ...layers import compat
from ..base import NoiseAlgorithm
from ..run import Run

_DESCRIPTIONS = (".txt", ".csv", ".xml", ".png", ".jpg")  # often no more than a licence, metadata or a preview


def add_delivery_parameters(algorithm: NoiseAlgorithm, files_title: str) -> None:
    algorithm.add(
        QgsProcessingParameterMultipleLayers("INPUT", files_title, compat.SOURCE_FILE, optional=True),
        tr("Any number of tiles, also packed in ZIP files."),
    )
    algorithm.add(
        QgsProcessingParameterFile("FOLDER", tr("Folder of tiles"), compat.FOLDER_BEHAVIOR, optional=True),
        tr("All tiles in this folder and below it, besides the chosen files."),
    )
    algorithm.add(
        QgsProcessingParameterExtent("EXTENT", tr("Area needed"), optional=True),
        tr("Leave a few hundred metres round the sources and receivers. Empty: all that the files hold."),
    )
    algorithm.add(
        QgsProcessingParameterCrs("CRS", tr("CRS of the files"), optional=True),
        tr("Needed where the files name none. It replaces a CRS that they do name."),
    )


def delivery_paths(run: Run) -> list[Path]:
    files = run.algorithm.parameterAsFileList(run.parameters, "INPUT", run.context) if run.given("INPUT") else []
    paths = [Path(name) for name in (*map(_on_disk, files), run.text("FOLDER")) if name]
    if not paths:
        raise InputError(tr("There is nothing to import. Choose files or a folder."))
    return paths


def _on_disk(source: str) -> str:
    """The file behind a layer's source, which the dialog gives for an archive or a file that QGIS can open."""
    return re.sub(r"^/vsi(?:zip|gzip)/(.+?\.(?:zip|gz))(?:/.*)?$", r"\1", source.partition("|")[0], flags=re.IGNORECASE)


def cad_layers(run: Run) -> list[str]:
    return [name.strip() for name in run.text("CAD_LAYERS").split(";") if name.strip()]


def add_cad_layers(algorithm: NoiseAlgorithm, help: str) -> None:
    algorithm.add(QgsProcessingParameterString("CAD_LAYERS", tr("CAD layers of a DXF file"), optional=True), help)


def without_spare_files(run: Run, files: list[Path], suffixes: Collection[str]) -> list[Path]:
    """The files without the DXF copies or index maps that deliveries hold beside their tiles, unless asked for."""
    given, spare = delivery_paths(run), set(suffixes) - ({".dxf"} if cad_layers(run) else set())
    kept = [path for path in files if path.suffix.lower() not in spare or path in given]
    if not any(path.suffix.lower() not in _DESCRIPTIONS for path in kept):
        kept = files
    if left_out := [path.name for path in files if path not in kept]:
        message = tr("These files lie beside the tiles and are not read: {files}. To use one, choose it as a file.")
        run.findings.note(message.format(files=", ".join(left_out[:5]) + (", …" if left_out[5:] else "")))
    return kept


def report_unread(run: Run, faults: list[str], *, has_result: bool) -> None:
    """Files that cannot be read are left out of a delivery; if it then has nothing, they are its errors."""
    for fault in faults:
        if has_result:
            run.findings.warn(tr("{reason} The import goes on without this file.").format(reason=fault))
        else:
            run.findings.error(fault)


def chosen_crs(run: Run) -> QgsCoordinateReferenceSystem:
    """The CRS that the user chose; invalid if the user chose none."""
    if not run.given("CRS"):
        return QgsCoordinateReferenceSystem()
    return run.algorithm.parameterAsCrs(run.parameters, "CRS", run.context)


def needed_area(run: Run, crs: QgsCoordinateReferenceSystem) -> QgsRectangle | None:
    if not run.given("EXTENT"):
        return None
    try:
        area = run.algorithm.parameterAsExtent(run.parameters, "EXTENT", run.context, crs)
    except QgsProcessingException:
        area = QgsRectangle()
    if area.isEmpty() or not area.isFinite():
        raise InputError(tr("The area needed is empty or does not fit its CRS. Draw it again."))
    return area


def add_height_parameters(algorithm: NoiseAlgorithm, *, advanced: bool) -> None:
    for name, title, default, minimum, help in (
        ("STOREY_HEIGHT", tr("Height of a storey [m]"), 3.0, 1.0, tr("A storey in the roof counts half.")),
        ("EXTRA_HEIGHT", tr("Addition for plinth and roof [m]"), 1.0, 0.0, tr("Added to the height of the storeys.")),
        ("DEFAULT_HEIGHT", tr("Assumed height [m]"), 7.0, 0.1, tr("For buildings with neither a height nor storeys.")),
        (
            "SMALL_HEIGHT",
            tr("Assumed height of outbuildings [m]"),
            2.5,
            0.1,
            tr("The same for garages, sheds and footprints of up to 35 m²."),
        ),
    ):
        algorithm.add_number(name, title, default, minimum, 100, help, advanced=advanced)
    algorithm.add(
        QgsProcessingParameterBoolean("KEEP_OPEN", tr("Keep canopies, carports, bridges and masts"), True),
        tr("They are marked in the field “open”, and neither screen nor reflect."),
    )


def height_rule(run: Run) -> HeightRule:
    return HeightRule(*map(run.number, ("STOREY_HEIGHT", "EXTRA_HEIGHT", "DEFAULT_HEIGHT", "SMALL_HEIGHT")))
