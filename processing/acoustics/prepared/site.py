"""A scene prepared for calculation, about a local origin so that single precision suffices."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..bands import BAND_500, BAND_COUNT, a_level, to_energy
from ..checksum import checksum
from ..common.arrays import Floats, Ints
from ..common.feedback import NO_FEEDBACK, Feedback
from ..geometry.source_parts import SourceParts
from ..methods.choice import method_for
from ..obstacles.edges import Obstacles
from ..obstacles.locator import RECEIVER_ON_FACADE, Locator
from ..obstacles.roof_levels import onto_roofs
from ..paths.attenuation_areas import AttenuationAreas
from ..paths.ground_cover import GroundCover
from ..paths.reflection.reflectors import Reflectors
from ..paths.terrain_profile import TerrainProfiles
from ..scene import GroundArea, LevelTerrain, Scene, Source
from ..settings import Settings
from .links import Links, Receivers
from .point_cache import PointCache
from .source_table import SourceTable

_ORIGIN_STEP, _FARTHEST_ORIGIN = 128.0, 1024.0  # metres
_LINKS_AT_ONCE = 52_000
_USUAL_OUTLINE, _SQUARE = 1200.0, 200.0  # so many metres of façades and walls in a square of so many metres
_UNEVEN_TERRAIN = 0.25  # what uneven ground adds to a usual town's work


class Site:
    """The obstacles, terrain, ground and sources of a scene, indexed for the path finder, with their method."""

    def __init__(
        self, scene: Scene, settings: Settings, feedback: Feedback = NO_FEEDBACK, earlier: Site | None = None
    ) -> None:
        """What an `earlier` site has prepared of the same obstacles is used again."""
        self.method = method_for(scene, settings)
        scene, rules = self.method.adapted(scene), self.method.rules
        self._given = replace(scene, buildings=[*scene.buildings], walls=[*scene.walls]), settings
        self.bands = slice(BAND_500, BAND_500 + 1) if rules.single_band else slice(None)
        self.origin = origin_among(scene.sources)
        if earlier and np.abs(self.origin - earlier.origin).max() <= _FARTHEST_ORIGIN:
            self.origin = earlier.origin
        self.sources = SourceTable(scene.sources, self.origin, self.method.air, rules.single_band)
        self._is_area = np.array([source.geometry.area > 0 for source in scene.sources], bool)
        self.profiles = TerrainProfiles(scene.terrain, self.origin, feedback)
        same = earlier if earlier and earlier.origin is self.origin and earlier.has_obstacles(scene, settings) else None
        index = earlier.obstacles.index if earlier else None
        self.obstacles: Obstacles = (
            same.obstacles if same else Obstacles(scene.buildings, scene.walls, self.origin, feedback, index)
        )
        feedback.check()
        self.locator = Locator(self.obstacles)
        ground = () if rules.ground_factor is None else scene.ground
        self.ground = GroundCover(ground, rules.ground_factor or 0.0, self.origin)
        self.water = GroundCover([GroundArea(area, 1.0) for area in scene.water if rules.water], 0.0, self.origin)
        areas = scene.attenuation_areas if rules.attenuation_areas else ()
        self.attenuation_areas = AttenuationAreas(areas, self.profiles, self.origin)
        self.varied_land = not all(each.index.empty for each in (self.ground, self.water, self.attenuation_areas))
        self.links_at_once = self._links_at_once()
        surfaces = [(each.facing, np.asarray(each.absorption).tobytes(), each) for each in scene.buildings]
        of_kind = {(facing, absorption): each for facing, absorption, each in surfaces}  # a town has few kinds
        known = {kind: self.method.reflection_factor(each) for kind, each in of_kind.items()}
        factors = [*(known[each[:2]] for each in surfaces), *map(self.method.reflection_factor, scene.walls)]
        self.returned = np.array(factors, float).reshape(-1, BAND_COUNT).T[self.bands]  # by the obstacles' owners
        rho, drawn = self.returned, self.obstacles.drawn
        reflecting = (rho.any(axis=0)[drawn.owner] | ~drawn.closed) & (rules.reflection_order > 0)
        self.reflectors: Reflectors = (
            same.reflectors
            if same
            else Reflectors(self.obstacles, self.locator, self.profiles, np.flatnonzero(reflecting))
        )
        self.rho = rho.take(self.reflectors.owner, axis=1).astype(np.float32)
        on_left = np.split(self.reflectors.of_edge, 2)[1]
        for owner, wall in enumerate(scene.walls, len(scene.buildings)):
            if wall.left_absorption is not None:
                own = on_left[(on_left >= 0) & (drawn.owner == owner)]
                self.rho[:, own] = self.method.reflection_factor(wall.from_left)[self.bands, None]

    def _links_at_once(self) -> int:
        """So that a batch takes a fraction of a second and about 150 MB: fewer where each link crosses more edges.

        Batches are as large as that allows, since threads wait for each other at every call into NumPy.
        """
        ends, starts = np.split(self.obstacles.ends[:2], 2, axis=1)
        squares = np.floor(ends / _SQUARE)
        square = np.unique(squares[0] + 1j * squares[1], return_inverse=True)[1]
        # A link crosses edges in proportion to their length per area, however finely they are drawn.
        outline = np.bincount(square, np.hypot(*(ends - starts)))
        crowding = (outline**2).sum() / max(outline.sum(), 1) / _USUAL_OUTLINE + _UNEVEN_TERRAIN * (
            not self.profiles.level
        )
        return int(_LINKS_AT_ONCE / np.clip(crowding, 1, 4))

    def has_obstacles(self, scene: Scene, settings: Settings) -> bool:
        """Whether it was prepared for the same settings and walls, and the very same buildings and terrain."""
        own, own_settings = self._given
        is_level = self.profiles.level and isinstance(scene.terrain, LevelTerrain)
        return (
            own_settings == settings
            and (is_level or own.terrain is scene.terrain)
            and own.buildings == list(scene.buildings)
            and checksum(own.walls, exact=True) == checksum(scene.walls, exact=True)
        )

    @cached_property
    def known_visibility(self) -> PointCache:
        """For `ReflectionSampler`: how well sources and their parts see the reflectors."""
        return PointCache(len(self.reflectors))

    def place(self, source: Ints, points: Floats) -> tuple[Floats, Floats]:
        """(3, n) points of sources at their elevations, on roofs and off façades; and their heights above ground."""
        x, y, z = points
        ground, height = self.profiles.elevation(x, y), self.sources.height.take(source)
        z = np.where(np.isnan(height), z, ground + height)
        if not self.locator.empty:
            z = onto_roofs(self.obstacles, self.locator, np.array([x, y, z]), height, self._is_area.take(source))
            x, y = self.locator.off_facades(x, y, z)
        return np.array([x, y, z]), np.maximum(z - ground, 0).astype(np.float32)

    def axes(self, parts: SourceParts) -> Floats:
        """The directions of parts as (3, n) if the method asks for them, else (0, n)."""
        return parts.direction() if self.method.rules.line_directions else np.empty((0, len(parts)))

    def moved(self, links: Links, points: Floats) -> Links:
        """The same links from other (3, n) points of their sources."""
        point, height = self.place(links.source, points)
        return replace(links, point=point, height=height)

    def receivers(self, points: Floats) -> Receivers:
        """From (n, 3) points in the scene's CRS."""
        (x, y), z = (points[:, :2] - self.origin).T, points[:, 2]
        height = np.maximum(z - self.profiles.elevation(x, y), 0).astype(np.float32)
        x, y = self.locator.off_facades(x, y, z, RECEIVER_ON_FACADE)
        return Receivers(np.array([*self.locator.off_walls(x, y, z), z]), height)


def origin_among(sources: Sequence[Source]) -> Floats:
    """A round place at the median of the sources' power, which faint sources and small moves leave where it is."""
    corners = np.array([source.geometry.bounds for source in sources]).reshape(-1, 2).T
    power = np.repeat(to_energy([a_level(source.power) for source in sources]), 2)
    order = np.argsort(corners, axis=1, kind="stable")
    # Not exactly a half, which equal sources would tie at.
    middle = (np.cumsum(power.take(order), axis=1) >= 0.4987 * power.sum()).argmax(axis=1)
    return np.round(corners[(0, 1), order[(0, 1), middle]] / _ORIGIN_STEP) * _ORIGIN_STEP
