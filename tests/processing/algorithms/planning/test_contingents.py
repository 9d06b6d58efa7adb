import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsProject

from noiseplanner.tests.support.cases.contingents import box_difference
from noiseplanner.tests.support.layers import ORIGIN, box, layer, point, polygon, rows
from noiseplanner.tests.support.rendering import render
from noiseplanner.tests.support.running import Log, run, run_and_load

pytestmark = pytest.mark.usefixtures("qgis")
WEST, EAST = (-100, -50, 0, 50), (0, -50, 100, 50)
HOMES = {"W": (-160, 0), "N": (0, 400), "SE": (600, -600)}
OUTPUTS = {f"OUTPUT_{name}": "memory:" for name in ("PLOTS", "RECEIVERS", "SECTORS", "PARTIALS", "ZONES")}
CENTRE = f"{ORIGIN[0]},{ORIGIN[1]} [EPSG:25832]"
FIXED = {"lek_day": 55, "lek_night": 40}


def plots(west=None, east=None):
    return layer((box(*WEST), {"name": "West", **(west or {})}), (box(*EAST), {"name": "East", **(east or {})}))


def receivers(**fields):
    return layer(*((point(*xy), {"name": name, "area_type": "WA", **fields}) for name, xy in HOMES.items()))


def solve(log=None, **parameters):
    results = run("contingents", log, **{"PLOTS": plots(), "RECEIVERS": receivers(), **OUTPUTS, **parameters})
    return {key.removeprefix("OUTPUT_"): rows(value) if key in OUTPUTS else value for key, value in results.items()}


def column(table, field):
    return [row[field] for row in table]


def level(contingents, xy):
    return 10 * np.log10(sum(10 ** ((c - box_difference(b, *xy)) / 10) for c, b in zip(contingents, (WEST, EAST))))


def test_plots_and_receivers_are_enough():
    log = Log()
    result = solve(log, PLOTS=plots({"owner": "A&B"}))
    day = column(result["PLOTS"], "lek_day")
    feasible = [(a, b) for a in range(50, 75) for b in range(50, 75) if level((a, b), HOMES["W"]) <= 55]
    assert tuple(day) in feasible
    assert sum(day) == max(map(sum, feasible))
    assert column(result["PLOTS"], "area_m2") == [10000, 10000]
    assert column(result["PLOTS"], "owner") == ["A&B", None]
    assert column(result["PLOTS"], "lw_tot_d") == [value + 40 for value in day]
    sectors = {sector["sector"]: sector for sector in result["SECTORS"]}
    for row, xy in zip(result["RECEIVERS"], HOMES.values()):
        sector = sectors[row["sector"]]
        assert (row["lpl_day"], row["lpl_night"]) == (55, 40)
        assert row["lik_day"] == pytest.approx(level(day, xy), abs=0.005)
        assert row["add_day"] == sector["add_day"] == np.floor(55 - level(day, xy))
        assert row["tot_day"] == pytest.approx(row["lik_day"] + row["add_day"])
        assert sector["geometry"].contains(row["geometry"])
        assert (sector["ref_x"], sector["ref_y"]) == ORIGIN
    partial = next(row for row in result["PARTIALS"] if (row["plot"], row["receiver"]) == ("East", "N"))
    assert partial["delta_l"] == pytest.approx(box_difference(EAST, *HOMES["N"]), abs=0.005)
    assert column(result["RECEIVERS"], "binds") == ["both", None, None]
    assert (result["PROVEN"], result["GAP"]) == (True, 0)
    assert "proven" in log.text
    assert "DIN 45691 can be read" in log.text


