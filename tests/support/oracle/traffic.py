"""Slow, plain calculations of the RLS-19 and the Schall 03, one path at a time. They share no code with the engine."""

import math

from noiseplanner.tests.support.oracle import terms
from noiseplanner.tests.support.oracle.diffraction import (
    AT_THE_MIRROR,
    String,
    between,
    cross,
    crossed_edges,
    crossing,
    ground_profile,
    legs,
    obstacles_of,
    pairs,
    top_string,
)
from noiseplanner.tests.support.oracle.lateral import LEFT, RIGHT, sections, side_string
from noiseplanner.tests.support.oracle.reflections import bounces, mirror_routes, surfaces_of

RAIL_AIR = (0.1, 0.4, 1, 1.9, 3.7, 9.7, 32.8, 117)


class _Section:
    def __init__(self, terrain, route, zs, zr):
        profile = ground_profile(terrain, route)
        self.dp, self.hs, self.hr = profile[-1][0], zs - profile[0][1], zr - profile[-1][1]
        self.start, self.end = (0.0, zs), (self.dp, zr)
        self.d = max(math.dist(self.start, self.end), 1)
        self.hills = [point for point in profile if cross(self.start, self.end, point) > 1e-6]
        self.area = self.dp * (zs + zr) / 2 - sum((b[0] - a[0]) * (a[1] + b[1]) / 2 for a, b in pairs(profile))


class _TrafficOracle:
    def __init__(self, scene, order):
        self.scene, self.order = scene, order
        self.obstacles, self.surfaces = obstacles_of(scene), surfaces_of(scene)

    def routes(self, source, receiver):
        yield (), [source[:2], receiver[:2]]
        yield from mirror_routes(self.surfaces, source, receiver, self.order)


class RoadOracle(_TrafficOracle):
    """The RLS-19's level less the power, of a point at (x, y, elevation)."""

    def __init__(self, scene, order=2):
        super().__init__(scene, order)

    def gain(self, source, receiver):
        source, receiver = tuple(map(float, source)), tuple(map(float, receiver))
        return terms.added(self._path(*path, source[2], receiver[2]) for path in self.routes(source, receiver))

    def _path(self, chain, route, zs, zr):
        found, loss = bounces(self.scene, chain, route, zs, zr), 0
        if found is None:
            return -math.inf
        section = _Section(self.scene.terrain, route, zs, zr)
        s = section.d
        for surface, share, height, _ in found:
            if height < max(1, 0.3 * math.sqrt(s * min(share, 1 - share))) or surface.absorption[3] == 1:
                return -math.inf
            loss -= 10 * math.log10(1 - surface.absorption[3])
        edges = [edge[:2] for edge in crossed_edges(self.obstacles, route)]
        string, dz = top_string(section.start, section.end, edges, section.hills), 0
        if string and string.blocked:
            z, a, c, b, _ = string.measures()
            a, b = (a + c, b) if a > b else (a, b + c)
            dz = 10 * math.log10(3 + 80 * z * math.exp(-math.sqrt(a * b * s / (2 * z + 1e-12)) / 2000))
        dgr = max(4.8 - section.area / section.dp / s * (34 + 600 / s), 0)
        return -loss - 20 * math.log10(s) - 10 * math.log10(2 * math.pi) - s / 200 - max(dgr, dz)


