import numpy as np
import pytest
from qgis.core import QgsProcessingException
from qgis.PyQt.QtGui import QImage

from noiseplanner.tests.support.layers import box, layer, line, point, rows, write_raster
from noiseplanner.tests.support.running import Log, run
from noiseplanner.tests.support.traffic.railways import trains

pytestmark = pytest.mark.usefixtures("qgis")


def site(source=None, *receivers):
    """A fan that is about 5 dB too loud at night."""
    receivers = receivers or [(point(0, 30), {"name": "house", "area_type": "WA", "height": 2})]
    fan = {"name": "fan", "lw": 88, "height": 1, **(source or {})}
    return {"POINT_SOURCES": layer((point(0, -4), fan)), "RECEIVERS": layer(*receivers)}


def sized(given, candidate=None, **parameters):
    parameters.setdefault(
        "CANDIDATES", layer((line((-15, 0), (15, 0)), {"name": "A", "h_max": 5, **(candidate or {})}))
    )
    return run("sizewalls", **given, **parameters, OUTPUT="memory:", OUTPUT_REMAINING="memory:")


def levels(given, walls=None, algorithm="receiverlevels", **parameters):
    return rows(run(algorithm, **given, **parameters, WALLS=walls, OUTPUT="memory:")["OUTPUT"])


def verdicts(*arguments, **parameters):
    return [row["verdict"] for row in levels(*arguments, **parameters)]


def test_the_output_passes_as_walls_on_a_slope(tmp_path):
    ground = np.add.outer(np.arange(60) * -0.05, np.sin(np.arange(60) / 3) * 0.3) + 100
    given = site() | {"TERRAIN": str(write_raster(tmp_path / "dem.tif", ground, -60, 60, 2) or tmp_path / "dem.tif")}
    result = sized(given, {"alpha": 0.6, "elevation": 120})
    segments = rows(result["OUTPUT"])
    assert (verdicts(given), verdicts(given, result["OUTPUT"])) == (["exceeded"], ["ok"])
    assert result["AREA"] == pytest.approx(sum(row["height"] * row["geometry"].length() for row in segments))
    assert {row["alpha"] for row in segments} == {0.6}
    assert "Its absorption is at least 0.6." in result["CONDITIONS"]


def test_peaks_of_a_line_need_a_wall_too():
    given = {**site(), "POINT_SOURCES": None}
    given["LINE_SOURCES"] = layer((line((-8, -3), (8, -3)), {"lw": 60, "height": 1, "lw_max": 105}))
    assert levels(given)[0]["rule"] == "peak"
    assert verdicts(given, sized(given)["OUTPUT"]) == ["ok"]


def test_the_margin_is_kept():
    given = site()
    assert (
        levels(given, sized(given, MARGIN=3)["OUTPUT"])[0]["lr_night"]
        < 37.5
        < levels(given, sized(given)["OUTPUT"])[0]["lr_night"]
    )


def test_lengths_and_steps_are_as_asked():
    segments = rows(sized(site({"lw": 90}), SEGMENT_LENGTH=3, HEIGHT_STEP=0.4, MAX_STEP=0.8)["OUTPUT"])
    heights = np.zeros(10)
    for row in segments:
        heights[round((row["geometry"].centroid().asPoint().x() - 500_000 + 13.5) / 3)] = row["height"]
    assert {row["length"] for row in segments} == {3}
    assert heights / 0.4 == pytest.approx(np.round(heights / 0.4))
    assert heights.max() > 0.8 >= round(np.abs(np.diff(heights)).max(), 6)