def test_the_joinery_study():
    """The study gives areas and level differences but no coordinates, so discs and receivers are placed to match."""
    radii, apart = np.sqrt(np.array([1284.9, 1146.2]) / np.pi), 50
    differences = np.array([[19.3, 13.6, 5.6, 8.3, 11.3], [19.3, 16.6, 15.0, 15.8, 18.6]])
    first, second = radii[:, None] / np.sqrt(1 - np.exp(-4 * 10 ** (-differences / 10)))
    xs = (first**2 - second**2 + apart**2) / (2 * apart)
    ys = np.sqrt(first**2 - xs**2) * [1, 1, 1, -1, 1]
    circle = np.array([(np.cos(a), np.sin(a)) for a in np.linspace(0, 2 * np.pi, 360, endpoint=False)])
    discs = [polygon(circle * radius + (x, 0)) for radius, x in zip(radii, (0, apart))]
    homes = layer(*((point(x, y), {"area_type": kind}) for x, y, kind in zip(xs, ys, ["WA", "WA", "MI", "MI", "WA"])))
    contingents = [{"lek_day": 64, "lek_night": 38}, {"lek_day": 69, "lek_night": 45}]

    table = solve(PLOTS=layer(*zip(discs, contingents)), RECEIVERS=homes, MARGIN_NIGHT=10)["RECEIVERS"]
    assert column(table, "lik_day") == pytest.approx([50.9, 54.5, 59.8, 57.7, 54.7], abs=0.1)
    assert column(table, "lik_night") == pytest.approx([26.5, 29.8, 34.4, 32.5, 29.6], abs=0.1)
    assert [(row["add_day"], row["add_night"]) for row in table] == [(4, 3), (0, 0), (0, 0), (2, 2), (0, 0)]
    best = solve(PLOTS=layer(*((disc, {}) for disc in discs)), RECEIVERS=homes, MARGIN_NIGHT=10)["PLOTS"]
    assert [(row["lek_day"], row["lek_night"]) for row in best] == [(64, 39), (69, 44)]


def test_objective_spread_weight_and_bounds():
    def day(**parameters):
        return column(solve(**parameters)["PLOTS"], "lek_day")

    west, east = day()
    assert np.ptp(day(OBJECTIVE=2)) == 0
    assert np.ptp(day(OBJECTIVE=1)) > east - west > 2 >= np.ptp(day(MAX_SPREAD=2))
    assert day(PLOTS=plots({"weight": 10}))[0] > west
    assert day(PLOTS=plots({"min_day": west + 1}))[0] > west
    assert day(PLOTS=plots(east={"max_day": "58,5"}))[1] == 58


def test_a_filled_contingent_is_kept_and_the_empty_one_chosen():
    west, _ = solve(PLOTS=plots({"lek_day": "50,5 dB"}))["PLOTS"]
    assert (west["lek_day"], west["lek_night"]) == (50.5, solve()["PLOTS"][0]["lek_night"])


@pytest.mark.parametrize(
    ("fields", "parameters", "expected"),
    [
        ({"pre_day": 52}, {}, (52, 40)),
        ({"pre_day": 52}, {"ROUNDING": 1}, (51, 40)),
        ({"pre_day": 52}, {"ROUNDING": 2}, (51.98, 40)),
        ({}, {"MARGIN_DAY": 6, "MARGIN_NIGHT": 10}, (49, 30)),
        ({"pre_night": 41}, {"EXHAUSTED": 3}, (55, 25)),
    ],
)
def test_planning_values(fields, parameters, expected):
    row = solve(RECEIVERS=receivers(**fields), **parameters)["RECEIVERS"][0]
    assert (row["lpl_day"], row["lpl_night"]) == expected


def sector_table(*sectors):
    return layer(*((None, {"ref_x": ORIGIN[0], "ref_y": ORIGIN[1], **sector}) for sector in sectors))


def test_a_neighbouring_plan_is_a_prior_load():
    old = (-400, -50, -300, 50)
    parameters = {"PRIOR_PLOTS": layer((box(*old), {"lek_day": 60, "lek_night": 45}))}
    addition = sector_table({"from_deg": 200, "to_deg": 300, "add_day": 4, "add_night": 0})
    loads = [solve(**parameters, PRIOR_SECTORS=given)["RECEIVERS"][0]["pre_day"] for given in (None, addition)]
    assert loads == pytest.approx(np.array([60, 64]) - box_difference(old, *HOMES["W"]), abs=0.005)


def test_reference_point_and_the_caps_on_sectors_and_additions():
    sectors = solve(REFERENCE_POINT=f"{ORIGIN[0] + 7},{ORIGIN[1]} [EPSG:25832]", MAX_SECTORS=2)["SECTORS"]
    assert column(sectors, "ref_x") == [ORIGIN[0] + 7] * 2
    assert sorted(column(solve(MAX_ADDITION=3)["SECTORS"], "add_day")) == [0, 3]


