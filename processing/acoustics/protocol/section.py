"""One path of sound laid open: what it passes in its unfolded vertical section, and its A-weighted terms."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from shapely.geometry import LineString, Point

from ..bands import A_WEIGHTING, level_sum
from ..common.arrays import Floats
from ..geometry.shapes import ShapeIndex, parts, vertices
from ..results import Paths, Term
from ..scene import Scene

_SAMPLES = 400
_TOUCHING = 0.05  # m; a path turns just outside the corner or the façade that it touches


class Block(NamedTuple):
    """A building or wall in the section.

    From `start` to `end` along the path; they are equal for a wall, and for a building that it only touches.
    """

    start: float
    end: float
    top: float
    is_wall: bool


@dataclass(frozen=True, eq=False)
class Section:
    """Each point is (distance in plan from the source, elevation)."""

    path: Floats
    ground: Floats
    blocks: list[Block]


def section_along(scene: Scene, line: Floats) -> Section:
    """The vertical section along a path. `line` is a path's (n, 3) vertices."""
    along = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(line[:, :2], axis=0).T))])
    at = np.union1d(np.linspace(0, along[-1], _SAMPLES), along)
    ground = scene.terrain.elevation(np.interp(at, along, line[:, 0]), np.interp(at, along, line[:, 1]))
    buildings, walls = ShapeIndex([b.footprint for b in scene.buildings]), ShapeIndex([w.top for w in scene.walls])
    blocks = []
    for start, first, second in zip(along, line[:-1, :2], line[1:, :2]):
        if (first == second).all():
            continue
        leg, turn = LineString([first, second]), Point(first)
        around = leg.buffer(_TOUCHING)
        for building in (scene.buildings[index] for index in buildings.near(around)):
            for piece in parts(leg.intersection(building.footprint), "LineString"):
                reach = start + np.hypot(*(vertices(piece)[:, :2] - first).T)
                blocks.append(Block(reach.min(), reach.max(), building.roof, False))
            if start and building.footprint.exterior.distance(turn) < _TOUCHING:
                blocks.append(Block(start, start, building.roof, False))
        for top in (scene.walls[index].top for index in walls.near(around)):
            touched = [turn] if start and top.distance(turn) < _TOUCHING else []
            for point in touched + parts(leg.intersection(top), "Point"):
                reach = start + turn.distance(point)
                blocks.append(Block(reach, reach, top.interpolate(top.project(point)).z, True))
    return Section(np.column_stack([along, line[:, 2]]), np.column_stack([at, ground]), list(dict.fromkeys(blocks)))


class WeightedTerms(NamedTuple):
    """One path's A-weighted dB: the power of the bands that it carries, and what each step does after those before."""

    power: float
    terms: dict[Term, float]
    loss: float
    level: float


def weighted_terms(paths: Paths, path: int) -> WeightedTerms:
    """Sum one path's octaves into A-weighted terms that add up to its level."""
    carried = np.isfinite(paths.level[path])
    steps = [paths.power[path] + A_WEIGHTING, *(term.sign * value[path] for term, value in paths.terms.items())]
    levels = level_sum(np.cumsum([*steps, -paths.loss[path]], axis=0)[:, carried], axis=1)
    *changes, reflection = np.diff(levels).tolist()
    terms = {term: term.sign * change for term, change in zip(paths.terms, changes)}
    return WeightedTerms(float(levels[0]), terms, -reflection, float(levels[-1]))
