"""Calculating a whole map into a tile store, and checking it against cells that are calculated more accurately."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, wait
from dataclasses import dataclass
from functools import partial
from itertools import islice
from typing import Any, Callable, Protocol

import numpy as np

from ..common.arrays import Floats
from ..common.feedback import NO_FEEDBACK, Feedback
from .grid import Grid, GridJob, Tile, tiles
from .pairs import TracedPairs
from .tile_store import TileStore
from .workers import Sample, Task, TileUpdate, Workers

_POLL_SECONDS = 0.1
_TASKS_PER_WORKER, _LAST_TILES_PER_WORKER = 2, 4
_SAMPLE_SHARE, _SMALLEST_SAMPLE, _LARGEST_SAMPLE = 0.005, 100, 1000
_CELLS_PER_SAMPLE_TASK = 250
_DEARNESS = 8  # about how many times as long a cell of the sample takes as one of a tile


@dataclass(frozen=True)
class SampleError:
    """How far the map lies from its control cells, in dB; a cell counts with its worst band."""

    cells: int
    within: int  # the cells that keep the tolerance
    mean: float
    percentile_99: float
    largest: float


class Kept(Protocol):
    """What earlier calculations have traced for a map's tiles."""

    @property
    def has_tiles(self) -> bool: ...

    def recall(self, tile: Tile) -> TracedPairs | None: ...

    def keep(self, tile: Tile, pairs: TracedPairs) -> None: ...


def calculate_map(
    job: GridJob, workers: Workers, store: TileStore, feedback: Feedback = NO_FEEDBACK, kept: Kept | None = None
) -> SampleError | None:
    """Adds the missing tiles to `store`. There is no error to report for a map in full, or one without levels.

    `feedback` is called from the caller's thread, several times a second, with the share of the remaining work.
    """
    missing = [tile for tile in tiles(job.grid, store.tile_size) if tile not in store]
    checked = []
    for task, levels in _finished(
        _ordered_work(job, missing, workers.count(), bool(kept and kept.has_tiles)), workers, feedback, kept
    ):
        if isinstance(task, Tile):
            store.add(task, levels)
        else:
            checked.append((task, levels))
    return _compare(checked, store, job.tolerance) if checked else None


def updated_tiles(
    wanted: Sequence[Tile], workers: Workers, kept: Kept, feedback: Feedback, preview: bool = False
) -> Iterator[tuple[Tile, Floats]]:
    """Each tile with its levels, as it finishes."""
    return _finished({tile: tile.columns * tile.rows for tile in wanted}, workers, feedback, kept, preview)


def _ordered_work(job: GridJob, missing: Sequence[Tile], workers: int, is_update: bool) -> dict[Tile | Sample, int]:
    """The tasks in the order of their start, with their rough costs."""
    # In random order the first tiles are typical of all, which makes an early time estimate possible.
    shuffled = [missing[number] for number in np.random.default_rng(0).permutation(len(missing))]
    # Of the last ones, the most built-up go first, or one worker would be left alone with such a tile.
    last = np.s_[-_LAST_TILES_PER_WORKER * workers :]
    shuffled[last] = sorted(shuffled[last], key=partial(_edge_count, job), reverse=True)
    work: dict[Tile | Sample, int] = {tile: tile.columns * tile.rows for tile in shuffled}
    if job.tolerance > 0:
        work.update({sample: _DEARNESS * len(sample.rows) for sample in draw_samples(job.grid, is_update)})
    return work


def _edge_count(job: GridJob, tile: Tile) -> int:
    obstacles = job.propagator.site.obstacles
    columns, rows = np.array([(tile.column, tile.column + tile.columns), (tile.row, tile.row + tile.rows)])
    (west, east), (north, south) = job.local_centres(columns, rows)
    return int(
        ((obstacles.ax >= west) & (obstacles.ax < east) & (obstacles.ay > south) & (obstacles.ay <= north)).sum()
    )


