"""The oracle's reflections: every sequence of surfaces is tried with its image source."""

import math
from dataclasses import dataclass

import numpy as np
from shapely.geometry import LineString, Point
from shapely.geometry.polygon import orient

from noiseplanner.processing.acoustics.settings import Edition, ReflectorRule
from noiseplanner.tests.support.oracle.diffraction import between, cross, crossing, legs, pairs
from noiseplanner.tests.support.oracle.terms import wavelength

OPEN_WINDOW = 1.0
ON_THE_FACADE = 0.1


@dataclass(eq=False)
class Surface:
    """It reflects on its right-hand side, seen from a to b; both are (x, y, top)."""

    a: tuple
    b: tuple
    absorption: list
    is_facade: bool
    run: float = 0.0  # the length of the straight row of surfaces that it is part of

    @property
    def length(self):
        return math.dist(self.a[:2], self.b[:2])

    def in_front(self, point):
        return -cross(self.a, self.b, point) / self.length

    def continues(self, other):
        """Whether it starts where the other ends, and runs on in a straight line."""
        turn = (other.in_front(self.b) - other.in_front(self.a)) / self.length
        ahead = math.dist(other.a[:2], self.b[:2]) > max(self.length, other.length)
        return math.dist(other.b[:2], self.a[:2]) < 0.03 and ahead and abs(turn) < math.sin(math.radians(2))

    def moved_out(self, point, metres):
        share = metres / self.length
        return point[0] + share * (self.b[1] - self.a[1]), point[1] - share * (self.b[0] - self.a[0])

    def distance(self, point):
        return LineString([self.a, self.b]).distance(Point(point))


def surfaces_of(scene):
    found = []
    for wall in scene.walls:
        for a, b in pairs(wall.top.coords):
            found += [Surface(a, b, wall.absorption, False), Surface(b, a, wall.absorption, False)]
    for building in scene.buildings:
        outline = orient(building.footprint)
        for ring in (outline.exterior, *outline.interiors):
            corners = [(x, y, building.roof) for x, y in ring.coords]
            found += [Surface(a, b, building.absorption, True) for a, b in pairs(corners)]
    found = [surface for surface in found if not _is_covered(surface, scene.buildings)]
    for surface in found:
        row = [surface]
        for member in row:
            row += [
                other for other in found if other not in row and (other.continues(member) or member.continues(other))
            ]
        surface.run = sum(member.length for member in row)
    return found


def _is_covered(surface, buildings):
    """Whether neighbours that are at least as high hide all of it, as they do a party wall."""
    rest = LineString([surface.moved_out(between(surface.a, surface.b, share), 0.03) for share in (0.02, 0.98)])
    for building in buildings:
        if building.roof >= max(surface.a[2], surface.b[2]) and building.footprint.intersects(rest):
            rest = rest.difference(building.footprint)
    return rest.length < 0.01


def mirror_routes(surfaces, source, receiver, order, chain=(), images=()):
    """(surfaces, route in plan) of each reflection up to `order` whose mirror points lie on the surfaces in plan."""
    if len(chain) == order:
        return
    image = images[-1] if images else source[:2]
    for surface in surfaces:
        if surface.in_front(image) <= 0 or (not chain and surface.distance(source) <= ON_THE_FACADE):
            continue
        longer, deeper = (*chain, surface), (*images, surface.moved_out(image, -2 * surface.in_front(image)))
        at_the_window = surface.is_facade and surface.distance(receiver) <= OPEN_WINDOW
        if not at_the_window and (route := _traced_back(longer, deeper, receiver)):
            yield longer, [source[:2], *route]
        yield from mirror_routes(surfaces, source, receiver, order, longer, deeper)


def _traced_back(chain, images, receiver):
    route = [receiver[:2]]
    for surface, image in zip(reversed(chain), reversed(images)):
        met = crossing(route[0], image, surface.a, surface.b)
        if not met or surface.in_front(route[0]) <= 1e-9:
            return None
        route.insert(0, between(route[0], image, met[0]))
    return route


def bounces(scene, chain, route, zs, zr):
    """(surface, share of the route, exposed height, cosine in plan) of each reflection; None if the ray misses one."""
    dp, found = sum(length for _, _, length, _ in legs(route)), []
    for surface, (start, point, length, before) in zip(chain, legs(route)):
        share = (before + length) / dp
        top = between(surface.a, surface.b, math.dist(surface.a[:2], point) / surface.length)[2]
        outside = Point(surface.moved_out(point, 1e-3))
        roofs = [building.roof for building in scene.buildings if building.footprint.contains(outside)]
        foot = max([scene.terrain.elevation(np.array([point[0]]), np.array([point[1]]))[0], *roofs])
        if not foot <= zs + share * (zr - zs) <= top:
            return None
        found.append((surface, share, top - foot, surface.in_front(start) / length))
    return found


def reflection_gains(scene, chain, route, zs, zr, settings):
    """10 lg of the product of the reflection coefficients per band; -inf where there is no reflection."""
    dp, found = sum(length for _, _, length, _ in legs(route)), bounces(scene, chain, route, zs, zr)
    if found is None:
        return [-math.inf] * 8
    d, gains = math.hypot(dp, zr - zs), [0.0] * 8
    least_rho = 0.2 if settings.edition == Edition.ISO_1996 else 0
    for surface, share, height, cos_plan in found:
        if settings.reflector_rule == ReflectorRule.LITERAL_1996:
            size = min(surface.run, height) * cos_plan * dp / d
        else:
            size = min(surface.run * cos_plan, height * math.cos(math.atan2(zr - zs, dp * cos_plan)))
        for band in range(8):
            rho = 1 - surface.absorption[band]
            counts = rho > least_rho and size**2 > 2 * wavelength(band) * share * (1 - share) * d
            gains[band] += 10 * math.log10(rho) if counts else -math.inf
    return gains
