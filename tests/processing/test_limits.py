"""A job over a limit is refused before its work."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from noiseplanner.processing.acoustics.common import limits, text_tables
from noiseplanner.tests.support.layers import CRS, ORIGIN, box, extent, layer, read_raster, rows, write_raster
from noiseplanner.tests.support.running import Log, run

pytestmark = pytest.mark.usefixtures("qgis")


def progress_at_refusal(words, algorithm, **parameters):
    log = Log()
    with pytest.raises(QgsProcessingException, match=words):
        run(algorithm, log, **parameters)
    return max(log.percentages, default=0)


def test_rasters_that_span_too_many_cells_are_not_read(tmp_path):
    for number, place in enumerate((0, 6000)):
        write_raster(tmp_path / f"{number}.tif", np.full((10, 10), 100.0), place, place, 1)
    given = {"FOLDER": str(tmp_path), "OUTPUT": "TEMPORARY_OUTPUT"}
    assert progress_at_refusal(f"would have {6010**2} cells", "importterrain", **given) == 0
    assert read_raster(run("importterrain", EXTENT=extent(0, -10, 10, 0), **given)["OUTPUT"]).bands.size == 100
    assert read_raster(run("importterrain", CELL_SIZE=10, **given)["OUTPUT"]).bands.size == 601**2


def test_xyz_lists_are_read_only_until_the_limit_is_passed(tmp_path):
    for number, place in enumerate((0, 6000, 10, 20)):
        points = (f"{ORIGIN[0] + place + x} {ORIGIN[1] + place + y} 100\n" for x in range(3) for y in range(3))
        (tmp_path / f"{number}.xyz").write_text("".join(points))
    given = {"FOLDER": str(tmp_path), "CRS": CRS, "OUTPUT": "TEMPORARY_OUTPUT"}
    assert progress_at_refusal("the limit is 25000000", "importterrain", **given) <= 40


def test_too_many_facade_receivers_are_not_placed(monkeypatch):
    # 4 façades of 20 m with a receiver every 2 m, on storeys at 2.8, 5.8 and 8.8 m.
    given = {"BUILDINGS": layer((box(0, 0, 20, 20), {"height": 10})), "SPACING": 2, "OUTPUT": "memory:"}
    monkeypatch.setattr(limits, "MAX_FEATURES", 120)
    assert len(rows(run("facadereceivers", **given)["OUTPUT"])) == 120
    monkeypatch.setattr(limits, "MAX_FEATURES", 119)
    assert progress_at_refusal("about 120 receivers", "facadereceivers", **given) == 0


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_a_list_with_too_many_rows_is_not_parsed(tmp_path, monkeypatch, newline):
    lines = ["x;y;lw;height", *(f"{ORIGIN[0] + x};{ORIGIN[1]};90;2" for x in range(3)), *[";;;"] * 9]
    (tmp_path / "list.csv").write_bytes(newline.join(lines).encode())
    given = {"INPUT": str(tmp_path / "list.csv"), "CRS": CRS, "OUTPUT_POINTS": "memory:"}
    monkeypatch.setattr(limits, "MAX_FEATURES", 3)
    assert len(rows(run("importsources", **given)["OUTPUT_POINTS"])) == 3
    monkeypatch.setattr(limits, "MAX_FEATURES", 2)
    monkeypatch.delattr(text_tables, "table_from_rows")
    assert progress_at_refusal("has 3 rows; the limit is 2", "importsources", **given) == 0
