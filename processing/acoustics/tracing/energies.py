"""Sum a method's terms into the energy of each link.

On request, also return the unscreened energy and the blocking obstacles, which steer the subdivision.
"""

from __future__ import annotations

import numpy as np

from ..bands import A_WEIGHTING, BAND_COUNT, to_energy
from ..common.arrays import Floats
from ..common.ragged import scatter, select, sum_by
from ..geometry.rays import LEAST_DISTANCE
from ..iso9613.air import atmospheric_absorption
from ..iso9613.divergence import geometrical_divergence
from ..iso9613.symbols import transmission
from ..prepared.links import Diagnostics, LateralLimits, LinkEnergies, Links, Receivers
from ..prepared.site import Site
from ..results import TermKind
from .path_finder import find_paths, returned_share, unscreened_paths

_USUAL_GROUND_GAIN = 1.4


def link_energies(
    site: Site,
    links: Links,
    receivers: Receivers,
    limits: LateralLimits | None,
    with_bands: bool,
    diagnostics: Diagnostics,
) -> LinkEnergies:
    """The energy that arrives over each link. Without `limits` there are no lateral paths."""
    paths = find_paths(site, links, receivers, limits)
    attenuation, count = site.method.attenuate(paths), len(paths)
    # At some kilometres the highest band is beyond single precision, which only its own level would show.
    precision = np.float64 if with_bands else np.float32
    emitted = site.sources.energy[site.bands].astype(precision).take(paths.source, axis=1)
    spreading = attenuation.total(TermKind.SOURCE, TermKind.DIVERGENCE, TermKind.AIR).astype(precision, copy=False)
    arriving = (
        emitted * paths.reflected * transmission(spreading + attenuation.total(TermKind.LAND, TermKind.SCREENING))
    )
    share = links.share.take(paths.link)
    downwind, bands = arriving.sum(axis=0) * share, np.zeros((BAND_COUNT * with_bands, count))
    if with_bands:
        bands[site.bands] = arriving * share / to_energy(A_WEIGHTING[site.bands])[:, None]
    (free, ideal), to_edge = np.zeros((2, count)), np.full(count, np.inf, np.float32)
    blockers = np.zeros((2 * bool(diagnostics), count), np.int64)
    least = np.full((2 * bool(diagnostics), count), np.inf, np.float32)
    if diagnostics:
        unscreened = emitted * transmission(spreading)
        free, ideal = (
            (unscreened * returned).sum(axis=0) * share * _USUAL_GROUND_GAIN
            for returned in (paths.reflected, returned_share(site, links.sequence.take(paths.link, axis=1)))
        )
    if paths.diffraction is not None and Diagnostics.SHADOWS in diagnostics:
        top = paths.diffraction.top
        to_edge = np.where(top.offset[:count] > 0, top.dss[:count], to_edge)
        blockers = paths.diffraction.fingerprints(site.obstacles, count)
    if paths.diffraction is not None and Diagnostics.LATERAL in diagnostics:
        least = paths.diffraction.least_differences(site.obstacles, paths.rays)
    long_term = downwind.copy() if attenuation.cmet is None else downwind * transmission(attenuation.cmet)
    energies = LinkEnergies(downwind, long_term, bands, free, ideal, to_edge, blockers, least)
    if count < len(links):
        energies = scatter(energies, paths.link, len(links))
        if diagnostics:
            missing = np.flatnonzero(energies.ideal == 0)
            energies.ideal[missing] = unhindered(site, select(links, missing), receivers)
            energies.to_edge[missing] = np.inf
    return energies


def unhindered(site: Site, links: Links, receivers: Receivers) -> Floats:
    """Roughly what would arrive over open land, even by way of reflectors that miss the path or are too small."""
    x, y, _ = links.point
    for reflector in links.sequence:
        x, y = site.reflectors.image(reflector, x, y)
    to_x, to_y = receivers.point[:2].take(links.receiver, axis=1)
    d, source = np.maximum(np.hypot(x - to_x, y - to_y), LEAST_DISTANCE), links.source
    power = site.sources.after_air(source, d, np.zeros_like(source)) * site.sources.gain.take(source) * links.share
    return power * transmission(geometrical_divergence(d)) * _USUAL_GROUND_GAIN


def passed_by_land(site: Site, links: Links, receivers: Receivers) -> Floats:
    """The share of direct links' power that the ground and what stands on it let pass, screening aside."""
    land = site.method.attenuate(unscreened_paths(site, links, receivers)).total(TermKind.LAND)
    energy = site.sources.energy[site.bands].take(links.source, axis=1)
    return (energy * transmission(land)).sum(axis=0) / energy.sum(axis=0)


def passed_by_reflectors(site: Site, links: Links, receivers: Receivers) -> Floats:
    """The share of reflected links' sound that the reflectors' places and sizes let pass, screening aside."""
    paths = unscreened_paths(site, links, receivers)
    energy = site.sources.energy[site.bands].take(paths.source, axis=1)
    energy = energy * returned_share(site, links.sequence.take(paths.link, axis=1))
    energy *= transmission(atmospheric_absorption(site.method.air[site.bands], paths.rays.dp))
    return sum_by(paths.link, (energy * (paths.reflected > 0)).sum(axis=0) / energy.sum(axis=0), len(links))
