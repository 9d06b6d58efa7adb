"""The terms of ISO 9613-2 for batches of links: geometry finds the paths, `iso9613` prices them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .arrays import Floats, Ints
from .bands import BAND_COUNT
from .geometry.ragged import pick, select
from .geometry.reflectors import Bounces
from .geometry.routes import Routes
from .geometry.screens import Screens, find_screens
from .geometry.side_paths import Flanks
from .geometry.top_string import TopPaths
from .iso9613 import barrier, ground
from .iso9613.air import atmospheric_absorption
from .iso9613.divergence import LEAST_DISTANCE, geometrical_divergence
from .iso9613.meteorology import c0_from_wind_rose, meteorological_correction
from .iso9613.miscellaneous import foliage, ground_and_housing, housing, industrial_site
from .iso9613.reflection import longest_wavelength
from .iso9613.symbols import WAVELENGTH, decibels
from .links import Detours, Links, Receivers
from .settings import Edition, GroundMethod
from .site import Site

_BANDS = np.arange(BAND_COUNT)[:, None]
_HALF_SPACE = 3.0  # K0 of the ground in the rough forecast


@dataclass(frozen=True)
class Terms:
    """For the links that have a path. The terms broadcast to (8, n)."""

    link: Ints
    routes: Routes
    screens: Screens | None
    d: Floats
    dc: Floats
    adiv: Floats
    aatm: Floats
    agr: Floats
    abar: Floats
    amisc: Floats
    reflected: Floats  # the share of the energy that the mirrors return
    cmet: Floats


def find_terms(site: Site, links: Links, receivers: Receivers, detours: Detours | None) -> Terms:
    """Without `detours` there are no side paths."""
    link, routes, reflected = find_routes(site, links, receivers)
    source, hs, receiver = pick(link, links.source, links.height, links.receiver)
    hr, zero = receivers.height.take(receiver), np.zeros(len(link), np.float32)
    d = np.maximum(np.sqrt(routes.dp**2 + (routes.zr - routes.zs) ** 2), LEAST_DISTANCE)
    dc, adiv = site.sources.k0.take(source) + _directivity(site, source, routes, d), geometrical_divergence(d)
    if site.settings.rough:
        return Terms(link, routes, None, d, dc + _HALF_SPACE, adiv, zero, zero, zero, zero, reflected, zero)
    agr, solid_angle = ground_terms(site, routes, d, hs, hr)
    (agr, amisc), abar = miscellaneous_terms(site, routes, agr), zero
    screens = None
    if not (site.obstacles.empty and site.relief.level):
        origin = np.where(np.isnan(site.sources.size.take(source)), source, -1)
        flanks = Flanks(origin, detours.longest) if detours else None
        screens = find_screens(site.obstacles, site.relief, routes, flanks, site.sources.lowest_band)
        abar = _barrier(site, screens, d, agr, detours)
    aatm, cmet = atmospheric_absorption(site.alpha, d), _meteorology(site, routes, hs, hr)
    return Terms(link, routes, screens, d, dc + solid_angle, adiv, aatm, agr, abar, amisc, reflected, cmet)


def find_routes(site: Site, links: Links, receivers: Receivers) -> tuple[Ints, Routes, Floats]:
    """The links that have a path, their routes, and the share that their mirrors return."""
    end = receivers.point.take(links.receiver, axis=1)
    if not len(links.chain):
        x, y, z = np.stack([links.point, end], axis=1).astype(np.float32)
        return np.arange(len(links)), Routes.through(x, y, z[0], z[1]), np.ones(1, np.float32)
    link, routes, bounces = site.reflectors.unfold(links.chain, links.point, end)
    reflected = _reflected(site, links.chain.take(link, axis=1), routes, bounces)
    carried = np.flatnonzero((reflected * (site.sources.energy > 0).take(links.source.take(link), axis=1)).any(axis=0))
    return link.take(carried), select(routes, carried), reflected.take(carried, axis=1)


def _reflected(site: Site, chain: Ints, routes: Routes, bounces: Bounces) -> Floats:
    slope = (routes.zr - routes.zs) / routes.dp
    d, t = routes.dp * np.sqrt(1 + slope * slope), routes.t[1:-1]
    width = site.reflectors.whole_width.take(chain)
    longest = longest_wavelength(
        width, bounces.height, bounces.cos_plan, slope, d * t, d * (1 - t), site.settings.reflector_rule
    )
    return returned_share(site, chain) * (longest.min(axis=0) > WAVELENGTH)


def returned_share(site: Site, chain: Ints) -> Floats:
    """The product of the mirrors' reflection coefficients."""
    return site.rho.take(chain, axis=1).prod(axis=1) if len(chain) else np.ones(1, np.float32)


