"""A sample of the weak reflections, drawn by a cheap and generous estimate of their energy."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..bands import BAND_500, BAND_COUNT, WAVELENGTHS
from ..common.arrays import Floats, Ints, clipped
from ..common.feedback import Feedback
from ..common.hashing import draws, hashed
from ..common.ragged import batches, pick, renumbered, run_starts, select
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
_SHARED_DRAW = 1.3  # an image that is so many times weaker than a certain one may be left out at all receivers
_SIGHTS = (0.1, 0.5, 0.9)
_USUAL_HEIGHT = 4.0


@dataclass(frozen=True)
class _Estimate:
    """What the estimates for image sources need to know of them and of their last reflectors."""

    source: Ints
    strength: Floats
    radius: Floats
    dso: Floats  # the least
    half: Floats  # of the reflector's own width
    width: Floats  # of its whole plane
    height: Floats

    def energy(self, site: Site, d: Floats, dor: Floats, cosine: Floats | float) -> Floats:
        """The unscreened energy in the bands that the reflector may return. It falls as d and dor grow."""
        size, d = np.minimum(self.width * cosine, self.height), np.maximum(d - self.radius, 1)
        first_band = _first_band(size, self.dso, np.maximum(dor - self.half, 0.01))
        return site.sources.after_air(self.source, d, first_band) * self.strength / (d * d)


class ReflectionSampler(Selector):
    """Chooses each reflection with a chance in proportion to its estimated energy."""

    at_once = 100_000

    def __init__(self, site: Site, receivers: Receivers, certain: Floats, seed: int, feedback: Feedback) -> None:
        """A path estimated at the (S, R) energy `certain` or more is always calculated."""
        self.site, self.receivers, self.certain, self.feedback = site, receivers, certain, feedback
        self.seed = seed
        self._described: tuple[EquivalentSources, Floats, Floats] | None = None

    def reflectors(self, emitters: EquivalentSources) -> Ints | None:
        """The reflectors that are large or near enough to be audible, judged for all emitters at once."""
        reflectors, sources, source = self.site.reflectors, self.site.sources, np.unique(emitters.source)
        if self.site.method.rules.reflection_order > 1:
            return None
        radius = emitters.radius.max()
        dso, dor = (
            np.maximum(_gap(_box(points), reflectors.middle) - reflectors.width / 2 - spare, 0.01)
            for points, spare in ((emitters.point[:2], radius), (self.receivers.point[:2], 0))
        )
        band = _first_band(np.minimum(reflectors.whole_width, reflectors.greatest_height), dso, dor)
        # What the loudest source gives for each band and for each half octave of the distance.
        d, bands = 2.0 ** (np.arange(40) / 2), np.arange(BAND_COUNT + 1)[:, None]
        strength = sources.gain.take(source) * _GAIN / self._least_certain(emitters, source)
        best = (sources.after_air(source[:, None, None], d, bands) * strength[:, None, None]).max(axis=0) / (d * d)
        step = np.minimum(2 * np.log2(np.maximum(dso + dor - 2 * radius, 1)), len(d) - 1).astype(np.intp)
        return np.flatnonzero(best[band, step] >= _INAUDIBLE)

    def _least_certain(self, emitters: EquivalentSources, source: Ints) -> Floats:
        least = np.full(len(self.certain), np.inf)
        np.minimum.at(least, emitters.source, self._by_emitter(emitters)[0])
        return least.take(source)

    def _by_emitter(self, emitters: EquivalentSources) -> tuple[Floats, Floats]:
        """For each emitter, the least `certain` of its receivers, and the (4, n) box round them."""
        if self._described is None or self._described[0] is not emitters:
            starts, at = run_starts(emitters.emitter), self.receivers.point[:2].take(emitters.receiver, axis=1)
            certain = self.certain[emitters.source.take(emitters.emitter), emitters.receiver]
            box = np.concatenate([extreme.reduceat(at, starts, axis=1) for extreme in (np.minimum, np.maximum)])
            self._described = emitters, np.minimum.reduceat(certain, starts), box
        return self._described[1:]

    def images(self, emitters: EquivalentSources, images: ImageSources) -> ImageSources:
        """The image sources that may be drawn at any of the receivers."""
        certain, box = pick(images.emitter, *self._by_emitter(emitters))
        image, middle = np.array([images.x, images.y]), self.site.reflectors.middle.take(images.sequence[-1], axis=1)
        chance = self._estimate(emitters, images).energy(self.site, _gap(box, image), _gap(box, middle), 1.0) / certain
        audible = np.flatnonzero(chance >= _INAUDIBLE)
        images, (x, y) = select(images, audible), self.site.origin
        # A first draw serves all receivers, so that most weak images need not be followed to any.
        key = self.site.reflectors.key.take(images.sequence[-1]) + self.seed
        draw = draws(key, images.x + x, images.y + y) / _SHARED_DRAW
        return select(replace(images, draw=draw), np.flatnonzero(draw <= chance.take(audible)))

    def candidates(self, emitters: EquivalentSources, images: ImageSources, image: Ints, receiver: Ints) -> Candidates:
        # Few of a batch's images are among each batch of pairs.
        used, image = renumbered(image, len(images.x))
        reflectors, images = self.site.reflectors, select(images, used)
        estimate, reflector = self._estimate(emitters, images), images.sequence[-1]
        at = self.receivers.point[:2].astype(np.float32).take(receiver, axis=1)
        image_x, image_y, middle_x, middle_y, east, north, radius, least = pick(
            image,
            *np.array([images.x, images.y, *reflectors.middle.take(reflector, axis=1)], np.float32),
            *np.array([*pick(reflector, reflectors.east, reflectors.north), images.radius], np.float32),
            np.maximum(images.draw, _INAUDIBLE),
        )
        way = at[0] - image_x, at[1] - image_y
        d, dor = _length(way) + np.float32(1e-6), _length((at[0] - middle_x, at[1] - middle_y))
        cosine = np.minimum((np.abs(way[0] * north - way[1] * east) + 2 * radius) / d, 1)
        own = select(estimate, image)
        chance = own.energy(self.site, d, dor, cosine) / self.certain.take(own.source * len(self.receivers) + receiver)
        audible = np.flatnonzero(chance >= least)
        image, receiver, chance, radius, cosine, d, dor = pick(audible, image, receiver, chance, radius, cosine, d, dor)
        first_chance = np.minimum(_SHARED_DRAW * chance, 1)
        # The receiver sees only so much of a part in the reflector.
        seen = (images.high - images.low).take(image) * cosine * d / np.maximum(dor, 1)
        chance = chance * np.minimum(seen / np.maximum(radius, 1e-9), 1)
        (x, y), target = self.site.origin, self.receivers.point[:2].take(receiver, axis=1)
        key = hashed(reflectors.key.take(reflector) + self.seed, images.x + x, images.y + y)
        draw = first_chance * draws(key.take(image), target[0] + x, target[1] + y)
        image, receiver, chance, draw = pick(np.flatnonzero(draw <= chance), image, receiver, chance, draw)
        return replace(super().candidates(emitters, images, image, receiver), chance=chance, draw=draw)

    def paths(self, emitters: EquivalentSources, found: Candidates) -> Candidates:
        seen = self.site.known_visibility.figures(emitters.point, found.emitter, found.sequence[0], self._visibilities)
        found = replace(found, chance=found.chance * seen)
        return select(found, np.flatnonzero(found.draw <= found.chance))

    def _estimate(self, emitters: EquivalentSources, images: ImageSources) -> _Estimate:
        reflectors, reflector = self.site.reflectors, images.sequence[-1]
        half, width, height = pick(reflector, reflectors.width, reflectors.whole_width, reflectors.greatest_height)
        half = half / 2
        dso = _length(np.array([images.x, images.y]) - reflectors.middle.take(reflector, axis=1)) - images.radius
        source, share = pick(images.emitter, emitters.source, emitters.share)
        strength = self.site.sources.gain.take(source) * share * _GAIN
        return _Estimate(
            source, *np.array([strength, images.radius, np.maximum(dso - half, 0.01), half, width, height], np.float32)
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


def _first_band(size: Floats, dso: Floats, dor: Floats) -> Ints:
    """The lowest band that a reflector of this size may return."""
    longest = size * size * (1 / dso + 1 / dor) / 2
    return clipped(np.ceil(np.log2(float(WAVELENGTHS[0]) / longest) - 0.02), 0, BAND_COUNT).astype(np.intp)


def _box(points: Floats) -> Floats:
    return np.concatenate([points.min(axis=1), points.max(axis=1)])[:, None]


def _gap(box: Floats, points: Floats) -> Floats:
    """The distances of (2, n) points from boxes, given as west, south, east and north."""
    return _length(np.maximum(np.maximum(box[:2] - points, points - box[2:]), 0))


def _length(way: Floats | tuple[Floats, Floats]) -> Floats:
    return np.sqrt(way[0] * way[0] + way[1] * way[1])
