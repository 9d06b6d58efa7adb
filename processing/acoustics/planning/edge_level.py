"""The power per square metre of a site whose level is stated for its edge."""

from __future__ import annotations

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..bands import single_band_power, to_level
from ..geometry.shapes import force_2d, parts
from ..obstacles.facades import sides
from ..propagation import Propagator
from ..scene import Scene, Source
from ..settings import Settings

_MOST_SIDES = 24


def edge_shortfall(site: BaseGeometry, height: float, listener_height: float, g: float) -> float:
    """How many dB the level at the site's edge is under its power per m²; 0 for a site that is large enough.

    The level is the mean at the middles of the sides, weighted by their lengths, by ISO 9613-2 at 500 Hz.
    """
    site = force_2d(site)
    outline = [side for polygon in parts(site, "Polygon") for side in sides(polygon)]
    outline = sorted(outline, key=lambda side: -side.length)[:_MOST_SIDES]
    middles = np.array([(*side.interpolate(0.5, normalized=True).coords[0], listener_height) for side in outline])
    source = Source(site, single_band_power(float(to_level(site.area))), height, has_spectrum=False)
    energy = Propagator(Scene([source]), Settings(ground_factor=g)).immission(middles).long_term[0]
    return max(0.0, -float(to_level(np.average(energy, weights=[side.length for side in outline]))))
