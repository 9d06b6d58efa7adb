"""How much an added or removed obstacle may change the sound of each source at each cell of a map.

It casts a shadow, it mirrors the source, and it may stand in the way of lateral and reflected paths. The estimates only
choose what is traced again. Where that shows a change, the cells next to it become uncertain too.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..common.arrays import Floats, Ints
from ..common.ragged import batches, pick, renumbered, select
from ..mapping.grid import GridJob
from ..mapping.pairs import DIRECT, REFLECTED, UNKNOWN, TracedPairs
from ..paths.reflection.image_sources import ImageSources, regions
from ..paths.reflection.surfaces import Surfaces
from ..prepared.links import Diagnostics, Links, Receivers
from ..tracing.energies import link_energies
from .changes import Changes, Edges

_MARGIN = 1.0  # metres by which each edge counts as longer at both ends
_LEAST_PASSED = 0.05  # of a source's sound reaches an obstacle that is screened from it, by whatever way
_SHADOW, _MIRROR = 0.4, 0.4  # standard errors, as shares of the sound that would pass the obstacle over open land
_LATERAL, _CROSSING = 0.03, 0.08  # the same for a path difference of 1 m, and for reflections that pass it
_BLOCK = 10.0  # metres
_ALIKE = 3.0  # beside an obstacle all sources change in the same sense, and count so many times more
_TESTS_AT_ONCE = 300_000


class Reach:
    """Carries what was traced for an earlier scene over to the scene of a map."""

    def __init__(self, job: GridJob, changes: Changes) -> None:
        self._job, self._changes = job, changes
        self._added, self._removed = (
            [_Obstacle(job, select(edges, np.flatnonzero(edges.owner == owner))) for owner in np.unique(edges.owner)]
            for edges in (changes.added, changes.removed)
        )

    def carried_over(self, pairs: TracedPairs) -> TracedPairs:
        """The pairs of the sources that are still there, at their new powers, and uncertain where obstacles changed."""
        source, gain = self._changes.source, self._changes.gain.astype(np.float32)
        if (source < 0).any():
            pairs = select(pairs, np.flatnonzero((source >= 0).take(pairs.component >> 1)))
        gain = gain.take(pairs.component >> 1)
        component = (2 * source[:, None] + (DIRECT, REFLECTED)).astype(np.int32).take(pairs.component)
        scaled = {name: getattr(pairs, name) * gain for name in ("energy", "uncertainty", "reference")}
        pairs = replace(pairs, component=component, **scaled)
        if not self._changes.of_obstacles or not len(pairs):
            return pairs
        doubt = self._uncertainty(pairs) if self._job.tolerance else UNKNOWN
        return replace(pairs, uncertainty=np.minimum(pairs.uncertainty + doubt, UNKNOWN))

    def _uncertainty(self, pairs: TracedPairs) -> Floats:
        west, north = pairs.column.min(), pairs.row.min()
        width, height = int(pairs.column.max() - west) + 1, int(pairs.row.max() - north) + 1
        cells, cell = renumbered((pairs.row - north) * width + (pairs.column - west), width * height)
        column, row = cells % width + west, cells // width + north
        x, y = np.array(self._job.local_centres(column, row), np.float32)
        # What passing paths carry changes slowly from cell to cell, so it is estimated for blocks.
        size = max(int(_BLOCK / self._job.grid.cell), 1)
        across, down = (np.arange(v.min() // size, v.max() // size + 1) for v in (column, row))
        block = (row // size - down[0]) * len(across) + column // size - across[0]
        middles = (v.ravel() * size + (size - 1) / 2 for v in np.meshgrid(across, down))
        blocks = np.array(self._job.local_centres(*middles), np.float32)
        sources, nearness = len(self._job.discs.first), np.zeros(len(cells), np.float32)
        loss, gain, passing_loss, passing_gain = (
            np.zeros((sources, 2, count), np.float32) for count in (len(cells), len(cells), *[blocks.shape[1]] * 2)
        )
        for obstacles, screened, mirrored, passing in (
            (self._added, loss, gain, passing_loss),
            (self._removed, gain, loss, passing_gain),
        ):
            for obstacle in obstacles:
                obstacle.add_shadows(screened[:, DIRECT], x, y)
                obstacle.add_reflections(mirrored[:, REFLECTED], x, y)
                obstacle.add_passing_paths(passing, *blocks)
                np.maximum(nearness, obstacle.nearness(x, y), out=nearness)
        # The cells of coarse lattices show a change to many others, so they are traced more readily.
        spacing, (block, alike) = pairs.spacings(self._job.coarsest), pick(cell, block, 1 + _ALIKE * nearness)
        component = pairs.component.astype(np.intp)
        place, block = component * len(cells) + cell, component * blocks.shape[1] + block
        lost = np.minimum(loss.take(place) + passing_loss.take(block) * spacing, pairs.energy[0])
        return (lost + gain.take(place) + passing_gain.take(block) * spacing) * alike


class _Obstacle:
    """The changed edges of one building or wall, with both their sides, as the sources' discs see them."""

    def __init__(self, job: GridJob, edges: Edges) -> None:
        self._discs = discs = job.discs
        a, b = (end - np.append(job.propagator.site.origin, 0)[:, None] for end in (edges.a, edges.b))
        beyond = _MARGIN * (b - a) / np.hypot(*(b - a)[:2]) * np.array([[1], [1], [0]])
        a, b = np.concatenate([a - beyond, b + beyond], axis=1), np.concatenate([b + beyond, a - beyond], axis=1)
        sides = self._sides = Surfaces(a, b, np.zeros(a.shape[1], np.intp), np.zeros(a.shape[1], bool))
        self._centre = ((a[:2].min(axis=1) + a[:2].max(axis=1)) / 2).astype(np.float32)
        self._radius = float(np.hypot(*(a[:2] - self._centre[:, None])).max())
        disc, side = np.divmod(np.arange(len(discs) * len(sides)), len(sides))
        front = sides.frame(side, *pick(disc, discs.x, discs.y))[1]
        self._disc, self._side = pick(np.flatnonzero(front > -discs.radius.take(disc)), disc, side)
        self._passed = self._passed_to(job, np.concatenate([a, (a + b) / 2], axis=1))

    def _passed_to(self, job: GridJob, tops: Floats) -> Floats:
        """For each disc, the share of its sound that reaches the least screened of some points."""
        site, discs = job.propagator.site, self._discs
        tops = tops[:, :: -(-tops.shape[1] // 12)] + np.array([[0], [0], [0.5]])
        height = np.maximum(tops[2] - site.profiles.elevation(*tops[:2]), 0).astype(np.float32)
        disc, top = np.divmod(np.arange(len(discs) * len(height)), len(height))
        axis = np.zeros((3 * site.method.rules.line_directions, len(disc)))
        source, share, point, above = pick(disc, discs.source, discs.share, discs.point, discs.height)
        links = Links(source, top, share, point, above, np.empty((0, len(disc)), np.intp), axis)
        energy = link_energies(site, links, Receivers(tops, height), None, False, Diagnostics.NONE).downwind
        free = discs.free_field(disc, np.hypot(*(point - tops.take(top, axis=1))[:2]))
        passed = (energy / np.maximum(free, 1e-30)).reshape(len(discs), -1).max(axis=1)
        return (passed + _LEAST_PASSED).astype(np.float32)

    def nearness(self, x: Floats, y: Floats) -> Floats:
        """1 at the obstacle, and less with the square of the distance from it."""
        square = np.float32(self._radius**2)
        return square / np.maximum((x - self._centre[0]) ** 2 + (y - self._centre[1]) ** 2, square)

    def add_shadows(self, uncertainty: Floats, x: Floats, y: Floats) -> None:
        """Add to (S, cells) where the obstacle lies between the source and the cell."""
        back = (self._side + len(self._sides) // 2) % len(self._sides)
        self._add_beams(uncertainty, back, pick(self._disc, self._discs.x, self._discs.y), x, y, _SHADOW)

    def add_reflections(self, uncertainty: Floats, x: Floats, y: Floats) -> None:
        """Add to (S, cells) where the obstacle mirrors the source."""
        image = self._sides.image(self._side, *pick(self._disc, self._discs.x, self._discs.y))
        self._add_beams(uncertainty, self._side, image, x, y, _MIRROR)

    def _add_beams(
        self, uncertainty: Floats, side: Ints, apex: Sequence[Floats], x: Floats, y: Floats, share: float
    ) -> None:
        discs, disc, width = self._discs, self._disc, self._sides.width.take(side)
        from_x, from_y = apex
        images = ImageSources(disc, side[None], from_x, from_y, discs.radius.take(disc), 0 * width, width, 0 * width)
        planes = regions(self._sides, images).astype(np.float32)
        a, b, c = planes.transpose(1, 0, 2)
        farthest = np.maximum(a * x.min(), a * x.max()) + np.maximum(b * y.min(), b * y.max()) + c
        near = np.flatnonzero((farthest >= 0).all(axis=0))
        strength = share * self._passed
        for part in batches(np.full(len(near), len(x)), _TESTS_AT_ONCE):
            own = near[part]
            within = np.ones((len(own), len(x)), bool)
            for a, b, c in planes[:, :, own, None]:
                within &= a * x + b * y >= -c
            for beam, inside in zip(own, within):
                cell = np.flatnonzero(inside)
                east, north = x.take(cell) - np.float32(from_x[beam]), y.take(cell) - np.float32(from_y[beam])
                energy = discs.free_field(disc[beam], np.sqrt(east * east + north * north))
                uncertainty[discs.source[disc[beam]]][cell] += energy * strength[disc[beam]]

    def add_passing_paths(self, uncertainty: Floats, x: Floats, y: Floats) -> None:
        """Add to (S, 2, cells) what lateral and reflected paths by way of the obstacle's place may carry."""
        discs, radius = self._discs, np.float32(self._radius)
        before = np.maximum(discs.distances(*self._centre[:, None]), 1)
        after = np.maximum(np.hypot(x - self._centre[0], y - self._centre[1]), 1)
        length, nearness = before + after, 1 / before + 1 / after
        energy = discs.free_field(np.arange(len(discs))[:, None], np.maximum(length - radius, length / 2))
        energy *= self._passed[:, None]
        # The roots of the path differences by way of the centre, and of the obstacle's own extent.
        aside = np.sqrt(np.maximum(length - discs.distances(x, y), 0))
        extent = (radius + discs.radius[:, None]) * np.sqrt(nearness / 2)
        uncertainty[:, DIRECT] += discs.by_source(energy * _LATERAL / (np.maximum(aside - extent, 0) ** 2 + 0.2))
        uncertainty[:, REFLECTED] += discs.by_source(energy * _CROSSING * np.minimum(radius * nearness, 1))
