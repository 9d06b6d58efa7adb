"""What the report on a study says."""

import math
import re
from dataclasses import replace

import docx
import pytest
from qgis.core import QgsGeometry, QgsProcessingContext, QgsProcessingException

from noiseplanner.processing.acoustics.common import messages
from noiseplanner.processing.acoustics.emission.catalogue import load_catalogue
from noiseplanner.processing.algorithms.results import _study_maps
from noiseplanner.processing.algorithms.results._study_data import title_of
from noiseplanner.processing.algorithms.results._study_maps import StudyMaps
from noiseplanner.processing.algorithms.results._study_runs import StudyRuns
from noiseplanner.processing.algorithms.results.study_report import open_warnings
from noiseplanner.processing.algorithms.study.calculations import add_calculation
from noiseplanner.processing.algorithms.study.job import calculate
from noiseplanner.processing.algorithms.study.kinds import KINDS
from noiseplanner.processing.algorithms.study.status import Status
from noiseplanner.processing.layers.study.definition import Calculation, load_study, save_study
from noiseplanner.processing.reports.study.outline import CHAPTERS
from noiseplanner.processing.reports.study.references import References, is_unpublished
from noiseplanner.tests.support import report_studies
from noiseplanner.tests.support.layers import extent
from noiseplanner.tests.support.running import Log, run
from noiseplanner.tests.support.sheets import docx_pages, pdf_pages, png, workbook
from noiseplanner.tests.support.studies import box, change, draw, line, point, show

MET, NOT_MET = "All requirements that were checked are met.", "The requirements are not met everywhere."


class Written:
    """The report's text, tables and log."""

    def __init__(self, model, **parameters):
        self.log, context, folder = Log(), QgsProcessingContext(), model.path.parent
        context.setProject(model.project)
        files = {"OUTPUT_DOCX": str(folder / "r.docx"), "OUTPUT_XLSX": str(folder / "r.xlsx")}
        self.verdict = run("studyreport", self.log, context, MODEL=str(model.path), **files, **parameters)["VERDICT"]
        self.document, self.sheets = docx.Document(files["OUTPUT_DOCX"]), workbook(folder / "r.xlsx")
        self.headings = [x.text for x in self.document.paragraphs if x.style.name == "Heading 1"]
        self.text = "\n".join(each.text for each in self.document.paragraphs).replace("\u00a0", " ")
        self.summary = re.split(r"\n(?:Sources|Partial levels): ", self.text.rpartition("Summary\n")[2])[0]
        self.cells = [cell.text for table in self.document.tables for row in table.rows for cell in row.cells]


@pytest.fixture
def write(monkeypatch):
    monkeypatch.setattr(StudyMaps, "_page", lambda *_, **__: iter(()))  # the whole studies below have their maps
    return Written


def study(model, **values):
    save_study(model.path, replace(load_study(model.path), **values))


def test_it_calculates_unsaved_edits_and_leaves_the_model_alone(model, write):
    draw(model, "point_sources", point(0, 0), name="Fan", lw=80, height=2)
    calculate(model)
    assert MET in write(model).summary
    change(show(model, "point_sources"), 1, lw=110)
    before = model.path.read_bytes()
    written = write(model)
    assert (written.verdict, NOT_MET in written.summary, MET in written.text) == ("exceeded", True, False)
    assert "Proposed conditions" not in written.text
    assert model.path.read_bytes() == before


@pytest.mark.parametrize(("applied", "sentence"), [(None, NOT_MET), ("", MET), ("late", NOT_MET)])
def test_the_summary_is_that_of_the_variant_applied_for_or_else_the_worst(model, write, applied, sentence):
    draw(model, "point_sources", point(0, 0), name="Fan", lw=70, height=2)
    draw(model, "point_sources", point(0, 0), name="Lorry", lw=110, height=2, hours="5-6", variant="late")
    study(model, applied=applied)
    written = write(model)
    assert sentence in written.summary
    assert "Not all the noise" not in written.summary
    assert "(night: House)" in written.summary
    assert ("(night: House)" in written.summary.partition("The other variants")[0]) == (sentence == NOT_MET)
    assert "Lorry" not in written.summary or applied == "late"
    assert "Variants side by side" in written.text
    assert applied != "late" or ("(night), “Lorry” has the largest" in written.text and "(day), “" not in written.text)


