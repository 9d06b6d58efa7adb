"""Write the models of processing/models as files for the model designer."""

from __future__ import annotations

from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from ...processing.models.base import ShippedModel

FOLDER = Path(__file__).resolve().parents[2] / "resources" / "models"


def shipped_models(provider: Any) -> dict[Path, ShippedModel]:
    return {FOLDER / f"{each.name()}.model3": each for each in provider.algorithms() if isinstance(each, ShippedModel)}


def write_models(provider: Any) -> None:
    for path, algorithm in shipped_models(provider).items():
        if not algorithm.model().toFile(str(path)):
            raise OSError(f"{path} cannot be written")
        # Qt orders the attributes at random, which would change every line each time.
        tree = ElementTree.fromstring(ElementTree.canonicalize(from_file=path))
        path.write_text(f"<!DOCTYPE model>\n{ElementTree.tostring(tree, encoding='unicode')}\n", encoding="utf-8")
