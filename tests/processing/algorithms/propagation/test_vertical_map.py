import pytest
from qgis.core import QgsProcessingException
from qgis.PyQt.QtGui import QImage

from noiseplanner.processing.layers.styles.noise import noise_colour
from noiseplanner.tests.support.layers import box, layer, line, point, rows
from noiseplanner.tests.support.running import run

CUT = line((-10, 0), (30, 0), (30, 20))


def site(kind):
    shared = {
        "WALLS": layer((line((9, -30), (9, 30)), {"height": 3})),
        "BUILDINGS": layer((box(20, -4, 26, 4), {"height": 6})),
    }
    if kind == "plant":
        return shared | {"POINT_SOURCES": layer((point(0, 0), {"lw": 95, "height": 1, "hours": "6-23"}))}
    return shared | {"ROADS": layer((line((0, -40), (0, 40)), {"lw_day": 80, "lw_night": 72}))}


def section(path, kind="plant", lines=(CUT,), **parameters):
    algorithm = "verticalmap" if kind == "plant" else "trafficverticalmap"
    parameters = {"CELL_SIZE": 4, "SECTION_LINES": layer(*((each, {"name": "A"}) for each in lines)), **parameters}
    return rows(run(algorithm, OUTPUT=str(path), OUTPUT_POINTS="memory:", **site(kind) | parameters)["OUTPUT_POINTS"])


@pytest.mark.parametrize("kind, algorithm", [("plant", "receiverlevels"), ("road", "trafficlevels")])
def test_each_cell_has_the_level_of_a_receiver_there(qgis, tmp_path, kind, algorithm):
    cells = section(tmp_path / "map.pdf", kind, TOLERANCE=0, BUILDINGS=None)
    assert len(cells) == 15 * 4 and max(cell["station"] for cell in cells) == 58
    receivers = layer(*((cell["geometry"].asWkt(), {"height": cell["height"]}) for cell in cells))
    expected = rows(run(algorithm, RECEIVERS=receivers, OUTPUT="memory:", **site(kind) | {"BUILDINGS": None})["OUTPUT"])
    for name in ("lr_day", "lr_night"):
        assert [cell[name] for cell in cells] == pytest.approx([row[name] for row in expected], abs=0.02)
    quick = section(tmp_path / "map.pdf", kind, BUILDINGS=None)
    assert [cell["lr_day"] for cell in quick] == pytest.approx([row["lr_day"] for row in expected], abs=0.6)


def test_the_picture_shows_the_classes_and_no_cell_lies_in_a_building_or_a_berm(qgis, tmp_path):
    berms = layer((line((22, 12), (40, 12)), {"height": 4}))
    cells = section(tmp_path / "map.png", BERMS=berms, CELL_SIZE=2, HEADROOM=4)
    assert max(cell["elevation"] for cell in cells) == 9 and min(cell["height"] for cell in cells) > 0
    assert min(cell["elevation"] for cell in cells if 30 < cell["station"] < 36) == 7
    image = QImage(str(tmp_path / "map.png"))
    drawn = {image.pixelColor(x, y).name() for x in range(260, 2260, 10) for y in range(400, 1000, 10)}
    assert {noise_colour(cell["lr_day"]) for cell in cells if 45 < cell["lr_day"] < 80} | {
        "#a8a8a8",
        "#ddd3b8",
    } <= drawn


@pytest.mark.parametrize(
    "name, parameters, reason",
    [("map.png", {"lines": (CUT, CUT)}, "holds one section"), ("map.pdf", {"CELL_SIZE": 0.1, "HEADROOM": 99}, "limit")],
)
def test_what_cannot_be_drawn_is_refused(qgis, tmp_path, name, parameters, reason):
    with pytest.raises(QgsProcessingException, match=reason):
        section(tmp_path / name, **parameters)
    assert not list(tmp_path.iterdir())
