"""Surface models, which hold roofs and trees, are delivered beside terrain models and told from them by name."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Callable

from ...acoustics.common.messages import tr

_NAME = re.compile(r"(?<![a-z])([bn]?dom|n?dsm)(?![a-z])", re.IGNORECASE)


def warn_of_surface_name(name: str, warn: Callable[[str], None]) -> None:
    if _NAME.search(name):
        message = tr(
            "By its name, the terrain “{layer}” is a surface model, in which roofs and trees count as ground and "
            "screen. Use the bare-earth model (DGM, DTM)."
        )
        warn(message.format(layer=name))


def without_surface_models(files: Sequence[Path], warn: Callable[[str], None]) -> list[Path]:
    """The files that are not named as surface models; all of them if there is no other. Either gets a warning."""
    surfaces = [file for file in files if _NAME.search(file.stem)]
    others = [file for file in files if file not in surfaces]
    if surfaces and others:
        message = tr("Files that are surface models by their names are left out: {count}, such as {file}.")
        warn(message.format(count=len(surfaces), file=surfaces[0].name))
    elif surfaces:
        warn_of_surface_name(surfaces[0].name, warn)
    return others or surfaces