def test_what_remains_is_named_with_its_storey_and_cause():
    places = {"low": (0, 30, 2), "top": (0, 6, 22), "behind": (30, -10, 2)}
    receivers = [
        (point(x, y), {"name": n, "area_type": "WA", "height": h, "storey": h // 3}) for n, (x, y, h) in places.items()
    ]
    given, log = site(None, *receivers), Log()
    result = sized(given, {"alpha": 1}, log=log)
    found = {row["name"]: (row["storey"], row["cause"], row["source"]) for row in rows(result["OUTPUT_REMAINING"])}
    assert found == {"top": (7, "sight_line", "fan"), "behind": (0, "not_screened", "fan")}
    assert verdicts(given, result["OUTPUT"]) == ["ok", "exceeded", "exceeded"]
    assert "top (storey 7)" in result["SUMMARY"]
    assert result["SUMMARY"].startswith("No wall was found")
    assert rows(sized(site({"lw": 110}))["OUTPUT_REMAINING"])[0]["cause"] == "too_low"


@pytest.mark.parametrize("choice", [{"CHOSEN": "LOW"}, {"HIGHEST_RECEIVER": 2}])
def test_only_the_chosen_receivers_must_pass(choice):
    receivers = [
        (point(0, 30), {"name": name, "area_type": "WA", "height": h}) for name, h in (("low", 2), ("top", 14))
    ]
    given = site(None, *receivers)
    result = sized(given, **choice)
    assert result["AREA"] < sized(given)["AREA"]
    assert [(row["name"], row["cause"]) for row in rows(result["OUTPUT_REMAINING"])] == [("top", "not_chosen")]


def test_a_reflection_that_fails_the_house_opposite_is_seen():
    house, opposite = (
        (point(0, y), {"name": n, "area_type": "WA", "height": 2}) for n, y in (("house", 30), ("opposite", -40))
    )
    bare = levels(site({"lw": 92}, house, opposite))[1]["lr_night"]
    opposite[1]["lim_night"] = round(bare + 0.3, 1) + 0.001
    given = site({"lw": 92}, house, opposite)
    assert sized(given, {"alpha": 1})["REMAINING"] == 0
    result = sized(given, {"alpha": 0}, SEGMENT_LENGTH=30)
    assert [row["cause"] for row in rows(result["OUTPUT_REMAINING"])] == ["reflection"]


def test_sundays_count_if_asked():
    given, log = site({"lw": 95.5, "hours": "6-22"}), Log()
    assert sized(given, log=log)["AREA"] == 0
    assert any("On Sundays" in text for text in log.warnings)
    assert verdicts(given, sized(given, ALL_DAYS=True)["OUTPUT"], DAY_TYPE=1) == ["ok"]


def test_the_curve_falls_from_no_wall_to_the_sized_one(tmp_path):
    given = site({"lw": 90})
    result = sized(given, OUTPUT_CURVE="memory:", OUTPUT_CHART=str(tmp_path / "curve.png"))
    areas, missing, remaining = zip(
        *((r["wall_area"], r["missing"], r["remaining"]) for r in rows(result["OUTPUT_CURVE"]))
    )
    assert (areas[0], areas[-1], missing[-1], remaining[0], remaining[-1]) == (0, result["AREA"], 0, 1, 0)
    assert missing[0] == pytest.approx(levels(given)[0]["lr_night"] - 40.495, abs=0.02)
    assert list(missing) == sorted(missing, reverse=True)
    assert len(areas) > 2
    assert QImage(result["OUTPUT_CHART"]).width() == 1920


@pytest.mark.slow
def test_a_road_opposite_a_row_of_houses():
    given = {
        "ROADS": layer((line((-50, -6), (50, -6)), {"m_day": 300, "m_night": 40, "speed": 50, "road_class": "local"})),
        "BUILDINGS": layer((box(-50, -24, 50, -14), {"height": 9})),
        "RECEIVERS": layer((point(0, 20), {"area_type": "WA", "height": 2})),
    }
    wall = {"CANDIDATES": layer((line((-50, 0), (50, 0)), {"h_max": 4})), "SEGMENT_LENGTH": 20, "HEIGHT_STEP": 1}
    result = sized(given, **wall)
    assert verdicts(given, None, "trafficlevels") == ["exceeded"]
    assert verdicts(given, result["OUTPUT"], "trafficlevels") == ["ok"]
    assert sized(given, **wall, TRAFFIC_RULES=1)["AREA"] < result["AREA"]
    assert sized(given | {"POINT_SOURCES": site({"lw": 50})["POINT_SOURCES"]}, **wall, NOISE=1)["AREA"] == 0


def test_a_railway_gets_the_least_wall_with_which_it_passes():
    given = {
        "RAILWAYS": layer((line((-20, -5), (20, -5)), {"line": "1720", "height": 0.5})),
        "TRAINS": trains(n_night=2),
        "RECEIVERS": layer((point(0, 30), {"area_type": "WA", "height": 2})),
    }
    axis, surface = line((-25, 0), (25, 0)), {"facing": "highly_absorbing"}
    result = sized(given, CANDIDATES=layer((axis, {"h_max": 6, **surface})), SEGMENT_LENGTH=50, HEIGHT_STEP=1)
    (segment,) = rows(result["OUTPUT"])
    lower = layer((axis, {"height": segment["height"] - 1, **surface}))
    assert [verdicts(given, walls, "trafficlevels") for walls in (lower, result["OUTPUT"])] == [["exceeded"], ["ok"]]


def test_the_conditions_name_the_absorption_of_a_single_side():
    text = sized(site(), {"facing_r": "highly_absorbing", "alpha_l": 0.5}, SEGMENT_LENGTH=30)["CONDITIONS"]
    assert "Facing on the right: " in text and "(alpha_l): at least 0.5." in text


@pytest.mark.parametrize(
    ("candidate", "parameters", "message"),
    [
        ({"h_max": 0.3}, {}, "less than one step"),
        ({}, {"MAX_STEP": 0.2}, "less than the height step"),
        ({"h_max": 20}, {"HEIGHT_STEP": 0.1}, "more than 60 steps"),
        ({"variant": "other"}, {}, "There is no candidate"),
        ({}, {"CHOSEN": "hut"}, "No receiver is called “hut”"),
        ({}, {"HIGHEST_RECEIVER": 1}, "No receiver is left"),
        ({}, {"CANDIDATES": (line((0, -9), (0, 9)), {"h_max": 3})}, "The source lies on a wall"),
        ({}, {"CANDIDATES": (line((0, 9), (3000, 9)), {"h_max": 3})}, "more than 400 segments"),
    ],
)
def test_bad_input_is_refused(candidate, parameters, message):
    parameters = {name: layer(value) if name == "CANDIDATES" else value for name, value in parameters.items()}
    with pytest.raises(QgsProcessingException, match=message):
        sized(site(), candidate, **parameters)


def test_receivers_without_a_limit_are_refused():
    with pytest.raises(QgsProcessingException, match="No receiver has a limit"):
        sized(site(None, (point(0, 30), {"height": 2})))
