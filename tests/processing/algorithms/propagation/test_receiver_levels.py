import numpy as np
import pytest
from qgis.core import QgsExpression, QgsExpressionContext, QgsProcessingException, QgsProject

from noiseplanner.tests.support.layers import box, layer, line, point, polygon, rows
from noiseplanner.tests.support.running import Log, run, run_and_load

pytestmark = pytest.mark.usefixtures("qgis")

OCTAVES = [f"l{frequency}" for frequency in (63, 125, 250, 500, 1000, 2000, 4000, 8000)]
AIR = np.array([0.12, 0.41, 1.04, 1.93, 3.66, 9.66, 32.8, 117])  # dB/km at 10 °C and 70 %, ISO 9613-1
FAN = {"name": "fan", "lw": 100, "height": 2}


def levels(sources, receivers=None, log=None, **parameters):
    receivers = receivers or layer((point(100, 0), {"height": 2, "area_type": "WA", "note": "kept"}))
    parameters = {"GROUND_FACTOR": 0, "POINT_SOURCES": sources, "RECEIVERS": receivers, **parameters}
    return rows(run("receiverlevels", log, **parameters, OUTPUT="memory:")["OUTPUT"])


def test_octaves_over_hard_ground_follow_the_closed_form():
    (row,) = levels(layer((point(0, 0), {"height": 2, **{f"lw{name[1:]}": 90 for name in OCTAVES}})))
    assert [row[name] for name in OCTAVES] == pytest.approx(90 - 51 + 3 - AIR / 10, abs=0.02)
    assert (row["note"], row["ground_z"]) == ("kept", 0)


def test_a_single_level_is_rated_and_has_no_octaves():
    log = Log()
    (row,) = levels(layer((point(0, 0), {**FAN, "hours": "8-12", "lw_max": 110})), log=log)
    la = 100 - 51 + 3 - 0.193
    assert (row["la"], row["lr_day"], row["lmax_day"]) == pytest.approx((la, la - 6.02, la + 10), abs=0.011)
    assert (row["lr_night"], row["lim_day"], row["lim_night"], row["exc_day"]) == (None, 55, 40, -9)
    assert [row[name] for name in OCTAVES] == [None] * 8
    assert "stay empty" in log.text
    assert "“fan”" in log.text


def dense_level(x, y, samples):
    """Of 100 dB(A) spread evenly over `samples`, 2 m high like the receiver, over hard ground at 500 Hz."""
    d = np.hypot(samples[0] - x, samples[1] - y)
    agr = -3 - 3 * np.maximum(0, 1 - 120 / d)
    return 100 + 10 * np.log10(np.mean(10 ** (-(11 + agr + 1.93e-3 * d) / 10) / d**2))


def test_lines_and_areas_match_a_dense_integration_from_2_m_to_3_km():
    places = [(30, -distance) for distance in (2, 10, 60, 300, 3000)] + [(25, 20), (82, 1)]
    receivers = layer(*((point(*place), {"height": 2}) for place in places))
    x, y = np.meshgrid(np.arange(0.05, 80, 0.1), np.arange(0.05, 40, 0.1))
    outside_hole = (abs(x - 25) > 5) | (abs(y - 20) > 5)
    yard = polygon([(0, 0), (80, 0), (80, 40), (0, 40)], [(20, 15), (30, 15), (30, 25), (20, 25)])
    for name, shape, samples in (
        ("AREA_SOURCES", yard, (x[outside_hole], y[outside_hole])),
        ("LINE_SOURCES", line((0, 0), (80, 0)), (x[0], 0)),
    ):
        found = levels(None, receivers, **{name: layer((shape, FAN))})
        assert [row["la"] for row in found] == pytest.approx([dense_level(*p, samples) for p in places], abs=0.1)


def test_groups_add_up_to_the_rating_level():
    sources = layer((point(0, 0), {**FAN, "group": "a"}), (point(0, 30), {**FAN, "group": "b"}))
    receivers = layer((point(100, 0), {"area_type": "MI"}))
    results = run(
        "receiverlevels", POINT_SOURCES=sources, RECEIVERS=receivers, OUTPUT="memory:", OUTPUT_GROUPS="memory:"
    )
    energies = [10 ** (row["lr_day"] / 10) for row in rows(results["OUTPUT_GROUPS"])]
    assert len(energies) == 2
    assert 10 * np.log10(sum(energies)) == pytest.approx(rows(results["OUTPUT"])[0]["lr_day"], abs=0.011)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (lambda: {"POINT_SOURCES": layer((point(0, 0), {**FAN, "lw": None}), name="plant")}, ["plant", "fan", "lw"]),
        (lambda: {"POINT_SOURCES": layer((box(0, 0, 5, 5), FAN), name="plant")}, ["plant"]),
        (lambda: {"POINT_SOURCES": None}, ["no source"]),
        (lambda: {"RECEIVERS": layer(kind="Point", name="homes")}, ["homes", "no receiver"]),
    ],
)
def test_bad_input_is_named_and_leaves_no_output(tmp_path, changes, words):
    good = {"POINT_SOURCES": layer((point(0, 0), FAN)), "RECEIVERS": layer((point(100, 0), {}))}
    with pytest.raises(QgsProcessingException) as raised:
        run("receiverlevels", **{**good, **changes()}, OUTPUT=str(tmp_path / "levels.gpkg"))
    assert [word for word in words if word not in str(raised.value)] == []
    assert list(tmp_path.iterdir()) == []


def test_receivers_load_labelled_with_their_verdict():
    receivers = layer((point(100, 0), {"name": "[% 1 %] <b>", "height": 2, "area_type": "MI"}))
    parameters = {"POINT_SOURCES": layer((point(0, 0), FAN)), "RECEIVERS": receivers, "GROUND_FACTOR": 0}
    loaded = QgsProject.instance().mapLayer(run_and_load("receiverlevels", **parameters, OUTPUT="memory:")["OUTPUT"])
    context = QgsExpressionContext()
    context.setFeature(next(loaded.getFeatures()))
    labels = [
        QgsExpression(rule.settings().fieldName).evaluate(context)
        for rule in loaded.labeling().rootRule().children()
        if QgsExpression(rule.filterExpression()).evaluate(context)
    ]
    assert labels == ["[% 1 %] <b>: Exceeded\nDay 51.8, night 51.8 dB(A)"]
    assert [category.label() for category in loaded.renderer().categories()] == ["Complies", "Exceeded"]
    assert {"Exceeded": "exceeded"} in loaded.fields().field("verdict").editorWidgetSetup().config()["map"]
    QgsProject.instance().clear()


@pytest.mark.parametrize("day_type", [0, 1])
def test_a_day_on_which_nothing_runs_is_not_passed_without_a_word(day_type):
    log = Log()
    levels(layer((point(0, 0), {**FAN, "days": "workday", "hours": "7-17"})), log=log, DAY_TYPE=day_type)
    assert any("No source runs on the chosen day" in warning for warning in log.warnings) == bool(day_type)


@pytest.mark.parametrize(("own", "warned"), [({}, True), ({"lim_day": 57, "lim_night": 42}, False)])
def test_limits_left_by_an_earlier_run_are_named(own, warned):
    log, fan = Log(), layer((point(0, 0), FAN))
    homes = layer((point(100, 0), {"area_type": "MI", **own}))
    earlier = run("receiverlevels", POINT_SOURCES=fan, RECEIVERS=homes, RARE_EVENT=not own, OUTPUT="memory:")["OUTPUT"]
    levels(fan, earlier, log)
    assert any("result of an earlier run" in warning for warning in log.warnings) == warned
