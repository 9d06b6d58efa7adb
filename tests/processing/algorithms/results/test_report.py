import dataclasses
import html
import math
import re
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from shapely.geometry import Point

from noiseplanner.processing.acoustics.common import messages
from noiseplanner.processing.acoustics.rating.options import RatingOptions
from noiseplanner.processing.acoustics.settings import Settings
from noiseplanner.processing.reports.chapters.plans import _labelled
from noiseplanner.tests.support.layers import box, layer, line, point, rows, write_raster
from noiseplanner.tests.support.paths import ROOT
from noiseplanner.tests.support.running import CommandLine, Log, run
from noiseplanner.tests.support.sheets import AWKWARD, estate, pdf_pages, workbook, yard

pytestmark = pytest.mark.usefixtures("qgis")

TEMPORARY = "TEMPORARY_OUTPUT"
TEXTS = {
    name: f"Text of {name.lower()}"
    for name in (
        "TITLE",
        "FACILITY",
        "APPLICANT",
        "INSTITUTION",
        "EDITOR",
        "NUMBER",
        "TASK",
        "OPERATION",
        "MEASURES",
        "QUALITY",
    )
}
ALL_FORMATS = dict.fromkeys(("OUTPUT_PDF", "OUTPUT_HTML", "OUTPUT_XLSX"), TEMPORARY)


def tables(log=None, **parameters):
    return workbook(run("report", log, OUTPUT_XLSX=TEMPORARY, **parameters)["OUTPUT_XLSX"])


def facts(book):
    return {row["Item"]: row["Value"] for row in book["Project and settings"]}


def checksum(**parameters):
    return run("report", OUTPUT_XLSX=TEMPORARY, **parameters)["CHECKSUM"]


def cell(row, symbol, period=""):
    (value,) = (
        v for title, v in row.items() if re.search(rf" {re.escape(symbol)}{', ' * bool(period)}{period}( \[|$)", title)
    )
    return value


def fan(**values):
    return {
        "POINT_SOURCES": layer((point(0, 0), {"name": "Fan", "lw": 90, "height": 2, **values})),
        "RECEIVERS": layer((point(50, 0), {"name": "IO 1", "area_type": "WA"})),
    }


def plan(**parameters):
    outputs = dict.fromkeys(("OUTPUT_PLOTS", "OUTPUT_SECTORS", "OUTPUT_RECEIVERS", "OUTPUT_PARTIALS"), TEMPORARY)
    made = run("contingents", **estate(), **outputs, **parameters)
    given = {
        "PLOTS": made["OUTPUT_PLOTS"],
        "SECTORS": made["OUTPUT_SECTORS"],
        "PLAN_RECEIVERS": made["OUTPUT_RECEIVERS"],
    }
    return given, rows(made["OUTPUT_PARTIALS"])


@pytest.fixture(scope="module")
def full(qgis):
    return run("report", **yard(), **plan()[0], **TEXTS, **ALL_FORMATS, VARIANT="late")


@pytest.mark.parametrize(
    "settings", [{}, {"VARIANT": "late", "C0": 2, "DAY_TYPE": 1}, {"RULES": 2}, {"ROUGH_FORECAST": True}]
)
def test_its_figures_are_those_of_the_layers(settings):
    book = tables(**yard(), **settings)
    layers = run("receiverlevels", **yard(), **settings, OUTPUT=TEMPORARY, OUTPUT_PARTIALS=TEMPORARY)
    receivers = rows(layers["OUTPUT"])
    for receiver, rating, peaks in zip(receivers, book["Rating levels"], book["Short peaks"]):
        for period in ("day", "night"):
            printed = [*(cell(rating, symbol, period) for symbol in ("Lr", "Llim", "Δ")), cell(peaks, "LAFmax", period)]
            assert printed == [receiver[f"{field}_{period}"] for field in ("lr", "lim", "exc", "lmax")]
    partials = {(row["receiver"], row["source"]): row for row in rows(layers["OUTPUT_PARTIALS"])}
    listed = [pair for pair in zip(book["Propagation"], book["Partial levels"]) if pair[0]["Source"] != "Total"]
    assert len(listed) == len(partials) and len(book["Rating levels"]) == len(receivers)
    terms = {"LWA": "lw", "d": "distance", "ΔLrefl": "refl", "LAT": "level"}
    terms |= {symbol: symbol.lower() for symbol in ("Dc", "Adiv", "Aatm", "Agr", "Abar", "Amisc", "Cmet")}
    for way, rating in listed:
        row = partials[way["Receiver"], way["Source"]]
        # The layer moves a term by up to 0.01 dB so that its columns add up.
        assert [cell(way, symbol) for symbol in terms] == pytest.approx(
            [row[name] for name in terms.values()], abs=0.0101
        )
        assert [cell(rating, "Lr", period) for period in ("day", "night")] == [row["lr_day"], row["lr_night"]]


