"""Sound from all sources of a scene at any points, by the method that the settings name."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Callable, Protocol

import numpy as np

from .common.arrays import Bools, Floats, Ints
from .common.caching import paused_collection
from .common.feedback import NO_FEEDBACK, Feedback
from .common.messages import InputError, tr
from .common.ragged import batches, select
from .geometry.box_tree import morton_order
from .obstacles.chains import GROWTH
from .prepared.links import Receivers
from .prepared.site import Site
from .results import Immission
from .scene import Scene
from .settings import Settings
from .tracing.peaks import PeakTracer
from .tracing.refinement import Contributions
from .tracing.subdivision import likely_parts
from .tracing.tracer import Traceable, Tracer

__all__ = ["InputError", "Propagator"]

_LINKS_PER_BATCH = 400_000
_IDLE_PAIRS_PER_LINK = 8  # a pair that is not traced still takes some memory


class Collector(Protocol):
    """Something that gathers more than the levels from the same pass, such as a protocol."""

    def start(self, site: Site, receivers: int) -> None:
        """Begin a pass for so many receivers."""

    def add(self, tracer: Tracer, index: Ints, contributions: Contributions) -> None:
        """Take one batch of links; `index` gives the tracer's receivers' places among all."""


class Propagator:
    """A scene prepared once. It can be shared between threads and sent to other processes."""

    def __init__(
        self, scene: Scene, settings: Settings, feedback: Feedback = NO_FEEDBACK, *, earlier: Propagator | None = None
    ) -> None:
        """What the scene has in common with that of an `earlier` propagator is not prepared again."""
        if not scene.sources:
            raise InputError(tr("There is no source. Give at least one point, line or area source."))
        self.scene, self.settings = scene, settings
        with paused_collection():
            self.site: Site = Site(scene, settings, feedback, earlier.site if earlier else None)
        for source, size in zip(scene.sources, self.site.sources.size):
            if source.geometry.geom_type != "Point" and not size > 0:
                message = tr("The source {name} has no length or area. Redraw it, or make it a point source.")
                raise InputError(message.format(name=source.name))
        self.traceable = Traceable.of(self.site)

    def inside_buildings(self, points: Floats) -> Bools:
        """Which of the (n, 3) points lie within a building's volume."""
        x, y = (points[:, :2] - self.site.origin).T
        return self.site.locator.roof_at(x, y) > points[:, 2] + GROWTH

    def batches(
        self, points: Floats, feedback: Feedback, wanted: Bools | None = None, with_bands: bool = True
    ) -> list[tuple[Ints, Callable[[], Tracer]]]:
        """Batches of neighbouring points, each as its positions in `points` and what makes its tracer.

        `wanted` marks the pairs of source and point to trace, as (S, n); by default all.
        """
        _keep_freed_memory()
        points = np.asarray(points, float).reshape(-1, 3)
        sources, receivers = self.site.sources, self.site.receivers(points)
        if wanted is None:
            wanted = np.broadcast_to(True, (len(sources), len(points)))
        links = likely_parts(*self.traceable.root_parts, receivers.point, wanted)
        links += wanted.sum(axis=0) + len(sources) // _IDLE_PAIRS_PER_LINK
        order, total = morton_order(*receivers.point[:2]), int(links.sum())
        parts = [order[part] for part in batches(links[order], total // (total // _LINKS_PER_BATCH + 1) + 1)]
        steps = (_stepper(feedback, number, len(parts)) for number in range(len(parts)))
        return [
            (own, partial(self._tracer, receivers, wanted, own, with_bands, step)) for own, step in zip(parts, steps)
        ]

    def _tracer(self, receivers: Receivers, wanted: Bools, own: Ints, with_bands: bool, feedback: Feedback) -> Tracer:
        return Tracer(self.traceable, select(receivers, own), with_bands, feedback, wanted[:, own])

    def tracers(self, points: Floats, feedback: Feedback, wanted: Bools | None = None) -> Iterator[tuple[Ints, Tracer]]:
        for index, make_tracer in self.batches(points, feedback, wanted):
            yield index, make_tracer()
        feedback.report(1.0)

    def immission(
        self,
        points: Floats,
        progress: Feedback | Callable[[float], object] = NO_FEEDBACK,
        collectors: Sequence[Collector] = (),
        wanted: Bools | None = None,
    ) -> Immission:
        """The sound of each source at (n, 3) points, calculated in full. `progress` gets the fraction done.

        With `wanted`, as (S, n), only the pairs that it marks are valid.
        """
        feedback = progress if isinstance(progress, Feedback) else Feedback(progress)
        result = Immission.silent(len(self.scene.sources), len(points))
        for collector in collectors:
            collector.start(self.site, len(points))
        for index, plain in self.tracers(points, feedback, wanted):
            tracer = PeakTracer(plain)
            for contributions in tracer.trace():
                result.downwind[:, index] += tracer.totals(contributions.links, contributions.energies.downwind)
                result.long_term[:, index] += tracer.totals(contributions.links, contributions.energies.long_term)
                for band, energy in enumerate(contributions.energies.bands):
                    result.bands[:, band, index] += tracer.totals(contributions.links, energy)
                for collector in collectors:
                    collector.add(tracer, index, contributions)
            result.peak[:, index] = tracer.peaks(result.downwind[:, index])
        return result


def _stepper(feedback: Feedback, batch: int, batches: int) -> Feedback:
    """How many steps a batch takes is not known beforehand, so each step covers a share of the rest."""
    steps = itertools.count()
    return Feedback(lambda _: feedback.report((batch + 1 - 0.97 ** next(steps)) / batches))


def _keep_freed_memory() -> None:
    """Make the allocator keep freed memory.

    Once it has freed a block this large, glibc reuses the memory of temporary arrays instead of mapping it anew.
    """
    np.empty(31 * 2**20, np.uint8)
