"""Processor time of `sizewalls` for 40 segments, 30 sources and 100 receivers, in a process of its own."""

from __future__ import annotations

import json
import tempfile
import time
from pathlib import Path

import numpy as np

from ..harness.application import exit_without_teardown, start_qgis
from ..harness.layers import box, layer, line, point
from ..harness.running import run


def estate() -> dict:
    """A yard with a hall and 30 point sources, south of 50 houses with two storeys."""
    places = np.random.default_rng(1).uniform((20, -40, 87, 0.5), (180, -5, 93, 2.5), (30, 4)).tolist()
    shared = {"spectrum": "pink", "hours": "6-22"}
    corners = [(10 + 19 * column, 35 + 25 * row) for column in range(10) for row in range(5)]
    footprints = [box(40, -80, 160, -50), *(box(x, y, x + 10, y + 10) for x, y in corners)]
    windows = [(point(x + 5, y - 0.5), {"height": z, "area_type": "WA"}) for x, y in corners for z in (2.0, 5.0)]
    return {
        "POINT_SOURCES": layer(
            *((point(x, y), {"lw": lw, "lw_max": lw + 15, "height": z, **shared}) for x, y, lw, z in places)
        ),
        "BUILDINGS": layer(*((footprint, {"height": 8}) for footprint in footprints)),
        "RECEIVERS": layer(*windows),
        "OUTPUT": "memory:",
    }


def timed(algorithm: str, tries: int, **parameters: object) -> tuple[float, dict]:
    times = []
    for _ in range(tries):
        started = time.process_time()
        results = run(algorithm, **parameters)
        times.append(time.process_time() - started)
    return min(times), results


def main() -> dict[str, float]:
    given, candidates = estate(), layer((line((0, 0), (200, 0)), {"h_max": 6.0, "alpha": 0.6}))
    bare = timed("receiverlevels", 3, **given)[0]
    sizing, results = timed("sizewalls", 2, **given, CANDIDATES=candidates)
    curve = timed("sizewalls", 1, **given, CANDIDATES=candidates, OUTPUT_CURVE="memory:")[0]
    walled = timed("receiverlevels", 2, **given, WALLS=results["OUTPUT"])[0]
    return {"bare": bare, "sizing": sizing, "curve": curve, "walled": walled, "built": results["OUTPUT"].featureCount()}


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as profile:
        start_qgis(Path(profile))
        print(json.dumps(main()))
    exit_without_teardown(0)
