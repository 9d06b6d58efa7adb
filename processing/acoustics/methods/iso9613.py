"""The terms of ISO 9613-2 for batches of links: geometry finds the paths, `iso9613` prices them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..bands import BAND_COUNT
from ..common.arrays import Floats, Ints
from ..common.ragged import pick, select
from ..geometry.rays import Rays
from ..iso9613 import barrier, ground
from ..iso9613.air import atmospheric_absorption
from ..iso9613.divergence import LEAST_DISTANCE, geometrical_divergence
from ..iso9613.meteorology import c0_from_wind_rose, meteorological_correction
from ..iso9613.miscellaneous import foliage, ground_and_housing, housing, industrial_site
from ..iso9613.reflection import longest_wavelength
from ..iso9613.symbols import WAVELENGTH, decibels
from ..paths.diffraction import Diffraction, find_diffraction
from ..paths.lateral.search import LateralSearch
from ..paths.reflection.reflectors import Bounces
from ..paths.top_edges import TopPaths
from ..prepared.links import LateralLimits, Links, Receivers
from ..prepared.site import Site
from ..settings import Edition, GroundMethod

_BANDS = np.arange(BAND_COUNT)[:, None]
_HALF_SPACE = 3.0  # K0 of the ground in the rough forecast


@dataclass(frozen=True)
class Terms:
    """For the links that have a path. The terms broadcast to (8, n)."""

    link: Ints
    rays: Rays
    diffraction: Diffraction | None
    d: Floats
    dc: Floats
    adiv: Floats
    aatm: Floats
    agr: Floats
    abar: Floats
    amisc: Floats
    reflected: Floats  # the share of the energy that the reflectors return
    cmet: Floats


def find_terms(site: Site, links: Links, receivers: Receivers, limits: LateralLimits | None) -> Terms:
    """Without `limits` there are no lateral paths."""
    link, rays, reflected = find_rays(site, links, receivers)
    source, hs, receiver = pick(link, links.source, links.height, links.receiver)
    hr, zero = receivers.height.take(receiver), np.zeros(len(link), np.float32)
    d = np.maximum(np.sqrt(rays.dp**2 + (rays.zr - rays.zs) ** 2), LEAST_DISTANCE)
    dc, adiv = site.sources.k0.take(source) + _directivity(site, source, rays, d), geometrical_divergence(d)
    if site.settings.rough:
        return Terms(link, rays, None, d, dc + _HALF_SPACE, adiv, zero, zero, zero, zero, reflected, zero)
    agr, solid_angle = ground_terms(site, rays, d, hs, hr)
    (agr, amisc), abar = miscellaneous_terms(site, rays, agr), zero
    diffraction = None
    if not (site.obstacles.empty and site.profiles.level):
        origin = np.where(np.isnan(site.sources.size.take(source)), source, -1)
        search = LateralSearch(origin, limits.longest) if limits else None
        diffraction = find_diffraction(site.obstacles, site.profiles, rays, search, site.sources.lowest_band)
        abar = _barrier(site, diffraction, d, agr, limits)
    aatm, cmet = atmospheric_absorption(site.alpha, d), _meteorology(site, rays, hs, hr)
    return Terms(link, rays, diffraction, d, dc + solid_angle, adiv, aatm, agr, abar, amisc, reflected, cmet)


def find_rays(site: Site, links: Links, receivers: Receivers) -> tuple[Ints, Rays, Floats]:
    """The links that have a path, their rays, and the share that their reflectors return."""
    end = receivers.point.take(links.receiver, axis=1)
    if not len(links.sequence):
        x, y, z = np.stack([links.point, end], axis=1).astype(np.float32)
        return np.arange(len(links)), Rays.through(x, y, z[0], z[1]), np.ones(1, np.float32)
    link, rays, bounces = site.reflectors.unfold(links.sequence, links.point, end)
    reflected = _reflected(site, links.sequence.take(link, axis=1), rays, bounces)
    carried = np.flatnonzero((reflected * (site.sources.energy > 0).take(links.source.take(link), axis=1)).any(axis=0))
    return link.take(carried), select(rays, carried), reflected.take(carried, axis=1)


def _reflected(site: Site, sequence: Ints, rays: Rays, bounces: Bounces) -> Floats:
    slope = (rays.zr - rays.zs) / rays.dp
    d, t = rays.dp * np.sqrt(1 + slope * slope), rays.t[1:-1]
    width = site.reflectors.whole_width.take(sequence)
    longest = longest_wavelength(
        width, bounces.height, bounces.cos_plan, slope, d * t, d * (1 - t), site.settings.reflector_rule
    )
    return returned_share(site, sequence) * (longest.min(axis=0) > WAVELENGTH)


def returned_share(site: Site, sequence: Ints) -> Floats:
    """The product of the reflectors' reflection coefficients."""
    return site.rho.take(sequence, axis=1).prod(axis=1) if len(sequence) else np.ones(1, np.float32)


