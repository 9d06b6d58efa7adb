"""Variants of sources and obstacles.

By ISO 9613-2 at 500 Hz over hard ground, 92 dB give 92 - 51 - 0.19 + 3 = 43.81 dB at 100 m. A screen 4 m over the ray
and 10 m from the source has z = 0.859 m and Kmet = 0.888, so Dz = 10 lg(3 + 20 / 0.68 z Kmet) = 14.05 dB.
"""

import pytest
from pytest import approx
from qgis.core import QgsProcessingException

from noiseplanner.processing.acoustics.propagation import Propagator
from noiseplanner.tests.support.layers import box, extent, layer, line, point, read_raster, rows
from noiseplanner.tests.support.running import Log, run
from noiseplanner.tests.support.sheets import workbook

pytestmark = pytest.mark.usefixtures("qgis")

FREE, SCREENED = 43.81, 29.76
SCREEN = line((10, -30), (10, 30))


def sources(*fields):
    return layer(*((point(0, 0), {"lw": 92, "height": 2, **own}) for own in fields or [{}]))


def wall(variant):
    return layer((SCREEN, {"name": "Screen", "height": 6, "variant": variant}), name="walls")


def scene(**parameters):
    usual = {"POINT_SOURCES": sources(), "RECEIVERS": layer((point(100, 0), {"area_type": "WA", "height": 2}))}
    return {**usual, "GROUND_FACTOR": 0, "LATERAL": False, "REFLECTION_ORDER": 0, **parameters}


def night(log=None, **parameters):
    return rows(run("receiverlevels", log, **scene(**parameters), OUTPUT="memory:")["OUTPUT"])[0]["lr_night"]


def compared(output="OUTPUT", **parameters):
    return rows(run("comparevariants", **scene(**parameters), **{"OUTPUT": "memory:", output: "memory:"})[output])


def test_a_wall_screens_only_in_its_variant():
    log = Log()
    assert night(log, WALLS=wall("Wall")) == approx(FREE, abs=0.02)
    assert log.warnings == [
        "Layer “walls”: No variant is chosen, so its features of these variants are left out: Wall."
    ]
    assert night(WALLS=wall("Wall"), VARIANT="wall") == approx(SCREENED, abs=0.02)
    assert night(WALLS=wall("a; b"), VARIANT="b") == approx(SCREENED, abs=0.02)


@pytest.mark.parametrize(("variant", "expected"), [(None, FREE), ("wall", SCREENED)])
def test_in_a_map(variant, expected):
    grid = {"EXTENT": extent(95, -5, 105, 5), "CELL_SIZE": 10, "GRID_HEIGHT": 2, "OUTPUT": "TEMPORARY_OUTPUT"}
    made = run("noisegrid", **scene(WALLS=wall("wall"), RECEIVERS=None), VARIANT=variant, **grid)["OUTPUT"]
    assert read_raster(made)["lr_night"].item() == approx(expected, abs=0.02)


@pytest.mark.parametrize(
    ("name", "values"),
    [("BUILDINGS", {"height": 6}), ("GROUND", {"g": 1}), ("ATTENUATION_AREAS", {"kind": "foliage", "height": 20})],
)
def test_buildings_ground_and_attenuation_areas(name, values):
    common, planned = (layer((box(5, -30, 60, 30), {**values, "variant": each})) for each in (None, "planned"))
    assert night(**{name: planned}) == approx(FREE, abs=0.02)
    assert night(**{name: planned}, VARIANT="planned") == night(**{name: common}) < FREE - 1


def test_the_comparison_propagates_once_for_each_set_of_obstacles(monkeypatch):
    calls, immission = [], Propagator.immission
    monkeypatch.setattr(Propagator, "immission", lambda *given: calls.append(1) or immission(*given))
    plant = sources({"name": "old"}, {"name": "new", "lw": 95, "variant": "more; both"})
    found = compared(POINT_SOURCES=plant, WALLS=wall("Both; wall"))
    assert [row["variant"] for row in found] == [None, "more", "both", "wall"] and len(calls) == 2
    more = 4.76  # 10 lg(1 + 10^0.3)
    assert [row["lr_night"] for row in found] == approx([FREE, FREE + more, SCREENED + more, SCREENED], abs=0.02)
    assert [row["diff_night"] for row in found] == approx([0, more, more - 14.05, -14.05], abs=0.02)
    assert [row["verdict"] for row in found] == ["exceeded", "exceeded", "ok", "ok"]


def test_a_source_may_stand_where_another_variant_has_a_building():
    plant = layer(
        (point(0, 0), {"name": "yard", "lw": 92, "height": 2, "variant": "open"}),
        (point(0, 0), {"name": "fan", "lw": 70, "height": 7, "variant": "hall"}),
    )
    inputs = {"POINT_SOURCES": plant, "BUILDINGS": layer((box(-5, -5, 5, 5), {"height": 6, "variant": "hall"}))}
    assert [row["top_night"] for row in compared(**inputs)] == ["yard", "fan"]
    assert [row["source"] for row in compared("OUTPUT_RANKING", **inputs)] == ["yard", "fan"]


def test_a_variant_without_a_source_is_refused():
    inputs = {"POINT_SOURCES": sources({"variant": "a"}), "WALLS": wall("b")}
    with pytest.raises(QgsProcessingException, match="“b” has no source"):
        compared(**inputs)
    with pytest.raises(QgsProcessingException, match="“b” has no source"):
        night(**inputs, VARIANT="b")


def test_the_terrain_has_no_variants():
    lines = layer(*((line((-50, y), (150, y)), {"elevation": 0, "variant": "berm"}) for y in (-50, 50)))
    with pytest.raises(QgsProcessingException, match="field “variant”: The terrain is the same in every variant"):
        night(TERRAIN_LINES=lines)


def test_a_comma_is_refused():
    with pytest.raises(QgsProcessingException, match="field “variant”, value “A, B”: A comma is ambiguous"):
        night(POINT_SOURCES=sources({"variant": "A, B"}, {"variant": "A"}), VARIANT="A")
    with pytest.raises(QgsProcessingException, match="A comma is ambiguous"):
        night(WALLS=wall("3,5 m"))


def test_the_report_lists_only_the_obstacles_of_its_variant():
    for variant in ("", "wall"):
        made = run("report", **scene(WALLS=wall("wall")), VARIANT=variant, OUTPUT_XLSX="TEMPORARY_OUTPUT")
        cells = [cell for table in workbook(made["OUTPUT_XLSX"]).values() for row in table for cell in row.values()]
        assert ("Screen" in cells) == bool(variant)
