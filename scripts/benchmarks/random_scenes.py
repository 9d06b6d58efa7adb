"""Small random scenes and random edits of them, to check a map's tolerance against the full calculation."""

from __future__ import annotations

import random
from dataclasses import replace
from itertools import islice

import numpy as np
from shapely import affinity
from shapely.geometry import LineString, Point, box
from shapely.geometry.base import BaseGeometry

from ...processing.acoustics.live.calculation import LiveCalculation
from ...processing.acoustics.mapping.grid import Grid, GridJob, Tile
from ...processing.acoustics.propagation import Propagator
from ...processing.acoustics.results import PeriodWeights
from ...processing.acoustics.scene import Building, GroundArea, Scene, Source, Wall
from ...processing.acoustics.settings import Settings

GRID = Grid(-125, 125, 5, 50, 50, 4)
_SHAPES = (Point(0, 0), LineString([(0, 0), (35, 0)]), box(0, 0, 20, 12))
ESTATE_GRID = Grid(0, 650, 2.5, 320, 260, 4)
_ESTATE_SOURCES = (
    (Point(0, 0), 13, 88.0, 3),
    (LineString([(0, 0), (70, 0), (115, 20)]), 6, 86.0, 1),
    (box(0, 0, 50, 30), 4, 88.0, 1),
)
_ABSORPTION = np.full(8, 0.2)


def _placed(chance: random.Random, shape: BaseGeometry, others: list[BaseGeometry]) -> BaseGeometry:
    while True:
        moved = affinity.translate(shape, chance.uniform(-100, 100), chance.uniform(-100, 100))
        moved = affinity.rotate(moved, chance.uniform(0, 180))
        if all(moved.distance(other) > 1 for other in others):
            return moved


def _with_building(chance: random.Random, scene: Scene) -> Scene:
    taken = [each.footprint for each in scene.buildings] + [each.geometry for each in scene.sources]
    footprint = _placed(chance, box(0, 0, chance.uniform(8, 26), chance.uniform(6, 16)), taken)
    return replace(scene, buildings=[*scene.buildings, Building(footprint, chance.uniform(3, 14), _ABSORPTION)])


def _with_wall(chance: random.Random, scene: Scene) -> Scene:
    height = chance.uniform(2, 6)
    top = LineString([(0, 0, height), (chance.uniform(10, 35), 0, height)])
    wall = Wall(_placed(chance, top, [each.footprint for each in scene.buildings]), _ABSORPTION)
    return replace(scene, walls=[*scene.walls, wall])


def _with_source(chance: random.Random, scene: Scene, shape: BaseGeometry | None = None) -> Scene:
    shape = _placed(chance, shape or chance.choice(_SHAPES + _SHAPES[:1]), [each.footprint for each in scene.buildings])
    source = Source(shape, np.full(8, chance.uniform(80, 95)), chance.uniform(0.5, 4))
    return replace(scene, sources=[*scene.sources, source])


