"""Upright area sources, such as a row of louvres, as level strips."""

from __future__ import annotations

import math
from dataclasses import replace

from ..common.formatting import format_number
from ..scene import Source
from ..terrain.draping import with_z

_STRIP = 1.0  # m; narrow enough for a screen to hide the foot of a surface and leave its top
_MOST_STRIPS = 10


def upright_strips(source: Source, extent: float) -> list[Source]:
    """Return the strips that share the power of a surface, which rises by `extent` metres from a line source."""
    count = min(math.ceil(extent / _STRIP), _MOST_STRIPS)
    strips = []
    for number in range(count):
        rise = extent * (number + 0.5) / count
        name = f"{source.name} (+{format_number(rise, 2, trim=True)} m)"
        strip = replace(source, power=source.power - 10 * math.log10(count), name=name, part_of=source.name)
        if source.height is None:
            lifted = with_z(source.geometry, lambda run, rise=rise: run[:, 2] + rise)  # type: ignore[misc]
            strips.append(replace(strip, geometry=lifted))
        else:
            strips.append(replace(strip, height=source.height + rise))
    return strips
