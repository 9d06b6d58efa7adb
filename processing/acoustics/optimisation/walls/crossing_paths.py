"""The paths of one run with the highest walls, attenuated again for every height of the segments that they meet."""

from __future__ import annotations

import copy
from dataclasses import dataclass

import numpy as np

from ...common.arrays import Floats, Ints
from ...common.feedback import Feedback
from ...common.ragged import join, pick, run_numbers, run_starts, select
from ...geometry.rays import Rays
from ...geometry.segment_index import SegmentIndex
from ...prepared.links import Diagnostics, Links, Receivers
from ...prepared.site import Site
from ...propagation import Propagator
from ...tracing.energies import link_energies
from ...tracing.path_finder import unscreened_paths
from ...tracing.refinement import Contributions
from ...tracing.tracer import Tracer
from .segments import Segments

_GONE = 1000.0  # m by which a segment sinks to be absent
_REFLECTING = -1  # in the place of a line's number


@dataclass(frozen=True)
class CrossingPaths:
    """n paths, each with the two segments that matter most to it. One that meets a single segment has it twice."""

    source: Ints
    receiver: Ints
    share: Floats  # of the source's power; NaN for a reflected path
    segment: Ints  # (2, n); the number of segments stands for none
    energy: Floats  # (2, steps + 1, n): long-term, without lateral paths, by that segment's height
    sight: Floats  # the height of the sight line at the first segment; inf without lateral paths round it
    half_width: Floats  # of the bundle from the source's part, at the first segment
    ends: Floats  # (4, n): x and y of the source and of the receiver, in the scene's CRS
    wavelength: Floats


@dataclass(frozen=True)
class _Meetings:
    path: Ints
    segment: Ints
    line: Ints
    sight: Floats
    t: Floats


