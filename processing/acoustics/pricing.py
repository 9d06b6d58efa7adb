"""The sound that arrives over links, and clues to where finer work pays."""

from __future__ import annotations

import numpy as np

from .arrays import Floats
from .bands import A_WEIGHTING, to_energy
from .geometry.ragged import scatter, select, sum_by
from .iso9613.air import atmospheric_absorption
from .iso9613.divergence import LEAST_DISTANCE, geometrical_divergence
from .iso9613.symbols import transmission
from .links import Clues, Detours, Links, Receivers, Sounds
from .site import Site
from .terms import find_routes, find_terms, ground_terms, miscellaneous_terms, returned_share

_USUAL_GROUND_GAIN = 1.4


def price(
    site: Site, links: Links, receivers: Receivers, detours: Detours | None, with_bands: bool, clues: Clues
) -> Sounds:
    """The sum of the terms (ISO 9613-2:1996, eq. 3 to 6)."""
    terms = find_terms(site, links, receivers, detours)
    # At some kilometres the highest band is beyond single precision, which only its own level would show.
    precision = np.float64 if with_bands else np.float32
    emitted = site.sources.energy.astype(precision).take(links.source.take(terms.link), axis=1)
    spreading = (terms.aatm + (terms.adiv - terms.dc)).astype(precision, copy=False)
    arriving = emitted * terms.reflected * transmission(spreading + terms.agr + (terms.abar + terms.amisc))
    share = links.share.take(terms.link)
    downwind, count = arriving.sum(axis=0) * share, len(terms.link)
    bands = arriving * share / to_energy(A_WEIGHTING)[:, None] if with_bands else np.empty((0, count))
    (free, ideal), to_edge = np.zeros((2, count)), np.full(count, np.inf, np.float32)
    blockers = np.zeros((2 * bool(clues), count), np.int64)
    least = np.full((2 * bool(clues), count), np.inf, np.float32)
    if clues:
        unscreened = emitted * transmission(spreading)
        free, ideal = (
            (unscreened * returned).sum(axis=0) * share * _USUAL_GROUND_GAIN
            for returned in (terms.reflected, returned_share(site, links.chain.take(terms.link, axis=1)))
        )
    if terms.screens is not None and Clues.SHADOWS in clues:
        top = terms.screens.top
        to_edge = np.where(top.offset[:count] > 0, top.dss[:count], to_edge)
        blockers = terms.screens.fingerprints(site.obstacles, count)
    if terms.screens is not None and Clues.SIDES in clues:
        least = terms.screens.least_detours(site.obstacles, terms.routes)
    long_term = downwind * transmission(terms.cmet)
    sounds = Sounds(downwind, long_term, bands, free, ideal, to_edge, blockers, least)
    if count < len(links):
        sounds = scatter(sounds, terms.link, len(links))
        if clues:
            missing = np.flatnonzero(sounds.ideal == 0)
            sounds.ideal[missing] = _unhindered(site, select(links, missing), receivers)
            sounds.to_edge[missing] = np.inf
    return sounds


def _unhindered(site: Site, links: Links, receivers: Receivers) -> Floats:
    """Roughly what would arrive by way of mirrors that miss the path or are too small for it."""
    x, y, _ = links.point
    for mirror in links.chain:
        x, y = site.reflectors.image(mirror, x, y)
    to_x, to_y = receivers.point[:2].take(links.receiver, axis=1)
    d, source = np.maximum(np.hypot(x - to_x, y - to_y), LEAST_DISTANCE), links.source
    power = site.sources.after_air(source, d, np.zeros_like(source)) * site.sources.gain.take(source) * links.share
    return power * transmission(geometrical_divergence(d)) * _USUAL_GROUND_GAIN


def passed_by_land(site: Site, links: Links, receivers: Receivers) -> Floats:
    """The share of direct links' power that the ground and annex A let pass, whatever screens there are."""
    _, routes, _ = find_routes(site, links, receivers)
    agr, _ = ground_terms(site, routes, routes.dp, links.height, receivers.height.take(links.receiver))
    agr, amisc = miscellaneous_terms(site, routes, agr)
    energy = site.sources.energy.take(links.source, axis=1)
    return (energy * transmission(agr + amisc)).sum(axis=0) / energy.sum(axis=0)


def passed_by_mirrors(site: Site, links: Links, receivers: Receivers) -> Floats:
    """The share of reflected links' sound that the mirrors' places and sizes let pass, whatever screens there are."""
    link, routes, reflected = find_routes(site, links, receivers)
    energy = site.sources.energy.take(links.source.take(link), axis=1) * returned_share(
        site, links.chain.take(link, axis=1)
    )
    energy *= transmission(atmospheric_absorption(site.alpha, routes.dp))
    return sum_by(link, (energy * (reflected > 0)).sum(axis=0) / energy.sum(axis=0), len(links))
