import pytest
from pytest import approx
from qgis.core import QgsProcessingException

from noiseplanner.tests.support.layers import ORIGIN, box, layer, line, point, rows
from noiseplanner.tests.support.running import Log, run

pytestmark = pytest.mark.usefixtures("qgis")
PLOT = box(0, 0, 38, 25)
HOMES = (box(0, 30, 38, 60), {"name": "Homes", "area_type": "B2"})


def check(fields, *others, shape=PLOT, **parameters):
    """The plots, the receivers and the types that fit."""
    plots = layer((shape, {"name": "Works", "area_type": "B3", **fields}), *others)
    outputs = dict.fromkeys(("OUTPUT_PLOTS", "OUTPUT_RECEIVERS", "OUTPUT_FITS"), "memory:")
    results = run("zoningcheck", PLOTS=plots, **outputs, **parameters)
    return [rows(results[name]) for name in outputs]


@pytest.mark.parametrize(("method", "tolerance"), [(0, 0.5), (1, 0.02)])
def test_a_distant_receiver_gets_the_plots_whole_power(method, tolerance):
    # Eq. 8: 55 + 10 lg 950 - 10 lg(4 pi 200²) + 0.316 dB; ISO 9613-2 gives 1.8 dB less there.
    at = layer((point(19, 212.5), {"area_type": "B2"}))
    (plot,), (receiver,), _ = check({"lw_day": 55, "lw_night": 45}, RECEIVERS=at, METHOD=method)
    assert (plot["verdict"], plot["rad_m2"], plot["rad_day"]) == ("ok", 510, 57.7)
    assert receiver["lr_day"] == approx(28.08 - 1.8 * (method == 0), abs=tolerance)
    assert (receiver["lr_day"] - receiver["lr_night"], receiver["lim_day"], receiver["verdict"]) == (
        approx(10),
        50,
        "ok",
    )


@pytest.mark.parametrize(
    ("fields", "verdict"),
    [
        ({"lw_day": 55.4, "lw_night": 45.4}, "ok"),
        ({"lw_day": 55.5, "lw_night": 45}, "exceeded"),
        ({"lw_day": 55, "lw_night": 45.5}, "exceeded"),
        ({"lw_day": 55}, "ok"),
        ({"lw_day": 55, "operates": "both"}, "no_night_value"),
        ({"business": "Hotelanlage"}, "ok"),
        ({"business": "bakery"}, "exceeded"),
        ({"business": "bakery", "operates": "nur tags"}, "ok"),
        ({"business": "recycling_hall"}, "no_night_value"),
        ({"business": "recycling_hall", "lw_night": 40}, "ok"),
        ({"business": "sawmill"}, "exceeded"),
        ({"business": "inn", "area_type": "B4"}, "no_day_value"),
        ({"business": "hotel: 90; bakery: 10"}, "ok"),
        ({"business": "hotel; foundry"}, "no_night_value"),
        ({"business": "hotel", "area_type": "B6"}, "no_limit"),
        ({"business": "hotel", "area_type": "WA"}, "no_limit"),
        ({"business": "scrap_yard", "area_type": "B6", "lim_day": 70, "lim_night": 65}, "ok"),
        ({}, "no_emission"),
    ],
)
def test_the_emission_test(fields, verdict):
    assert check(fields)[0][0]["verdict"] == verdict


def test_receivers_are_placed_on_the_quieter_boundary():
    same = (box(38, 0, 70, 25), {"name": "Next door", "area_type": "B4"})
    plots, (receiver,), _ = check({"lw_day": 60, "area_type": "B4"}, HOMES, same)
    place = receiver["geometry"].asPoint()
    assert (place.x() - ORIGIN[0], place.y() - ORIGIN[1]) == approx((19, 30), abs=0.01)
    assert (receiver["name"], receiver["verdict"], receiver["top_plot"]) == ("Homes / 1", "exceeded", "Works")
    assert (plots[0]["verdict"], plots[0]["overall"]) == ("ok", "exceeded")


def test_what_is_not_known_is_reported_and_never_passes():
    log = Log()
    (plot, _), (receiver,), _ = check({"business": "hotel"}, HOMES, shape=box(0, 0, 40, 7), log=log)
    assert (plot["verdict"], receiver["verdict"]) == ("too_narrow", "too_narrow") and receiver["lr_day"] > 20
    (plot, _), (receiver,), _ = check({"business": "foundry"}, HOMES, log=log)
    assert (plot["lw_night"], receiver["lr_night"], receiver["verdict"]) == (None, None, "no_night_value")
    assert check({"business": "hotel"}, RECEIVERS=layer((point(0, 90), {})), log=log)[1][0]["verdict"] == "no_limit"
    assert all(any(text in warning for warning in log.warnings) for text in ("narrow", "night", "planning value"))


@pytest.mark.parametrize(("key", "verdict"), [(None, "no_limit"), ("WA", "no_limit"), ("B6", "ok")])
@pytest.mark.parametrize("with_receiver", [False, True])
def test_a_neighbour_without_a_category_leaves_the_business_open(key, verdict, with_receiver):
    far = layer((point(19, -300), {"area_type": "B2"})) if with_receiver else None
    (plot, _), _, _ = check({"business": "hotel"}, (HOMES[0], {"area_type": key}), RECEIVERS=far)
    assert (plot["verdict"], plot["overall"]) == ("ok", verdict)