class RailOracle(_TrafficOracle):
    """The Schall 03's level less the power per octave, of a piece of track along the unit vector `axis`."""

    def __init__(self, scene, order=3):
        super().__init__(scene, order)

    def gains(self, source, receiver, axis):
        source, receiver = tuple(map(float, source)), tuple(map(float, receiver))
        paths = [self._path(*path, source, receiver, axis) for path in self.routes(source, receiver)]
        return [terms.added(path[band] for path in paths) for band in range(8)]

    def _path(self, chain, route, source, receiver, axis):
        found = bounces(self.scene, chain, route, source[2], receiver[2])
        if found is None:
            return [-math.inf] * 8
        section = _Section(self.scene.terrain, route, source[2], receiver[2])
        d, leg = section.d, math.dist(*route[:2])
        ray = (route[1][0] - route[0][0], route[1][1] - route[0][1], (receiver[2] - source[2]) * leg / section.dp)
        cosine = sum(a * b for a, b in zip(ray, axis)) / math.hypot(*ray)
        gain = 10 * math.log10((0.22 + 1.27 * (1 - cosine**2)) * (1 + terms.kgeo(section.dp, section.hs, section.hr)))
        agr, gains = terms.alternative_ground(d, section.area / d), []
        for band in range(8):
            returned = 1
            for surface, share, height, cos_plan in found:
                size, rho = min(surface.run, height) * cos_plan * section.dp / d, 1 - surface.absorption[band]
                returned *= rho * (rho > 0.2 and size**2 > 2 * terms.wavelength(band) * share * (1 - share) * d)
            if not returned:
                gains.append(-math.inf)
                continue
            abar = self._screening(band, section, route, source, receiver, agr)
            spread = 10 * math.log10(4 * math.pi * d * d / returned) + RAIL_AIR[band] * d / 1000
            gains.append(gain - spread - agr - abar)
        return gains

    def _screening(self, band, section, route, source, receiver, agr):
        edges = [edge[:2] for edge in crossed_edges(self.obstacles, route) if edge[2] > terms.wavelength(band)]
        top = top_string(section.start, section.end, edges, section.hills)
        if not top:
            return 0
        ways = [self._over(band, top, route, agr)]
        if top.blocked and not top.on_terrain and len(route) == 2:
            wide = tuple(o for o in self.obstacles if o.width(*route) > terms.wavelength(band))
            narrow = [obstacle for obstacle in self.obstacles if obstacle not in wide]
            pieces = sections(wide, source, receiver), sections(narrow, source, receiver)
            for string in (side_string(*pieces, section.d, side) for side in (LEFT, RIGHT)):
                if string and string.offset() <= 8 * top.offset():
                    z, _, e, _, _ = string.measures()
                    ways.append(10 * math.log10(3 + 40 / terms.wavelength(band) * terms.c3(band, e) * z))
        abar = max(0, -terms.added(-way for way in ways))
        if len(ways) > 1 and section.hills:
            bare = top_string(section.start, section.end, [], section.hills)
            abar = max(abar, min(self._over(band, bare, route, agr), ways[0]))
        return abar

    def _over(self, band, string, route, agr):
        """Equation 25 where all edges are parallel, else equation 26."""
        z, ds, e, dr, d = string.measures()
        met = [self._edge_at(route, *corner) for corner in string.corners[1:-1]]
        if all(met) and all(abs(math.sin(angle - met[0][0])) <= math.sin(math.radians(2)) for angle, _ in met):
            across = abs(math.sin(met[0][0]))
            _, ds, e, dr, _ = String([(x * across, y) for x, y in string.corners]).measures()
            z = math.hypot(ds + e + dr, string.corners[-1][0] * math.cos(met[0][0])) - d
            z = max(z, 0) * (1 if string.blocked else -1)
        kmet = math.exp(-math.sqrt(ds * dr * d / (2 * z)) / 2000) if z > 0 else 1
        ratio = 3 + 40 / terms.wavelength(band) * terms.c3(band, e) * z * kmet
        dz = min(10 * math.log10(max(ratio, 1)), 25 if e > 0.01 else 20)
        return max(dz - 3 * any(edge and edge[1] for edge in met) - agr, 0)

    def _edge_at(self, route, along, elevation):
        """The edge's angle to the unfolded route, and whether it is a hard wall near the source; None for terrain."""
        for number, (start, end, length, before) in enumerate(legs(route)):
            for obstacle in self.obstacles:
                for a, b in obstacle.edges:
                    met = crossing(start, end, a, b)
                    if not met or not AT_THE_MIRROR < met[0] * length < length - AT_THE_MIRROR:
                        continue
                    if math.dist((before + met[0] * length, between(a, b, met[1])[2]), (along, elevation)) < 1e-6:
                        angle = math.atan2(b[1] - a[1], b[0] - a[0]) - math.atan2(end[1] - start[1], end[0] - start[0])
                        walls = [w for w in self.scene.walls if a in list(w.top.coords)]
                        is_hard = any(w.absorption[3] < 0.5 for w in walls)
                        return angle * (-1) ** number, is_hard and not number and along * abs(math.sin(angle)) <= 5
        return None
