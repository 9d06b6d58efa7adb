"""Measure Noise Planner's speed and memory against its targets. The exit code is 1 if one is missed."""

from __future__ import annotations

import argparse
import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from typing import Callable

import numpy as np

from ...processing.acoustics.mapping.workers import core_count
from ..harness.layers import read_raster
from ..harness.paths import ROOT, SHARED
from .estates import solve_benchmark
from .random_scenes import ESTATE_GRID, estate_errors, share_after_edits, share_within_tolerance
from .towns import REAL_CRS, REAL_SQUARE

_RELEASE = "652798d"
_SHORT_RUN = 20.0  # seconds
_PAIRS, _LONG_PAIRS = 15, 5
_EDIT_TARGETS = {"first map": 30, "power": 8, "move": 10, "wall": 12, "live wall, receivers": 1, "live wall, map": 4}
# In full, the whole square kilometre would take most of an hour.
_WEST, _SOUTH, _EAST, _NORTH = np.add(REAL_SQUARE, (300, 300, -300, -300))
_REAL_CENTRE = f"{_WEST},{_EAST},{_SOUTH},{_NORTH} [{REAL_CRS}]"


@dataclass(frozen=True)
class Figure:
    title: str
    value: float
    unit: str
    at_most: float | None = None
    at_least: float | None = None

    @property
    def missed(self) -> bool:
        too_high = self.at_most is not None and self.value > self.at_most
        return too_high or (self.at_least is not None and self.value < self.at_least)

    def row(self, case: str) -> str:
        bounds = {"≤": self.at_most, "≥": self.at_least}
        target = "".join(f"{sign} {bound:,}" for sign, bound in bounds.items() if bound is not None)
        value = f"{self.value:,.{0 if self.value >= 100 else 2}f} {self.unit}"
        return f"| {case} | {self.title} | {value} | {target}{' MISSED' if self.missed else ''} |"


@dataclass(frozen=True)
class Run:
    levels: np.ndarray
    seconds: float
    megabytes: float
    yardstick: float

    @property
    def cost_per_cell(self) -> float:
        """In Y, for the cells that have a level."""
        return self.seconds / np.isfinite(self.levels[0]).sum() / self.yardstick


@cache
def _measure(order: str) -> Run:
    """The fastest of three runs where they are short, since one disturbed run would spoil every ratio with it."""
    runs = [_run_once(order)]
    if runs[0].seconds < _SHORT_RUN:
        runs += [_run_once(order), _run_once(order)]
    return min(runs, key=lambda run: run.seconds)


def _run_once(order: str) -> Run:
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder, "map.tif")
        command = [sys.executable, "-P", "-m", f"{__package__}.run", str(output), order]
        printed = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout
        return Run(read_raster(output).bands, **json.loads(printed.splitlines()[-1]))


def _blocks_order(buildings: int = 300, sources: int = 20, surroundings: int = 1, **parameters: object) -> str:
    return json.dumps(
        ["blocks", {"buildings": buildings, "sources": sources, "surroundings": surroundings}, parameters]
    )


def blocks(buildings: int = 300, sources: int = 20, **parameters: object) -> Run:
    return _measure(_blocks_order(buildings, sources, 1, **parameters))


def _in_turns(slow: str, fast: str, count: int = _PAIRS) -> tuple[float, Run, Run]:
    """The median ratio of the times, and one pair. A machine's speed drifts by more than these targets leave."""
    pairs = [(_run_once(slow), _run_once(fast)) for _ in range(count)]
    return float(np.median([one.seconds / other.seconds for one, other in pairs])), *pairs[0]


def _real_order(**parameters: object) -> str:
    return json.dumps(["real", {}, parameters])


def real_town(**parameters: object) -> Run:
    return _measure(_real_order(**parameters))


def paths(buildings: int, sources: int, cell: int, lateral: bool, order: int, target: int) -> Iterator[Figure]:
    run = blocks(buildings, sources, CELL_SIZE=cell, LATERAL=lateral, REFLECTION_ORDER=order, TOLERANCE=0)
    yield Figure("time", run.seconds, "s")
    yield Figure("per source and cell", run.cost_per_cell / sources, "Y", at_most=target)