def ground_terms(site: Site, routes: Routes, d: Floats, hs: Floats, hr: Floats) -> tuple[Floats, Floats | float]:
    """Agr, and the DΩ that goes with it."""
    if site.settings.ground_method == GroundMethod.ALTERNATIVE:
        agr = ground.alternative_ground(d, site.relief.area_below(routes) / d)
        return np.tile(agr, (BAND_COUNT, 1)), ground.ground_solid_angle(ground.geometry_factor(routes.dp, hs, hr))
    agr = ground.general_ground(routes.dp, hs, hr, *site.ground.factors(routes, hs, hr))
    if site.settings.edition == Edition.ISO_2024:
        agr = ground.faded_ground(agr, ground.geometry_factor(routes.dp, hs, hr))
    return agr, 0.0


def miscellaneous_terms(site: Site, routes: Routes, agr: Floats) -> tuple[Floats, Floats]:
    """Agr, which housing may replace, and Amisc."""
    if site.attenuation_areas.index.empty:
        return agr, np.zeros_like(routes.dp)
    leaves, plant, houses = site.attenuation_areas.lengths(routes)
    agr, ahous = ground_and_housing(agr, housing(houses))
    return agr.astype(np.float32), (foliage(leaves) + industrial_site(plant) + ahous).astype(np.float32)


def section_attenuations(site: Site, screens: Screens, d: Floats, agr: Floats) -> tuple[Floats, list[Floats], Floats]:
    """Abar over the top of each section; and for the flanked ones Abar left and right, and the least of all three."""

    def over(top: TopPaths, d: Floats, agr: Floats) -> Floats:
        dz = barrier.top_diffraction(top.z, top.dss, top.dsr, top.e, d, site.settings.edition)
        return barrier.top_attenuation(dz, agr)

    if len(screens.route) > len(d):
        d, agr = pick(screens.route, d, agr)
    abar, least = over(screens.top, d, agr), np.zeros((1, len(screens.flanked)), np.float32)
    if screens.bare:
        # Our own reading: the way round a wall on a berm still leads over the berm.
        least = np.minimum(over(screens.bare, *pick(screens.flanked, d, agr)), abar.take(screens.flanked, axis=1))
    sides = [] if screens.sides is None else list(map(barrier.side_diffraction, screens.sides.z, screens.sides.e))
    return abar, sides, least


def _barrier(site: Site, screens: Screens, d: Floats, agr: Floats, detours: Detours | None) -> Floats:
    abar, sides, least = section_attenuations(site, screens, d, agr)
    if detours and screens.sides:
        weight = np.minimum(screens.sides.z, 1e9) / detours.certain.take(screens.route.take(screens.flanked))
        sides = [side - gain for side, gain in zip(sides, decibels(np.maximum(weight, 1)))]
        combined = barrier.combined_attenuation(abar.take(screens.flanked, axis=1), *sides)
        abar[:, screens.flanked] = np.maximum(combined, least)
    count = len(d)
    band, extra = np.nonzero((screens.first_band[count:] <= _BANDS) & (screens.end_band[count:] > _BANDS))
    abar[band, screens.route[count + extra]] = abar[band, count + extra]
    return abar[:, :count]


def _directivity(site: Site, source: Ints, routes: Routes, d: Floats) -> Floats | float:
    """DI towards the receiver or the first mirror point."""
    directed = np.flatnonzero(site.sources.directed.take(source))
    if not len(directed):
        return 0.0
    index = np.zeros((BAND_COUNT, len(d)), np.float32)
    ray = np.array(
        [routes.x[1] - routes.x[0], routes.y[1] - routes.y[0], (routes.zr - routes.zs) * routes.t[1], d], float
    )
    for number in np.unique(source.take(directed)):
        own = directed[source.take(directed) == number]
        index[:, own] = site.sources.given[number].directivity.index(*ray[:, own])  # type: ignore[union-attr]
    return index


def _meteorology(site: Site, routes: Routes, hs: Floats, hr: Floats) -> Floats:
    settings = site.settings
    if settings.wind_rose:
        bearing = np.arctan2(routes.x[-1] - routes.x[0], routes.y[-1] - routes.y[0])
        return meteorological_correction(routes.dp, hs, hr, c0_from_wind_rose(settings.wind_rose, bearing))
    return meteorological_correction(routes.dp, hs, hr, settings.c0) if settings.c0 else np.zeros_like(hs)