def test_a_sunday_and_a_peak_decide_too(model, write):
    draw(model, "point_sources", point(0, 0), name="Band", lw=120, height=2, hours="10-20", days="sunday", lw_max=150)
    written = write(model)
    assert "(day on Sundays: House)" in written.summary
    assert "Short peaks are up to" in written.summary
    assert re.search(r"Table \d+: Rating levels on Sundays", written.text)


def test_noise_that_nothing_rates_keeps_the_summary_open_without_advice(model, write):
    draw(model, "point_sources", point(0, 0), name="Fan", lw=70, height=2)
    draw(model, "public_roads", line((90, -50), (90, 50)), dtv=500, speed=50, road_class="local")
    written = write(model)
    assert "It is not shown that all requirements are met" in written.summary
    assert "Not all the noise" in written.summary
    assert "Add one" in "".join(written.log.warnings)
    assert "Add one" not in written.text


def test_a_failed_calculation_stops_the_report(model, write):
    draw(model, "point_sources", point(0, 0), name="Fan", height=2)
    with pytest.raises(QgsProcessingException, match="Fan"):
        write(model)
    assert not list(model.path.parent.glob("r.*"))


def test_own_texts_stay_text_and_the_others_are_gaps(model, write):
    draw(model, "point_sources", point(0, 0), name="=1+1 <b>{x}", lw=70, height=2)
    study(model, texts={"task": "A <b>shop</b> & {more}.\n\nSecond."}, details={"applicant": "=A1"})
    written = write(model)
    assert "A <b>shop</b> & {more}.\nSecond." in written.text
    assert "[To be completed: Description of the operation]" in written.text
    assert "Occasion and task" not in written.text
    assert {"=A1", "=1+1 <b>{x}"} <= set(written.cells)
    assert "Description of the operation" in "".join(written.log.warnings)


def test_an_activity_is_one_row_with_the_terms_of_its_formula(model, write):
    numbers = {"hours": "0-24", "n_day": 160, "n_rest": 60, "n_night": 2}
    draw(model, "car_parks", box(0, 0, 40, 40), name="Staff", kind="staff", size=19, **numbers)
    draw(model, "halls", box(-40, 0, -20, 10), name="Hall", height=5, l_in=85, r_wall=30, r_roof=30)
    sheets = write(model).sheets
    (row,) = sheets["Car parks"]
    powers = [value for head, value in row.items() if head.startswith("Sound power level during")]
    assert powers == pytest.approx([63 + 2.5 + 10 * math.log10(n) for n in (100 / 13, 20, 2)], abs=0.01)
    radiated = {row["Source"]: row["Sound power level while running LWA [dB(A)]"] for row in sheets["Halls"]}
    assert radiated == pytest.approx({"Hall, walls": 52 + 10 * math.log10(300), "Hall, roof": 52 + 23.01}, abs=0.02)


def test_references_name_publications_and_what_has_none_is_a_warning(model, write):
    draw(model, "events", point(-400, 0), name="Cages", event="roll_container", n_day=4)
    draw(model, "events", point(-400, 9), name="Stop", event="lorry_stop", n_day=4)
    draw(model, "events", point(-400, 19), name="Checked", event="loading", lw_run=95, lw_max=110, hours="7-8")
    written = write(model)
    listed = written.text.partition("Documents and references")[2].rpartition("\nSite\n")[0]
    assert (listed.count("Heft 192, Wiesbaden 1995 (figures quoted second-hand)"), listed.count("Heft 3")) == (1, 1)
    assert "not checked against a publication" in listed
    assert not re.search("memory|another noise study", written.text)
    (warning,) = [each for each in open_warnings(Status(model)) if "No publication" in each]
    assert "for Cages (" in warning


