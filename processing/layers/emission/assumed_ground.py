"""Whether sources stand on the ground for which their sound power was derived."""

from __future__ import annotations

from collections.abc import Sequence

from shapely.geometry.base import BaseGeometry

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr
from ...acoustics.geometry.shapes import ShapeIndex, force_2d
from ...acoustics.scene import GroundArea
from ...acoustics.settings import GroundMethod, Settings
from ..records import Record
from .rows import term_of

_TOLERANCE = 0.15  # of G; about 1 dB for a low source at 500 Hz
_FOOT = 0.25  # m round a point or line


def warn_of_other_ground(records: Sequence[Record], ground: Sequence[GroundArea], settings: Settings) -> None:
    """Warn of each source whose ground in this run differs from its `g_assumed`."""
    assumed = {record: g for record in records if (g := _assumed(record)) is not None}
    if not assumed or settings.rough or settings.ground_method == GroundMethod.ALTERNATIVE:
        return
    areas = sorted(ground, key=lambda each: (each.area.area, each.g))
    index = ShapeIndex([each.area for each in areas])
    for record, g in assumed.items():
        shape = force_2d(record.geometry)
        shape = shape if shape.area else shape.buffer(_FOOT, 2)
        found = _mean_factor(shape, [areas[number] for number in index.near(shape)], settings.ground_factor)
        if abs(found - g) <= _TOLERANCE:
            continue
        if g == 0:
            message = tr(
                "Its sound power holds for hard ground, but it stands on ground with G = {found}, so its levels can "
                "be several decibels too low. Draw the paved area in the ground layer with g = 0. For a level that "
                "was measured over porous ground, fill in the measurement's g instead."
            )
        else:
            message = tr(
                "Its sound power was derived for ground with G = {assumed}, but it stands on ground with G = {found}. "
                "Use the same ground factor in the emission model and in the calculation."
            )
        record.warn(message.format(found=format_number(found, 1), assumed=format_number(g, 2, trim=True)))


def _assumed(record: Record) -> float | None:
    """The ground factor that a source's emission assumes, if any.

    Car parks and routes in files without the field `g_assumed` are known by their surface term.
    """
    if record.values.get("g_assumed") is not None:
        return float(record["g_assumed"])
    return None if term_of(record, "k_stro") is None else 0.0


def _mean_factor(shape: BaseGeometry, smallest_first: Sequence[GroundArea], outside: float) -> float:
    rest, total = shape, 0.0
    for each in smallest_first:
        total += each.g * rest.intersection(each.area).area
        rest = rest.difference(each.area)
    return float((total + outside * rest.area) / shape.area)
