"""The entities of a DXF drawing, by CAD layer. GDAL's driver reads the file."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence, Sized
from fnmatch import fnmatchcase
from pathlib import Path
from typing import NamedTuple

import numpy as np
from osgeo import gdal, ogr

from ..acoustics.common.arrays import Floats
from ..acoustics.common.feedback import Feedback
from ..acoustics.common.limits import check_features
from ..acoustics.common.messages import InputError, tr
from .gdal_support import checked, reading

LARGEST_GAP = 0.02  # m between the ends of a line that counts as closed


class Entity(NamedTuple):
    """A point, a line, or a ring of a hatch or face. Blocks are resolved, and arcs are made straight."""

    handle: str
    points: Floats  # (n, 3)
    is_filled: bool

    @property
    def is_closed(self) -> bool:
        return len(self.points) > 3 and bool(np.hypot(*(self.points[0] - self.points[-1])[:2]) <= LARGEST_GAP)


def read_drawing(path: Path, feedback: Feedback) -> dict[str, list[Entity]]:
    """The entities of the model space by CAD layer, without texts and dimensions."""
    layers: dict[str, list[Entity]] = {}
    with reading(path.name):
        dataset = checked(gdal.OpenEx(str(path), gdal.OF_VECTOR, ["DXF"]))
        for number, feature in enumerate(dataset.GetLayer()):
            feedback.check()
            check_features(number)
            is_note = feature.GetField("Text") and "Text" in (feature.GetField("SubClasses") or "Text")
            if is_note or feature.GetField("PaperSpace") or "Dimension" in (feature.GetField("SubClasses") or ""):
                continue
            handle = feature.GetField("EntityHandle") or str(number)
            for points, is_filled in vertex_lists(feature.GetGeometryRef()):
                layers.setdefault(feature.GetField("Layer") or "0", []).append(Entity(handle, points, is_filled))
        checked()
    return layers


def vertex_lists(geometry: ogr.Geometry | None) -> Iterator[tuple[Floats, bool]]:
    """Each point, line or ring of a geometry as (n, 3), and whether it is a ring."""
    if geometry is None or geometry.IsEmpty():
        return
    for number in range(geometry.GetGeometryCount()):
        yield from vertex_lists(geometry.GetGeometryRef(number))
    if not geometry.GetGeometryCount():
        points = np.array([(*point, 0.0)[:3] for point in geometry.GetPoints()])
        if np.isfinite(points).all():
            yield points, geometry.GetGeometryName() == "LINEARRING"


def chosen_layers(file: str, usable: Mapping[str, Sized], patterns: Sequence[str]) -> dict[str, str]:
    """The CAD layers that match, each with its first pattern. Without patterns, only one layer may be usable."""
    if not patterns and len(usable) <= 1:
        return dict.fromkeys(usable, "")
    matches = {pattern: [name for name in usable if _matches(name, pattern)] for pattern in patterns}
    listed = ", ".join(f"{name} ({len(entities)})" for name, entities in sorted(usable.items())) or "–"
    if not patterns:
        message = tr("The drawing {file} has several usable CAD layers. Name the ones to import: {layers}.")
        raise InputError(message.format(file=file, layers=listed))
    if unknown := [pattern for pattern, names in matches.items() if not names]:
        message = tr("The drawing {file} has nothing usable on the CAD layer “{name}”. Choose from these: {layers}.")
        raise InputError(message.format(file=file, name=unknown[0], layers=listed))
    return {name: pattern for pattern, names in reversed(matches.items()) for name in names}


def _matches(name: str, pattern: str) -> bool:
    return fnmatchcase(name.casefold(), pattern.casefold().replace("[", "[[]"))
