"""Lists of lists as flat arrays: each element names its owner, and an owner's elements lie together."""

from __future__ import annotations

import sys
from dataclasses import fields, replace
from functools import cache
from typing import Any, TypeVar

import numpy as np

from .arrays import Bools, Floats, Ints

Columns = TypeVar("Columns", bound=Any)
_LOW, _HIGH = (0, 1) if sys.byteorder == "little" else (1, 0)


def running_total(values: Ints | Bools) -> Ints:
    """The cumulative sum.

    `cumsum` holds the interpreter's lock if it has to cast or to work in place, and so would stall other threads.
    """
    return np.cumsum(values.astype(np.intp, copy=False))


def expand(first: Ints | int, counts: Ints) -> tuple[Ints, Ints]:
    """The runs first[i] … first[i] + counts[i] - 1 laid end to end, as (i, value)."""
    # Cumulative sums are faster than `repeat`, and unlike it they release the interpreter lock.
    filled = np.flatnonzero(counts > 0)
    if not len(filled):
        return filled, filled
    ends = running_total(counts)
    starts = ends - counts
    owner = np.zeros(ends[-1], np.intp)
    owner[0] = filled[0]
    owner[starts.take(filled[1:])] = filled[1:] - filled[:-1]
    owner = running_total(owner)
    values = np.arange(len(owner))
    values += (first - starts).take(owner)
    return owner, values


def opens_run(owner: Ints) -> Bools:
    """True at each owner's first element."""
    first = np.empty(len(owner), bool)
    first[:1] = True
    np.not_equal(owner[1:], owner[:-1], out=first[1:])
    return first


def closes_run(owner: Ints) -> Bools:
    """True at each owner's last element."""
    return opens_run(owner[::-1])[::-1]


def run_starts(owner: Ints) -> Ints:
    return np.flatnonzero(opens_run(owner))


def run_numbers(owner: Ints) -> Ints:
    """The owners renumbered 0, 1, 2 … in the order of their runs."""
    return running_total(opens_run(owner)) - 1


def renumbered(values: Ints, count: int) -> tuple[Ints, Ints]:
    """Which of 0 … count - 1 occur, and each value's place among those; `unique` without its sorting."""
    occurs = np.zeros(count, bool)
    occurs[values] = True
    return np.flatnonzero(occurs), (running_total(occurs) - 1).take(values)


def best_of_runs(key: Floats, starts: Ints) -> Ints:
    """The position of each run's largest key, the last of equals. Keys are not negative and count as float32."""
    # Such floats sort like their bits, so one reduction over (key, position) finds both.
    packed = np.empty((len(key), 2), np.int32)
    packed[:, _HIGH] = key.astype(np.float32, copy=False).view(np.int32)
    packed[:, _LOW] = np.arange(len(key), dtype=np.int32)
    if not len(key):
        return starts
    return np.maximum.reduceat(packed.view(np.int64).ravel(), starts) & 0xFFFFFFFF


def sums_within_runs(values: Ints | Bools, owner: Ints) -> Ints:
    """Cumulative sums that start anew with each run."""
    total = running_total(values)
    return total - (total - values).take(run_starts(owner)).take(run_numbers(owner))


def sum_by(owner: Ints, values: Floats, count: int) -> Floats:
    """Each of `count` owners' sum; the elements may come in any order."""
    return np.bincount(owner, values, count).astype(float, copy=False)


def pick(index: Ints, *columns: Any) -> list[Any]:
    """The same elements of several arrays."""
    return [column.take(index, axis=-1) for column in columns]


def select(table: Columns, index: Ints) -> Columns:
    """Some rows of a dataclass of arrays whose last axis counts the rows."""
    kind: Any = type(table)
    return kind(*[getattr(table, name).take(index, axis=-1) for name in _names(kind)])


def scatter(table: Columns, index: Ints, count: int) -> Columns:
    """A table of `count` rows that has these at `index`, and zeros elsewhere."""
    columns = {}
    for field in fields(table):
        column = getattr(table, field.name)
        columns[field.name] = np.zeros((*column.shape[:-1], count), column.dtype)
        columns[field.name][..., index] = column
    return replace(table, **columns)


def join(tables: list[Columns]) -> Columns:
    """The rows of several such dataclasses, one after the other."""
    if len(tables) == 1:
        return tables[0]
    kind: Any = type(tables[0])
    return kind(*[np.concatenate([getattr(table, name) for table in tables], axis=-1) for name in _names(kind)])


@cache
def _names(kind: Any) -> list[str]:
    return [field.name for field in fields(kind)]


def batches(costs: Ints, limit: int) -> list[slice]:
    """Consecutive slices whose costs add up to about `limit` each."""
    total = running_total(costs)
    cuts = [*run_starts((total - costs) // limit), len(costs)]
    return [slice(start, stop) for start, stop in zip(cuts, cuts[1:])]
