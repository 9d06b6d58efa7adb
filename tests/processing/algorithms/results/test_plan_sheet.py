"""The contingent plan as a sheet: what it states, and where its labels lie."""

import itertools
import math

import pytest
from qgis.core import (
    QgsGeometry,
    QgsLayoutItemLabel,
    QgsPointXY,
    QgsProcessingException,
    QgsProject,
)
from qgis.PyQt.QtGui import QImage

from noiseplanner.tests.support.layers import ORIGIN, box, extent, layer, point, polygon, rows
from noiseplanner.tests.support.running import Log, run
from noiseplanner.tests.support.sheets import AWKWARD, drawn_labels, estate

REFERENCE = (90, 50)
NARROW = [(10, 14), (14, 18), (18, 22.5), (22.5, 200), (250, 10)]
ROUND_ABOUT = [(bearing, 330) for bearing in (12, 16, 20, 100, 200, 280)]


@pytest.fixture
def export(qgis, tmp_path):
    project = QgsProject.instance()
    project.clear()

    def layout(log=None, **parameters):
        run("exportmap", log, **{"KIND": 2, "OUTPUT": str(tmp_path / "map.png"), "DPI": 50, **parameters})
        return project.layoutManager().layouts()[-1]

    yield layout
    project.clear()


def towards(bearing, distance):
    angle = math.radians(bearing)
    return REFERENCE[0] + distance * math.sin(angle), REFERENCE[1] + distance * math.cos(angle)