def draw_samples(grid: Grid, is_update: bool = False) -> list[Sample]:
    """Choose the cells on which the map is checked. Seeded by the grid, so that the same run reports the same error."""
    cells = grid.columns * grid.rows
    share = 0 if is_update else _SAMPLE_SHARE  # or the check would take longer than the update
    count = min(cells, int(np.clip(cells * share, _SMALLEST_SAMPLE, _LARGEST_SAMPLE)))
    chosen = np.sort(np.random.default_rng([grid.columns, grid.rows]).choice(cells, count, replace=False))
    parts = np.array_split(chosen, -(-count // _CELLS_PER_SAMPLE_TASK))
    return [Sample(part % grid.columns, part // grid.columns) for part in parts]


def _finished(
    work: Mapping[Any, int], workers: Workers, feedback: Feedback, kept: Kept | None, preview: bool = False
) -> Iterator[tuple[Any, Floats]]:
    """Run the tasks, and yield each with its result."""

    def order(task: Tile | Sample) -> Task:
        return TileUpdate(task, kept.recall(task), preview) if kept and isinstance(task, Tile) else task

    here = workers.in_caller
    for task, result in _in_caller(work, order, here, feedback) if here else _in_pool(work, order, workers, feedback):
        if kept and isinstance(task, Tile):
            kept.keep(task, result[1])
            yield task, result[0]
        else:
            yield task, result
    feedback.report(1.0)


def _in_caller(
    work: Mapping[Any, int], order: Callable[[Any], Task], perform: Callable[[Task, Feedback], Any], feedback: Feedback
) -> Iterator[tuple[Any, Any]]:
    total, done, shown = sum(work.values()), 0, 0.0

    def report(fraction: float) -> None:
        nonlocal shown
        shown = max(shown, fraction)
        feedback.report(shown)

    for task, cost in work.items():
        report(done / total)
        yield task, perform(order(task), Feedback(report).step(done / total, (done + cost) / total))
        done += cost


def _in_pool(
    work: Mapping[Any, int], order: Callable[[Any], Task], workers: Workers, feedback: Feedback
) -> Iterator[tuple[Any, Any]]:
    """Only a few tasks are handed out at a time, so results never pile up."""
    waiting, total, done, shown = iter(work), sum(work.values()), 0, 0.0
    running: dict[Future[Any], Any] = {}
    fractions: dict[Task, float] = {}
    while done < total:
        begun = sum(fractions.get(task, 0.0) * work[task] for task in running.values())
        shown = max(shown, (done + begun) / total)
        feedback.report(shown)
        for task in islice(waiting, max(0, _TASKS_PER_WORKER * workers.count() - len(running))):
            running[workers.submit(order(task), Feedback(partial(fractions.__setitem__, task)))] = task
        for future in wait(running, _POLL_SECONDS, FIRST_COMPLETED).done:
            task = running.pop(future)
            yield task, future.result()
            fractions.pop(task, None)
            done += work[task]


def _compare(checked: Sequence[tuple[Sample, Floats]], store: TileStore, tolerance: float) -> SampleError | None:
    cells = [Tile(column, row, 1, 1) for sample, _ in checked for column, row in zip(sample.columns, sample.rows)]
    mapped = np.array([store.read(cell).ravel().copy() for cell in cells]).T
    full = np.concatenate([levels for _, levels in checked], axis=1)
    # A level on one side only is an error beyond any tolerance.
    differences = np.where(np.isnan(mapped) != np.isnan(full), np.inf, np.abs(mapped - full))
    errors = np.fmax.reduce(differences, axis=0)
    errors = np.sort(errors[~np.isnan(errors)]).astype(float)
    if not len(errors):
        return None
    percentile = errors[int(np.ceil(0.99 * len(errors))) - 1]
    return SampleError(len(errors), int((errors <= tolerance).sum()), errors.mean(), percentile, errors[-1])