def test_every_origin_of_the_emission_catalogues_is_a_known_publication_or_says_that_it_is_none():
    names = ("events", "vehicles", "rooms", "building_elements", "car_park_kinds", "yard_surfaces", "sound_fields")
    for origin in {part for name in names for entry in load_catalogue(name) for part in entry.origins}:
        references = References()
        references.cite_origin(origin)
        assert is_unpublished(origin) or references.cited != [origin], origin
    references.cite_origin("Meier; Huber (2020)")
    assert references.cited[-1] == "Meier; Huber (2020)"


def test_the_conditions_give_figures_and_name_only_the_projects_walls(model, write):
    draw(model, "routes", line((0, 0), (20, 0)), name="Drive", vehicle="lorry", hours="7-20", n_day=8)
    draw(model, "point_sources", point(0, 0), name="Fan", lw=92, height=2, hours="6-22")
    draw(model, "project_outline", box(-30, -30, 30, 30))
    for name, x, planned in (("New", -60, 1), ("Own", -20, 0), ("Theirs", -70, 0), ("Unsaid", -80, None)):
        draw(model, "walls", line((x, -5), (x, 5)), name=name, height=2.5, planned=planned)
    written = write(model)
    assert re.findall(r"“(\w+)” is to be (built|kept)\b.* 10 m long, 2.5 m high", written.summary) == [
        ("New", "built"),
        ("Own", "kept"),
    ]
    for sentence in ("Drive (passes) 8 by day", "Fan 92 dB(A)", "no operation at night"):
        assert sentence in written.summary
    assert "the project's: Unsaid." in "".join(written.log.warnings)


@pytest.mark.parametrize(("power", "is_reserved"), [(80, False), (93, True)])
def test_the_summary_keeps_the_reservation_on_the_prior_load(model, write, power, is_reserved):
    draw(model, "point_sources", point(0, 0), name="Fan", lw=power, height=2)  # about 50 dB less at the house
    summary = write(model).summary
    assert (MET in summary, "only if other plants add nothing" in summary) == (True, is_reserved)
    assert "short peaks are not rated" in summary


def test_a_default_name_follows_the_language(monkeypatch):
    monkeypatch.setattr(messages, "_translator", str.upper)
    names = [title_of(Calculation("", "rating", name)) for name in ("Plant noise", "Plant noise 2", "Plant noise, old")]
    assert names == ["PLANT NOISE", "PLANT NOISE 2", "Plant noise, old"]


@pytest.mark.parametrize(("has_house", "maps"), [(True, [1, 0]), (False, [0, 0])])
def test_the_stipulated_areas_take_a_map_that_is_there(model, write, monkeypatch, has_house, maps):
    draw(model, "public_roads", line((130, -30), (130, 30)), dtv=9000, speed=50, road_class="local")
    draw(model, "plan_boundary", box(90, -10, 110, 10))
    if has_house:
        draw(model, "buildings", box(92, -5, 98, 5), height=7)
    add_calculation(model, "outdoor_levels")
    add_calculation(model, "traffic_map", settings={"CELL_SIZE": 10, "EXTENT": extent(80, 99_980, 120, 100_020)})
    runs, outputs = [], StudyRuns.outputs
    monkeypatch.setattr(StudyRuns, "outputs", lambda own, *args: runs.append(args[0].ID) or outputs(own, *args))
    for expected in maps:
        runs.clear()
        assert "Schalldämmung der Außenbauteile" in write(model).summary
        assert runs.count("trafficgrid") == expected


