"""Shapely helpers that behave the same in versions 1.7 to 2, and the repair of shapes."""

from __future__ import annotations

import struct
import warnings
import weakref
from collections.abc import Iterable, Sequence
from functools import partial

import numpy as np
import shapely
from shapely import wkb
from shapely.geometry import LineString, MultiLineString, MultiPolygon, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import polygonize, unary_union
from shapely.strtree import STRtree

from ..common.arrays import Floats

SHAPELY_2 = hasattr(shapely, "geos_version")  # some builds report their version as "0+unknown"
_MITRE, _WKB_POLYGON = 2, 3
_SAME_VERTEX = 1e-6  # m
_known_rings: dict[int, tuple[object, list[Floats]]] = {}  # by the id of a polygon, for as long as it lives


def parts(shape: BaseGeometry, kind: str | None = None) -> list[BaseGeometry]:
    """The single, non-empty members of a shape; with `kind`, only the "Point", "LineString" or "Polygon" ones."""
    if hasattr(shape, "geoms"):
        # Shapely 1 frees a member with its collection, so each is copied.
        members = shape.geoms if SHAPELY_2 else [wkb.loads(member.wkb) for member in shape.geoms if not member.is_empty]
        return [part for member in members for part in parts(member, kind)]
    return [] if shape.is_empty or (kind and shape.geom_type != kind) else [shape]


def rings(polygon: Polygon) -> list[Floats]:
    """The closed outer ring and the holes as (n, 2) or (n, 3) arrays, which are read-only."""
    # A town's footprints are asked for them many times, and Shapely 1 is slow to answer.
    found = _known_rings.get(id(polygon))
    if found is None:
        return _remembered(polygon, _rings_in(polygon.wkb) or [np.empty((0, 2))])
    return list(found[1])


def from_wkb(data: bytes) -> BaseGeometry:
    """The shape of well-known binary without curves and M values."""
    shape = wkb.loads(data)
    if isinstance(shape, Polygon) and (found := _rings_in(data)):
        _remembered(shape, found)
    return shape


def _rings_in(data: bytes) -> list[Floats]:
    """The rings of a polygon in well-known binary, whether that marks Z in the way of ISO or of GEOS."""
    order = "<" if data[0] else ">"
    kind, count = struct.unpack_from(f"{order}II", data, 1)
    width, place, found = 2 if kind == _WKB_POLYGON else 3, 9, []
    for _ in range(count if kind & 0xFFFF in (_WKB_POLYGON, 1000 + _WKB_POLYGON) else 0):
        size = width * struct.unpack_from(f"{order}I", data, place)[0]
        found.append(np.frombuffer(data[place + 4 : place + 4 + 8 * size], f"{order}f8").reshape(-1, width))
        place += 4 + 8 * size
    return found


def _remembered(polygon: Polygon, arrays: list[Floats]) -> list[Floats]:
    _known_rings[id(polygon)] = weakref.ref(polygon, partial(_known_rings.pop, id(polygon))), arrays
    return list(arrays)


def boxes(shapes: Sequence[BaseGeometry]) -> Floats:
    """The west, south, east and north of shapes that are not empty, as (n, 4)."""
    corners = [
        rings(each)[0][:, :2] if isinstance(each, Polygon) else np.reshape(each.bounds, (2, 2)) for each in shapes
    ]
    if not corners:
        return np.empty((0, 4))
    points, starts = np.concatenate(corners), np.cumsum([0, *map(len, corners[:-1])])
    return np.hstack([np.minimum.reduceat(points, starts), np.maximum.reduceat(points, starts)])


def centroids(shapes: Sequence[BaseGeometry]) -> Floats:
    """The centroids of shapes as (n, 2). Those of plain polygons are found together, which is far quicker."""
    outlines = [rings(each) if isinstance(each, Polygon) else [] for each in shapes]
    plain = [number for number, outline in enumerate(outlines) if len(outline) == 1]
    found = np.full((len(shapes), 2), np.nan)
    if plain:
        counts = np.array([len(outlines[number][0]) for number in plain])
        points, starts = np.concatenate([outlines[number][0][:, :2] for number in plain]), np.cumsum(counts) - counts
        a = points - points[starts].repeat(counts, axis=0)
        b = np.roll(a, -1, axis=0)  # a ring's last point and the next ring's first are both (0, 0)
        area = (a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0])[:, None]
        with np.errstate(invalid="ignore", divide="ignore"):
            middle = np.add.reduceat((a + b) * area, starts) / (3 * np.add.reduceat(area, starts))
        found[plain] = points[starts] + middle
    for number in np.flatnonzero(~np.isfinite(found).all(axis=1)):
        found[number] = shapes[number].centroid.coords[0][:2]
    return found


