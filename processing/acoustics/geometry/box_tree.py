"""Which items lie in which convex regions, for many regions at once."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..common.arrays import Floats, Ints
from ..common.ragged import opens_run, run_numbers, run_starts

_BRANCHES = 8
_NODES_AT_ONCE = 12_000


def morton_order(x: Floats, y: Floats) -> Ints:
    """An order in which near points mostly follow each other: Morton's curve."""
    if not len(x):
        return np.empty(0, np.intp)
    scale = 65535 / max(float(np.ptp(x)), float(np.ptp(y)), 1e-9)
    code = np.zeros(len(x), np.int64)
    for shift, value in enumerate((x, y)):
        bits = ((value - value.min()) * scale).astype(np.int64)
        for step, mask in ((8, 0x00FF00FF), (4, 0x0F0F0F0F), (2, 0x33333333), (1, 0x55555555)):
            bits = (bits | bits << step) & mask
        code |= bits << shift
    return np.argsort(code, kind="stable")


class BoxTree:
    """One tree for each run of `group`, numbered from 0. Within a run the items should be in neighbourly order."""

    def __init__(self, group: Ints, low: Floats, high: Floats) -> None:
        """`low` and `high` are the items' boxes as (2, n)."""
        self._levels: list[tuple[Floats, Ints]] = []
        group = run_numbers(group)
        while len(group):
            place = (np.arange(len(group)) - run_starts(group).take(group)) % _BRANCHES
            first = np.flatnonzero(place == 0)
            boxes = np.full((4, _BRANCHES, len(first)), np.nan, np.float32)
            boxes[:, place, np.cumsum(place == 0) - 1] = np.concatenate([high + low, high - low]) / 2
            self._levels.insert(0, (boxes[:2] if np.array_equal(low, high) else boxes, first))  # points have no size
            low, high = np.fmin.reduce(boxes[:2] - boxes[2:], axis=1), np.fmax.reduce(boxes[:2] + boxes[2:], axis=1)
            group = group.take(first)
            if opens_run(group).all():
                break

    def search(self, planes: Floats, tree: Ints) -> Iterator[tuple[Ints, Ints]]:
        """Batches of (region, item) whose box touches all half planes a x + b y + c >= 0; `planes` is (k, abc, n)."""
        if self._levels:
            yield from self._descend(planes.astype(np.float32), np.arange(len(tree)), tree, 0)

    def _descend(self, planes: Floats, regions: Ints, nodes: Ints, depth: int) -> Iterator[tuple[Ints, Ints]]:
        boxes, first = self._levels[depth]
        leaves = depth == len(self._levels) - 1
        for start in range(0, len(nodes), _NODES_AT_ONCE):
            region, node = regions[start : start + _NODES_AT_ONCE], nodes[start : start + _NODES_AT_ONCE]
            x, y, *halves = boxes.take(node, axis=2)
            touches = np.ones(x.shape, bool)
            for a, b, c in planes.take(region, axis=2):
                farthest = a * x
                farthest += b * y
                for factor, half in zip((a, b), halves):
                    farthest += np.abs(factor) * half
                touches &= farthest >= -c
            branch, parent = np.divmod(np.flatnonzero(touches), len(node))
            region, child = region.take(parent), first.take(node.take(parent)) + branch
            if leaves:
                yield region, child
            else:
                yield from self._descend(planes, region, child, depth + 1)
