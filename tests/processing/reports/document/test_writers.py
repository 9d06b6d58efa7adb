import re

import pytest

from noiseplanner.processing.reports.document import pdf_writer
from noiseplanner.processing.reports.document.model import (
    Column,
    Document,
    Facts,
    Figure,
    Heading,
    Paragraph,
    ReportTable,
    Signature,
)
from noiseplanner.processing.reports.document.pdf_tables import set_table
from noiseplanner.processing.reports.document.pdf_writer import write_pdf
from noiseplanner.processing.reports.document.typesetting import LEFT, RIGHT, Face, Pages, line_width
from noiseplanner.processing.reports.document.xlsx_writer import write_xlsx
from noiseplanner.tests.support.sheets import pdf_pages, png, workbook

pytestmark = pytest.mark.usefixtures("qgis")

COLUMNS = [Column("Source"), Column("Level", unit="dB", decimals=1)]


def printed(tmp_path, *blocks):
    write_pdf(Document("Title", "", Facts([]), "Footer", blocks), str(tmp_path / "test.pdf"))
    return pdf_pages(tmp_path / "test.pdf")


def test_a_long_table_repeats_its_head_and_keeps_its_rows_whole(tmp_path):
    rows = [[f"top{number}\nbottom{number}", number] for number in range(120)]
    _, *pages = printed(tmp_path, ReportTable("Levels", COLUMNS, rows, "sheet"))
    assert len(pages) > 2 and all("Source Level" in page and "Table 1: Levels" in page for page in pages)
    assert all(re.findall(r"top(\d+)", page) == re.findall(r"bottom(\d+)", page) for page in pages)
    assert re.findall(r"top(\d+)", "".join(pages)) == list(map(str, range(120)))


def test_a_sum_never_stands_alone_on_a_page(tmp_path, monkeypatch):
    tables = (
        ReportTable("Levels", COLUMNS, [[f"row{n}", n] for n in range(count)], "sheet") for count in range(40, 56)
    )
    monkeypatch.setattr(pdf_writer, "_CLOSER", ())
    ends = [printed(tmp_path, table)[-1] for table in tables]
    assert min(page.count("row") for page in ends) == 3


def test_a_few_rows_too_many_get_no_page_of_their_own(tmp_path):
    for count in (47, 50, 96):
        table = ReportTable("Levels", COLUMNS, [[f"row{n}", n] for n in range(count)], "sheet")
        assert printed(tmp_path, table)[-1].count("row") > 40


def test_a_cell_longer_than_a_page_loses_nothing(tmp_path):
    words = [f"w{number}" for number in range(3000)]
    pages = printed(tmp_path, ReportTable("Levels", COLUMNS, [[" ".join(words), 1]], "sheet"))
    assert re.findall(r"w\d+", "".join(pages)) == words


def test_the_contents_name_the_page_where_a_heading_stands_with_its_text(tmp_path):
    blocks = [each for n in range(20) for each in (Heading(f"Head{n}x"), Paragraph(f"body{n}x " * (17 * n + 1)))]
    pages = printed(tmp_path, *blocks)
    for number in range(20):
        page = pages[int(re.search(rf"Head{number}x (\d+)", pages[0])[1]) - 1]
        assert f"Head{number}x" in page and f"body{number}x" in page


@pytest.mark.parametrize("count", [12, 40])
def test_wide_tables_stay_within_the_margins(monkeypatch, count):
    ends = []
    monkeypatch.setattr(Pages, "put", lambda _, line, x, top: ends.extend((x, x + line_width(line))))
    columns = [Column("Schallquellenbezeichnung"), *[Column("Pegel", "L_AFmax", "dB(A)", 1, "nachts")] * count]
    set_table(Pages(), "Caption", ReportTable("", columns, [["x" * 300, *[-123.4] * count]], ""))
    assert min(ends) >= LEFT and max(ends) <= RIGHT


def test_a_table_too_wide_for_a_page_goes_on_below_with_its_names(tmp_path):
    columns = [Column("Source"), *[Column("Level", "L_AFmax", decimals=1)] * 30]
    text = printed(tmp_path, ReportTable("Levels", columns, [["Fan", *range(100, 130)]], ""))[-1]
    assert re.findall(r"(1\d\d)\.0", text) == list(map(str, range(100, 130))) and text.count("Fan") > 1


def test_a_heading_stays_with_its_figure_and_a_signature_with_its_text(tmp_path):
    for count in range(22, 40, 2):
        filler = [Paragraph("Filler")] * count
        pages = printed(tmp_path, *filler, Heading("Site"), Figure("Plan", png(170, 100)))
        assert "Site" in pages[-1] and "Figure 1: Plan" in pages[-1]
        pages = printed(tmp_path, *filler, Paragraph("Last words"), Signature(["Author"]))
        assert "Last words" in pages[-1] and "Author" in pages[-1]


def test_different_tables_of_one_name_get_a_sheet_each(tmp_path):
    blocks = [ReportTable("", COLUMNS, [["a", 1.234]], "Levels"), ReportTable("", COLUMNS[::-1], [[2, "b"]], "Levels")]
    write_xlsx(Document("", "", Facts([("x", "y")]), "", blocks), str(tmp_path / "test.xlsx"))
    sheets = list(workbook(tmp_path / "test.xlsx").values())[1:]
    assert sheets == [[{"Source": "a", "Level [dB]": 1.23}], [{"Source": "b", "Level [dB]": 2}]]


def test_wrapping_breaks_a_word_only_if_it_must():
    face = Face(9)
    assert face.wrap("aaa bbb\nccc", face.width("aaa b")) == ["aaa", "bbb", "ccc"]
    assert face.wrap("a" * 7, face.width("aaa") + 1) == ["aaa", "aaa", "a"]


def test_a_level_never_seems_to_round_the_other_way():
    column = Column("Level", decimals=1, is_rated=True)
    assert [column.text(level) for level in (55.44, 55.45, 55.494, 55.496)] == ["55.4", "55.45", "55.49", "55.5"]
