"""One timed map in a process of its own, so that its peak memory is its own."""

from __future__ import annotations

import json
import resource
import sys
import time
from pathlib import Path

import numpy as np

from ..harness.application import exit_without_teardown, start_qgis
from ..harness.running import run
from . import towns


def main(output: Path, town: str, town_options: dict, parameters: dict) -> None:
    start_qgis(output.parent / "profile")
    if town == "blocks":
        inputs = towns.block_town(**town_options)
    else:
        inputs = {"real": towns.real_town, "roads": towns.real_roads}[town](output.parent, **town_options)
    started = time.perf_counter()
    run("trafficgrid" if town == "roads" else "noisegrid", **(inputs | parameters), OUTPUT=str(output))
    seconds = time.perf_counter() - started
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024 / 1e6
    print(json.dumps({"seconds": seconds, "megabytes": megabytes, "yardstick": yardstick()}))


def yardstick(paths: int = 40_000, tries: int = 40) -> float:
    """Y: the seconds that plain NumPy takes on one core for one unobstructed path in eight octaves, in float32."""
    dp = np.linspace(5, 1000, paths, dtype=np.float32)
    alpha = np.array([[0.12], [0.41], [1.04], [1.93], [3.66], [9.66], [32.8], [117]], np.float32) / 1000
    porous = np.array([[0], [1.8], [4.0], [1.1], [0.07], [0], [0], [0]], np.float32)

    def timed() -> float:
        started = time.perf_counter()
        d = np.sqrt(dp * dp + 4)
        agr = porous * (1 - np.exp(-dp / 50)) - 1.5 - 1.5 * np.maximum(0, 1 - 180 / dp)
        agr[1] += 2.7 * (1 - np.exp(-2.8e-6 * dp * dp))
        np.exp(-0.2302585 * (agr + alpha * d)).sum(axis=0) / (d * d)
        return time.perf_counter() - started

    return min(timed() for _ in range(tries)) / paths


if __name__ == "__main__":
    main(Path(sys.argv[1]), *json.loads(sys.argv[2]))
    exit_without_teardown(0)
