"""A sample of the weak reflections, drawn by a cheap and generous estimate of their energy."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..bands import BAND_500, BAND_COUNT, WAVELENGTHS
from ..common.arrays import Floats, Ints
from ..common.feedback import Feedback
from ..common.hashing import draws
from ..common.ragged import batches, pick, select
from ..geometry.rays import Rays
from ..iso9613.barrier import top_diffraction
from ..iso9613.symbols import transmission
from ..paths.diffraction import find_diffraction
from ..paths.reflection.image_sources import ImageSources
from ..prepared.links import Receivers
from ..prepared.site import Site
from ..settings import Edition
from .reflection_search import Candidates, EquivalentSources, Selector

# Hard ground and a reflector that returns most of the sound, over 4π.
_GAIN = 1.6 / (4 * np.pi)
# What is estimated below this share of a sampled path's energy is left out: all of it is a few thousandths of a dB.
_INAUDIBLE = 0.001
# A reflector that the source cannot see still counts this much, since higher or other rays may reach it.
_LEAST_VISIBILITY = 0.06
_SIGHTS = (0.1, 0.5, 0.9)
_USUAL_HEIGHT = 4.0


class ReflectionSampler(Selector):
    """Chooses each reflection with a chance in proportion to its estimated energy."""

    at_once = 100_000

    def __init__(self, site: Site, receivers: Receivers, certain: Floats, seed: int, feedback: Feedback) -> None:
        """A path estimated at the (S, R) energy `certain` or more is always calculated."""
        self.site, self.receivers, self.certain, self.feedback = site, receivers, certain, feedback
        self.seed = seed

    def images(self, emitters: EquivalentSources, images: ImageSources) -> ImageSources:
        """The image sources that may be audible at any of the receivers."""
        low, high = (extreme(self.receivers.point[:2], axis=1)[:, None] for extreme in (np.min, np.max))
        image, middle = np.array([images.x, images.y]), self.site.reflectors.middle.take(images.sequence[-1], axis=1)
        d, dor = (_length(np.maximum(np.maximum(low - at, at - high), 0)) for at in (image, middle))
        energy = self._estimate(emitters, images, d, dor, 1.0)
        least = _INAUDIBLE * self.certain.min(axis=1).take(emitters.source.take(images.emitter))
        return select(images, np.flatnonzero(energy >= least))

    def candidates(self, emitters: EquivalentSources, images: ImageSources, image: Ints, receiver: Ints) -> Candidates:
        reflectors, own = self.site.reflectors, select(images, image)
        reflector, target = own.sequence[-1], self.receivers.point[:2].take(receiver, axis=1)
        way = target - np.array([own.x, own.y])
        d = _length(way) + 1e-6
        front = way[0] * reflectors.north.take(reflector) - way[1] * reflectors.east.take(reflector)
        cosine = np.minimum((np.abs(front) + 2 * own.radius) / d, 1)
        dor = _length(target - reflectors.middle.take(reflector, axis=1))
        chance = (
            self._estimate(emitters, own, d, dor, cosine) / self.certain[emitters.source.take(own.emitter), receiver]
        )
        audible = chance >= _INAUDIBLE
        # The receiver sees only so much of a part in the reflector.
        seen = (own.high - own.low) * cosine * d / np.maximum(dor, 1)
        chance *= np.minimum(seen / np.maximum(own.radius, 1e-9), 1)
        x, y = self.site.origin
        key = reflectors.key.take(reflector) + self.seed
        draw = draws(key, own.x + x, own.y + y, target[0] + x, target[1] + y)
        image, receiver, chance, draw = pick(np.flatnonzero(audible & (draw <= chance)), image, receiver, chance, draw)
        return replace(super().candidates(emitters, images, image, receiver), chance=chance, draw=draw)

    def paths(self, emitters: EquivalentSources, found: Candidates) -> Candidates:
        seen = self.site.known_visibility.figures(emitters.point, found.emitter, found.sequence[0], self._visibilities)
        found = replace(found, chance=found.chance * seen)
        return select(found, np.flatnonzero(found.draw <= found.chance))

    def _estimate(
        self, emitters: EquivalentSources, images: ImageSources, d: Floats, dor: Floats, cosine: Floats | float
    ) -> Floats:
        """The unscreened energy in the bands that the last reflector may return. It falls as d and dor grow."""
        reflectors, reflector = self.site.reflectors, images.sequence[-1]
        half = reflectors.width.take(reflector) / 2
        dso = _length(np.array([images.x, images.y]) - reflectors.middle.take(reflector, axis=1)) - images.radius
        size = np.minimum(reflectors.whole_width.take(reflector) * cosine, reflectors.greatest_height.take(reflector))
        longest = size * size * (1 / np.maximum(dso - half, 0.01) + 1 / np.maximum(dor - half, 0.01)) / 2
        first_band = np.clip(np.ceil(np.log2(WAVELENGTHS[0] / longest) - 0.02), 0, BAND_COUNT).astype(np.intp)
        source, share = pick(images.emitter, emitters.source, emitters.share)
        d = np.maximum(d - images.radius, 1)
        return (
            self.site.sources.after_air(source, d, first_band)
            * self.site.sources.gain.take(source)
            * share
            * _GAIN
            / (d * d)
        )

    def _visibilities(self, point: Floats, reflector: Ints) -> Floats:
        parts = batches(np.full(len(reflector), len(_SIGHTS)), self.site.links_at_once)
        return np.concatenate([self._visibility(point[:, part], reflector[part]) for part in parts])

    def _visibility(self, point: Floats, reflector: Ints) -> Floats:
        """The share of each point's sound that reaches its reflector where that is least screened."""
        self.feedback.check()
        site, sights = self.site, np.repeat(_SIGHTS, len(reflector))
        start, reflector = np.tile(point, len(_SIGHTS)), np.tile(reflector, len(_SIGHTS))
        x, y = site.reflectors.plan(reflector, site.reflectors.width.take(reflector) * sights, 0.05)
        z = np.minimum(
            np.maximum(site.profiles.elevation(x, y) + _USUAL_HEIGHT, start[2]), site.reflectors.top.take(reflector)
        )
        rays = Rays.through(np.array([start[0], x]), np.array([start[1], y]), start[2], z)
        top = find_diffraction(site.obstacles, site.profiles, rays, None, BAND_COUNT).top
        dz = top_diffraction(top.z, top.dss, top.dsr, top.e, rays.dp, Edition.ISO_1996)[BAND_500]
        return np.maximum(transmission(dz).reshape(len(_SIGHTS), -1).max(axis=0), _LEAST_VISIBILITY)


def _length(way: Floats) -> Floats:
    return np.sqrt(way[0] * way[0] + way[1] * way[1])