def test_a_few_receivers_at_facades_bear_their_names_on_the_maps(model, monkeypatch):
    draw(model, "point_sources", point(0, 0), name="Fan", lw=90, height=2)
    for storey, name in enumerate(("IO 1, EG", "IO 1, 1. OG")):
        place = {"name": name, "height": 2 + 3 * storey, "storey": storey, "facing": 270}
        draw(model, "receivers", point(60, 20), area_type="MI", **place)
    drawn = []

    def record(run, sheets):
        drawn.extend([x["name"] for x in each.layer.getFeatures()] for each in sheets[0].layers[:1])
        return []

    monkeypatch.setattr(_study_maps, "map_pages", record)
    Written(model)
    assert drawn[0] == ["House", "IO 1"]
    assert len(drawn) <= 2  # the site plan and the sources, but no nearly empty map of façades


@pytest.mark.parametrize(("rules", "term"), [(0, "IGV"), (3, "OV"), (6, "PGV")])
def test_each_rule_has_its_own_term(model, write, rules, term):
    draw(model, "point_sources", point(0, 0), name="Fan", lw=70, height=2)
    draw(model, "receivers", point(0, 100), name="Other", lim_day=55, lim_night=45, height=4)
    add_calculation(model, "rating", settings={"RULES": rules})
    assert set(re.findall(r"\b(?:IGV|OV|PGV|IL|Llim)\b", " ".join(write(model).cells))) == {term}


def test_of_many_receivers_the_worst_are_printed_and_all_are_listed(model, write):
    draw(model, "point_sources", point(0, 0), name="Fan", lw=90, height=2)
    points = [(point(20 + n, 9), {"name": f"P{n}", "area_type": "MI", "building": "AB"[n % 2]}) for n in range(30)]
    model.replace("receivers", None, [(QgsGeometry.fromWkt(wkt), values | {"height": 4}) for wkt, values in points])
    written = write(model)
    assert {cell for cell in written.cells if re.fullmatch(r"P\d+", cell)} == {"P0", "P1"}
    assert any(len(rows) == 31 and "Verdict" in rows[0] for rows in written.sheets.values())


def test_every_kind_of_calculation_has_its_chapter(model, write):
    assert {key for key, kind in KINDS.items() if not kind.is_map} == CHAPTERS.keys()
    draw(model, "point_sources", point(0, 0), name="Fan", lw=98, height=2, sigma=2)
    for kind in ("prior", "sport", "leisure"):
        draw(model, "point_sources", point(200, 0), name=kind, lw=80, height=2, noise_kind=kind, lw_max=100)
    draw(model, "car_parks", box(70, 0, 80, 10), name="Staff", kind="staff", size=4, n_night=1)
    draw(model, "public_roads", line((130, -30), (130, 30)), dtv=900, speed=50, road_class="local", group="plant")
    draw(model, "measured_levels", point(100, 0), name="House", area_type="MI", l_aeq=43)
    draw(model, "rooms", point(0, 10), name="Flat", l_aeq=28, hours="22-23")
    draw(model, "wall_candidates", line((5, -10), (5, 10)), name="West", h_max=5)
    draw(model, "wall_candidates", line((125, -30), (125, 30)), name="Road", h_max=3)
    draw(model, "receivers", point(110, 20), name="Quiet", area_type="WR", height=2)
    for key in ("plots", "project_outline"):
        draw(model, key, box(-20, -20, 20, 20), name="Plot")
    kinds = [key for key in CHAPTERS if key != "zoning_check"]
    for key in sorted(kinds, key=list(KINDS).index):
        add_calculation(model, key, settings={"SEGMENT_LENGTH": 60, "HEIGHT_STEP": 1} if KINDS[key].proposes else {})
    written = write(model)
    assert [each for each in written.headings if each in {KINDS[key].title for key in kinds}] == [
        KINDS[key].title for key in kinds
    ]
    assert not re.findall(r"\b[a-z]+_[a-z]+\b", written.text + " ".join(written.cells))
    assert not re.findall(r"\d\.\d\d\b", " ".join(written.cells))
    # What fails is said to fail, and a proposal is not taken for a result.
    assert "The project exceeds the immission contingents of its site: by up to" in written.summary
    assert "10 dB under the immission guide values" in written.summary
    assert "Walls against traffic noise: The wall “Road”" in written.summary
    assert "Plan of measures: “Fan”" in written.summary
    assert written.text.count("Wall area and the reduction that is still needed") == 2


