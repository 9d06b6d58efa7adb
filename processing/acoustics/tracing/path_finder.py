"""The one path finder: from links to the geometry of their paths, by a method's rules."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..bands import BAND_COUNT
from ..common.arrays import Floats, Ints
from ..common.ragged import pick, select
from ..geometry.rays import Rays
from ..paths.batch import PathBatch
from ..paths.diffraction import find_diffraction
from ..paths.lateral.search import LateralSearch
from ..prepared.links import LateralLimits, Links, Receivers
from ..prepared.site import Site


def find_paths(site: Site, links: Links, receivers: Receivers, limits: LateralLimits | None) -> PathBatch:
    """The paths of the links that have one. Without `limits` there are no lateral paths."""
    paths, rules = unscreened_paths(site, links, receivers), site.method.rules
    if not rules.screening or (site.obstacles.empty and site.profiles.level):
        return paths
    point_source = np.where(np.isnan(site.sources.size.take(paths.source)), paths.source, -1)
    search = LateralSearch(point_source, limits.longest) if limits else None
    lowest_band = site.sources.lowest_band if rules.least_width else BAND_COUNT
    diffraction, weight = find_diffraction(site.obstacles, site.profiles, paths.rays, search, lowest_band), None
    if limits and diffraction.lateral:
        certain = limits.certain.take(diffraction.ray.take(diffraction.with_lateral))
        weight = np.maximum(np.minimum(diffraction.lateral.z, 1e9) / certain, 1)
    return replace(paths, diffraction=diffraction, lateral_weight=weight)


def unscreened_paths(site: Site, links: Links, receivers: Receivers) -> PathBatch:
    """The straight or reflected paths of the links that have one, as if nothing stood in their way."""
    link, rays, reflected = _rays(site, links, receivers)
    source, hs, receiver, axis = pick(link, links.source, links.height, links.receiver, links.axis)
    return PathBatch(site, site.sources, link, source, rays, hs, receivers.height.take(receiver), axis, reflected)


def returned_share(site: Site, sequence: Ints) -> Floats:
    """The product of the reflectors' reflection coefficients, in the bands of the site's sources."""
    return site.rho.take(sequence, axis=1).prod(axis=1) if len(sequence) else np.ones(1, np.float32)


def _rays(site: Site, links: Links, receivers: Receivers) -> tuple[Ints, Rays, Floats]:
    """The links that have a path, their rays, and the share that their reflectors return."""
    end = receivers.point.take(links.receiver, axis=1)
    if not len(links.sequence):
        x, y, z = np.stack([links.point, end], axis=1).astype(np.float32)
        return np.arange(len(links)), Rays.through(x, y, z[0], z[1]), np.ones(1, np.float32)
    link, rays, bounces = site.reflectors.unfold(links.sequence, links.point, end)
    reflected = returned_share(site, links.sequence.take(link, axis=1)) * site.method.reflects(rays, bounces)
    audible = (site.sources.energy[site.bands] > 0).take(links.source.take(link), axis=1)
    carried = np.flatnonzero((reflected * audible).any(axis=0))
    return link.take(carried), select(rays, carried), reflected.take(carried, axis=1)
