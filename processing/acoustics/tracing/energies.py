"""The sound that arrives over links, and clues to where finer work pays."""

from __future__ import annotations

import numpy as np

from ..bands import A_WEIGHTING, to_energy
from ..common.arrays import Floats
from ..common.ragged import scatter, select, sum_by
from ..iso9613.air import atmospheric_absorption
from ..iso9613.divergence import LEAST_DISTANCE, geometrical_divergence
from ..iso9613.symbols import transmission
from ..methods.iso9613 import find_rays, find_terms, ground_terms, miscellaneous_terms, returned_share
from ..prepared.links import Diagnostics, LateralLimits, LinkEnergies, Links, Receivers
from ..prepared.site import Site

_USUAL_GROUND_GAIN = 1.4


def link_energies(
    site: Site,
    links: Links,
    receivers: Receivers,
    limits: LateralLimits | None,
    with_bands: bool,
    diagnostics: Diagnostics,
) -> LinkEnergies:
    """The sum of the terms (ISO 9613-2:1996, eq. 3 to 6)."""
    terms = find_terms(site, links, receivers, limits)
    # At some kilometres the highest band is beyond single precision, which only its own level would show.
    precision = np.float64 if with_bands else np.float32
    emitted = site.sources.energy.astype(precision).take(links.source.take(terms.link), axis=1)
    spreading = (terms.aatm + (terms.adiv - terms.dc)).astype(precision, copy=False)
    arriving = emitted * terms.reflected * transmission(spreading + terms.agr + (terms.abar + terms.amisc))
    share = links.share.take(terms.link)
    downwind, count = arriving.sum(axis=0) * share, len(terms.link)
    bands = arriving * share / to_energy(A_WEIGHTING)[:, None] if with_bands else np.empty((0, count))
    (free, ideal), to_edge = np.zeros((2, count)), np.full(count, np.inf, np.float32)
    blockers = np.zeros((2 * bool(diagnostics), count), np.int64)
    least = np.full((2 * bool(diagnostics), count), np.inf, np.float32)
    if diagnostics:
        unscreened = emitted * transmission(spreading)
        free, ideal = (
            (unscreened * returned).sum(axis=0) * share * _USUAL_GROUND_GAIN
            for returned in (terms.reflected, returned_share(site, links.sequence.take(terms.link, axis=1)))
        )
    if terms.diffraction is not None and Diagnostics.SHADOWS in diagnostics:
        top = terms.diffraction.top
        to_edge = np.where(top.offset[:count] > 0, top.dss[:count], to_edge)
        blockers = terms.diffraction.fingerprints(site.obstacles, count)
    if terms.diffraction is not None and Diagnostics.LATERAL in diagnostics:
        least = terms.diffraction.least_differences(site.obstacles, terms.rays)
    long_term = downwind * transmission(terms.cmet)
    energies = LinkEnergies(downwind, long_term, bands, free, ideal, to_edge, blockers, least)
    if count < len(links):
        energies = scatter(energies, terms.link, len(links))
        if diagnostics:
            missing = np.flatnonzero(energies.ideal == 0)
            energies.ideal[missing] = _unhindered(site, select(links, missing), receivers)
            energies.to_edge[missing] = np.inf
    return energies


def _unhindered(site: Site, links: Links, receivers: Receivers) -> Floats:
    """Roughly what would arrive by way of reflectors that miss the path or are too small for it."""
    x, y, _ = links.point
    for reflector in links.sequence:
        x, y = site.reflectors.image(reflector, x, y)
    to_x, to_y = receivers.point[:2].take(links.receiver, axis=1)
    d, source = np.maximum(np.hypot(x - to_x, y - to_y), LEAST_DISTANCE), links.source
    power = site.sources.after_air(source, d, np.zeros_like(source)) * site.sources.gain.take(source) * links.share
    return power * transmission(geometrical_divergence(d)) * _USUAL_GROUND_GAIN


def passed_by_land(site: Site, links: Links, receivers: Receivers) -> Floats:
    """The share of direct links' power that the ground and annex A let pass, screening aside."""
    _, rays, _ = find_rays(site, links, receivers)
    agr, _ = ground_terms(site, rays, rays.dp, links.height, receivers.height.take(links.receiver))
    agr, amisc = miscellaneous_terms(site, rays, agr)
    energy = site.sources.energy.take(links.source, axis=1)
    return (energy * transmission(agr + amisc)).sum(axis=0) / energy.sum(axis=0)


def passed_by_reflectors(site: Site, links: Links, receivers: Receivers) -> Floats:
    """The share of reflected links' sound that the reflectors' places and sizes let pass, screening aside."""
    link, rays, reflected = find_rays(site, links, receivers)
    energy = site.sources.energy.take(links.source.take(link), axis=1) * returned_share(
        site, links.sequence.take(link, axis=1)
    )
    energy *= transmission(atmospheric_absorption(site.alpha, rays.dp))
    return sum_by(link, (energy * (reflected > 0)).sum(axis=0) / energy.sum(axis=0), len(links))
