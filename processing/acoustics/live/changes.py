"""A record of a prepared scene, and what has changed between two records."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..checksum import checksum
from ..common.arrays import Floats, Ints
from ..common.hashing import hashed
from ..common.ragged import select
from ..operation import Operation
from ..propagation import Propagator
from ..scene import Source

MOST_CHANGED_EDGES = 400  # beyond this, calculating afresh is quicker than finding what an edit reaches


@dataclass(frozen=True)
class Edges:
    """The top edges of buildings and walls, in the scene's coordinates."""

    key: Ints  # follows from all that the sound can tell of an edge
    owner: Ints
    a: Floats  # (3, n)
    b: Floats

    def __len__(self) -> int:
        return len(self.key)


@dataclass(frozen=True, eq=False)
class SceneRecord:
    """What is needed of a scene to tell later what has changed."""

    rest: str  # the checksum of the settings, the terrain and what covers it; no result outlasts a change of these
    source_key: Ints  # follows from all that a source's sound depends on, but for its total power
    source_energy: Floats
    edges: Edges

    @classmethod
    def of(cls, propagator: Propagator) -> SceneRecord:
        scene, site = propagator.scene, propagator.site
        land = scene.ground, scene.attenuation_areas, scene.terrain, scene.water
        keys = np.array([_source_key(source) for source in scene.sources], np.int64)
        # Sources that are alike are told apart by their order.
        order = np.argsort(keys, kind="stable")
        keys[order] += np.arange(len(keys)) - np.searchsorted(keys[order], keys[order])
        obstacles, drawn = site.obstacles, site.obstacles.drawn
        bases = [each.base for each in scene.buildings] + [each.absorbing_base for each in scene.walls]
        on_left = site.returned.copy()
        for owner, wall in enumerate(scene.walls, len(scene.buildings)):
            on_left[:, owner] = site.method.reflection_factor(wall.from_left)[site.bands]
        owners = hashed(0, *(1e6 * np.array([bases, obstacles.shift, *site.returned, *on_left])))
        key = hashed(obstacles.key ^ owners.take(drawn.owner), 1e4 * drawn.a[2], 1e4 * drawn.b[2], drawn.closed)
        origin = np.append(site.origin, 0)[:, None]
        edges = Edges(key, drawn.owner, drawn.a + origin, drawn.b + origin)
        return cls(checksum(propagator.settings, land, exact=True), keys, site.sources.energy.sum(axis=0), edges)


def _source_key(source: Source) -> int:
    spectrum = np.round(source.power - np.max(source.power), 6) + 0.0
    return int(checksum(replace(source, power=spectrum, operation=Operation(), name=""), exact=True)[:15], 16)


@dataclass(frozen=True, eq=False)
class Changes:
    """The way from an earlier scene to a later one. A source that has moved counts as a new one."""

    source: Ints  # for each earlier source its place among the later ones, or -1
    gain: Floats  # for each earlier source, the factor by which its power has changed
    added: Edges
    removed: Edges

    @classmethod
    def between(cls, earlier: SceneRecord, later: SceneRecord) -> Changes | None:
        """The changes; None if nothing of the earlier results is of use."""
        if earlier.rest != later.rest:
            return None
        places = {key: place for place, key in enumerate(later.source_key.tolist())}
        source = np.array([places.get(key, -1) for key in earlier.source_key.tolist()])
        added, removed = (
            select(one.edges, np.flatnonzero(~np.isin(one.edges.key, other.edges.key)))
            for one, other in ((later, earlier), (earlier, later))
        )
        if len(added) + len(removed) > MOST_CHANGED_EDGES:
            return None
        return cls(source, later.source_energy.take(source) / earlier.source_energy, added, removed)

    @property
    def of_obstacles(self) -> bool:
        return bool(len(self.added) or len(self.removed))