def test_a_kind_without_a_chapter_still_shows_its_verdicts(model, write, monkeypatch):
    draw(model, "plots", box(-20, -20, 20, 20), name="Sawmill", area_type="B3", lw_day=70, lw_night=30)
    receivers = model.stored("receivers")
    receivers.dataProvider().truncate()
    add_calculation(model, "zoning_check")
    assert "Emission test" in write(model).text
    monkeypatch.delitem(CHAPTERS, "zoning_check")
    written = write(model)
    assert "The verdict for Sawmill is “Exceeded”." in written.summary
    assert "70.0" in written.cells


def test_the_logo_that_the_study_names_is_used_unless_another_is_given(model, write):
    draw(model, "point_sources", point(0, 0), name="Fan", lw=70, height=2)
    (model.path.parent / "logo.png").write_bytes(png(40, 20))
    study(model, details={"logo_file": "logo.png"})
    assert any("image" in part.content_type for part in write(model).document.part.package.iter_parts())
    for name, file in (("LOGO", "bad.png"), ("TEMPLATE", "bad.docx")):
        (model.path.parent / file).write_text("no picture", encoding="utf-8")
        with pytest.raises(QgsProcessingException, match=file):
            write(model, **{name: str(model.path.parent / file)})


@pytest.mark.slow
@pytest.mark.parametrize(
    ("make", "expected"),
    [
        (report_studies.joinery, ["Permit check", "Proposed stipulations", "Halls", MET]),
        (report_studies.supermarket, ["Variants side by side", "Enclosures", "Proposed conditions", MET]),
        (report_studies.housing, ["Public roads", "5 dB are taken off", "Schalldämmung der Außenbauteile", NOT_MET]),
    ],
)
def test_a_whole_study_is_short_and_the_same_in_every_format(empty_model, tmp_path, make, expected):
    model = make(empty_model, tmp_path)
    calculate(model)
    written = Written(model, OUTPUT_PDF=str(tmp_path / "r.pdf"))
    pages, converted = pdf_pages(tmp_path / "r.pdf"), docx_pages(tmp_path / "r.docx")
    last = next(number for number, page in enumerate(pages, 1) if "Place and date" in page)
    assert last <= 25
    assert len(converted) == len(pages) <= 45
    assert [each for each in expected if each not in " ".join(pages[2:last])] == []
    assert min(len(page.strip().split("\n")) for page in pages[2:] if "Noise study" in page) > 20

    contents = re.findall(
        r"^ ?(\S+ .*?)[ .]+(\d+)$", converted[1].partition("Contents")[2].rpartition("Noise Planner")[0], re.M
    )
    assert len(contents) > 12
    assert [title for title, page in contents if title not in converted[int(page) - 1]] == []

    rows = [[cell.text for cell in row.cells] for table in written.document.tables for row in table.rows]
    decimals = [re.findall(r"(?<!\S)-?\d+\.\d(?!\S)", " ".join(each[2:])) for each in (pages, converted)]
    assert sorted(decimals[0]) == sorted(decimals[1])
    assert len(decimals[0]) > 100
    status = Status(model)
    listed = [row for own in written.sheets.values() for row in own]
    for stored in status.rows(status.study.calculations[0].id, ""):
        level, own = stored.values["lr_day"], [row for row in rows if row[0] == stored.name]
        assert level in [
            row.get("Rating level Lr, day [dB(A)]") for row in listed if row.get("Receiver") == stored.name
        ]
        assert len(own) < 2 or any(f"{level + 1e-6:.1f}" in row for row in own)
