"""The oracle's obstacles, and the string over them in the unfolded vertical section."""

import math
from dataclasses import dataclass

import numpy as np
from shapely.geometry import LineString, MultiPoint

from noiseplanner.processing.acoustics.terrain.surface import GridTerrain, LevelTerrain

PROFILE_STEP = 0.1
AT_THE_MIRROR = 1e-4


@dataclass(eq=False)
class Obstacle:
    """A building or a wall. `group` holds the corners in plan of all that is joined to it."""

    shape: object
    edges: list  # pairs of (x, y, top)
    roof: float = None
    group: list = None

    def width(self, start, end):
        across = [cross(start, end, corner) / math.dist(start, end) for corner in self.group]
        return max(across) - min(across)


@dataclass
class String:
    corners: list  # (along, across) in the plane of the string, from the source to the receiver
    blocked: bool = True
    on_terrain: bool = False

    def measures(self):
        """z, dss, e, dsr and d."""
        dss, *between, dsr = (math.dist(a, b) for a, b in pairs(self.corners))
        d = math.dist(self.corners[0], self.corners[-1])
        z = max(dss + sum(between) + dsr - d, 0)
        return z if self.blocked else -z, dss, sum(between), dsr, d

    def offset(self):
        start, end = self.corners[0], self.corners[-1]
        return max(abs(cross(start, end, corner)) for corner in self.corners) / math.dist(start, end)


def pairs(items):
    items = list(items)
    return list(zip(items, items[1:]))


def cross(origin, a, b):
    """Positive if b lies to the left of the line from origin to a."""
    return (a[0] - origin[0]) * (b[1] - origin[1]) - (a[1] - origin[1]) * (b[0] - origin[0])


def between(a, b, share):
    return tuple(p + (q - p) * share for p, q in zip(a, b))


def crossing(start, end, a, b):
    """The shares of start-end and of a-b at which the two meet in plan, or None."""
    side_a, side_b = cross(start, end, a), cross(start, end, b)
    side_start, side_end = cross(a, b, start), cross(a, b, end)
    if side_a * side_b > 0 or side_start * side_end > 0 or side_a == side_b or side_start == side_end:
        return None
    return side_start / (side_start - side_end), side_a / (side_a - side_b)


def obstacles_of(scene):
    found = [Obstacle(LineString([p[:2] for p in wall.top.coords]), pairs(wall.top.coords)) for wall in scene.walls]
    for building in scene.buildings:
        rings = [building.footprint.exterior, *building.footprint.interiors]
        edges = [edge for ring in rings for edge in pairs((x, y, building.roof) for x, y in ring.coords)]
        found.append(Obstacle(building.footprint, edges, building.roof))
    groups = []
    for obstacle in found:
        joined = [group for group in groups if any(obstacle.shape.distance(other.shape) < 1e-6 for other in group)]
        groups = [group for group in groups if group not in joined] + [sum(joined, [obstacle])]
    for group in groups:
        for obstacle in group:
            obstacle.group = [corner for member in group for edge in member.edges for corner in edge]
    return found


def legs(route):
    """Each leg of a route in plan as (start, end, length, length of the legs before it)."""
    before = 0.0
    for start, end in pairs(route):
        yield start, end, math.dist(start, end), before
        before += math.dist(start, end)


def ground_profile(terrain, route):
    """(along, elevation), densely and at every kink."""
    profile = []
    for start, end, length, before in legs(route):
        shares = (
            [0, 1] if isinstance(terrain, LevelTerrain) else list(np.linspace(0, 1, int(length / PROFILE_STEP) + 2))
        )
        shares += [met[0] for a, b in _kinks(terrain) if (met := crossing(start, end, a, b))]
        shares = np.unique(shares)
        profile += zip(before + shares * length, terrain.elevation(*between(start, end, shares)))
    return profile


def _kinks(terrain):
    if not isinstance(terrain, GridTerrain):
        return terrain.ridges().tolist()
    rows, columns = terrain.values.shape
    xs, ys = terrain.x0 + terrain.cell * np.arange(columns), terrain.y0 + terrain.cell * np.arange(rows)
    return [((x, ys[0]), (x, ys[-1])) for x in xs] + [((xs[0], y), (xs[-1], y)) for y in ys]


def crossed_edges(obstacles, route):
    """(along, top, width of the obstacle) of each edge that the route crosses, except at its mirror points."""
    edges = []
    for start, end, length, before in legs(route):
        for obstacle in obstacles:
            for a, b in obstacle.edges:
                met = crossing(start, end, a, b)
                if met and AT_THE_MIRROR < met[0] * length < length - AT_THE_MIRROR:
                    edges.append((before + met[0] * length, between(a, b, met[1])[2], obstacle.width(start, end)))
    return edges


def top_string(source, receiver, edges, hills):
    """The string over `edges` and `hills`, all as (along, elevation); None without any edge."""
    above = [point for point in edges + hills if cross(source, receiver, point) > 0]
    if not above:
        near_misses = [String([source, edge, receiver], blocked=False) for edge in edges]
        return max(near_misses, key=lambda string: string.measures()[0], default=None)
    corners = sorted(set(MultiPoint([source, receiver, *above]).convex_hull.exterior.coords))
    return String(corners, on_terrain=any(corner not in edges for corner in corners[1:-1]))