def vertices(shape: BaseGeometry) -> Floats:
    """All vertices of a non-empty shape as (n, 2) or (n, 3)."""
    return np.concatenate(
        [line for p in parts(shape) for line in (rings(p) if isinstance(p, Polygon) else [np.asarray(p.coords)])]
    )


def collect(members: Sequence[BaseGeometry]) -> BaseGeometry:
    """Single lines or single polygons as one shape, which is empty if there are none."""
    if len(members) == 1:
        return members[0]
    return MultiLineString(members) if members and isinstance(members[0], LineString) else MultiPolygon(members)


def force_2d(shape: BaseGeometry) -> BaseGeometry:
    """The shape without Z."""
    return wkb.loads(wkb.dumps(shape, output_dimension=2)) if shape.has_z else shape


def without_repeats(shape: BaseGeometry) -> BaseGeometry:
    """Lines or polygons without the vertices that all but repeat the one before, as overlays leave them."""

    def thinned(points: Floats) -> Floats:
        return points[np.append(True, np.abs(np.diff(points, axis=0)).max(axis=1) > _SAME_VERTEX)]

    members = []
    for part in parts(shape):
        if isinstance(part, Polygon):
            # The last vertex that is left is the first again, or all but; Polygon closes the ring exactly.
            shell, *holes = (thinned(ring)[:-1] for ring in rings(part))
            members += [Polygon(shell, [hole for hole in holes if len(hole) > 2])] if len(shell) > 2 else []
        else:
            line = thinned(np.asarray(part.coords))
            members += [LineString(line)] if len(line) > 1 else []
    return collect(members)


def mitre_buffer(shape: BaseGeometry, distance: float) -> BaseGeometry:
    """The shape buffered with sharp corners; a negative distance shrinks it."""
    sharp = shape.buffer(distance, join_style=_MITRE)
    # On hair-thin shapes GEOS can return a ring that crosses itself, at which the next overlay would fail.
    return sharp if sharp.is_valid else valid_area(map(rings, parts(sharp)))


class ShapeIndex:
    """Finds shapes by their bounding boxes."""

    def __init__(self, shapes: Sequence[BaseGeometry]) -> None:
        # Shapely 1 answers with the shapes themselves, and one shape may be given twice.
        self._places: dict[int, list[int]] = {}
        for place, shape in enumerate(() if SHAPELY_2 else shapes):
            self._places.setdefault(id(shape), []).append(place)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # 1.8 announces the interface of 2
            self._tree = STRtree(shapes)

    def near(self, shape: BaseGeometry) -> list[int]:
        """The indices of the shapes whose boxes meet that of `shape`, in order."""
        found = self._tree.query(shape)
        if SHAPELY_2:
            return sorted(map(int, found))
        return sorted({place for each in found for place in self._places[id(each)]})


def valid_area(polygons: Iterable[Sequence[Floats]]) -> BaseGeometry:
    """The area that polygons, each given as its rings, were meant to cover. Empty if they enclose nothing.

    Unlike GEOS's MakeValid it keeps what is covered twice, by a looped ring or by overlapping parts.
    """
    pieces = []
    for shell, *holes in polygons:
        area = _enclosed(shell)
        for hole in map(_enclosed, holes):
            # A "hole" beside its shell is a further part, as some shapefile writers store it.
            if area.intersection(hole).area > 0:
                area = area.difference(hole)
            else:
                pieces.append(hole)
        pieces.append(area)
    return collect(parts(unary_union([piece for piece in pieces if not piece.is_empty]), "Polygon"))


def _enclosed(ring: Floats) -> BaseGeometry:
    if len(np.unique(ring[:, :2], axis=0)) < 3:
        return Polygon()
    closed = np.vstack([ring, ring[:1]])
    outline = LineString(closed)
    if outline.is_simple:
        return Polygon(ring)
    faces = polygonize(parts(unary_union(outline), "LineString"))
    return unary_union([face for face in faces if face.area > 0 and _winds_round(closed, face)])


def _winds_round(ring: Floats, face: Polygon) -> bool:
    east, north = (ring[:, :2] - face.representative_point().coords[0][:2]).T
    turns = (np.diff(np.arctan2(north, east)) + np.pi) % (2 * np.pi) - np.pi
    return bool(abs(turns.sum()) > np.pi)
