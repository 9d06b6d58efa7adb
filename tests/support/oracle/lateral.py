"""The oracle's side paths: a shortest-path search among the sections of the obstacles by the tilted plane.

The plane's coordinates are true lengths: the source is at (0, 0), the receiver at (d, 0), and left is positive.
"""

import heapq
import math

from shapely.geometry import LineString, Polygon, box
from shapely.ops import transform, unary_union
from shapely.prepared import prep

from noiseplanner.tests.support.oracle.diffraction import String, between, cross, crossing, pairs

LEFT, RIGHT = 1, -1
SKIN = 1e-5  # gives lines an inside, and joins what touches
FAR = 1e5


def polygons(shape):
    return [part for part in getattr(shape, "geoms", [shape]) if isinstance(part, Polygon) and not part.is_empty]


def thick(shape, by=SKIN):
    return shape.buffer(by, cap_style=3, join_style=2)


def sections(obstacles, source, receiver):
    """The connected pieces in which the obstacles reach through the plane."""
    dp, d = math.dist(source[:2], receiver[:2]), math.dist(source, receiver)
    rise = (receiver[2] - source[2]) / d

    def in_plane(x, y):
        along = (x - source[0]) * (receiver[0] - source[0]) + (y - source[1]) * (receiver[1] - source[1])
        return along * d / dp**2, cross(source, receiver, (x, y)) / dp

    def above_plane(corner):
        return corner[2] - source[2] - rise * in_plane(*corner[:2])[0]

    pieces = []
    for obstacle in obstacles:
        if obstacle.roof is None:
            for a, b in obstacle.edges:
                low, high = sorted((a, b), key=above_plane)
                if above_plane(high) > 0:
                    if above_plane(low) < 0:
                        low = between(low, high, above_plane(low) / (above_plane(low) - above_plane(high)))
                    pieces.append(LineString([in_plane(*low[:2]), in_plane(*high[:2])]))
        else:
            headroom = obstacle.roof - source[2]
            meets_roof = headroom / rise if rise else math.copysign(FAR, headroom or -1)
            under_roof = box(-2 * FAR if rise >= 0 else 2 * FAR, -FAR, max(-FAR, min(meets_roof, FAR)), FAR)
            pieces += polygons(transform(in_plane, obstacle.shape).intersection(under_roof))
    return polygons(unary_union([thick(piece) for piece in pieces]))


def side_string(pieces, too_narrow, d, side):
    """The string on one side, or None. Whatever it cuts is tied to what it already passes, until it is free.

    The pieces in `too_narrow` do not block the sight line, but they bend the string if it meets them.
    """
    sight_line = LineString([(0, 0), (d, 0)])
    passed = [piece for piece in pieces if piece.intersects(sight_line)]
    if not passed:
        return None
    others = [piece for piece in pieces if not piece.intersects(sight_line)] + too_narrow
    while corners := _shortest_way(unary_union(passed), d, side):
        ties = []
        for a, b in pairs(corners):
            leg = LineString([a, b])
            for piece in [piece for piece in others if piece.intersects(leg)]:
                others = [other for other in others if other is not piece]
                inside = piece.intersection(leg).representative_point().coords[0]
                ties += [piece, thick(LineString([inside, b if a == corners[0] else a]))]
        if not ties:
            return String(corners)
        passed += ties
    return None


def _shortest_way(barrier, d, side):
    """A* over the barrier's corners. The angle swept round the middle of the sight line tells the two sides apart."""
    start, goal, middle = (0.0, 0.0), (d, 0.0), (d / 2, 0.0)
    solid = prep(thick(barrier, -SKIN / 10))
    rings = [ring for part in polygons(barrier) for ring in (part.exterior, *part.interiors)]
    nodes = [goal, *{corner for ring in rings for corner in ring.coords}]
    queue, done = [(d, 0.0, 0.0, [start])], set()
    while queue:
        _, length, swept, way = heapq.heappop(queue)
        here = way[-1]
        state = here, round(swept, 2)
        if state in done or (len(way) > 1 and solid.intersects(LineString(way[-2:]))):
            continue
        done.add(state)
        if here == goal:
            if abs(swept + side * math.pi) < 0.1:
                return way
            continue
        for node in nodes:
            if here[1] * node[1] < 0 and crossing(start, goal, here, node):
                continue
            ahead = (here[0] - d / 2) * (node[0] - d / 2) + here[1] * node[1]
            angle = swept + math.atan2(cross(middle, here, node), ahead)
            if node != here and abs(angle) < 3 * math.pi and (node, round(angle, 2)) not in done:
                longer = length + math.dist(here, node)
                heapq.heappush(queue, (longer + math.dist(node, goal), longer, angle, [*way, node]))
    return None