def test_sectors_drawn_as_polygons():
    drawn = layer((polygon([(0.3, -0.2), (-300, 300), (300, 302)]), {"sector": "North"}))
    result = solve(PLOTS=plots(FIXED, FIXED), SECTORS=drawn, REFERENCE_POINT=CENTRE)
    (sector,) = result["SECTORS"]
    addition = np.floor(55 - level((55, 55), HOMES["N"]))
    assert [sector[field] for field in ("sector", "from_deg", "to_deg", "add_day")] == ["North", 315, 45, addition]
    assert column(result["RECEIVERS"], "add_day") == [0, addition, 0]


def test_additions_that_differ_per_plot_are_in_the_partials():
    given = sector_table({"from_deg": 300, "to_deg": 60, "add_day": 3, "add_night": 2, "plots": "East"})
    result = solve(PLOTS=plots(FIXED, FIXED), SECTORS=given)
    north = result["RECEIVERS"][1]
    assert north["add_day"] is None
    assert north["tot_day"] == pytest.approx(level((55, 58), HOMES["N"]), abs=0.005)
    assert [row["add_day"] for row in result["PARTIALS"] if row["receiver"] == "N"] == [0, 3]


def test_a_plot_is_found_however_its_umlaut_is_stored():
    given = sector_table({"from_deg": 300, "to_deg": 60, "plots": "Su\u0308d; East"})
    assert column(solve(PLOTS=plots({"name": "Süd"}), SECTORS=given)["SECTORS"], "plots") == ["Süd; East"]


def test_other_kinds_of_addition():
    own, none = solve(ADDITIONS=1), solve(ADDITIONS=3)
    assert column(own["RECEIVERS"], "add_day") == [np.floor(55 - row["lik_day"]) for row in own["RECEIVERS"]]
    assert column(none["RECEIVERS"], "add_day") == [0, 0, 0]
    assert own["SECTORS"] == none["SECTORS"] == []


def villages():
    return layer(
        (box(-300, 120, 470, 200), {"name": "Village", "area_type": "WA"}),
        (box(-50, -700, 50, -600), {"name": "Farm", "area_type": "MD"}),
    )


def test_protected_areas_give_governing_points_and_contingents_of_their_own():
    result = solve(RECEIVERS=None, PROTECTED_AREAS=villages(), ADDITIONS=2, OBJECTIVE=2)
    expected = [np.floor(55 - level((0, 0), (0, 120))), np.floor(60 - level((0, 0), (0, -600)))]
    assert [(row["zone"], row["lek_day"]) for row in result["ZONES"][::2]] == list(zip(["Village", "Farm"], expected))
    village = result["RECEIVERS"][0]
    assert (village["name"], village["area_type"]) == ("Village", "WA")
    assert tuple(village["geometry"].asPoint()) == pytest.approx((ORIGIN[0], ORIGIN[1] + 120), abs=0.05)


def village(area_type="MI"):
    return layer((box(-200, 400, 200, 600), {"name": "Village", "area_type": area_type}))


def with_home(xy, **fields):
    return layer((point(*HOMES["W"]), {"name": "W", "area_type": "WA"}), (point(*xy), {"name": "Own", **fields}))


def test_the_contingents_of_an_affected_area_keep_a_hospital_within_it():
    result = solve(RECEIVERS=with_home((0, 450), area_type="KUR"), PROTECTED_AREAS=village(), ADDITIONS=2, OBJECTIVE=2)
    assert column(result["ZONES"], "lek_night") == [np.floor(35 - level((0, 0), (0, 450)))] * 2
    assert column(result["RECEIVERS"], "zone") == [None, "Village", "Village"]


def test_the_addition_of_a_receiver_keeps_the_protected_area_around_it():
    given = {"RECEIVERS": with_home((0, 450), area_type="GE"), "PROTECTED_AREAS": village("WA")}
    own = solve(PLOTS=plots(FIXED, FIXED), **given, ADDITIONS=1)["RECEIVERS"][1]
    assert own["add_day"] == np.floor(55 - level((55, 55), (0, 450)))


