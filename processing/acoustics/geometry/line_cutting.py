"""What is left of a line outside an area, with every pass of a line that doubles back."""

from __future__ import annotations

import numpy as np
from shapely.geometry import LineString
from shapely.geometry.base import BaseGeometry

from ..common.arrays import Floats
from .shapes import parts

_JOINED = 1e-6  # m


def outside(line: LineString, area: BaseGeometry) -> list[LineString]:
    if line.is_simple:
        return parts(line.difference(area), "LineString")
    # An overlay of the whole line would dissolve the stretches that it covers twice.
    corners = np.asarray(line.coords)
    runs: list[list[Floats]] = []
    for start, end in zip(corners, corners[1:]):
        for first, last in _stretches(start, end, area):
            if runs and np.abs(runs[-1][-1] - first).max() <= _JOINED:
                runs[-1].append(last)
            else:
                runs.append([first, last])
    return [LineString(run) for run in runs]


def _stretches(start: Floats, end: Floats, area: BaseGeometry) -> list[tuple[Floats, Floats]]:
    """The ends of a segment's stretches outside the area, in its direction."""
    run = end - start
    if not run[:2].any():
        return []
    left = parts(LineString([start[:2], end[:2]]).difference(area), "LineString")
    shares = [(np.asarray(part.coords)[:, :2] - start[:2]) @ run[:2] / (run[:2] @ run[:2]) for part in left]
    return [(start + share.min() * run, start + share.max() * run) for share in sorted(shares, key=np.min)]
