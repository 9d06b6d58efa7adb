import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsExpression, QgsExpressionContext, QgsProcessingException, QgsProject

from noiseplanner.tests.support.layers import box, extent, layer, point, read_raster, rows, write_raster
from noiseplanner.tests.support.running import Log, run, run_and_load
from noiseplanner.tests.support.sheets import noise_map

pytestmark = pytest.mark.usefixtures("qgis")

WEST, EAST, ALL = box(0, 0, 50, 100), box(50, 0, 100, 100), box(0, 0, 100, 100)


def conflicts(grid, *zones, log=None, **parameters):
    outputs = {"OUTPUT": "TEMPORARY_OUTPUT", "OUTPUT_ZONES": "TEMPORARY_OUTPUT"}
    results = run("conflictmap", log, GRID=grid, ZONING=layer(*zones), **outputs, **parameters)
    return read_raster(results["OUTPUT"]), rows(results["OUTPUT_ZONES"])


def test_levels_are_rounded_half_up_before_they_are_compared(tmp_path):
    day = np.full((10, 10), 60.49)
    day[0, :3] = 60.5
    excess, (west, east) = conflicts(
        noise_map(tmp_path / "map.tif", day, 40, AREA_TYPE=""),
        (WEST, {"area_type": "MI"}),
        (EAST, {"area_type": "Gewerbegebiet"}),
    )
    assert [excess.at(*place).tolist() for place in ((5, 95), (5, 5), (95, 5))] == [[1, -5], [0, -5], [-5, -10]]
    assert [west[name] for name in ("verdict", "lr_day", "exc_day", "over_day", "over_night")] == [
        "exceeded",
        60.5,
        1,
        300,
        0,
    ]
    assert (east["verdict"], east["lim_day"], east["covered"]) == ("ok", 65, 100)


def test_own_limits_overlaps_and_gaps(tmp_path):
    log = Log()
    excess, zones = conflicts(
        noise_map(tmp_path / "map.tif", 58, AREA_TYPE="MI"),
        (box(0, 0, 20, 20), {"area_type": "MI", "lim_day": 56}),
        (box(-50, 0, 50, 100), {"area_type": "MI"}),
        (box(80, 0, 100, 20), {"area_type": "PARK"}),
        (box(300, 0, 400, 20), {"area_type": "MI"}),
        log=log,
    )
    assert [excess.at(x, 5)[0] for x in (5, 35)] == [2, -2]
    assert np.isnan(excess["exc_day"][:, 5:]).all() and np.isnan(excess["exc_night"]).all()
    assert [(zone["verdict"], zone["covered"]) for zone in zones] == [
        ("exceeded", 100),
        ("incomplete", 50),
        ("no_limit", 100),
        (None, 0),
    ]
    assert len(log.warnings) == 2


def test_a_residential_zone_is_never_rated_without_its_surcharge(tmp_path):
    plain, raised = (
        noise_map(tmp_path / "mi.tif", 54, AREA_TYPE=""),
        noise_map(tmp_path / "wa.tif", 55.93, AREA_TYPE="wa"),
    )
    zones = (WEST, {"area_type": "WA"}), (EAST, {"area_type": "MI"})
    with pytest.raises(QgsProcessingException, match=r"“WA”.*surcharge for rest periods"):
        conflicts(plain, *zones)
    assert [zone["exc_day"] for zone in conflicts(plain, *zones, GRID_REST=raised)[1]] == [1, -6]
    log = Log()
    assert [zone["exc_day"] for zone in conflicts(raised, *zones, log=log)[1]] == [1, -4]
    assert "overstates" in log.warnings[0]
    with pytest.raises(QgsProcessingException, match="must be calculated like"):
        conflicts(plain, *zones, GRID_REST=noise_map(tmp_path / "other.tif", 56, AREA_TYPE="WA", VARIANT="late"))


