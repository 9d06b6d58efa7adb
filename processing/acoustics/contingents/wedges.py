"""The geometry of sectors: their rays and polygons, and the angles of a drawn one."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

import numpy as np
from shapely.geometry import LineString, Point, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..geometry.shapes import parts
from .level_difference import edges
from .model import XY, Sector, bearings

_CUT_WIDTH = 1e-5  # metres to either side of a ray, so that each piece lies clearly on one side of it
_APEX_SHARE = 0.02  # of a drawn sector's length: vertices this near the reference point are its tip


def towards(origin: XY, bearing: float, distance: float) -> XY:
    angle = math.radians(bearing)
    return origin[0] + distance * math.sin(angle), origin[1] + distance * math.cos(angle)


def farthest(origin: XY, geometries: Iterable[BaseGeometry]) -> float:
    return float(max(Point(origin).hausdorff_distance(geometry) for geometry in geometries))


def drawing_radius(origin: XY, geometries: Iterable[BaseGeometry]) -> float:
    """A round radius that reaches past everything and leaves a rim for the sectors' labels."""
    return 10.0 * math.ceil(1.3 * farthest(origin, geometries) / 10.0)


def wedge(sector: Sector, radius: float) -> Polygon:
    """The sector as a polygon that starts at the reference point."""
    angles = sector.start + np.linspace(0.0, sector.width, max(2, math.ceil(sector.width)) + 1)
    arc = [towards(sector.reference, angle, radius) for angle in angles]
    return Polygon(arc[:-1] if sector.width == 360.0 else [sector.reference, *arc])


def boundaries(sectors: Sequence[Sector]) -> list[tuple[XY, float]]:
    """The origin and bearing of every boundary ray, each once."""
    rays = [(s.reference, angle % 360.0) for s in sectors if s.width < 360.0 for angle in (s.start, s.end)]
    return list(dict.fromkeys(rays))


def cut(area: BaseGeometry, rays: Sequence[tuple[XY, float]]) -> list[Polygon]:
    """The pieces into which rays divide an area."""
    lines = [LineString([origin, towards(origin, angle, farthest(origin, [area]) + 1.0)]) for origin, angle in rays]
    slits = [line.buffer(_CUT_WIDTH, 1) for line in lines if line.distance(area) <= _CUT_WIDTH]
    return parts(area.difference(unary_union(slits)) if slits else area, "Polygon")


def angles_of(drawn: BaseGeometry, reference: XY) -> tuple[float, float] | None:
    """Start and end of a sector drawn as a polygon; None if the reference point sees it in separate directions."""
    starts, ends = edges(drawn)
    tip = _APEX_SHARE * farthest(reference, [drawn])
    # By the whole edge, since a half circle needs no vertex at its reference point.
    away = np.array([LineString(edge).distance(Point(reference)) > tip for edge in zip(starts, ends)])
    first, last = bearings(reference, starts[away]), bearings(reference, ends[away])
    turn = (last - first + 180.0) % 360.0 - 180.0
    begin, width = np.where(turn >= 0.0, first, last), np.abs(turn)
    corners = np.unique(np.round(np.concatenate([first, last]), 6) % 360.0)
    if len(corners) < 2:
        return None
    following = np.roll(corners, -1)
    middles = corners + (following - corners) % 360.0 / 2.0
    gaps = np.flatnonzero(~((middles[:, None] - begin) % 360.0 <= width).any(axis=1))
    if len(gaps) == 0:
        return 0.0, 360.0
    return (float(following[gaps[0]]), float(corners[gaps[0]])) if len(gaps) == 1 else None