class PathCollector:
    """Keeps the links of a run in which the candidates are the last walls, at their greatest heights."""

    def __init__(self, segments: Segments) -> None:
        self._segments = segments
        self._batches: dict[tuple[int, int], tuple[Receivers, Ints, list[Links], list[Floats]]] = {}

    def start(self, site: Site, receivers: int) -> None:
        self._site = site

    def add(self, tracer: Tracer, index: Ints, contributions: Contributions) -> None:
        links, parts, part = contributions.links, contributions.parts, contributions.part
        radius = np.zeros(len(links)) if parts is None or part is None else parts.radius.take(part)
        heard = np.flatnonzero(contributions.energies.long_term > 0)
        batch = self._batches.setdefault((int(index[0]), len(links.sequence)), (tracer.receivers, index, [], []))
        batch[2].append(select(links, heard))
        batch[3].append(radius.take(heard))

    def result(self, propagator: Propagator, feedback: Feedback) -> CrossingPaths:
        obstacles, scene = self._site.obstacles, propagator.scene
        first = len(scene.buildings) + len(scene.walls) - len(self._segments)
        self._of_edge, self._of_reflector = obstacles.drawn.owner - first, self._site.reflectors.owner - first
        self._edges = np.flatnonzero(self._of_edge >= 0)
        self._index = SegmentIndex(*pick(self._edges, obstacles.ax, obstacles.ay, obstacles.bx, obstacles.by))
        return join(
            [
                self._paths(receivers, index, join(links), np.concatenate(radii), feedback)
                for receivers, index, links, radii in self._batches.values()
            ]
        )

    def _paths(
        self, receivers: Receivers, index: Ints, links: Links, radius: Floats, feedback: Feedback
    ) -> CrossingPaths:
        site, segments = self._site, self._segments
        paths = unscreened_paths(site, links, receivers)
        links, radius, count = select(links, paths.link), radius.take(paths.link), len(paths)
        met, rank = self._meetings(links, paths.rays)
        segment = np.full((2, count), len(segments))
        energy = np.zeros((2, segments.most.max() + 1, count), np.float32)
        free = np.setdiff1d(np.arange(count), met.path)
        energy[:, :, free] = _energy(self._lowered(_REFLECTING, 0), select(links, free), receivers, feedback)
        tables = np.zeros((energy.shape[1], len(rank)), np.float32)
        for line in np.unique(met.line):
            own = np.flatnonzero(met.line == line)
            path, place = np.unique(met.path.take(own), return_inverse=True)
            meeting = select(links, path)
            for steps in range(segments.most.take(met.segment.take(own)).max() + 1):
                tables[steps, own] = _energy(self._lowered(line, steps), meeting, receivers, feedback).take(place)
        for side, chosen in ((slice(None), rank == 0), (slice(1, 2), rank == 1)):
            segment[side, met.path[chosen]], energy[side, :, met.path[chosen]] = met.segment[chosen], tables[:, chosen]
        main, is_direct = select(met, np.flatnonzero(rank == 0)), not len(links.sequence)
        sight, half_width = np.full(count, np.inf), np.zeros(count)
        if is_direct and site.method.rules.lateral:
            sight[main.path] = main.sight
        half_width[main.path] = radius.take(main.path) * (1 - main.t)
        ends = np.concatenate([links.point[:2], receivers.point[:2].take(links.receiver, axis=1)])
        return CrossingPaths(
            links.source,
            index.take(links.receiver),
            links.share if is_direct else np.full(count, np.nan),
            segment,
            energy,
            sight,
            half_width,
            ends + np.tile(site.origin, 2)[:, None],
            site.sources.mean_wavelength(links.source, paths.d),
        )

    def _meetings(self, links: Links, rays: Rays) -> tuple[_Meetings, Ints]:
        """Where paths meet segments, and the rank of each on its path: reflections, then the lowest sight line."""
        segments, found = self._segments, rays.crossings(self._index)
        (path, t), edge = rays.on_ray(found.ray, found.t), self._edges.take(found.segment)
        segment = self._of_edge.take(edge)
        ground = self._site.obstacles.top(edge, found.along) - segments.step * segments.most.take(segment)
        met = [_Meetings(path, segment, segments.line.take(segment), rays.sight_line(path, t) - ground, t)]
        for segment in self._of_reflector.take(links.sequence):
            path = np.flatnonzero(segment >= 0)
            ones = np.ones(len(path))
            met.append(_Meetings(path, segment.take(path), np.full(len(path), _REFLECTING), -np.inf * ones, ones))
        every = join(met)
        every = select(every, np.lexsort((every.sight, every.path)))
        rank = np.arange(len(every.path)) - run_starts(every.path).take(run_numbers(every.path))
        return select(every, np.flatnonzero(rank < 2)), rank[rank < 2]

    def _lowered(self, line: int, steps: int) -> Site:
        """The site in which only one line screens, at this height; or none does, and all reflect up to it."""
        segments, site = self._segments, copy.copy(self._site)
        drop = np.maximum(segments.most - steps, 0) * segments.step if steps else np.full(len(segments), _GONE)
        site.obstacles = copy.copy(site.obstacles)
        site.obstacles.az = _less(site.obstacles.az, np.where(segments.line == line, drop, _GONE), self._of_edge)
        if line == _REFLECTING:
            site.reflectors = copy.copy(site.reflectors)
            site.reflectors.top = _less(site.reflectors.top, drop, self._of_reflector)
        return site


def _less(tops: Floats, drop: Floats, segment: Ints) -> Floats:
    return np.where(segment >= 0, tops - drop.take(segment, mode="clip"), tops).astype(tops.dtype)


def _energy(site: Site, links: Links, receivers: Receivers, feedback: Feedback) -> Floats:
    energy = np.zeros(len(links))
    for start in range(0, len(links), site.links_at_once):
        feedback.check()
        rows = np.arange(start, min(start + site.links_at_once, len(links)))
        energy[rows] = link_energies(site, select(links, rows), receivers, None, False, Diagnostics.NONE).long_term
    return energy
