"""The sources as a few discs each, for quick estimates of where their sound may go."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Floats
from ..common.ragged import batches, pick, run_starts
from .site import Site

_SMALLEST_RADIUS, _DISCS_ALONG = 12.0, 6  # a disc may be so many metres in radius, or that share of its source
_FIGURES_AT_ONCE = 60_000
_USUAL_GAIN = 1.4 / (4 * np.pi)  # by the ground


class SourceDiscs:
    """Discs that cover each source, sorted by source. A point source is one disc without a radius."""

    def __init__(self, site: Site) -> None:
        sources = self._sources = site.sources
        parts, source = sources.parts, sources.extended_source
        found = [(sources.point_source, sources.points, *np.outer([0, 1], np.ones(len(sources.point_source))))]
        largest = np.zeros(len(sources))
        largest[source] = np.maximum(parts.radius / _DISCS_ALONG, _SMALLEST_RADIUS)
        while len(source):
            is_small = parts.radius <= largest.take(source)
            share = parts.size / sources.size.take(source)
            found.append(tuple(pick(np.flatnonzero(is_small), source, parts.centre, parts.radius, share)))
            large = np.flatnonzero(~is_small)
            normal = np.eye(3)[:, np.argmax([parts.covariance(axis, axis) for axis in range(3)], axis=0)]
            parts = parts.halves(large, *pick(large, normal, (normal * parts.centre).sum(axis=0)))
            filled = np.flatnonzero(parts.size > 0)
            parts, source = parts.select(filled), np.tile(source.take(large), 2).take(filled)
        source, *columns = (np.concatenate(column, axis=-1) for column in zip(*found))
        self.source, centre, radius, self.share = pick(np.argsort(source, kind="stable"), source, *columns)
        self.point, self.height = site.place(self.source, centre)
        self.x, self.y, self.radius = np.array([*self.point[:2], radius], np.float32)
        self.first = run_starts(self.source)
        self.count = np.diff(self.first, append=len(self.source))

    def __len__(self) -> int:
        return len(self.source)

    def distances(self, x: Floats, y: Floats) -> Floats:
        """(discs, n): from the centres to points about the site's origin, in plan."""
        east, north = x.astype(np.float32) - self.x[:, None], y.astype(np.float32) - self.y[:, None]
        return np.sqrt(east * east + north * north)

    def alignment(self, x: Floats, y: Floats) -> Floats:
        """For each point, 1 if the sources that may be heard lie in one line with it, and 0 if they are all round.

        It is the mean cosine of twice the angle between two different sources, weighted by their free fields.
        """
        x, y, power = x.astype(np.float32), y.astype(np.float32), self._sources.energy.sum(axis=0)
        middles = (np.add.reduceat(each * self.share, self.first, dtype=np.float32) for each in (self.x, self.y))
        total, own, cosine, sine = np.zeros((4, len(x)), np.float32)
        for from_x, from_y, strength in zip(*middles, (power / power.max()).astype(np.float32)):
            east, north = x - from_x, y - from_y
            inverse = 1 / (east * east + north * north + np.float32(_SMALLEST_RADIUS**2))
            weight = strength * inverse
            total += weight
            own += weight * weight
            weight *= inverse
            cosine += weight * (east * east - north * north)
            sine += weight * (2 * east * north)
        return np.maximum(cosine * cosine + sine * sine - own, 0) / np.maximum(total * total - own, own / 20)

    def free_field(self, disc: Floats, d: Floats) -> Floats:
        """Roughly the energy of discs after d metres over open land."""
        source, d = self.source.take(disc), np.maximum(d, 1)
        strength = (self.share * self._sources.gain.take(self.source) * _USUAL_GAIN).astype(np.float32)
        return self._sources.after_air(source, d, np.zeros_like(source)) * strength.take(disc) / (d * d)

    def on_lattice(self, x: Floats, y: Floats, reach: float) -> tuple[Floats, Floats]:
        """(S, rows, columns) each: the free field, and its peak within `reach` of each point."""
        free, peak = np.zeros((2, len(self.first), len(y), len(x)), np.float32)
        east, north = (np.square(v.astype(np.float32) - own[:, None]) for v, own in ((x, self.x), (y, self.y)))
        peaks = self.free_field(np.arange(len(self)), self.radius / 4)
        for part in batches(np.full(len(self), len(x) * len(y)), _FIGURES_AT_ONCE):
            disc, radius = np.arange(len(self))[part, None, None], self.radius[part, None, None]
            d = np.sqrt(east[part, None] + north[part, :, None])
            for source, energy in zip(self.source[part], self.free_field(disc, np.maximum(d, radius))):
                free[source] += energy
            near, place = np.divmod(np.flatnonzero(d < radius + reach), d[0].size)
            np.maximum.at(peak.ravel(), self.source[part][near] * d[0].size + place, peaks[part][near])
        return free, peak

    def by_source(self, energy: Floats) -> Floats:
        """(S, n) sums of (discs, n) energies."""
        total = energy.take(self.first, axis=0)
        for source in np.flatnonzero(self.count > 1):
            total[source] = energy[self.first[source] :][: self.count[source]].sum(axis=0)
        return total
