"""What the Python of QGIS must have. Libraries are judged by their features, since some builds report no version."""

from __future__ import annotations

import importlib
import sys

from ..processing.acoustics.common.messages import tr

_PYTHON = (3, 9)
# Each with a module, and a function that came with this version.
_LIBRARIES = {"NumPy 1.20": ("numpy", "broadcast_shapes"), "Shapely 1.7": ("shapely.ops", "clip_by_rect")}


def unmet_requirements() -> str:
    """Return a message that says what is missing and what to do, or nothing."""
    missing = [name for name, (module, function) in _LIBRARIES.items() if not _has(module, function)]
    if sys.version_info < _PYTHON:
        missing.insert(0, "Python {}.{}".format(*_PYTHON))
    if not missing:
        return ""
    return tr(
        "Noise Planner cannot start, because the Python of QGIS lacks this or has an older version: {missing}. "
        "Install a current QGIS with the standalone installer. In the OSGeo4W setup or on Linux, add the packages "
        "python3-numpy and python3-shapely."
    ).format(missing=", ".join(missing))


def _has(module: str, function: str) -> bool:
    try:
        return hasattr(importlib.import_module(module), function)
    except (ImportError, OSError):  # Shapely 1 raises OSError where it finds no GEOS
        return False