def test_a_business_that_no_category_could_object_to_stays_clear_of_such_a_neighbour():
    """By eq. 8 the far hotel gives 46 + 10 lg 950 - 10 lg(4 pi 500²) - 1 = 10 dB there."""
    far = (box(0, 560, 38, 585), {"area_type": "B3", "business": "hotel"})
    plots, _, _ = check({"business": "hotel"}, (HOMES[0], {}), far)
    assert [plot["overall"] for plot in plots] == ["no_limit", "no_emission", "ok"]


@pytest.mark.parametrize(("power", "verdict"), [(60, "incomplete"), (50, "ok")])
def test_given_receivers_do_not_clear_a_quieter_neighbour_that_has_none(power, verdict):
    log, far = Log(), layer((point(19, -300), {"area_type": "B2"}))
    (plot, _), (receiver,), _ = check({"lw_day": power, "area_type": "B4"}, HOMES, RECEIVERS=far, log=log)
    assert (receiver["verdict"], plot["immission"], plot["overall"]) == ("ok", verdict, verdict)
    assert ("stay open: Homes" in log.text) == (verdict != "ok")


def test_a_zone_that_is_drawn_across_the_plot_begins_at_its_edge():
    zone = (box(-200, -200, 200, 200), {"area_type": "B2"})
    (plot, _), (receiver,), _ = check({"lw_day": 60, "area_type": "B4"}, zone)
    assert plot["geometry"].distance(receiver["geometry"]) < 0.01
    assert plot["overall"] == "exceeded"


def test_a_park_without_a_night_value_is_named():
    log = Log()
    (plot, _), _, _ = check({"business": "hotel"}, (HOMES[0], {"name": "Park", "area_type": "G2"}), log=log)
    assert plot["overall"] == "no_limit" and "stay open: Park / 1" in log.text


@pytest.mark.parametrize(("east", "verdict"), [(300, "too_narrow"), (101, "ok")])
def test_a_separate_part_that_is_too_narrow_keeps_its_plot_open(east, verdict):
    rings = ", ".join(shape.removeprefix("Polygon ") for shape in (PLOT, box(100, 0, east, 6)))
    assert check({"business": "hotel"}, shape=f"MultiPolygon ({rings})")[0][0]["verdict"] == verdict


def test_a_zero_in_the_place_of_the_catalogues_value_is_named():
    log = Log()
    check({"business": "bakery", "lw_night": 0}, log=log)
    assert any("lw_night" in text and "all but silent" in text for text in log.warnings)


def test_a_given_receiver_takes_its_plots_category_and_its_prior_load():
    at = layer((point(19, 30), {}), (point(19, 30), {"pre_day": 50.4}))
    found = check({"business": "hotel"}, HOMES, RECEIVERS=at)[1]
    assert [(row["lim_day"], row["verdict"]) for row in found] == [(50, "ok"), (50, "exceeded")]


def test_an_unknown_business_gets_the_nearest_keys():
    with pytest.raises(QgsProcessingException, match=r"(?s)Works.*business.*sawmill"):
        check({"business": "sawmil"})


def test_the_level_per_square_metre_from_sources():
    (plot,), _, _ = check(
        {},
        POINT_SOURCES=layer((point(5, 5), {"lw": 80, "height": 1}), (point(99, 99), {"lw": 120, "height": 1})),
        LINE_SOURCES=layer((line((5, 5), (15, 5)), {"lw_unit": 70, "height": 1, "hours": "8-16"})),
        AREA_SOURCES=layer((box(5, 5, 15, 15), {"lw_unit": 60, "height": 1, "hours": "8-12", "ki": 3})),
    )
    assert (plot["lw_day"], plot["lw_night"], plot["verdict"]) == (54.99, 50.22, "exceeded")


def test_the_types_that_fit_with_an_own_catalogue(tmp_path):
    own = tmp_path / "business_types.csv"
    own.write_text("key,lw_day,lw_night\nlibrary,40,30\n")
    (plot,), _, fits = check({"area_type": "B1"}, CATALOGUES=str(tmp_path))
    open_at_night = dict.fromkeys(("rubble_tip", "metalwork_quiet", "plumber_glazier"), "no_night_value")
    assert {row["business"]: row["verdict"] for row in fits} == {"library": "ok", **open_at_night}
    assert plot["fits"] == 4


@pytest.mark.parametrize(("key", "distance", "step"), [("B3", 6, None), ("B4", 6, 10), ("B4", 1, None), ("B6", 6, 20)])
def test_steps_between_zones(key, distance, step):
    log = Log()
    plots, _, _ = check({"area_type": key}, HOMES, NEIGHBOUR_DISTANCE=distance, log=log)
    assert [plot["zone_step"] for plot in plots] == [step, step]
    assert ("more than 5 dB" in log.text) == bool(step)


def test_the_category_may_be_in_another_field():
    assert check({"lw_day": 55, "widmung": "Bauland 2"}, AREA_TYPE_FIELD="widmung")[0][0]["verdict"] == "exceeded"
