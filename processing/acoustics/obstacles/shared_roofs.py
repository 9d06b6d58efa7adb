"""One flat roof for touching parts of one height on uneven ground, as the whole building would have."""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from shapely.ops import unary_union

from ..common.feedback import NO_FEEDBACK, Feedback
from ..geometry.shapes import rings
from ..scene import Building
from ..terrain.surface import Terrain
from .footprints import GAP, SAME_ROOF, close_boxes, leaders

LARGEST_SHIFT = 1.0  # m; parts whose roofs would move further are houses that step up a slope


class SharedRoofs(NamedTuple):
    """The buildings after touching parts of one height have been given one roof."""

    buildings: list[Building]  # in the given order
    levelled: int  # parts whose roof has moved
    stepped: list[int]  # a part of each group that keeps its steps


def share_roofs(
    given: Sequence[Building], by_height: Sequence[bool], terrain: Terrain, feedback: Feedback = NO_FEEDBACK
) -> SharedRoofs:
    """Give touching parts of one height the same roof elevation.

    `by_height` tells the buildings whose roof is counted from the ground. The others stay as they are.
    """
    buildings, levelled, stepped = list(given), 0, []
    for group in _groups(given, [number for number, counted in enumerate(by_height) if counted], feedback):
        feedback.check()
        x, y = unary_union([given[number].footprint for number in group]).centroid.coords[0]
        base = float(terrain.elevation(np.array([x]), np.array([y]))[0])
        shifts = [abs(base - given[number].base) for number in group]
        if max(shifts) > LARGEST_SHIFT:
            stepped.append(group[0])
            continue
        levelled += sum(shift > SAME_ROOF for shift in shifts)
        for number in group:
            buildings[number] = dataclasses.replace(given[number], base=base, roof=base + _height(given[number]))
    return SharedRoofs(buildings, levelled, stepped)


def _height(building: Building) -> float:
    return building.roof - building.base


def _groups(given: Sequence[Building], numbers: list[int], feedback: Feedback) -> list[list[int]]:
    """The groups of two or more touching buildings of one height."""
    chosen, pairs = [given[number] for number in numbers], []
    for pair in close_boxes([rings(building.footprint) for building in chosen]):
        one, other = (chosen[number] for number in pair)
        if abs(_height(one) - _height(other)) <= SAME_ROOF:
            feedback.check()
            if one.footprint.distance(other.footprint) <= GAP:
                pairs.append(pair)
    groups: dict[int, list[int]] = {}
    for number, leader in zip(numbers, leaders(pairs, [0.0] * len(chosen))):
        groups.setdefault(leader, []).append(number)
    return [group for group in groups.values() if len(group) > 1]
