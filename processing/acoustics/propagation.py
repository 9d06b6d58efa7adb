"""Sound from all sources of a scene at any points, by the method that the settings name."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from typing import Callable, Protocol

import numpy as np

from .bands import BAND_COUNT
from .common.arrays import Bools, Floats, Ints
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


class Collector(Protocol):
    """Something that gathers more than the levels from the same pass, such as a protocol."""

    def start(self, site: Site, receivers: int) -> None:
        """Begin a pass for so many receivers."""

    def add(self, tracer: Tracer, index: Ints, contributions: Contributions) -> None:
        """Take one batch of links; `index` gives the tracer's receivers' places among all."""


class Propagator:
    """A scene prepared once. It can be shared between threads and sent to other processes."""

    def __init__(self, scene: Scene, settings: Settings, feedback: Feedback = NO_FEEDBACK) -> None:
        if not scene.sources:
            raise InputError(tr("There is no source. Give at least one point, line or area source."))
        self.scene, self.settings = scene, settings
        self.site = Site(scene, settings, feedback)
        for source, size in zip(scene.sources, self.site.sources.size):
            if source.geometry.geom_type != "Point" and not size > 0:
                message = tr("The source {name} has no length or area. Redraw it, or make it a point source.")
                raise InputError(message.format(name=source.name))
        self.traceable = Traceable.of(self.site)

    def inside_buildings(self, points: Floats) -> Bools:
        """Which of the (n, 3) points lie within a building's volume."""
        x, y = (points[:, :2] - self.site.origin).T
        return self.site.locator.roof_at(x, y) > points[:, 2] + GROWTH

    def batches(self, points: Floats, feedback: Feedback) -> list[tuple[Ints, Receivers, Feedback]]:
        """Batches of neighbouring points, each as its positions in `points`, its receivers and its feedback."""
        _keep_freed_memory()
        points = np.asarray(points, float).reshape(-1, 3)
        receivers = self.site.receivers(points)
        order = morton_order(*receivers.point[:2])
        links = len(self.site.sources.point_source) + likely_parts(
            self.traceable.root_parts[0], receivers.point.take(order, axis=1)
        )
        total = int(links.sum())
        parts = batches(links, total // (total // _LINKS_PER_BATCH + 1) + 1)
        return [
            (order[part], select(receivers, order[part]), _stepper(feedback, number, len(parts)))
            for number, part in enumerate(parts)
        ]

    def tracers(self, points: Floats, feedback: Feedback) -> Iterator[tuple[Ints, Tracer]]:
        for index, receivers, step in self.batches(points, feedback):
            yield index, Tracer(self.traceable, receivers, True, step)
        feedback.report(1.0)

    def immission(
        self,
        points: Floats,
        progress: Feedback | Callable[[float], object] = NO_FEEDBACK,
        collectors: Sequence[Collector] = (),
    ) -> Immission:
        """The sound of each source at (n, 3) points, calculated in full. `progress` gets the fraction done."""
        feedback = progress if isinstance(progress, Feedback) else Feedback(progress)
        shape = (len(self.scene.sources), len(points))
        result = Immission(
            np.zeros(shape), np.zeros(shape), np.zeros(shape), np.zeros((shape[0], BAND_COUNT, shape[1]))
        )
        for collector in collectors:
            collector.start(self.site, len(points))
        for index, plain in self.tracers(points, feedback):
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