def random_scene(seed: int) -> Scene:
    """2 to 25 houses and up to three walls. Odd seeds have one point, line or area source, and even ones 2 to 8."""
    chance, scene = random.Random(seed), Scene([])
    for add in [_with_building] * chance.choice([2, 5, 12, 25]) + [_with_wall] * chance.choice([0, 1, 3]):
        scene = add(chance, scene)
    for shape in [_SHAPES[seed // 2 % 3]] if seed % 2 else [None] * chance.choice([2, 4, 8]):
        scene = _with_source(chance, scene, shape)
    return scene


def estate(seed: int) -> list[Scene]:
    """Four halls on a paved yard with 24 sources, and 60 houses east of it, before and after two edits.

    The loudest source is turned down by 5 dB, and is then screened by a wall. The houses stand between x = 420 and 740.
    """
    chance = random.Random(seed)

    def at(shape: BaseGeometry, x: float, y: float) -> BaseGeometry:
        return affinity.rotate(
            affinity.translate(shape, x - shape.centroid.x, y - shape.centroid.y), chance.uniform(0, 180)
        )

    plots = chance.sample([(420 + 45 * i, 60 + 45 * j) for i in range(8) for j in range(12)], 60)
    buildings = [Building(at(box(0, 0, 14, 10), *plot), chance.uniform(6, 10), _ABSORPTION) for plot in plots]
    buildings += [Building(box(x, y, x + 50, y + 30), 9.0, _ABSORPTION) for x in (110, 250) for y in (220, 360)]
    sources = []
    for shape, count, power, height in _ESTATE_SOURCES:
        placed = (at(shape, chance.uniform(90, 330), chance.uniform(180, 440)) for _ in range(999))
        free = (each for each in placed if all(each.distance(hall.footprint) > 2 for hall in buildings[60:]))
        sources += [Source(each, np.full(8, power), height) for each in islice(free, count)]
    yard, wall = [GroundArea(box(60, 150, 370, 470), 0)], Wall(LineString([(216, 295, 5), (216, 325, 5)]), _ABSORPTION)
    return [
        Scene([Source(Point(210, 305), np.full(8, power), 3), *sources], buildings, walls, yard)
        for power, walls in ((101.0, []), (96.0, []), (96.0, [wall]))
    ]


def estate_errors(seed: int, grid: Grid, count: int) -> np.ndarray:
    """The errors in dB of so many random cells, after the edits of `estate`."""
    first, *later = estate(seed)
    live = LiveCalculation(first, Settings())
    for scene in (first, *later):
        live.edit(scene)
        levels = live.map(grid, all_day(scene), threads=1)[0]
    rows, columns = np.random.default_rng(seed).choice(np.argwhere(np.isfinite(levels)), count, replace=False).T
    return levels[rows, columns] - GridJob(live.propagator, grid, all_day(scene)).exact(columns, rows)[0]


def edited(chance: random.Random, scene: Scene) -> Scene:
    """The scene with a source, a wall or a building added, removed, moved or changed."""
    kind, add = chance.choice([("sources", _with_source), ("walls", _with_wall), ("buildings", _with_building)])
    things, action = list(getattr(scene, kind)), chance.choice(["add", "remove", "move", "change"])
    if action == "add" or len(things) < 2:
        return add(chance, scene)
    one = things.pop(chance.randrange(len(things)))
    if action == "change" and kind == "sources":
        things.append(replace(one, power=one.power + chance.uniform(-10, 10)))
    elif action == "change" and kind == "walls":
        things.append(replace(one, top=affinity.scale(one.top, 1, 1, chance.uniform(0.7, 1.4), (0, 0, 0))))
    elif action == "change":
        things.append(replace(one, roof=chance.uniform(3, 14)))
    scene = replace(scene, **{kind: things})
    return add(chance, scene) if action == "move" else scene


def all_day(scene: Scene) -> PeriodWeights:
    return PeriodWeights(np.ones((1, len(scene.sources))), np.ones((1, len(scene.sources))))


def fresh_map(scene: Scene, tolerance: float, grid: Grid = GRID) -> np.ndarray:
    job = GridJob(Propagator(scene, Settings()), grid, all_day(scene), tolerance)
    return job.calculate(Tile(0, 0, grid.columns, grid.rows))[0]


def share_within(levels: np.ndarray, full: np.ndarray) -> float:
    """The share of the cells within 0.5 dB. A level on one side only is a miss."""
    return float(np.mean((np.abs(levels - full) <= 0.5)[np.isfinite(levels) | np.isfinite(full)]))


def share_within_tolerance(seed: int) -> float:
    scene = random_scene(seed)
    return share_within(fresh_map(scene, 0.5), fresh_map(scene, 0))


def share_after_edits(seed: int, count: int, grid: Grid = GRID) -> float:
    chance, scene = random.Random(seed), random_scene(seed)
    live = LiveCalculation(scene, Settings())
    levels = live.map(grid, all_day(scene), threads=1)
    for _ in range(count):
        scene = edited(chance, scene)
        live.edit(scene)
        levels = live.map(grid, all_day(scene), threads=1)
    return share_within(levels[0], fresh_map(scene, 0, grid))
