"""Rewrite the reference pages and the model files."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any

from ...plugin.translation import unload_translation
from ..harness.application import exit_without_teardown, start_qgis
from .algorithms_page import algorithms_page
from .layers_page import layers_page
from .model_files import write_models

REFERENCE = Path(__file__).resolve().parents[2] / "docs" / "reference"


def pages(provider: Any) -> dict[Path, str]:
    algorithms = sorted(provider.algorithms(), key=lambda algorithm: algorithm.name())
    return {REFERENCE / "algorithms.md": algorithms_page(algorithms), REFERENCE / "layers.md": layers_page(algorithms)}


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as profile:
        plugin = start_qgis(profile)
        unload_translation()  # English, whatever the system's language
        plugin.provider.refreshAlgorithms()
        write_models(plugin.provider)
        for path, text in pages(plugin.provider).items():
            path.write_text(text, encoding="utf-8")
    exit_without_teardown(0)
