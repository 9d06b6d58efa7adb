import pytest
from qgis.core import QgsGeometry, QgsProcessingException

from noiseplanner.tests.support.layers import layer, line, point, polygon, rows
from noiseplanner.tests.support.running import run

pytestmark = pytest.mark.usefixtures("qgis")

YARD = polygon([(0, 0), (80, 0), (80, 20), (40, 40), (0, 40)], [(20, 15), (30, 15), (30, 25), (20, 25)])
OUTPUTS = ("OUTPUT", "OUTPUT_LINES", "OUTPUT_AREAS")


def parts(receiver):
    results = run(
        "subdivide",
        AREA_SOURCES=layer((YARD, {"name": "yard", "lw_unit": 60, "height": 1})),
        LINE_SOURCES=layer((line((0, 50), (60, 50), (60, 90)), {"name": "drive", "lw": 90, "height": 1})),
        RECEIVERS=layer((point(40, -5), {"name": "near"}), (point(40, -900), {"name": "far"})),
        RECEIVER=receiver,
        **dict.fromkeys(OUTPUTS, "memory:"),
    )
    return [rows(results[name]) for name in OUTPUTS]


def test_the_parts_tile_their_source_and_keep_its_power():
    centres, lines, areas = parts(None)
    assert len(centres) == len(lines) + len(areas)
    for pieces, size, power in ((lines, 100, 1e9), (areas, 2700, 2700e6)):
        assert sum(row["share"] for row in pieces) == pytest.approx(1, abs=1e-6)
        assert sum(10 ** (row["lw"] / 10) for row in pieces) == pytest.approx(power, rel=2e-3)
        assert [row["size"] for row in pieces] == pytest.approx([row["share"] * size for row in pieces], abs=0.01)
    union = QgsGeometry.unaryUnion([row["geometry"] for row in areas])
    assert union.symDifference(QgsGeometry.fromWkt(YARD)).area() < 0.01


def test_a_near_receiver_gets_smaller_parts():
    near, far = parts("near")[2], parts("FAR")[2]
    assert {row["receiver"] for row in far} == {"far"}
    assert len(near) > 4 * len(far)
    by_distance = sorted(near, key=lambda row: row["distance"])
    assert by_distance[0]["size"] < max(row["size"] for row in by_distance[-10:])


def test_an_unknown_receiver_is_named():
    with pytest.raises(QgsProcessingException, match="No receiver is called “nobody”"):
        parts("nobody")
