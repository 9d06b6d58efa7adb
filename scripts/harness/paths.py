"""Where the checkout and the reference material are."""

import os
import shutil
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"
QGIS_PREFIX = Path(os.environ.get("QGIS_PREFIX_PATH", "/usr"))  # a conda environment sets it


class MissingReferenceData(Exception):
    """A file of the reference material is absent. A test that meets this is skipped."""


def shared(name):
    """The path of a file of the reference material beside the checkout."""
    path = SHARED / name
    if not path.exists():
        raise MissingReferenceData(f"../shared/{name} is not beside the checkout")
    return path


def shared_copy(name, folder):
    """A writable copy in `folder`, since GDAL leaves sidecar files next to what it opens."""
    return Path(shutil.copyfile(shared(name), Path(folder) / Path(name).name))