def test_the_partial_times_give_the_rating_level_by_equation_g2():
    book = tables(**fan(hours="6-18", minutes=360, kt=3))
    running, rating = cell(book["Propagation"][0], "LAT"), book["Partial levels"][0]
    day, rest = cell(rating, "LAeq", "day"), cell(rating, "LAeq,R")
    assert [day, rest] == pytest.approx([running + 10 * math.log10(share) for share in (5.5 / 13, 0.5 / 3)], abs=0.011)
    level = 10 * math.log10((13 * 10 ** ((day + 3) / 10) + 3 * 10 ** ((rest + 9) / 10)) / 16)
    assert cell(book["Rating levels"][0], "Lr", "day") == pytest.approx(level, abs=0.011)
    times = book["Operating times"][0]
    assert (times["Operating hours"], cell(times, "TE", "day"), cell(times, "TE,R")) == ("06:00-18:00", 360, 30)


def test_pdf_and_html_hold_what_ta_laerm_lists_with_the_same_figures(full):
    pages, page = pdf_pages(full["OUTPUT_PDF"]), Path(full["OUTPUT_HTML"]).read_text(encoding="utf-8")
    plain = re.sub(r"\s+", " ", html.unescape(re.sub(r"<[^>]*>", " ", page)))
    receiver = rows(run("receiverlevels", **yard(), VARIANT="late", OUTPUT=TEMPORARY)["OUTPUT"])[0]
    levels = " ".join(f"{receiver[name] + 1e-6:.1f}" for name in ("lr_day", "lr_night"))
    version = re.search(r"^version=(.*)", (ROOT / "metadata.txt").read_text(encoding="utf-8"), re.M)[1]
    for text in (
        *TEXTS.values(),
        *("ISO 9613-2:1996", "Operating times", "Screen", "Hall", "Foliage", "Short peaks", "Exceeded", "±3 dB"),
        *("Propagation to IO 2", "Emission contingents", f"IO 1 {levels} 55 40", f"Noise Planner {version}"),
        full["CHECKSUM"][:32],
    ):
        assert text in "\n".join(pages) and text in plain, text
    assert page.count("data:image/png") == 3
    assert all(f"Page {number} of {len(pages)}" in text for number, text in enumerate(pages, 1))


def test_only_the_sources_of_the_variant_are_listed():
    log = Log()
    names = [[row["Source"] for row in tables(log, **yard(), VARIANT=name)["Sources"]] for name in ("", "late")]
    assert names == [["Fan", "Saw", "Drive", "Car park"], ["Fan", "Saw", "Night delivery", "Drive", "Car park"]]


def test_sources_and_obstacles_are_listed_as_given(full):
    book = workbook(full["OUTPUT_XLSX"])
    drive, wall, hall = book["Sources"][3], book["Walls"][0], book["Buildings"][0]
    assert [cell(drive, symbol) for symbol in ("l, S", "L′WA", "LWA")] == [40, 63, 79.02]
    assert [cell(row, "h") for row in book["Source positions"]] == [3, 1, 1, 1, 0.5]
    assert (wall["Length [m]"], cell(wall, "hmax"), hall["Area [m²]"], cell(hall, "h")) == (40, 3.5, 200, 8)
    octaves = [value for title, value in book["Spectra"][0].items() if "Hz" in title]
    assert 10 * math.log10(sum(10 ** (level / 10) for level in octaves)) == pytest.approx(96, abs=0.01)