def test_an_affected_area_of_offices_keeps_the_basic_contingents_at_night():
    result = solve(RECEIVERS=with_home((0, 450), lim_day=65, zone="Offices"), ADDITIONS=2, OBJECTIVE=2)
    assert column(result["ZONES"], "lek_day") == [np.floor(65 - level((0, 0), (0, 450)))] * 2
    assert column(result["ZONES"], "lek_night") == [np.floor(40 - level((0, 0), HOMES["W"]))] * 2


def test_the_largest_addition_holds_for_affected_areas():
    result = solve(RECEIVERS=with_home((0, 450), area_type="MI", zone="Far"), ADDITIONS=2, MAX_ADDITION=3)
    assert column(result["ZONES"], "lek_day") == [value + 3 for value in column(result["PLOTS"], "lek_day")]


def test_a_half_circle_needs_no_vertex_at_the_reference_point():
    (sector,) = solve(SECTORS=layer((box(-300, 0, 300, 300), {})), REFERENCE_POINT=CENTRE)["SECTORS"]
    assert (sector["from_deg"], sector["to_deg"]) == (270, 90)


def test_a_table_of_sectors_is_in_the_crs_of_its_plots():
    def moved(source):
        return run("native:reprojectlayer", INPUT=source, TARGET_CRS="EPSG:25833", OUTPUT="memory:")["OUTPUT"]

    old, centre = (-400, -50, -300, 50), rows(moved(layer((point(-350, 0), {}))))[0]["geometry"].asPoint()
    sector = {"from_deg": 45, "to_deg": 135, "add_day": 4, "add_night": 0, "ref_x": centre.x(), "ref_y": centre.y()}
    result = solve(PRIOR_PLOTS=moved(layer((box(*old), FIXED))), PRIOR_SECTORS=layer((None, sector), crs=""))
    assert result["RECEIVERS"][0]["pre_day"] == pytest.approx(59 - box_difference(old, *HOMES["W"]), abs=0.005)
    circle = moved(layer((box(-9, -9, 9, 9), {**sector, "from_deg": 0, "to_deg": 360})))
    assert [(row["from_deg"], row["to_deg"]) for row in solve(SECTORS=circle)["SECTORS"]] == [(0, 360)]


def test_a_plot_with_a_semicolon_in_its_name_is_found():
    given = sector_table({"from_deg": 300, "to_deg": 60, "add_day": 3, "add_night": 2, "plots": "GE; a ;East;"})
    assert solve(PLOTS=plots({"name": "GE; a"}), SECTORS=given)["RECEIVERS"][1]["add_day"] == 3


@pytest.mark.parametrize(
    ("parameters", "warning"),
    [
        (lambda: {"RECEIVERS": receivers(L_vor_Tag=54)}, "“L_vor_Tag” is read as “pre_day”"),
        (lambda: {"PLOTS": plots({"lek_nacht": 35})}, "“lek_nacht” is read as “lek_night”"),
        (lambda: {"SECTORS": sector_table({"from_deg": 0, "to_deg": 90, "zkWertTag": 3})}, "is read as “add_day”"),
        (lambda: {"RECEIVERS": receivers(pre_night=41), "EXHAUSTED": 2}, "reaches the limit at W, N, SE."),
        (lambda: {"PRIOR_PLOTS": layer((box(90, 0, 150, 50), {"name": "Old", **FIXED}))}, "East / Old (500.00 m²)"),
    ],
)
def test_doubtful_input_is_named(parameters, warning):
    log = Log()
    solve(log, **parameters())
    assert warning in " ".join(log.warnings)


def test_layers_in_degrees_give_the_same_plan():
    def in_degrees(source):
        return run("native:reprojectlayer", INPUT=source, TARGET_CRS="EPSG:4326", OUTPUT="memory:")["OUTPUT"]

    plain, moved = solve(), solve(PLOTS=in_degrees(plots()), RECEIVERS=in_degrees(receivers()))
    assert column(moved["RECEIVERS"], "tot_day") == pytest.approx(column(plain["RECEIVERS"], "tot_day"), abs=0.02)


