"""The files that ship with the plugin."""

from __future__ import annotations

import configparser
from pathlib import Path

PLUGIN_FOLDER = Path(__file__).resolve().parents[3]
RESOURCES = PLUGIN_FOLDER / "resources"


def plugin_version() -> str:
    """The version that metadata.txt states."""
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(PLUGIN_FOLDER / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]
