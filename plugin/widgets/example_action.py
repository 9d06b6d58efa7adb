"""Opening the example from the menu."""

from __future__ import annotations

from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingException

from ...processing.acoustics.common.messages import InputError, tr
from ..project.example import Example
from ..project.result_files import documents
from .notices import busy


def open_example(iface: Any, kind: type[Example] = Example) -> None:
    """Each time in a new folder among the user's documents, so that an edited copy is never overwritten."""
    if not iface.newProject(True):
        return
    folder = _unused_folder()
    example = kind(folder)
    try:
        with busy(iface.messageBar(), tr("Writing the example…")):
            example.create()
            iface.addProject(str(example.project_file))
    except (InputError, OSError, QgsProcessingException) as error:
        iface.messageBar().pushCritical(tr("The example could not be opened"), str(error))
        return
    iface.messageBar().pushSuccess(
        "Noise Planner", tr("Your copy of the example is in {folder}.").format(folder=folder)
    )


def _unused_folder() -> Path:
    folders = (documents() / f"noiseplanner-example-{number}" for number in count(1))
    return next(folder for folder in folders if not folder.exists())
