"""Swapped axes, zone prefixes, and sources far from their receivers."""

import pytest
from qgis.core import QgsProcessingException

from noiseplanner.tests.support.layers import CRS, box, extent, layer, line, point, rows
from noiseplanner.tests.support.running import Log, run
from noiseplanner.tests.support.yard import houses, levels, receivers, refusal, reprojected, source

pytestmark = pytest.mark.usefixtures("qgis")


def swapped(given):
    features = []
    for row in rows(given):
        geometry = row.pop("geometry")
        geometry.get().swapXy()
        features.append((geometry.asWkt(), row))
    return layer(*features, crs=given.crs().authid(), name=given.name())


def model():
    return {"POINT_SOURCES": source(), "RECEIVERS": receivers(), "BUILDINGS": houses()}


@pytest.mark.parametrize("name", ["POINT_SOURCES", "RECEIVERS", "BUILDINGS"])
@pytest.mark.parametrize("crs", [CRS, "EPSG:4326", "EPSG:4647"])
def test_a_layer_with_swapped_axes(name, crs):
    log, given = Log(), model()
    given[name] = swapped(reprojected(given[name], crs))
    assert levels(log, **given) == pytest.approx(levels(**model()), abs=0.02)
    assert [text.split("”")[0] for text in log.warnings if "swapped" in text] == [f"Layer “{given[name].name()}"]


@pytest.mark.parametrize("name", ["POINT_SOURCES", "RECEIVERS", "BUILDINGS"])
@pytest.mark.parametrize(("crs", "label"), [("EPSG:4647", CRS), (CRS, "EPSG:4647"), ("EPSG:31467", "EPSG:31468")])
def test_a_zone_number_that_does_not_fit_the_crs(name, crs, label):
    log, given = Log(), model()
    given[name] = reprojected(given[name], crs, label)
    assert levels(log, **given) == pytest.approx(levels(**model()), abs=0.02)
    assert sum(f"taken to be in {crs}" in text for text in log.warnings) == 1


def test_an_austrian_layer_that_fits_its_crs_either_way():
    def at(east, north, **fields):
        return layer((f"Point ({east} {north})", {"height": 4, **fields}), crs="EPSG:31287")

    home = at(450060, 400000)
    assert levels(POINT_SOURCES=at(400000, 450000, lw=95), RECEIVERS=home) == levels(
        POINT_SOURCES=at(450000, 400000, lw=95), RECEIVERS=home
    )


@pytest.mark.parametrize(
    ("crs", "row", "place", "words"),
    [
        ("EPSG:31256", "-35012;260030", (-35012, 260030), "swapped"),
        ("EPSG:31256", "260030;-35012", (-35012, 260030), ""),
        (CRS, "32500000;5500000", (32500000, 5500000), "swapped"),
        ("EPSG:31287", "450000;400000", (400000, 450000), "both would fit"),
    ],
)
def test_a_survey_list(tmp_path, crs, row, place, words):
    log, path = Log(), tmp_path / "list.csv"
    path.write_text(f"Name;Y;X;LWA Tag;LWA Nacht\nfan;{row};95;90\n")
    made = run("importsources", log, INPUT=str(path), CRS=crs, OUTPUT_POINTS="memory:")["OUTPUT_POINTS"]
    assert {tuple(each["geometry"].asPoint()) for each in rows(made)} == {place}
    assert words in " ".join(log.warnings) and len(log.warnings) == bool(words)


def test_a_source_or_a_receiver_hundreds_of_kilometres_away_is_refused():
    fan = {"lw": 90, "height": 2}
    stray = layer((point(0, 0), fan), (point(0, 300_000), fan), name="plant")
    assert "“plant”, feature 2: It lies 300 km from where levels" in refusal(POINT_SOURCES=stray)
    assert "“homes”, feature 2: It lies 200 km from the nearest" in refusal(RECEIVERS=receivers((9, 0), (200_000, 0)))
    assert refusal(POINT_SOURCES=source(point(0, 300_000))).startswith("Layer “plant”: It lies 300 km")
    assert len(levels(POINT_SOURCES=stray, RECEIVERS=receivers((9, 0), (9, 300_000)))) == 2


def test_no_algorithm_passes_a_source_so_far_away(tmp_path):
    far, homes = 300_000, receivers(area_type="WA", lr_day=20, lr_night=20)
    fields = {"lek_day": 60, "lek_night": 45, "area_type": "B6", "lw_day": 60, "lw_night": 45}
    plots, near = (layer((box(-90, y, -50, y + 50), fields)) for y in (far, 0))
    plant = source(point(0, far), group="plant", variant="A")
    for algorithm, parameters in {
        "comparevariants": {"POINT_SOURCES": plant, "RECEIVERS": homes},
        "permittedpower": {"POINT_SOURCES": plant, "RECEIVERS": homes},
        "trafficcheck": {"POINT_SOURCES": plant, "RECEIVERS": homes},
        "noisegrid": {"POINT_SOURCES": plant, "EXTENT": extent(0, 0, 9, 9), "OUTPUT": str(tmp_path / "map.tif")},
        "contingents": {"PLOTS": plots, "RECEIVERS": homes, "OUTPUT_PLOTS": "memory:"},
        "permitcheck": {"PLOTS": plots, "PROJECT": plots, "RECEIVERS": homes},
        "zoningcheck": {"PLOTS": near, "POINT_SOURCES": plant, "OUTPUT_PLOTS": "memory:"},
    }.items():
        with pytest.raises(QgsProcessingException, match=r"300 km from"):
            run(algorithm, **{"OUTPUT": "memory:", **parameters})


def test_a_road_so_far_away_is_refused_too():
    road = layer((line((0, 300_000), (99, 300_000)), {"m_day": 100, "m_night": 10, "speed": 50}))
    with pytest.raises(QgsProcessingException, match="300 km from"):
        run("trafficlevels", ROADS=road, RECEIVERS=receivers(area_type="WA"), OUTPUT="memory:")
