"""The full calculation of designs. No receiver is calculated twice for the same design."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from shapely.affinity import translate

from ...common.arrays import Bools, Floats, Ints
from ...common.feedback import NO_FEEDBACK, Feedback
from ...common.ragged import join
from ...propagation import Propagator
from ...scene import Scene, Wall
from ...settings import Settings
from ..demands import stacked
from .crossing_paths import CrossingPaths, PathCollector
from .segments import Segments


class Noise(NamedTuple):
    """The sources that one method calculates, among the obstacles that are there already."""

    scene: Scene
    settings: Settings
    candidates: Sequence[Wall] = ()  # one for each segment, `Segments.most` steps high


class Trials:
    """Calculates the energies at the receivers, as `stacked` orders them, for any design."""

    def __init__(
        self, noises: Sequence[Noise], segments: Segments, points: Floats, feedback: Feedback = NO_FEEDBACK
    ) -> None:
        self.noises, self.segments, self.points, self._feedback = noises, segments, points, feedback
        self.sources = [source for noise in noises for source in noise.scene.sources]
        self.everyone = np.arange(len(points))
        self._known: dict[bytes, dict[int, Floats]] = {}
        self._traced: tuple[Bools, CrossingPaths] | None = None

    def remember(self, design: Ints, energy: Floats) -> None:
        """Take the energies at all receivers from a calculation that was made elsewhere."""
        self._known[design.tobytes()] = dict(enumerate(energy.T))

    def energy(self, design: Ints, receivers: Ints | None = None) -> Floats:
        """Return (2 S, r) for some receivers, or for all."""
        wanted = (self.everyone if receivers is None else receivers).tolist()
        known = self._known.setdefault(design.tobytes(), {})
        if missing := [receiver for receiver in wanted if receiver not in known]:
            found = [
                self._propagator(noise, design).immission(self.points[missing], self._feedback) for noise in self.noises
            ]
            known.update(zip(missing, stacked(found).T))
        return np.array([known[receiver] for receiver in wanted]).reshape(len(wanted), 2 * len(self.sources)).T

    def least_energy(self) -> Floats:
        """Return what no design goes below: the highest walls, with no sound round their sides or reflected by them."""
        found = []
        for noise in self.noises:
            dead = [
                replace(wall, absorption=np.ones_like(wall.absorption), facing="", left_absorption=None)
                for wall in noise.candidates
            ]
            ideal = Noise(noise.scene, replace(noise.settings, lateral=False), dead)
            found.append(self._propagator(ideal, self.segments.full).immission(self.points, self._feedback))
        return np.minimum(stacked(found), self.energy(self.segments.none))

    def paths(self, receivers: Ints) -> CrossingPaths:
        """Return the paths to at least these receivers, with their energies for each height of what they meet."""
        if self._traced is None or not self._traced[0][receivers].all():
            design, found, paths, first = self.segments.most, [], [], 0
            for noise in self.noises:
                collector, propagator = PathCollector(self.segments), self._propagator(noise, design)
                found.append(propagator.immission(self.points[receivers], self._feedback, [collector]))
                own = collector.result(propagator, self._feedback)
                paths.append(replace(own, source=own.source + first, receiver=receivers.take(own.receiver)))
                first += len(noise.scene.sources)
            self._known.setdefault(design.tobytes(), {}).update(zip(receivers.tolist(), stacked(found).T))
            self._traced = np.isin(self.everyone, receivers), join(paths)
        return self._traced[1]

    def _propagator(self, noise: Noise, design: Ints) -> Propagator:
        drops = (self.segments.most - design) * self.segments.step
        walls = [
            replace(wall, top=translate(wall.top, zoff=-drop))
            for wall, steps, drop in zip(noise.candidates, design, drops)
            if steps
        ]
        return Propagator(replace(noise.scene, walls=[*noise.scene.walls, *walls]), noise.settings, self._feedback)