def real() -> Iterator[Figure]:
    run = real_town()
    yield Figure("time", run.seconds, "s")
    yield Figure("per cell", run.cost_per_cell, "Y", at_most=300_000)
    yield Figure("peak memory", run.megabytes, "MB", at_most=1000)
    yield Figure("yardstick Y", run.yardstick * 1e9, "ns")


def real_roads() -> Iterator[Figure]:
    run, before = _run_once(json.dumps(["roads", {}, {}])), _run_release(_real_order())
    yield Figure("time", run.seconds, "s")
    yield Figure(f"time against the case real of {_RELEASE}", run.seconds / before, "times", at_most=3)
    yield Figure("peak memory", run.megabytes, "MB", at_most=1500)


def _run_release(order: str) -> float:
    """The seconds that the last release's own benchmark takes for a map."""
    with tempfile.TemporaryDirectory() as folder:
        archive = subprocess.check_output(["git", "archive", "--prefix=noiseplanner/", _RELEASE], cwd=ROOT)
        subprocess.run(["tar", "-xC", folder], input=archive, check=True)
        Path(folder, "shared").symlink_to(SHARED)
        command = [sys.executable, "-P", "-m", "noiseplanner.scripts.benchmark_run", f"{folder}/map.tif", order]
        printed = subprocess.check_output(command, env={**os.environ, "PYTHONPATH": folder}, text=True)
        return float(json.loads(printed.splitlines()[-1])["seconds"])


def real_edits() -> Iterator[Figure]:
    """Times as shares of the last release's first map, all on one thread."""
    before = _run_release(_real_order(THREADS=1))
    printed = subprocess.check_output([sys.executable, "-P", "-m", f"{__package__}.edits"], text=True)
    for title, seconds in json.loads(printed.splitlines()[-1]).items():
        yield Figure(f"{title}, against {_RELEASE}", 100 * seconds / before, "%", at_most=_EDIT_TARGETS[title])


def real_panel() -> Iterator[Figure]:
    """Processor time on one thread. That of the release is its wall time, so run it on an idle machine."""
    before = _run_release(_real_order(THREADS=1))
    printed = subprocess.check_output([sys.executable, "-P", "-m", f"{__package__}.live_panel"], text=True)
    for part, seconds in json.loads(printed.splitlines()[-1]).items():
        target = _EDIT_TARGETS[f"live wall, {part}"]
        yield Figure(f"a wall reaches the {part}, against {_RELEASE}", 100 * seconds / before, "%", at_most=target)


def random_scenes() -> Iterator[Figure]:
    worst = min(map(share_within_tolerance, range(20)))
    yield Figure("cells within 0.5 dB in the worst of 20 scenes", 100 * worst, "%", at_least=99)
    worst = min(share_after_edits(seed, 50) for seed in (2, 8, 12))
    yield Figure("the same after 50 edits in a row, in the worst of 3", 100 * worst, "%", at_least=99)


def estates() -> Iterator[Figure]:
    worst = min(np.mean(np.abs(estate_errors(seed, ESTATE_GRID, 3000)) <= 0.5) for seed in range(3))
    yield Figure("cells within 0.5 dB after two edits, in the worst of 3", 100 * worst, "%", at_least=99)


def cells() -> Iterator[Figure]:
    few, many = blocks(), blocks(CELL_SIZE=5 / 10**0.5)
    yield Figure("time for 10 times the cells", many.seconds / few.seconds, "times", at_most=11)
    yield Figure("memory for 10 times the cells", many.megabytes / few.megabytes, "times", at_most=1.5)


def buildings() -> Iterator[Figure]:
    ratio, _, _ = _in_turns(_blocks_order(surroundings=10), _blocks_order())
    yield Figure("time for 10 times the buildings", ratio, "times", at_most=2)


def cores(order: Callable[..., str], pairs: int) -> Iterator[Figure]:
    ratio, one, two = _in_turns(order(THREADS=1), order(THREADS=2), pairs)
    yield Figure("speed of two cores against one", ratio, "times")
    yield Figure("against two independent processes", 100 * ratio / _independent_speed(), "%", at_least=85)
    yield Figure("largest difference", np.nanmax(np.abs(one.levels - two.levels)), "dB", at_most=0)