def test_the_rules_are_the_map_s_unless_others_fit_it(tmp_path):
    austrian, german = (noise_map(tmp_path / f"{rules}.tif", 50, 40, RULES=rules, AREA_TYPE="") for rules in "20")
    assert conflicts(austrian, (ALL, {"area_type": "B3"}))[1][0]["lim_day"] == 55
    core = (ALL, {"use": "MK"})
    limits = [conflicts(german, core, AREA_TYPE_FIELD="use", RULES=rules)[1][0]["lim_day"] for rules in (None, 1)]
    assert limits == [60, 65]
    with pytest.raises(QgsProcessingException, match="rating times of other rules"):
        conflicts(german, (ALL, {"area_type": "B3"}), RULES=2)
    with pytest.raises(QgsProcessingException, match="No zone with a limit"):
        conflicts(german, (ALL, {"area_type": "B3"}))


def test_a_calculated_map_and_its_sum_know_that_they_lack_the_surcharge():
    source = layer((point(-30, 0), {"lw": 98, "height": 2}))
    grid = run(
        "noisegrid", POINT_SOURCES=source, EXTENT=extent(0, 0, 100, 100), CELL_SIZE=50, OUTPUT="TEMPORARY_OUTPUT"
    )
    total = run("gridsum", GRIDS=[grid["OUTPUT"]] * 2, OUTPUT="TEMPORARY_OUTPUT")
    for made in (grid, total):
        with pytest.raises(QgsProcessingException, match="which the noise map lacks"):
            conflicts(made["OUTPUT"], (ALL, {"area_type": "WA"}))


def test_a_cell_has_the_excess_of_a_receiver_at_its_centre():
    sources = {"POINT_SOURCES": layer((point(-30, 0), {"lw": 98, "height": 2})), "OUTPUT": "TEMPORARY_OUTPUT"}
    grid = run("noisegrid", EXTENT=extent(0, 0, 100, 100), CELL_SIZE=20, TOLERANCE=0, AREA_TYPE="WA", **sources)
    excess, _ = conflicts(grid["OUTPUT"], (ALL, {"area_type": "WA"}))
    receivers = layer(*((point(x, 10), {"area_type": "WA"}) for x in range(10, 100, 20)))
    rated = rows(run("receiverlevels", RECEIVERS=receivers, **sources)["OUTPUT"])
    assert excess.bands[:, -1].T.tolist() == [[each["exc_day"], each["exc_night"]] for each in rated]


