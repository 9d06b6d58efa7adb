"""The oracle has to meet the published cases itself before it may judge the engine."""

import json

import numpy as np
import pytest
from shapely import wkt

from noiseplanner.processing.acoustics.scene import GroundArea, Scene, Wall
from noiseplanner.processing.acoustics.settings import Edition, GroundMethod, Settings
from noiseplanner.tests.support.oracle.levels import Oracle
from noiseplanner.tests.support.oracle.terms import A_WEIGHTS, BANDS, a_weighted
from noiseplanner.tests.support.paths import ROOT
from noiseplanner.tests.support.scenes import house, raster

CASES = json.loads((ROOT / "resources/conformance/iso17534-3.json").read_text(encoding="utf-8"))["cases"]


def scene_of(layers):
    def features(name):
        return [(wkt.loads(feature["wkt"]), feature) for feature in layers.get(name, [])]

    # Wherever a ray runs, the contours of every case describe this ramp.
    rise = 10 * ("TERRAIN_LINES" in layers)
    scene = Scene(
        [],
        [house(shape, row["elevation"]) for shape, row in features("BUILDINGS")],
        [Wall(shape, [row.get(f"alpha{band}", 0.2) for band in BANDS]) for shape, row in features("WALLS")],
        [GroundArea(shape, row["g"]) for shape, row in features("GROUND")],
        terrain=raster(lambda x, y: rise * np.clip((x - 120) / 65, 0, 1)),
    )
    ends = features("POINT_SOURCES") + features("RECEIVERS")
    return scene, *[(p.x, p.y, scene.terrain.elevation(p.x, p.y) + row["height"]) for p, row in ends]


@pytest.mark.parametrize("edition", Edition)
@pytest.mark.parametrize("name", CASES)
def test_the_oracle_meets_the_case(name, edition):
    case, given = CASES[name], CASES[name]["parameters"]
    settings = Settings(
        edition,
        GroundMethod(given["GROUND_METHOD"]),
        given.get("GROUND_FACTOR", 0.5),
        given["TEMPERATURE"],
        given["HUMIDITY"],
        reflection_order=given["REFLECTION_ORDER"],
    )
    scene, source, receiver = scene_of(case["layers"])
    bands = Oracle(scene, settings).bands(source, receiver, [93] * 8)
    assert [*np.add(bands, A_WEIGHTS), a_weighted(bands)] == pytest.approx(case[edition.name], abs=0.05)
