"""A slow, plain calculation of ISO 9613-2, one path and one band at a time, against which the engine is tested."""

import math
from dataclasses import dataclass, field

import numpy as np
from shapely.geometry import LineString, Point

from noiseplanner.processing.acoustics.settings import Edition, GroundMethod
from noiseplanner.tests.support.oracle import terms
from noiseplanner.tests.support.oracle.diffraction import (
    cross,
    crossed_edges,
    ground_profile,
    legs,
    obstacles_of,
    pairs,
    top_string,
)
from noiseplanner.tests.support.oracle.lateral import LEFT, RIGHT, sections, side_string
from noiseplanner.tests.support.oracle.reflections import mirror_routes, reflection_gains, surfaces_of


@dataclass
class Path:
    route: list  # in plan
    cmet: float
    gains: list = field(default_factory=list)  # level less power, per band
    strings: list = field(default_factory=list)  # per band, by "top", "left" and "right"


class Oracle:
    """Levels of an omnidirectional point source. Points are (x, y, elevation); the scene's own sources are ignored."""

    def __init__(self, scene, settings):
        self.scene, self.settings = scene, settings
        self.obstacles, self.surfaces = obstacles_of(scene), surfaces_of(scene)

    def bands(self, source, receiver, power, long_term=False):
        paths = self.paths(source, receiver)
        return [power[band] + terms.added(p.gains[band] - long_term * p.cmet for p in paths) for band in range(8)]

    def paths(self, source, receiver):
        source, receiver = tuple(map(float, source)), tuple(map(float, receiver))
        found = [self._path([source[:2], receiver[:2]], source, receiver, [0] * 8)]
        for chain, route in mirror_routes(self.surfaces, source, receiver, self.settings.reflection_order):
            gains = reflection_gains(self.scene, chain, route, source[2], receiver[2], self.settings)
            if max(gains) > -math.inf:
                found.append(self._path(route, source, receiver, gains))
        return found

    def _path(self, route, source, receiver, reflection):
        settings = self.settings
        profile = ground_profile(self.scene.terrain, route)
        dp, hs, hr = profile[-1][0], source[2] - profile[0][1], receiver[2] - profile[-1][1]
        start, end = (0.0, source[2]), (dp, receiver[2])
        d = max(math.dist(start, end), 1)
        ground, solid_angle = self._ground(route, profile, d, hs, hr)
        hills = [point for point in profile if cross(start, end, point) > 1e-6]
        edges = crossed_edges(self.obstacles, route)
        path, sides = Path(route, terms.cmet(dp, hs, hr, settings.c0)), {}
        for band, agr in enumerate(ground):
            top = top_string(start, end, [edge[:2] for edge in edges if edge[2] > terms.wavelength(band)], hills)
            strings = {"top": top} if top else {}
            if top and top.blocked and not top.on_terrain and settings.lateral and len(route) == 2:
                wide = tuple(o for o in self.obstacles if o.width(*route) > terms.wavelength(band))
                if wide not in sides:
                    narrow = [obstacle for obstacle in self.obstacles if obstacle not in wide]
                    pieces = sections(wide, source, receiver), sections(narrow, source, receiver)
                    sides[wide] = [side_string(*pieces, math.dist(start, end), side) for side in (LEFT, RIGHT)]
                for name, string in zip(("left", "right"), sides[wide]):
                    if string and string.offset() <= 8 * top.offset():
                        strings[name] = string
            air = d * terms.air_per_metre(band, settings.temperature, settings.humidity)
            abar = self._barrier(band, strings, agr)
            if len(strings) > 1 and hills:
                bare = top_string(start, end, [], hills)
                abar = max(abar, min(self._barrier(band, {"top": string}, agr) for string in (bare, top)))
            attenuation = 20 * math.log10(d) + 11 + air + agr + abar
            path.gains.append(reflection[band] + solid_angle - attenuation)
            path.strings.append(strings)
        return path

    def _barrier(self, band, strings, agr):
        attenuations = []
        for name, string in strings.items():
            z, dss, e, dsr, d = string.measures()
            if name == "top":
                dz = terms.dz_top(band, z, dss, e, dsr, d, self.settings.edition == Edition.ISO_2024)
                attenuations.append(max(0, dz - max(0, agr)))
            else:
                attenuations.append(terms.dz_side(band, z, e))
        return max(0, -terms.added(-a for a in attenuations)) if attenuations else 0

    def _ground(self, route, profile, d, hs, hr):
        """Agr per band, and DΩ."""
        dp = profile[-1][0]
        if self.settings.ground_method == GroundMethod.ALTERNATIVE:
            under_ray = dp * (profile[0][1] + hs + profile[-1][1] + hr) / 2
            under_ground = sum((b[0] - a[0]) * (a[1] + b[1]) / 2 for a, b in pairs(profile))
            agr = terms.alternative_ground(d, (under_ray - under_ground) / d)
            return [agr] * 8, 10 * math.log10(1 + terms.kgeo(dp, hs, hr))
        stretches = self._ground_stretches(route)

        def mean_g(first, last):
            overlaps = [(max(0, min(last, b) - max(first, a)), g) for a, b, g in stretches]
            return sum(length * g for length, g in overlaps) / (last - first) if last > first else 0

        near, far = min(max(30 * hs, 1e-6), dp), max(dp - max(30 * hr, 1e-6), 0)
        factors = mean_g(0, near), mean_g(near, far), mean_g(far, dp)
        edition_2024 = self.settings.edition == Edition.ISO_2024
        return [terms.general_ground(band, dp, hs, hr, *factors, edition_2024) for band in range(8)], 0

    def _ground_stretches(self, route):
        """(from, to, G) along the route."""
        areas, stretches = sorted(self.scene.ground, key=lambda area: area.area.area), []
        for start, end, length, before in legs(route):
            leg, cuts = LineString([start, end]), [0, length]
            for area in areas:
                met = leg.intersection(area.area.boundary)
                cuts += [leg.project(Point(p)) for part in getattr(met, "geoms", [met]) for p in part.coords]
            for a, b in pairs(np.unique(cuts)):
                middle = leg.interpolate((a + b) / 2)
                g = next((area.g for area in areas if area.area.intersects(middle)), self.settings.ground_factor)
                stretches.append((before + a, before + b, g))
        return stretches
