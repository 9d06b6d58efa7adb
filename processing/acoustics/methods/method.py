"""What a propagation method is: it states which paths count, and attenuates them."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..bands import BAND_COUNT
from ..common.arrays import Bools, Floats
from ..geometry.rays import Rays
from ..paths.batch import PathBatch
from ..paths.reflection.reflectors import Bounces
from ..paths.rules import PathRules
from ..results import Term, TermKind
from ..scene import Building, Scene, Wall
from .screening import Screening


@dataclass(frozen=True)
class Attenuation:
    """A method's terms for a batch of paths, in dB. Each is (n,), or (8, n) where it depends on the band."""

    values: Mapping[Term, Floats]
    screening: Screening | None = None  # the term of kind SCREENING, path by path; None where nothing can screen
    cmet: Floats | None = None  # what the long-term level lies below the downwind level

    def total(self, *kinds: TermKind) -> Floats:
        """What the terms of these kinds take off the level together."""
        chosen = [(term.sign, value) for term, value in self.values.items() if term.kind in kinds]
        total = np.zeros(1, np.float32)
        for sign, value in sorted(chosen, key=lambda each: each[1].ndim):
            total = total - value if sign > 0 else total + value
        return total


class Method(ABC):
    """A standard's propagation. It sees only the geometry of paths; see docs/development/adding-a-method.md."""

    terms: tuple[Term, ...]  # in the order in which protocols list them
    rules: PathRules
    air: Floats  # the air's absorption per octave in dB/km, for estimates
    reflection_losses: Mapping[str, float] = {}  # dB, by `facing`

    @abstractmethod
    def attenuate(self, paths: PathBatch) -> Attenuation:
        """A value for each of `terms`."""

    @abstractmethod
    def reflects(self, rays: Rays, bounces: Bounces) -> Bools:
        """Where all reflectors of a path are large enough, as (n,) or by band as (8, n)."""

    def reflector_reach(self, width: Floats, height: Floats) -> Floats:
        """A surface of this size reflects only if the source or the receiver is within so many metres of it."""
        return np.full(len(width), np.inf)

    def likely_returned(self, reach: Floats, distance: Floats) -> Floats | float:
        """For sampling: about the share of the sound for which a surface of this reach is large enough."""
        return 1.0

    def reflection_factor(self, obstacle: Building | Wall) -> Floats:
        """The share of the energy that a surface returns, per octave."""
        if obstacle.facing in self.reflection_losses:
            return np.full(BAND_COUNT, 10 ** (-self.reflection_losses[obstacle.facing] / 10))
        return 1 - np.asarray(obstacle.absorption, float)

    def adapted(self, scene: Scene) -> Scene:
        """The scene as the standard wants it calculated."""
        return scene