def plan(count, angles, receivers=ROUND_ABOUT):
    """Plots of 80 m in rows of five. The figures differ from row to row of the tables."""
    corners = [(80 * (n % 5), 80 * (n // 5)) for n in range(count)]
    plots = [
        (box(x, y, x + 80, y + 80), {"name": f"TF {n + 1}", "lek_day": 50 + n / 2, "lek_night": 30 + n})
        for n, (x, y) in enumerate(corners)
    ]
    reference = {"ref_x": ORIGIN[0] + REFERENCE[0], "ref_y": ORIGIN[1] + REFERENCE[1]}
    sectors = [
        (
            polygon([REFERENCE, towards(start, 500), towards(start + 1, 500)]),
            {"sector": name, "from_deg": float(start), "to_deg": float(end), "add_day": n + 1, "add_night": n + 2}
            | reference,
        )
        for n, (name, (start, end)) in enumerate(zip("ABCDEFGH", angles))
    ]
    points = [(point(*towards(*place)), {"name": f"IO {n + 1}"}) for n, place in enumerate(receivers)]
    return {"PLOTS": layer(*plots), "SECTORS": layer(*sectors), "RECEIVERS": layer(*points)}


def printed_lines(layout):
    """The texts outside the map, with the cells of a row joined."""
    cells = [item for item in layout.items() if isinstance(item, QgsLayoutItemLabel)]
    cells.sort(key=lambda item: (round(item.pos().y(), 2), item.pos().x()))
    lines = itertools.groupby(cells, lambda item: round(item.pos().y(), 2))
    return "\n".join(" | ".join(item.currentText().replace("\n", " ") for item in line) + " |" for _, line in lines)


@pytest.mark.parametrize(
    ("count", "angles", "receivers", "paper", "orientation"),
    [
        (2, [(0, 360)], ROUND_ABOUT, 0, 0),
        (2, [(350, 170), (170, 350)], [(270, 150), (80, 2400)], 0, 1),
        (15, NARROW, ROUND_ABOUT, 0, 0),
        (15, NARROW, [*ROUND_ABOUT, (90, 3000)], 1, 1),
        (40, NARROW, [(200, 200)], 0, 0),
    ],
)
def test_every_stipulation_is_stated_and_no_label_covers_another(export, count, angles, receivers, paper, orientation):
    log = Log()
    layout = export(log, **plan(count, angles, receivers), PAPER=paper, ORIENTATION=orientation)
    lines, labels, view = printed_lines(layout), drawn_labels(layout), layout.itemById("map")
    names = [text.split("\n")[0].removeprefix("Sector ") for text, _ in labels]
    for n in range(count):
        assert f"TF {n + 1} | 6400 | {50 + n / 2:g} | {30 + n} |" in lines
        assert names.count(f"TF {n + 1}") == 1
    for n, (name, (start, end)) in enumerate(zip("ABCDEFGH", angles)):
        assert f"{name} | {start}° – {end}° | +{n + 1} | +{n + 2} |" in lines
        assert names.count(name) == 1 and f"+{n + 1} / +{n + 2}" in labels[names.index(name)][0]
        assert [names.count(f"{angle}°") for angle in (start, end)] == [int(end - start < 360)] * 2
    assert f"Reference point: E {ORIGIN[0] + 90:.0f}, N {ORIGIN[1] + 50:.0f}" in lines
    assert {f"IO {n + 1}" for n in range(len(receivers))} <= set(names)
    assert not log.warnings

    reference = QgsPointXY(ORIGIN[0] + REFERENCE[0], ORIGIN[1] + REFERENCE[1])
    assert all(view.extent().contains(place) and not place.contains(reference) for _, place in labels)
    assert not [(a, b) for (a, one), (b, other) in itertools.combinations(labels, 2) if one.intersects(other)]
    assert 80 / view.scale() >= 0.01  # a plot is a centimetre wide


def test_a_far_receiver_is_named_at_the_frame_with_its_distance(export):
    layout = export(**plan(2, [(0, 180)], [(90, 3000)]))
    view = layout.itemById("map")
    beyond = ORIGIN[0] + REFERENCE[0] + 3000 - view.extent().xMaximum()
    assert f"IO 1\n{beyond:.0f} m further" in dict(drawn_labels(layout))
    assert view.scale() < 2001


def test_the_rim_is_tinted_only_where_a_sector_is(export, tmp_path):
    view = export(**plan(2, [(0, 180)], [(90, 100)]), DPI=100).itemById("map")
    frame, image = view.mapRectToScene(view.rect()), QImage(str(tmp_path / "map.png"))
    east, west = (
        image.pixelColor(round(x / 0.254), round((frame.top() + 30) / 0.254))
        for x in (frame.right() - 0.9, frame.left() + 0.9)
    )
    assert east.blue() > east.red() + 10 and west.name() == "#ffffff"


def test_what_the_extent_leaves_out_is_named(export):
    log = Log()
    export(log, **plan(5, [(80, 100), (260, 280)], [(90, 100)]), EXTENT=extent(250, 0, 400, 80))
    assert len(log.warnings) == 1 and "Sector B, TF 1, TF 2" in log.warnings[0]


def solved(additions, **more):
    outputs = {f"OUTPUT_{name}": "TEMPORARY_OUTPUT" for name in ("PLOTS", "SECTORS", "RECEIVERS", "ZONES")}
    made = run("contingents", **{**estate(), **more}, ADDITIONS=additions, **outputs)
    return {name.removeprefix("OUTPUT_"): made[name] for name in outputs}


def test_additions_per_receiver_and_contingents_per_area_are_stated(export):
    made = solved(1)
    far = rows(made["RECEIVERS"])[1]
    assert f"Far | +{far['add_day']:g} | +{far['add_night']:g} |" in printed_lines(export(**made))

    near = (point(-80, 50), {"name": "Near", "area_type": "WA", "zone": "West"})
    made = solved(2, RECEIVERS=layer(near, (point(420, 60), {"name": "Far", "area_type": "MI", "zone": "East"})))
    lines, zones = printed_lines(export(**made)), rows(made["ZONES"])
    assert zones and all("{zone} | {plot} | {lek_day:g} | {lek_night:g} |".format(**row) in lines for row in zones)
    for given, words in ((made, "per affected area"), (solved(0), "Give the plan's sectors")):
        log = Log()
        export(log, PLOTS=given["PLOTS"], RECEIVERS=given["RECEIVERS"])
        assert words in "".join(log.warnings)


def test_names_stay_text_in_tables_and_labels(export):
    values = {"lek_day": 60, "lek_night": 45}
    plots = layer(*[(box(80 * n, 0, 80 * n + 80, 80), {"name": name, **values}) for n, name in enumerate(AWKWARD)])
    layout = export(PLOTS=plots)
    assert all(f"{name} | 6400" in printed_lines(layout) for name in AWKWARD)
    assert {text.split("\n")[0] for text, _ in drawn_labels(layout)} == set(AWKWARD)


def test_tables_that_cannot_fit_are_refused(export):
    with pytest.raises(QgsProcessingException, match="no room"):
        export(**plan(150, NARROW))


def test_a_crowded_site_plan_numbers_its_sources(export):
    names = [*(f"Fan {letter}" for letter in "abcdefghij"), *(f"Hall: wall {n}" for n in range(4))]
    sources = layer(*[(point(3 * (n % 4), 3 * (n // 4)), {"name": name}) for n, name in enumerate(names)])
    layout = export(KIND=0, POINT_SOURCES=sources, RECEIVERS=layer((point(300, 0), {"name": "IO"})))
    assert "1 | Fan a |" in printed_lines(layout) and "11 | Hall |" in printed_lines(layout)
    labels = drawn_labels(layout)
    assert sorted(text for text, _ in labels) == sorted(["IO", *map(str, range(1, 12))])
    markers = QgsGeometry.collectGeometry([feature.geometry() for feature in sources.getFeatures()])
    assert not any(markers.intersects(place) for _, place in labels)


def test_a_label_never_rounds_a_rating_level_the_wrong_way(export):
    values = {"verdict": "ok", "lr_day": 55.47, "lr_night": 39.44, "lim_day": 55, "lim_night": 40}
    layout = export(PLOTS=estate()["PLOTS"], RECEIVERS=layer((point(-30, 0), {"name": "IO", **values})))
    assert "IO\n55.5 (55) / 39.4" in dict(drawn_labels(layout))


def test_far_receivers_do_not_crowd_the_frame(export):
    log = Log()
    labels = drawn_labels(export(log, **plan(2, [(0, 180)], [(25 * n, 3000) for n in range(14)])))
    assert sum("further" in text for text, _ in labels) == 12
    assert "IO 13, IO 14" in log.warnings[0]
