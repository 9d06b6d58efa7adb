"""A large map uses worker processes, and its cells do not depend on them."""

import numpy as np

from noiseplanner.processing.acoustics.mapping.processes import pool
from noiseplanner.tests.support.layers import extent, layer, point, polygon, read_raster
from noiseplanner.tests.support.running import Log, run


def test_a_worker_process_takes_part_and_changes_no_cell(qgis, tmp_path, monkeypatch):
    monkeypatch.setattr(pool, "_START_SECONDS", 60)
    given = {
        "POINT_SOURCES": layer((point(200, 200), {"lw": 100, "height": 2})),
        "BUILDINGS": layer((polygon([(220, 180), (240, 180), (240, 230), (220, 230)]), {"height": 8})),
        "EXTENT": extent(0, 0, 500, 500),
    }
    logs = Log(), Log()
    one, two = (
        read_raster(
            run("noisegrid", log, **given, THREADS=count, OUTPUT=str(tmp_path / f"{count}.tif"))["OUTPUT"]
        ).bands
        for count, log in zip((1, 2), logs)
    )
    np.testing.assert_array_equal(one, two)
    assert ["Worker processes that took part: 1." in log.text for log in logs] == [False, True]