def calculated(tmp_path, terrain_east, log=None, power=70):
    """10 × 10 cells, of which a house takes four. The terrain ends at `terrain_east`."""
    terrain = write_raster(tmp_path / "terrain.tif", np.full((70, (terrain_east + 20) // 2), 100), -20, 120, 2)
    site = {"TERRAIN": terrain, "BUILDINGS": layer((box(10, 40, 30, 60), {"height": 9}))}
    grid = {"EXTENT": extent(0, 0, 100, 100), "CELL_SIZE": 10, "OUTPUT": str(tmp_path / "map.tif")}
    return run("noisegrid", log, POINT_SOURCES=layer((point(-10, 0), {"lw": power, "height": 2})), **site, **grid)[
        "OUTPUT"
    ]


def coverage(grid, *areas, log=None):
    zones = conflicts(grid, *((area, {"area_type": "MI"}) for area in areas), log=log)[1]
    return [(zone["verdict"], zone["covered"]) for zone in zones]


def test_a_zone_beyond_the_terrain_stays_open_but_buildings_are_no_gap(tmp_path):
    log = Log()
    grid = calculated(tmp_path, 60, log)
    assert "100 cells, 40 lie outside the terrain" in log.warnings[0]
    total = run("gridsum", GRIDS=[grid, grid], OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]
    for made in (grid, total):
        log = Log()
        found = coverage(made, WEST, EAST, ALL, box(70, 0, 100, 100), log=log)
        assert found == [("ok", 100), ("incomplete", 20), ("incomplete", 60), (None, 0)]
        assert len(log.warnings) == 3 and "only 20 %" in log.warnings[0]


def test_the_parts_not_calculated_are_a_layer_and_the_zones_say_so(tmp_path):
    areas = {"whole": WEST, "beyond": box(50, 0, 130, 100), "outside": box(200, 0, 210, 10)}
    zoning = layer(*((area, {"name": name, "area_type": "MI"}) for name, area in areas.items()))
    outputs = dict.fromkeys(("OUTPUT", "OUTPUT_ZONES", "OUTPUT_GAPS"), "TEMPORARY_OUTPUT")
    results = run_and_load("conflictmap", GRID=calculated(tmp_path, 60), ZONING=zoning, **outputs)
    zones, parts = (QgsProject.instance().mapLayer(results[name]) for name in ("OUTPUT_ZONES", "OUTPUT_GAPS"))
    assert [(part["name"], part["area_m2"]) for part in rows(parts)] == [("beyond", 70 * 100), ("outside", 100)]
    assert parts.renderer().symbol().symbolLayer(1).layerType() == "LinePatternFill"
    label, context = (
        QgsExpression(zones.labeling().rootRule().children()[0].settings().fieldName),
        QgsExpressionContext(),
    )
    texts = [context.setFeature(zone) or label.evaluate(context) for zone in zones.getFeatures()]
    assert texts == ["MI", "MI\nonly 13 % calculated", "MI\nonly 0 % calculated"]


def test_a_level_lost_in_a_subtraction_is_no_silent_night(tmp_path):
    """The rest of 60.05 and 60 dB would be 40.6 dB, which is over the limit."""
    total, part = (
        noise_map(tmp_path / f"{day}.tif", day, night, AREA_TYPE="") for day, night in ((60, 60.05), (55, 60))
    )
    rest = run("griddifference", GRID=total, REFERENCE=part, METHOD=1, OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]
    zone = conflicts(rest, (ALL, {"area_type": "MI", "lim_night": 40}))[1][0]
    assert (zone["verdict"], zone["exc_day"], zone["exc_night"]) == ("incomplete", -2, None)


def test_an_excess_in_the_calculated_part_decides(tmp_path):
    assert coverage(calculated(tmp_path, 60, power=100), ALL) == [("exceeded", 60)]


def test_the_gaps_follow_the_map_into_another_crs(tmp_path):
    zones = layer(*((area, {"area_type": "MI"}) for area in (box(8, 20, 45, 80), box(20, 20, 80, 80))))
    turned = run("native:reprojectlayer", INPUT=zones, TARGET_CRS="EPSG:31467", OUTPUT="memory:")["OUTPUT"]
    outputs = {"OUTPUT": "TEMPORARY_OUTPUT", "OUTPUT_ZONES": "memory:"}
    found = rows(run("conflictmap", GRID=calculated(tmp_path, 60), ZONING=turned, **outputs)["OUTPUT_ZONES"])
    assert [zone["verdict"] for zone in found] == ["ok", "incomplete"]


def test_in_a_map_clipped_elsewhere_all_nodata_is_a_gap(tmp_path):
    log, clipped = Log(), str(tmp_path / "clipped.tif")
    gdal.Translate(clipped, calculated(tmp_path, 120), srcWin=[0, 0, 5, 10])
    assert coverage(clipped, WEST, log=log) == [("incomplete", 92)]
    assert "does not record which" in log.warnings[0]


def test_cells_that_overhang_the_extent_have_their_terrain(tmp_path):
    log, terrain = Log(), write_raster(tmp_path / "terrain.tif", np.full((400, 400), 100), -100, 200, 1)
    grid = {"EXTENT": extent(0, 0, 101, 101), "CELL_SIZE": 100, "OUTPUT": "TEMPORARY_OUTPUT"}
    made = run("noisegrid", log, POINT_SOURCES=layer((point(0, 0), {"lw": 90, "height": 2})), TERRAIN=terrain, **grid)
    assert np.isfinite(read_raster(made["OUTPUT"])["la"]).all() and not log.warnings
