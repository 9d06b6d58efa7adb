import pytest
from qgis.core import QgsProject

from noiseplanner.tests.support.layers import layer, line
from noiseplanner.tests.support.running import run
from noiseplanner.tests.support.sheets import legend_of, texts_of
from noiseplanner.tests.support.traffic.insulation import facade_points, outdoor_grid, road_map


@pytest.fixture
def printed(qgis, tmp_path):
    """The sheet's legend, and its other texts in one string."""

    def export(**parameters):
        run("exportmap", OUTPUT=str(tmp_path / "map.png"), DPI=50, **parameters)
        layout = QgsProject.instance().layoutManager().layouts()[-1]
        return legend_of(layout), " ".join(texts_of(layout))

    yield export
    QgsProject.instance().clear()


def test_the_sheet_of_facade_levels(printed):
    track = layer((line((-10, -10), (40, -10)), {}))
    points = facade_points(road_day=None, rail_day=50, rules="16. BImSchV")
    legend, text = printed(KIND=3, RECEIVERS=points, RAILWAYS=track, BAND="lr_night", STOREY=1)
    assert legend == ["Railway", "over 35 to 40 dB(A)", "over 45 to 50 dB(A)", "Exceeded"]
    assert all(part in text for part in ("Façade level map", "floor 1", "Schall 03", "Rated by 16. BImSchV"))
    assert "RLS-19" not in text


def test_a_site_plan_has_plain_facade_points(printed):
    assert printed(KIND=0, RECEIVERS=facade_points())[0] == ["Façade point"]


def test_a_traffic_map_names_its_method_and_shows_facade_levels(printed, tmp_path):
    legend, text = printed(KIND=1, GRID=road_map(tmp_path / "roads.tif"), BAND="lr_night", RECEIVERS=facade_points())
    assert all(part in text for part in ("Traffic noise map", "Rating level at night", "RLS-19", "loudest storey"))
    assert "Exceeded" in legend


@pytest.mark.parametrize(
    ("band", "duty", "ranges"),
    [(None, "Bedrooms need ventilation", "III IV V VI"), ("outer_day", "Outdoor living areas", "II III IV V")],
)
def test_the_sheets_of_sound_insulation(printed, tmp_path, band, duty, ranges):
    legend, text = printed(KIND=4, INSULATION=outdoor_grid(tmp_path)["OUTPUT_AREAS"], BAND=band)
    assert legend[0].startswith(duty)
    assert [entry.split()[1].rstrip(":") for entry in legend[1:]] == ranges.split()
    assert "DIN 4109" in text and "Required insulation" in text