CHANGES = {
    "edition": ({"EDITION": 1}, "by ISO 9613-2:2024"),
    "ground_method": ({"GROUND_METHOD": 1}, "alternative method"),
    "ground_factor": ({"GROUND_FACTOR": 0.25}, "0.25"),
    "temperature": ({"TEMPERATURE": 21.5}, "21.5 °C"),
    "humidity": ({"HUMIDITY": 55}, "55 %"),
    "c0": ({"C0": 1.9}, "C0 = 1.9 dB"),
    "wind_rose": ({"WIND_ROSE": "25; 25; 25; 25"}, "wind rose"),
    "lateral": ({"LATERAL": False}, "Diffraction round the sides: no"),
    "reflection_order": ({"REFLECTION_ORDER": 2}, "Order of reflections: 2"),
    "reflector_rule": ({"REFLECTOR_RULE": 1}, "equation 19"),
    "rough": ({"ROUGH_FORECAST": True}, "Rough forecast (TA Lärm A.2.4)"),
    "rules": ({"RULES": 2}, "loudest 480 minutes"),
    "day_type": ({"DAY_TYPE": 1}, "13:00-15:00"),
    "rare_event": ({"RARE_EVENT": True}, "Rare event: yes"),
    "traffic": ({"RULES": 1, "TRAFFIC": True}, "public roads: yes"),
    "case": ({"CASE": 1}, "TA Lärm 4.2"),
    "too_frequent": ({"RARE_EVENT": True, "RARE_DATES": "5.6.2027 12.6.2027 19.6.2027"}, "too frequent"),
    "night_shift": ({"NIGHT_SHIFT": 1}, "within 23:00-07:00"),
    "school_hours": ({"RULES": 4, "SCHOOL_HOURS": "8-13"}, "the mean of 13:00-20:00"),
    "adjustment": ({"RULES": 6, "ADJUSTMENT": 2}, "Adjustment: +2 dB"),
    "own_limits": ({"CATALOGUES": "own"}, "limits: ta_laerm.csv"),
    "spa_times": ({"RULES": 2, "RECEIVERS": "spa"}, "the mean of 18:00-22:00"),
}


@pytest.mark.parametrize(
    "setting",
    # This report is of plants, so its method is always ISO 9613-2.
    [field.name for kind in (Settings, RatingOptions) for field in dataclasses.fields(kind) if field.name != "method"],
)
def test_every_setting_of_the_engine_is_stated_and_moves_the_checksum(setting, tmp_path):
    change, statement = CHANGES[setting]
    (tmp_path / "ta_laerm.csv").write_text("key,day\nWA,54\n")
    made = {"own": str(tmp_path), "spa": layer((point(100, 0), {"area_type": "B1", "spa": "yes"}))}
    change = {name: made.get(value, value) for name, value in change.items()}
    usual, changed = (facts(tables(**fan() | parameters)) for parameters in ({}, change))
    assert [statement in "\n".join(map(": ".join, each.items())) for each in (usual, changed)] == [False, True]
    assert usual["Checksum of the inputs (SHA-256)"] != changed["Checksum of the inputs (SHA-256)"]


def test_the_checksum_follows_the_data_and_not_their_spelling(tmp_path):
    assert checksum(**fan()) == checksum(**fan(lw="90,0 dB(A)"), TITLE="Other")
    slopes = [layer(*((line((-99, y), (99, y)), {"elevation": z}) for y, z in ((-99, 0), (99, top)))) for top in (1, 2)]
    rasters = [write_raster(tmp_path / f"{z}.tif", np.full((20, 20), z), -100, 100, 10) for z in (1, 2)]
    studies = [
        *(fan(), fan(lw=90.01), fan(hours="6-22"), fan(name="Other")),
        {**fan(), "RECEIVERS": layer((point(50, 0), {"name": "IO 1", "area_type": "MI"}))},
        {**fan(), "RECEIVERS": layer((point(50.01, 0), {"name": "IO 1", "area_type": "WA"}))},
        {**fan(), "BUILDINGS": layer((box(20, 5, 30, 9), {"height": 5}))},
        *({**fan(), "TERRAIN_LINES": slope} for slope in slopes),
        *({**fan(), "TERRAIN": raster} for raster in rasters),
    ]
    assert len({checksum(**data) for data in studies}) == len(studies)


