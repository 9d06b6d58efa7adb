"""OUTPUT_PARTIALS and OUTPUT_PATHS of receiverlevels."""

import numpy as np
import pytest
from qgis.core import QgsProject

from noiseplanner.processing.acoustics.settings import Edition
from noiseplanner.processing.layers.results.conformance_cases import PLACEMENTS, load_cases
from noiseplanner.processing.layers.results.conformance_results import TOLERANCE
from noiseplanner.tests.support.layers import box, layer, line, point, rows
from noiseplanner.tests.support.oracle.terms import BANDS, added
from noiseplanner.tests.support.running import run, run_and_load

pytestmark = pytest.mark.usefixtures("qgis")
OUTPUTS = dict.fromkeys(("OUTPUT", "OUTPUT_PARTIALS", "OUTPUT_PATHS"), "memory:")


def works():
    fan = {"name": "Fan", "lw": 95, "spectrum": "pink", "height": 3, "directiv": "cardioid", "azimuth": 40, "kt": 3}
    return {
        "POINT_SOURCES": layer((point(0, 0), fan), (point(5, -20), {"name": "=1+1", "lw": 80, "height": 1, "k0": 3})),
        "LINE_SOURCES": layer((line((-20, -30), (30, -30)), {"name": "Route", "lw_unit": 63, "height": 1})),
        "AREA_SOURCES": layer((box(-20, 5, 0, 15), {"name": "Yard", "lw": 93, "height": 1, "hours": "7-15"})),
        "BUILDINGS": layer((box(25, -8, 37, 12), {"height": 8}), (box(0, 35, 70, 45), {"height": 12})),
        "ATTENUATION_AREAS": layer((box(45, -40, 70, 0), {"kind": "foliage", "height": 15})),
        "RECEIVERS": layer(*[(point(90, y), {"name": f"IO {y}", "area_type": "WA"}) for y in (5, -25)]),
        "C0": 2,
    }


def tables(**parameters):
    results = run("receiverlevels", **parameters, **OUTPUTS)
    return [rows(results[name]) for name in OUTPUTS]


def case_tables(name):
    case = next(case for case in load_cases() if case.name == name)
    return tables(**case.parameters(Edition.ISO_1996, PLACEMENTS["published"]))


def per_band(row, term):
    return [row[f"{term}{band}"] for band in BANDS]


@pytest.fixture(scope="module")
def outputs(qgis):
    return tables(**works())


def test_the_columns_of_the_partials_add_up_as_printed(outputs):
    partials = outputs[1]
    assert len(partials) == 8
    for row in partials:
        attenuation = sum(row[name] for name in ("adiv", "aatm", "agr", "abar", "amisc"))
        assert row["lw"] + row["dc"] - attenuation + row["refl"] == pytest.approx(row["la"], abs=1e-9)
        assert row["la"] - row["cmet"] == pytest.approx(row["level"], abs=1e-9)
        rated = sum(row[name] for name in ("level", "dt_day", "kt", "ki", "kr"))
        assert rated == pytest.approx(row["lr_day"], abs=0.0101)
    assert all(any(row[name] for row in partials) for name in ("dc", "agr", "abar", "amisc", "refl", "cmet"))


def test_partials_and_paths_add_up_to_their_receiver(outputs):
    for receiver in outputs[0]:
        partials, paths = ([row for row in table if row["receiver"] == receiver["name"]] for table in outputs[1:])
        assert added(row["la"] for row in partials) == pytest.approx(receiver["la"], abs=0.0101)
        assert added(row["lr_day"] for row in partials) == pytest.approx(receiver["lr_day"], abs=0.0101)
        assert added(row["la"] for row in paths) == pytest.approx(receiver["la"], abs=0.0101)
        assert sum(row["share"] for row in paths) == pytest.approx(100, abs=0.05)
        assert [row["rank_day"] for row in partials] == [1, 2, 3, 4]


def test_partials_describe_their_sources(outputs):
    described = {row["source"]: (row["type"], row["lw_unit"], row["size"], row["lw"]) for row in outputs[1]}
    assert described == {
        "Fan": ("point", None, None, 95),
        "=1+1": ("point", None, None, 80),
        "Route": ("line", 63, 50, 79.99),
        "Yard": ("area", 69.99, 200, 93),
    }


def test_the_bands_of_the_paths_add_up_as_printed(outputs):
    paths = outputs[2]
    assert {row["kind"] for row in paths} == {"direct", "top", "left", "right", "reflection"}
    for row in paths:
        for band in (band for band in BANDS if row[f"l{band}"] is not None):
            attenuation = row["adiv"] + sum(row[f"{name}{band}"] for name in ("aatm", "agr", "abar", "amisc", "loss"))
            assert row[f"lw{band}"] + row[f"dc{band}"] - attenuation == pytest.approx(row[f"l{band}"], abs=1e-9)
    assert all(row["l500"] and row["l63"] is None for row in paths if row["source"] == "Yard")


def test_the_paths_of_t09_have_the_published_terms():
    _, (partial,), (top, left) = case_tables("T09")
    assert (partial["adiv"], partial["distance"]) == pytest.approx((56.76, 194.19), abs=0.011)
    assert (top["kind"], left["kind"], top["z"], left["z"]) == pytest.approx(("top", "left", 0.13, 0.61), abs=0.01)
    assert per_band(top, "agr") == pytest.approx([-3.68, 0.51, 6.31, 6.43, 0.43, -1.37, -1.37, -1.37], abs=0.021)
    assert per_band(top, "aatm") == pytest.approx([0.02, 0.06, 0.21, 0.54, 0.97, 1.75, 4.45, 14.87], abs=0.021)
    assert per_band(left, "abar")[4:] == pytest.approx([15.93, 18.77, 21.69, 24.66], abs=0.021)
    corners = np.array([(p.x(), p.y(), p.z()) for p in top["geometry"].vertices()])
    assert corners == pytest.approx(np.array([(10, 10, 1), (176.83, 45.12, 6), (200, 50, 4)]), abs=0.01)


def test_the_reflection_of_t19_has_the_published_terms():
    _, (partial,), (_, reflection) = case_tables("T19")
    assert partial["refl"] == pytest.approx(42.02 - 40.59, abs=0.021)
    assert per_band(reflection, "l")[:2] == [None, None]
    assert per_band(reflection, "l")[3:] == pytest.approx([26.81, 31.59, 31.63, 27.62, 19.18], abs=TOLERANCE)


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_paths_keep_their_heights_in_a_file_and_are_styled(tmp_path, suffix):
    run_and_load("receiverlevels", **works(), OUTPUT="memory:", OUTPUT_PATHS=str(tmp_path / f"paths.{suffix}"))
    (paths,) = (each for each in QgsProject.instance().mapLayers().values() if "paths." in each.source())
    kinds, first = {category.value() for category in paths.renderer().categories()}, rows(paths)[0]
    QgsProject.instance().clear()
    assert kinds == {"direct", "top", "left", "right", "reflection"}
    assert [vertex.z() for vertex in first["geometry"].vertices()][-1] == 4
