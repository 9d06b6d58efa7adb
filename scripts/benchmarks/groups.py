"""Processor time of `receiverlevels` with as many groups as sources, in a process of its own."""

from __future__ import annotations

import json
import sys
import tempfile
import time
from pathlib import Path

from ..harness.application import exit_without_teardown, start_qgis
from ..harness.layers import layer, point
from ..harness.running import run


def seconds(count: int) -> float:
    receivers = layer(*((point(400, 10 * row), {"height": 4, "area_type": "WA"}) for row in range(20)))
    sources = layer(*((point(-(n % 50), n // 50), {"height": 4, "lw": 80, "group": f"G{n}"}) for n in range(count)))
    started = time.process_time()
    run("receiverlevels", POINT_SOURCES=sources, RECEIVERS=receivers, OUTPUT="memory:", OUTPUT_GROUPS="memory:")
    return time.process_time() - started


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as profile:
        start_qgis(Path(profile))
        print(json.dumps([min(seconds(int(count)) for _ in range(3)) for count in sys.argv[1:]]))
    exit_without_teardown(0)
