"""The prior load from neighbouring plans with additions per receiver (A.3) and contingents per affected area (A.4)."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from noiseplanner.tests.support.cases.contingents import box_difference
from noiseplanner.tests.support.layers import ORIGIN, box, layer, point, rows
from noiseplanner.tests.support.running import Log, run

pytestmark = pytest.mark.usefixtures("qgis")
OLD = {"Old 1": (-500, -50, -400, 50), "Old 2": (-400, -50, -300, 50)}
HOME, FARM = (-400, 300), (100, 400)
VILLAGE = (-600, 250, 0, 350)
SECTOR = {"from_deg": 300, "to_deg": 20, "add_day": 4, "add_night": 0, "ref_x": ORIGIN[0] - 400, "ref_y": ORIGIN[1]}


def load(xy, *contingents):
    levels = [value - box_difference(bounds, *xy) for value, bounds in zip(contingents, OLD.values())]
    return pytest.approx(10 * np.log10(sum(10 ** (level / 10) for level in levels)), abs=0.005)


def old_plots(**values):
    return layer(*((box(*bounds), {"name": name, **values}) for name, bounds in OLD.items()))


def homes(**fields):
    return layer(
        (point(*HOME), {"name": "Home", "area_type": "WA", **fields}),
        (point(*FARM), {"name": "Farm", "area_type": "MD"}),
    )


def zones(day=62, night=38):
    return layer((None, {"plot": "Old 2", "zone": "Village", "lek_day": day, "lek_night": night}))


def outline(*bounds):
    return layer((box(*(bounds or VILLAGE)), {"name": "Village"}))


def theirs(*points):
    return layer(*((point(HOME[0] + east, HOME[1]), {"name": f"IO {east}", **values}) for east, values in points))


def solve(log=None, **given):
    usual = {"PLOTS": layer((box(0, 0, 100, 100), {})), "RECEIVERS": homes()}
    usual["PRIOR_PLOTS"] = old_plots(lek_day=55, lek_night=40)
    return rows(run("contingents", log, **{**usual, **given}, OUTPUT_RECEIVERS="memory:")["OUTPUT_RECEIVERS"])


def in_area(*bounds, **given):
    area = layer((box(*bounds), {"name": "Estate", "area_type": "WA"}))
    return solve(RECEIVERS=None, PROTECTED_AREAS=area, **given)[0]


def test_plots_alone_give_a_warning_that_names_what_is_not_counted():
    bare, full = Log(), Log()
    solve(bare)
    solve(full, PRIOR_SECTORS=layer((None, SECTOR)))
    assert "receivers (A.3), or contingents per affected area (A.4)" in " ".join(bare.warnings)
    assert "A.3" not in full.text


def test_an_addition_counts_at_its_own_receiver_alone():
    log, given = Log(), theirs((0.5, {"add_day": 6, "add_night": 2}), (10, {"add_day": 9}))
    home, farm = solve(log, PRIOR_RECEIVERS=given)
    assert (home["pre_day"], home["pre_night"]) == (load(HOME, 61, 61), load(HOME, 42, 42))
    assert farm["pre_day"] == load(FARM, 55, 55)
    assert "additions per receiver count at: Home." in log.text
    assert "count at none of your receivers: IO 10." in " ".join(log.warnings)


def test_beside_the_neighbours_receivers_the_highest_addition_at_that_home_counts():
    log, given = Log(), theirs((3, {"add_day": 2, "add_night": 5}), (-20, {"add_day": 7}), (30, {"add_day": 9}))
    home, _ = solve(log, PRIOR_RECEIVERS=given)
    assert (home["pre_day"], home["pre_night"]) == (load(HOME, 62, 62), load(HOME, 45, 45))
    assert "Home / IO 3 (3.0 m), Home / IO -20 (20.0 m)." in " ".join(log.warnings)


def test_each_plan_has_its_own_receivers_and_no_addition_counts_twice():
    given = theirs((0, {"add_day": 2, "plots": "Old 1"}), (8, {"add_day": 6, "plots": "Old 2"}))
    assert solve(PRIOR_RECEIVERS=given)[0]["pre_day"] == load(HOME, 57, 61)
    assert solve(PRIOR_RECEIVERS=given, PRIOR_SECTORS=layer((None, SECTOR)))[0]["pre_day"] == load(HOME, 59, 61)


def test_a_protected_area_takes_the_additions_of_the_receivers_in_it():
    given = theirs((0, {"add_day": 6, "add_night": 0}))
    row = in_area(*VILLAGE, PRIOR_RECEIVERS=given)
    assert (row["pre_day"], row["pre_night"]) == (load(HOME, 61, 61), load((-400, 250), 40, 40))


def test_an_affected_area_counts_within_its_outline_whatever_the_receivers_call_it():
    log = Log()
    home, farm = solve(log, PRIOR_ZONES=zones(), PRIOR_AREAS=outline())
    assert (home["pre_day"], home["pre_night"]) == (load(HOME, 55, 62), load(HOME, 40, 38))
    assert farm["pre_day"] == load(FARM, 55, 55)
    assert "affected area Village count at: Home." in log.text
    elsewhere = solve(RECEIVERS=homes(zone="Village"), PRIOR_ZONES=zones(), PRIOR_AREAS=outline(0, 500, 50, 550))
    assert elsewhere[0]["pre_day"] == load(HOME, 55, 55)


def test_an_affected_area_without_an_outline_counts_where_it_is_named():
    log = Log()
    home, farm = solve(log, RECEIVERS=homes(zone="Village"), PRIOR_ZONES=zones())
    assert (home["pre_day"], farm["pre_day"]) == (load(HOME, 55, 62), load(FARM, 55, 55))
    assert "(Village), which have no outline: Farm." in " ".join(log.warnings)


def test_a_protected_area_that_is_partly_in_an_affected_area():
    row = in_area(*VILLAGE, PRIOR_ZONES=zones(), PRIOR_AREAS=outline(-300, 200, 100, 400))
    assert (row["pre_day"], row["pre_night"]) == (load((-300, 250), 55, 62), load((-400, 250), 40, 40))


@pytest.mark.parametrize("kind", [0, 1, 2])
def test_the_results_of_one_plan_are_the_prior_load_of_the_next(kind):
    both = layer(*((point(*xy), {"area_type": "WA", "zone": str(xy)}) for xy in (HOME, FARM)))
    outputs = {f"OUTPUT_{name}": "memory:" for name in ("PLOTS", "SECTORS", "RECEIVERS", "ZONES")}
    first = run(
        "contingents", PLOTS=old_plots(), RECEIVERS=both, ADDITIONS=kind, MARGIN_DAY=6, MARGIN_NIGHT=6, **outputs
    )
    second = solve(RECEIVERS=both, **{name.replace("OUTPUT", "PRIOR"): first[name] for name in outputs})
    assert all(48 < row["pre_day"] <= 49 for row in second)
    assert [row["pre_night"] for row in second] == [row["tot_night"] for row in rows(first["OUTPUT_RECEIVERS"])]


@pytest.mark.parametrize(
    ("given", "message"),
    [
        (lambda: {"PRIOR_ZONES": zones()}, "cannot be counted: Village"),
        (lambda: {"PRIOR_AREAS": outline()}, "No contingents per affected area are given for Village"),
        (lambda: {"PRIOR_ZONES": zones(), "PRIOR_PLOTS": None}, "need those plans' plots"),
        (lambda: {"PRIOR_RECEIVERS": homes()}, "add_day and add_night are missing"),
        (lambda: {"PRIOR_RECEIVERS": theirs((0, {"add_day": 3, "sector": "A"}))}, "IO 0.*sector.*Give the sectors"),
        (lambda: {"PRIOR_RECEIVERS": theirs((0, {"add_day": None, "zone": "Village"}))}, "IO 0.*zone.*no addition"),
        (lambda: {"PRIOR_RECEIVERS": theirs((0, {"add_day": 3, "plots": "Old 3"}))}, "IO 0.*plots.*Old 3"),
    ],
)
def test_what_cannot_be_counted_is_refused_by_name(given, message):
    with pytest.raises(QgsProcessingException, match=message):
        solve(**given())