def ground_terms(site: Site, rays: Rays, d: Floats, hs: Floats, hr: Floats) -> tuple[Floats, Floats | float]:
    """Agr, and the DΩ that goes with it."""
    if site.settings.ground_method == GroundMethod.ALTERNATIVE:
        agr = ground.alternative_ground(d, site.profiles.area_below(rays) / d)
        return np.tile(agr, (BAND_COUNT, 1)), ground.ground_solid_angle(ground.geometry_factor(rays.dp, hs, hr))
    agr = ground.general_ground(rays.dp, hs, hr, *site.ground.factors(rays, hs, hr))
    if site.settings.edition == Edition.ISO_2024:
        agr = ground.faded_ground(agr, ground.geometry_factor(rays.dp, hs, hr))
    return agr, 0.0


def miscellaneous_terms(site: Site, rays: Rays, agr: Floats) -> tuple[Floats, Floats]:
    """Agr, which housing may replace, and Amisc."""
    if site.attenuation_areas.index.empty:
        return agr, np.zeros_like(rays.dp)
    leaves, plant, houses = site.attenuation_areas.lengths(rays)
    agr, ahous = ground_and_housing(agr, housing(houses))
    return agr.astype(np.float32), (foliage(leaves) + industrial_site(plant) + ahous).astype(np.float32)


def section_attenuations(
    site: Site, diffraction: Diffraction, d: Floats, agr: Floats
) -> tuple[Floats, list[Floats], Floats]:
    """Abar over the top of each section; and for the flanked ones Abar left and right, and the least of all three."""

    def over(top: TopPaths, d: Floats, agr: Floats) -> Floats:
        dz = barrier.top_diffraction(top.z, top.dss, top.dsr, top.e, d, site.settings.edition)
        return barrier.top_attenuation(dz, agr)

    if len(diffraction.ray) > len(d):
        d, agr = pick(diffraction.ray, d, agr)
    abar, least = over(diffraction.top, d, agr), np.zeros((1, len(diffraction.with_lateral)), np.float32)
    if diffraction.bare:
        # Our own reading: the way round a wall on a berm still leads over the berm.
        least = np.minimum(
            over(diffraction.bare, *pick(diffraction.with_lateral, d, agr)), abar.take(diffraction.with_lateral, axis=1)
        )
    lateral = (
        []
        if diffraction.lateral is None
        else list(map(barrier.lateral_diffraction, diffraction.lateral.z, diffraction.lateral.e))
    )
    return abar, lateral, least


def _barrier(site: Site, diffraction: Diffraction, d: Floats, agr: Floats, limits: LateralLimits | None) -> Floats:
    abar, lateral, least = section_attenuations(site, diffraction, d, agr)
    if limits and diffraction.lateral:
        weight = np.minimum(diffraction.lateral.z, 1e9) / limits.certain.take(
            diffraction.ray.take(diffraction.with_lateral)
        )
        lateral = [side - gain for side, gain in zip(lateral, decibels(np.maximum(weight, 1)))]
        combined = barrier.combined_attenuation(abar.take(diffraction.with_lateral, axis=1), *lateral)
        abar[:, diffraction.with_lateral] = np.maximum(combined, least)
    count = len(d)
    band, extra = np.nonzero((diffraction.first_band[count:] <= _BANDS) & (diffraction.end_band[count:] > _BANDS))
    abar[band, diffraction.ray[count + extra]] = abar[band, count + extra]
    return abar[:, :count]


def _directivity(site: Site, source: Ints, rays: Rays, d: Floats) -> Floats | float:
    """DI towards the receiver or the first reflection point."""
    directed = np.flatnonzero(site.sources.directed.take(source))
    if not len(directed):
        return 0.0
    index = np.zeros((BAND_COUNT, len(d)), np.float32)
    ray = np.array([rays.x[1] - rays.x[0], rays.y[1] - rays.y[0], (rays.zr - rays.zs) * rays.t[1], d], float)
    for number in np.unique(source.take(directed)):
        own = directed[source.take(directed) == number]
        index[:, own] = site.sources.given[number].directivity.index(*ray[:, own])  # type: ignore[union-attr]
    return index


def _meteorology(site: Site, rays: Rays, hs: Floats, hr: Floats) -> Floats:
    settings = site.settings
    if settings.wind_rose:
        bearing = np.arctan2(rays.x[-1] - rays.x[0], rays.y[-1] - rays.y[0])
        return meteorological_correction(rays.dp, hs, hr, c0_from_wind_rose(settings.wind_rose, bearing))
    return meteorological_correction(rays.dp, hs, hr, settings.c0) if settings.c0 else np.zeros_like(hs)