def test_the_legal_hints_follow_their_settings():
    logs = [Log() for _ in range(3)]
    for log, parameters in zip(logs, [{}, {"UNRESTRICTED": 80}, {"UNRESTRICTED": 80, "LEGAL_BASIS": 1}]):
        solve(log, **parameters)
    assert ["No plot reaches 80 dB" in log.text for log in logs] == [False, True, False]


def test_a_search_that_runs_out_of_time_states_its_gap():
    grid = layer(*((box(x, y, x + 50 + y / 9, y + 50), {}) for x in range(-300, 0, 100) for y in range(0, 420, 60)))
    ring = layer(*((point(600 * np.sin(a), 200 + 500 * np.cos(a)), {"area_type": "WA"}) for a in range(30)))
    log = Log()
    result = solve(log, PLOTS=grid, RECEIVERS=ring, TIME_LIMIT=0.1)
    assert result["PROVEN"] == ("is not proven" not in log.text)
    assert all(row["tot_day"] <= 55 for row in result["RECEIVERS"])


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        (lambda: {"RECEIVERS": None}, "nothing to protect"),
        (lambda: {"RECEIVERS": receivers(area_type=None)}, "(?s)W.*area_type"),
        (lambda: {"RECEIVERS": receivers(area_type="XY")}, "XY"),
        (lambda: {"RECEIVERS": receivers(pre_day=55)}, r"W \(day"),
        (lambda: {"RECEIVERS": layer((point(5, 5), {"name": "Porter", "area_type": "GE"}))}, "Porter / East"),
        (lambda: {"PLOTS": plots({"lek_day": "loud"})}, "(?s)West.*lek_day"),
        (lambda: {"PLOTS": plots({"lek_day": 75})}, r"W \(by .* from West"),
        (lambda: {"PLOTS": plots({"weight": 0})}, "weight"),
        (lambda: {"SECTORS": sector_table({"from_deg": 10})}, "to_deg"),
        (lambda: {"SECTORS": layer((None, {"from_deg": 10, "to_deg": 50}))}, "ref_x"),
        (lambda: {"SECTORS": sector_table({"from_deg": 10, "to_deg": 50}), "ADDITIONS": 1}, "sectors"),
        (lambda: {"SECTORS": layer((box(-300, -30, 300, 300), {})), "REFERENCE_POINT": CENTRE}, "in all directions"),
        (lambda: {"REFERENCE_POINT": "9,50 [EPSG:25832]"}, "reference point"),
    ],
)
def test_bad_input_is_named_and_leaves_no_output(tmp_path, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        solve(**parameters(), OUTPUT_PLOTS=str(tmp_path / "plots.gpkg"))
    assert not list(tmp_path.iterdir())


def test_results_load_styled_and_draw_their_labels():
    run_and_load("contingents", PLOTS=plots(), RECEIVERS=receivers(), **OUTPUTS)
    project = QgsProject.instance()
    drawn = [each for each in project.mapLayers().values() if each.isSpatial()]
    assert len(drawn) == 3
    for each in drawn:
        labelled = render([each], width=600)
        each.setLabelsEnabled(False)
        assert render([each], width=600) != labelled
    project.clear()


@pytest.mark.parametrize("additions", [0, 1, 2, 3])
@pytest.mark.parametrize(("given", "other", "limit"), [("day", "night", 55), ("night", "day", 40)])
def test_a_period_without_any_value_stays_empty(given, other, limit, additions):
    log, settings = Log(), {"OBJECTIVE": 2, "ADDITIONS": additions}
    result = solve(log, RECEIVERS=receivers(area_type="", zone="village", **{f"lim_{given}": limit}), **settings)
    best = np.floor(limit - level((0, 0), HOMES["W"]))
    assert column(result["PLOTS"], f"lek_{given}") == [best, best]
    both = solve(RECEIVERS=receivers(zone="village"), **settings)
    for name in ("PLOTS", "RECEIVERS", "SECTORS", "PARTIALS", "ZONES"):
        for row, full in zip(result[name], both[name]):
            assert all(value is None for field, value in row.items() if field.endswith(other))
            assert all(row[field] == value for field, value in full.items() if field.endswith(given))
    assert f"period '{other}', so its contingents stay empty" in log.text
    assert f"({other}) keep" not in log.text
    assert "All plots have the same contingents" in log.text