def test_ground_that_the_method_ignores_is_not_listed():
    general, alternative = (tables(**yard(), GROUND_METHOD=method) for method in (0, 1))
    assert ["Ground areas" in book and "Ground" in facts(book) for book in (general, alternative)] == [True, False]


def test_a_hall_s_power_comes_with_its_basis():
    hall = layer((box(0, 0, 20, 10), {"name": "Hall", "height": 5, "l_in": 85, "r_wall": 30, "r_roof": 25}))
    outputs = dict.fromkeys(("OUTPUT_POINTS", "OUTPUT_LINES", "OUTPUT_AREAS"), TEMPORARY)
    roof = run("buildingshell", INPUT=hall, **outputs)["OUTPUT_AREAS"]
    (row,) = tables(AREA_SOURCES=roof, BUILDINGS=hall, RECEIVERS=fan()["RECEIVERS"])["Basis"]
    assert all(term in row["Basis"] for term in ("Level inside: 85\xa0dB(A)", "insulation: 25\xa0dB", "200\xa0m²"))


def test_many_receivers_get_partial_levels_where_it_matters():
    receivers = layer(*((point(x, 0), {"name": f"at {x}", "area_type": "WA"}) for x in (300, 40, 200, 20)))
    book = tables(**{**fan(), "RECEIVERS": receivers}, MOST_DETAILED=2)
    assert len(book["Rating levels"]) == 4
    assert {row["Receiver"] for row in book["Propagation"]} == {"at 40", "at 20"}


def test_the_contingent_tables_are_those_of_the_layers():
    given, partials = plan()
    book = tables(**given)
    assert "Sources" not in book and "Temperature" not in facts(book)
    for sheet, records, pairs in (
        ("Emission contingents", rows(given["PLOTS"]), {"LEK": "lek"}),
        ("Sectors", rows(given["SECTORS"]), {"LEK,zus": "add"}),
        ("Planning values", rows(given["PLAN_RECEIVERS"]), {"LGI": "lim", "Lvor": "pre", "LPl": "lpl"}),
        ("Immission contingents", rows(given["PLAN_RECEIVERS"]), {"LIK": "lik", "LIK,ges": "tot", "Δ": "res"}),
        ("Contingents by plot", partials, {"LIK": "lik", "LEK,zus": "add"}),
    ):
        for period in ("day", "night"):
            printed = [[cell(row, symbol, period) for symbol in pairs] for row in book[sheet]]
            assert printed == [[record[f"{field}_{period}"] for field in pairs.values()] for record in records] != []


def test_contingent_layers_of_different_runs_are_refused():
    given = plan()[0]
    with pytest.raises(QgsProcessingException, match="Give the sectors"):
        tables(**{**given, "SECTORS": None})
    plots = given["PLOTS"]
    plots.dataProvider().changeAttributeValues({1: {plots.fields().lookupField("lek_day"): 40}})
    with pytest.raises(QgsProcessingException, match="not from one run"):
        tables(**given)


