"""One verdict for each variant, which is green only if everything that applies is checked and passes."""

import pytest

from noiseplanner.processing.algorithms.study.calculations import add_calculation, change_calculation
from noiseplanner.processing.algorithms.study.job import calculate
from noiseplanner.processing.algorithms.study.status import Status
from noiseplanner.processing.layers.study.variants import apply_for, create_variant
from noiseplanner.tests.support.noise_models import table
from noiseplanner.tests.support.running import run
from noiseplanner.tests.support.studies import box, draw, point

# With the rough forecast, a source at the origin gives its power less 48 dB at the house.
ROUGH = {"ROUGH_FORECAST": True}


def rated(model, settings=ROUGH, **source):
    draw(model, "point_sources", point(0, 0), name="Fan", height=4, **source)
    add_calculation(model, "rating", settings=settings)
    return calculate(model)


@pytest.mark.slow
def test_a_failed_permit_check_is_never_beside_a_green_verdict(model, tmp_path):
    draw(model, "plots", box(-5, -5, 5, 5), name="Plot", lek_day=75, lek_night=60.7)
    draw(model, "project_outline", box(-5, -5, 5, 5))
    status = rated(model, lw=83.5)
    assert status.check("rating", "").colour == "green"
    assert status.verdict("").key == "incomplete"  # the check is not set up
    add_calculation(model, "permit_check")
    assert Status(model).verdict("").key == "not_calculated"

    verdict = calculate(model).overall()
    assert verdict.colour == "red"
    assert verdict.reasons == (
        "Permit check, House: At night: The rating level of 35.5 dB(A) is over the allowance of 29.7 dB(A).",
    )
    layers = {"RECEIVERS": table(model.path, "receivers"), "POINT_SOURCES": table(model.path, "point_sources")}
    run("report", **layers, OUTPUT_HTML=str(tmp_path / "report.html"))
    assert "over the allowance of 29.7" in (tmp_path / "report.html").read_text("utf-8")


@pytest.mark.parametrize(
    ("source", "why", "period", "on_sunday"),
    [
        (
            {"lw": 100},
            "At night: The rating level of {:.1f} dB(A) is over the limit of 45 dB(A).",
            1,
            False,
        ),
        (
            {"lw": 80, "lw_max": 120},
            "At night: Peaks of {:.1f} dB(A) are over their limit of 65 dB(A).",
            1,
            False,
        ),
        (
            {"lw": 115, "days": "sunday", "hours": "6-22"},
            "On Sundays and holidays by day: The rating level of {:.1f} dB(A) is over the limit of 60 dB(A).",
            0,
            True,
        ),
    ],
)
def test_a_row_says_why_and_when_it_fails(model, source, why, period, on_sunday):
    status = rated(model, {}, **source)
    (row,) = status.rows("rating", "")
    level = row.sunday[0].level if on_sunday else row.night.peak or row.night.level
    assert (row.verdict, row.why, row.period, row.on_sunday) == ("exceeded", why.format(level), period, on_sunday)
    assert status.verdict("").colour == "red"


def test_a_row_names_both_its_level_and_its_peaks(model):
    (row,) = rated(model, {}, lw=100, lw_max=120).rows("rating", "")
    assert "over the limit of 45" in row.night.why and "over their limit of 65" in row.night.why


def test_a_receiver_without_a_limit_is_not_green(model):
    draw(model, "receivers", point(0, 100), name="Shed")
    assert rated(model, lw=60).verdict("") == ("no_limit", ("Plant noise, Shed: Open: no limit is known.",))


def test_sources_that_no_calculation_rates_are_not_green(model):
    draw(model, "point_sources", point(0, 9), name="Whistle", lw=120, height=2, noise_kind="sport")
    status = rated(model, lw=60)
    assert status.rows("rating", "")[0].night.level == pytest.approx(12, abs=0.02)
    assert status.verdict("").key == "incomplete"
    assert any("Whistle" in problem.text for problem in status.problems())


def test_the_common_part_of_two_alternatives_is_not_green(model):
    draw(model, "point_sources", point(0, 0), name="Open ramp", lw=100, height=4, variant="Open")
    draw(model, "point_sources", point(0, 0), name="Enclosed ramp", lw=80, height=4, variant="Enclosed")
    status = rated(model, {}, lw=60)
    assert {name: status.verdict(name).colour for name in status.variants} == {
        "": "amber",
        "Open": "red",
        "Enclosed": "green",
    }
    assert status.overall().colour == "red"
    assert status.problems() == []
    apply_for(model, "enclosed")
    assert (Status(model).overall().key, Status(model).worst().key) == ("ok", "exceeded")


def test_a_variant_that_a_rating_leaves_out_is_not_green(model):
    rated(model, lw=60)
    create_variant(model, "Later")
    assert Status(model).verdict("Later").key == "not_calculated"
    change_calculation(model, "rating", variants=[""])
    assert [Status(model).verdict(name).key for name in ("", "Later")] == ["ok", "incomplete"]


def test_a_map_that_is_not_calculated_leaves_the_verdict_alone(model):
    rated(model, lw=60)
    add_calculation(model, "plant_map")
    assert Status(model).overall().key == "ok"
