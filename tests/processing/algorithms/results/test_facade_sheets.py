import unicodedata

import pytest

from noiseplanner.tests.support.insulation import facade_points, outdoor_grid, road_map
from noiseplanner.tests.support.layers import layer, line
from noiseplanner.tests.support.running import run
from noiseplanner.tests.support.sheets import pdf_pages

pytestmark = pytest.mark.usefixtures("qgis")


def printed(tmp_path, **parameters):
    run("exportmap", OUTPUT=str(tmp_path / "map.pdf"), ADD_LAYOUT=False, DPI=50, **parameters)
    return " ".join(unicodedata.normalize("NFKC", pdf_pages(tmp_path / "map.pdf")[0]).split())


def test_the_sheet_of_facade_levels(tmp_path):
    track = layer((line((-10, -10), (40, -10)), {}))
    points = facade_points(road_day=None, rail_day=50, rules="16. BImSchV")
    text = printed(tmp_path, KIND=3, RECEIVERS=points, RAILWAYS=track, BAND="lr_night", STOREY=1)
    for part in ("Façade level map", "At façades: floor 1", "Schall 03", "Rated by 16. BImSchV", "Exceeded", "Railway"):
        assert part in text
    assert "RLS-19" not in text and "over 45 to 50" in text and "over 55 to 60" not in text


def test_the_sheet_of_a_traffic_map_names_its_method(tmp_path):
    text = printed(tmp_path, KIND=1, GRID=road_map(tmp_path / "roads.tif"), BAND="road_night")
    assert "Road traffic at night" in text and "RLS-19" in text


@pytest.mark.parametrize(
    ("band", "present", "absent"),
    [(None, ["Range VI", "ventilation"], "Range II:"), ("outer_day", ["Range II:", "Outdoor living"], "Range VI")],
)
def test_the_sheets_of_sound_insulation(tmp_path, band, present, absent):
    text = printed(tmp_path, KIND=4, INSULATION=outdoor_grid(tmp_path)["OUTPUT_AREAS"], BAND=band)
    assert all(part in text for part in (*present, "DIN 4109", "IV 70 40")) and absent not in text