@cache
def _independent_speed() -> float:
    """What two cores give to work that shares nothing, which is the most that a map could reach."""
    order, ratios = _blocks_order(THREADS=1), []
    with ThreadPoolExecutor(2) as pool:
        for _ in range(_PAIRS):
            alone = _run_once(order).seconds
            ratios.append(sum(alone / run.seconds for run in pool.map(_run_once, [order, order])))
    return float(np.median(ratios))


def machine() -> Iterator[Figure]:
    yield Figure("speed of two independent processes against one", _independent_speed(), "times")


def tolerance(town: Callable[..., Run], gain: int = 2) -> Iterator[Figure]:
    quick, full = town(), town(TOLERANCE=0)
    errors = np.abs(quick.levels - full.levels).max(axis=0)[np.isfinite(full.levels[0])]
    yield Figure("cells within 0.5 dB of the full calculation", 100 * np.mean(errors <= 0.5), "%", at_least=99)
    yield Figure("largest error", errors.max(), "dB")
    yield Figure("speed against the full calculation", full.seconds / quick.seconds, "times", at_least=gain)


def contingents() -> Iterator[Figure]:
    for objective, title in enumerate(("highest mean", "highest total power")):
        solved = solve_benchmark(objective)
        yield Figure(f"40 plots, 100 receivers, {title}: time", solved["seconds"], "s")
        yield Figure(f"40 plots, 100 receivers, {title}: gap to the bound", solved["gap"], "dB")


def groups() -> Iterator[Figure]:
    command = [sys.executable, "-P", "-m", f"{__package__}.groups", "200", "2000"]
    printed = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout
    few, many = json.loads(printed.splitlines()[-1])
    yield Figure("time for 10 times the groups", many / few, "times", at_most=15)


def walls() -> Iterator[Figure]:
    command = [sys.executable, "-P", "-m", f"{__package__}.walls"]
    printed = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout
    found = json.loads(printed.splitlines()[-1])
    yield Figure("segments built, of 40", found["built"], "segments")
    yield Figure("sizing against one run without the wall", found["sizing"] / found["bare"], "times", at_most=20)
    yield Figure("sizing against one run with the wall", found["sizing"] / found["walled"], "times")
    yield Figure("the same with the curve, without the wall", found["curve"] / found["bare"], "times")


CASES = {
    "open": partial(paths, 0, 200, 5, False, 0, 15),
    "top": partial(paths, 300, 20, 5, False, 0, 115),
    "sides": partial(paths, 300, 20, 5, True, 0, 450),
    "reflections": partial(paths, 300, 20, 10, True, 1, 1300),
    "real": real,
    "real-roads": real_roads,
    "cells": cells,
    "buildings": buildings,
    "groups": groups,
    "walls": walls,
    "cores": partial(cores, _blocks_order, _PAIRS),
    "fine-cores": partial(cores, partial(_blocks_order, CELL_SIZE=2), _LONG_PAIRS),
    "real-cores": partial(cores, _real_order, _LONG_PAIRS),
    "machine": machine,
    "tolerance": partial(tolerance, blocks),
    "few-sources": partial(tolerance, partial(blocks, 300, 6), 3),
    "random-scenes": random_scenes,
    "estates": estates,
    "real-edits": real_edits,
    "real-panel": real_panel,
    "real-tolerance": partial(tolerance, partial(real_town, EXTENT=_REAL_CENTRE)),
    "contingents": contingents,
}


def main() -> int:
    parser = argparse.ArgumentParser("scripts/benchmark", description=__doc__)
    parser.add_argument("cases", nargs="*", help=f"any of {', '.join(CASES)}; by default all")
    chosen = parser.parse_args().cases or list(CASES)
    if unknown := set(chosen) - set(CASES):
        parser.error(f"no such case: {', '.join(unknown)}")
    print(f"{core_count()} cores, NumPy {np.__version__}\n\n| Case | Figure | Measured | Target |\n|---|---|---|---|")
    missed = False
    for case in chosen:
        if case.startswith("real") and not (SHARED / "geodata" / "bad_muskau").exists():
            print(f"| {case} | skipped: ../shared/geodata/bad_muskau is absent | | |")
            continue
        for figure in CASES[case]():
            print(figure.row(case), flush=True)
            missed |= figure.missed
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
