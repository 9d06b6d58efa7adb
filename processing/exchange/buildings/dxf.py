"""Buildings from the closed polylines of a site plan in DXF."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np
from shapely.geometry import LineString
from shapely.geometry.base import BaseGeometry
from shapely.ops import polygonize, unary_union

from ...acoustics.common.feedback import Feedback
from ...acoustics.common.messages import tr
from ...acoustics.geometry.shapes import ShapeIndex, parts, valid_area
from ..cad_layers import LARGEST_GAP, Entity, chosen_layers, read_drawing
from .footprints import Footprint, Tile


def read_dxf(path: Path, heights: Mapping[str, float | None], feedback: Feedback) -> Tile:
    """The outlines on the CAD layers that the keys of `heights` name, with those heights."""
    drawing, tile = read_drawing(path, feedback), Tile(path.name)
    outlines = {}
    for layer, entities in drawing.items():
        feedback.check()
        outlines[layer] = _outlines(entities)
    usable = {layer: shapes for layer, shapes in outlines.items() if shapes}
    for layer, pattern in chosen_layers(path.name, usable, list(heights)).items():
        for handle, shape in usable[layer]:
            tile.add(Footprint(f"{layer} {handle}", shape, stated_height=heights.get(pattern)))
        _warn_of_doubts(tile, layer, drawing[layer], [shape for _, shape in usable[layer]])
    return tile


def _outlines(entities: Sequence[Entity]) -> list[tuple[str, BaseGeometry]]:
    """Closed lines, then what single lines enclose, then hatches that have no outline of their own."""
    closed = [each for each in entities if each.is_closed]
    found = [(each.handle, valid_area([[each.points[:, :2]]])) for each in closed if not each.is_filled]
    # Rounded to millimetres, so that ends which were snapped in CAD do meet.
    lines = [LineString(each.points[:, :2].round(3)) for each in entities if _is_open(each)]
    enclosed = polygonize(parts(unary_union(lines), "LineString")) if lines else ()
    found += [(f"#{number}", shape) for number, shape in enumerate(enclosed, 1)]
    hatches = [(each.handle, valid_area([[each.points[:, :2]]])) for each in closed if each.is_filled]
    if hatches:
        drawn = unary_union([shape for _, shape in found])
        found += [(handle, shape) for handle, shape in hatches if shape.intersection(drawn).area < shape.area / 2]
    return [(handle, shape) for handle, shape in found if shape.area > 0]


def _is_open(entity: Entity) -> bool:
    return not entity.is_closed and bool(np.ptp(entity.points[:, :2], axis=0).max() > LARGEST_GAP)


def _warn_of_doubts(tile: Tile, layer: str, entities: Sequence[Entity], shapes: Sequence[BaseGeometry]) -> None:
    index = ShapeIndex(shapes)

    def is_covered(shape: BaseGeometry) -> bool:
        around = unary_union([shapes[number] for number in index.near(shape.buffer(LARGEST_GAP))])
        return bool(around.buffer(LARGEST_GAP).contains(shape))

    if loose := [each.handle for each in entities if _is_open(each) and not is_covered(LineString(each.points[:, :2]))]:
        message = tr(
            "{file}, CAD layer {layer}: {count} lines are not closed and are left out, such as the handle {handle}. "
            "Close those that are outlines."
        )
        tile.warnings.append(message.format(file=tile.name, layer=layer, count=len(loose), handle=loose[0]))
    if inner := sum(any(_surrounds(shapes[n], s) for n in index.near(s)) for s in shapes):
        message = tr(
            "{file}, CAD layer {layer}: {count} outlines lie within another and count as buildings. Where one is a "
            "courtyard, cut it out of its building."
        )
        tile.warnings.append(message.format(file=tile.name, layer=layer, count=inner))


def _surrounds(outer: BaseGeometry, inner: BaseGeometry) -> bool:
    return bool(outer.relate_pattern(inner, "T**FF*FF*"))