def test_names_stay_text_and_german_figures_have_commas(monkeypatch):
    monkeypatch.setattr(messages, "_translator", lambda text: text.replace("language: .", "language: ,"))
    sources = layer(*((point(x, 0), {"name": name, "lw": 80.25, "height": 1}) for x, name in enumerate(AWKWARD)))
    receivers = layer((point(50, 0), {"name": "{receiver} <i>\x01", "area_type": "WA"}))
    made = run("report", POINT_SOURCES=sources, RECEIVERS=receivers, TASK="<script>", **ALL_FORMATS)
    text, page = "\n".join(pdf_pages(made["OUTPUT_PDF"])), Path(made["OUTPUT_HTML"]).read_text(encoding="utf-8")
    assert [row["Source"] for row in workbook(made["OUTPUT_XLSX"])["Sources"]] == AWKWARD
    assert all(f"{name} point – 80,3" in text and f"<td>{html.escape(name)}</td>" in page for name in AWKWARD)
    assert not re.search("<(b|i|script)>", page)


def test_missing_texts_are_named_and_a_failed_run_leaves_nothing(tmp_path):
    log = Log()
    assert facts(tables(log, **fan()))["Applicant"] == "Not stated."
    assert "Applicant" in log.warnings[-1]
    outputs = {name: str(tmp_path / f"report.{name[7:].lower()}") for name in ALL_FORMATS}
    for parameters, message in (
        (outputs, "nothing to report"),
        (fan(), "No output"),
        ({**outputs, "POINT_SOURCES": fan()["POINT_SOURCES"]}, "no receiver"),
        ({**outputs, **fan(), "log": Log(cancel_at=92)}, "cancelled"),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            run("report", **parameters)
    assert not list(tmp_path.iterdir())


def test_it_runs_in_qgis_process(tmp_path):
    given = {
        name: run("native:savefeatures", INPUT=each, OUTPUT=str(tmp_path / f"{name}.gpkg"))["OUTPUT"]
        for name, each in fan().items()
    }
    made = CommandLine(tmp_path / "home").link_checkout().run("report", **given, OUTPUT_PDF=tmp_path / "report.pdf")
    assert made["CHECKSUM"] == checksum(**fan())
    assert made["CHECKSUM"][:32] in pdf_pages(tmp_path / "report.pdf")[0]


def test_points_of_one_name_are_told_apart(tmp_path):
    twins = layer(*[(point(x, 50), {"name": "Village", "area_type": "WA"}) for x in (-80, 420)])
    outputs = {f"OUTPUT_{name}": "TEMPORARY_OUTPUT" for name in ("PLOTS", "SECTORS", "RECEIVERS")}
    plots, sectors, receivers = map(
        run("contingents", PLOTS=estate()["PLOTS"], RECEIVERS=twins, **outputs).get, outputs
    )
    run("report", PLOTS=plots, SECTORS=sectors, PLAN_RECEIVERS=receivers, OUTPUT_XLSX=str(tmp_path / "tables.xlsx"))
    names = [row["Receiver"] for row in workbook(tmp_path / "tables.xlsx")["Planning values"]]
    assert names == ["Village (1)", "Village (2)"]


def test_the_tables_of_one_geopackage_keep_their_names(tmp_path):
    given, path = yard(), tmp_path / "study.gpkg"
    for name, table in (("POINT_SOURCES", "fans"), ("RECEIVERS", "homes")):
        run("native:fixgeometries", INPUT=given[name], OUTPUT=f"ogr:dbname='{path}' table=\"{table}\" (geom)")
        given[name] = f"{path}|layername={table}"
    stated = facts(tables(**given))
    assert (stated["Point sources"], stated["Receivers"]) == ("“fans”, features: 3", "“homes”, features: 2")


def test_the_storeys_of_a_house_can_be_told_apart_and_share_its_address():
    names = [f"Mill Lane 12, west, {storey}" for storey in ("ground", "first", "attic")]
    receivers = layer(*((point(400, 0), {"name": name, "area_type": "GI"}) for name in names))
    stated = facts(tables(**{**yard(), "RECEIVERS": receivers}))
    assert stated["Complies"] == "3 of 3 receivers: " + ", ".join(f"“{name}”" for name in names)
    for given, label in ((names, "Mill Lane 12, west, ground–attic"), (["IO 1", "IO 2"], "IO 1, IO 2")):
        assert _labelled([Point(0, 0)] * len(given), given.__getitem__)[0].values["name"] == label
