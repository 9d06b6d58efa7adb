"""A batch of paths as geometry: all that a method gets to see."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ..common.arrays import Floats, Ints
from ..common.caching import unlocked_cached_property
from ..common.ragged import select
from ..geometry.rays import LEAST_DISTANCE, Rays
from ..obstacles.edges import Obstacles
from .attenuation_areas import AttenuationAreas
from .diffraction import Diffraction
from .ground_cover import GroundCover
from .terrain_profile import TerrainProfiles


class Surroundings(Protocol):
    """What paths lead over and through."""

    profiles: TerrainProfiles
    obstacles: Obstacles
    ground: GroundCover
    water: GroundCover  # 1 on water and 0 elsewhere
    attenuation_areas: AttenuationAreas


class Emitting(Protocol):
    """How the sources radiate."""

    def directivity(self, source: Ints, rays: Rays, d: Floats) -> Floats:
        """The sources' own K0 and directivity index in dB, along the first leg of each ray."""


@dataclass(frozen=True)
class PathBatch:
    """n paths with the same number of reflections. What costs time is calculated only when a method asks."""

    surroundings: Surroundings
    sources: Emitting
    link: Ints  # the link that each path belongs to
    source: Ints
    rays: Rays
    hs: Floats  # heights above the ground
    hr: Floats
    axis: Floats  # (3, n), the unit direction of a line source; (0, n) unless the rules ask for it
    reflected: Floats  # the share of the energy that the reflectors return; it broadcasts to (8, n)
    diffraction: Diffraction | None = None  # None where nothing can screen
    lateral_weight: Floats | None = None  # (2, m): how many lateral paths each of a sample stands for

    def __len__(self) -> int:
        return len(self.link)

    @unlocked_cached_property
    def d(self) -> Floats:
        """The straight distance in the unfolded section."""
        return np.maximum(np.sqrt(self.rays.dp**2 + (self.rays.zr - self.rays.zs) ** 2), LEAST_DISTANCE)

    def source_directivity(self) -> Floats:
        """The sources' own K0 and directivity index in dB."""
        return self.sources.directivity(self.source, self.rays, self.d)

    def area_below(self, rows: Ints | None = None, most_samples: int = 128) -> Floats:
        """The area in m² between the sight line and the terrain, of all paths or of some."""
        rays = self.rays if rows is None else select(self.rays, rows)
        return self.surroundings.profiles.area_below(rays, most_samples)

    def share_over_water(self) -> Floats | float:
        """The share of each path's length in plan that leads over water."""
        # A source region as long as the path is the whole path.
        return self.surroundings.water.factors(self.rays, self.rays.dp, self.hr)[0]

    def cosine_to_axis(self) -> Floats:
        """The cosine of the angle in space between each path's first leg and its line source."""
        leg = self.rays.first_leg()
        return ((leg * self.axis).sum(axis=0) / np.sqrt((leg * leg).sum(axis=0) + 1e-12)).astype(np.float32)
