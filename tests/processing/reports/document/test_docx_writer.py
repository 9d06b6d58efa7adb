import re
import zipfile
from dataclasses import replace

import docx
import pytest
from docx.enum.style import WD_STYLE_TYPE
from docx.shared import Mm, Pt

from noiseplanner.processing.acoustics.common.messages import InputError
from noiseplanner.processing.reports.document.docx_writer import check_template, write_docx
from noiseplanner.processing.reports.document.html_writer import to_html
from noiseplanner.processing.reports.document.model import (
    Column,
    Document,
    Facts,
    Figure,
    Formula,
    Gap,
    Heading,
    Items,
    MapPage,
    Paragraph,
    ReportTable,
    Signature,
    gap_text,
)
from noiseplanner.processing.reports.document.pdf_writer import write_pdf
from noiseplanner.processing.reports.document.xlsx_writer import write_xlsx
from noiseplanner.tests.support.sheets import AWKWARD, docx_pages, pdf_pages, png, workbook

pytestmark = pytest.mark.usefixtures("qgis")

COLUMNS = [Column("Receiver"), Column("Rating level", "L_r", "dB(A)", 1, "day")]
WIDE = [Column("Receiver"), *[Column("Peak", "L_AFmax,night", "dB(A)", 1)] * 15]
TEXTS = [*AWKWARD, "</w:t>", "\"Straße\" & 'Weg'", "\\1 %1"]


def study():
    blocks = [
        Heading("Task"),
        Paragraph("Running text. " * 40),
        Gap("the client's task"),
        Heading("Site", 2),
        Figure("Site plan", png(170, 100)),
        Heading("Results"),
        Formula("L_r = 10 lg(T_E / T_r) + K_I"),
        ReportTable("Levels", COLUMNS, [["IO 1", 54.26], ["IO 2", 39.94]], "Levels"),
        ReportTable("Long list", COLUMNS, [["unprinted", 1]], "List", printed=False),
        Items(["First rule", "Second rule"], "[{}]"),
        Items(["A point"]),
        Paragraph("The limits are met.", bold=True),
        Signature(["Author", "Checked"]),
        Heading("Maps", annex=True),
        Items(["Day", "Night"], "{}."),
        MapPage("Day", png(210, 297)),
        MapPage("Night", png(210, 297)),
        Heading("Peaks", annex=True),
        Heading("By night", 2),
        ReportTable("Peaks", WIDE, [["IO 1", *[60] * 15]], "Peaks"),
    ]
    cover = Facts([("Client", gap_text("name")), ("Number", "24-17")])
    return Document("Noise study", "Joinery", cover, "Our footer", blocks, "Our header", png(90, 30))


def written(tmp_path, document, template=""):
    write_docx(document, str(tmp_path / "study.docx"), template=str(template))
    return docx.Document(str(tmp_path / "study.docx"))


def styled(file, name):
    return [each.text for each in file.paragraphs if each.style.name == name]


def rewritten(path, target, *replacements):
    with zipfile.ZipFile(path) as old, zipfile.ZipFile(target, "w") as new:
        for name in old.namelist():
            data = old.read(name)
            for before, after in replacements:
                data = data.replace(before.encode(), after.encode())
            new.writestr(name, data)
    return target


@pytest.fixture
def letterhead(tmp_path):
    file = docx.Document()
    file.add_paragraph("Sample text")
    file.styles["Heading 1"].font.size = Pt(17)
    file.styles.add_style("Tabellentext", WD_STYLE_TYPE.PARAGRAPH)
    file.sections[0].left_margin = Mm(40)
    file.sections[0].header.paragraphs[0].text = "The office's letterhead"
    file.save(str(tmp_path / "office.docx"))
    return tmp_path / "office.docx"


def test_headings_captions_and_gaps_are_what_word_knows_as_such(tmp_path):
    file = written(tmp_path, study())
    assert styled(file, "Heading 1") == ["Task", "Results", "Maps", "Peaks"]
    assert styled(file, "Heading 2") == ["Site", "By night"]
    assert styled(file, "Caption") == ["Figure 1: Site plan", "Table 1: Levels", "Table 2: Peaks"]
    marked = file.element.xpath("//w:r[w:rPr/w:highlight]/w:t/text()")
    assert marked == ["[To be completed: name]", "[To be completed: the client's task]"]
    assert file.element.xpath("//w:r[w:rPr/w:vertAlign]/w:t/text()")[:4] == ["r", "E", "r", "I"]
    targets = file.element.xpath("//w:hyperlink/@w:anchor")
    assert len(set(targets)) == 6 and targets == file.element.xpath("//w:bookmarkStart/@w:name")
    assert [each.page_width > each.page_height for each in file.sections] == [False] * 4 + [True]


@pytest.mark.slow
def test_libreoffice_prints_what_the_pdf_and_the_workbook_hold(tmp_path):
    written(tmp_path, study())
    write_pdf(study(), str(tmp_path / "own.pdf"))
    write_xlsx(study(), str(tmp_path / "study.xlsx"))
    sheets = workbook(tmp_path / "study.xlsx")
    assert [list(row.values()) for row in sheets["Levels"]] == [["IO 1", 54.26], ["IO 2", 39.94]] and sheets["List"]
    for pages in (docx_pages(tmp_path / "study.docx"), pdf_pages(tmp_path / "own.pdf")):
        text = re.sub(r"\s+", " ", "".join(pages))
        assert len(pages) == 7 and all(f"Page {number} of 7" in page for number, page in enumerate(pages, 1))
        assert ["Our header" in page for page in pages] == [False, True, True, True, False, False, True]
        assert re.search(r"B\.1\sBy night[ .]*7", pages[1]) and re.search(r"B\.1\sBy night", pages[6])
        for part in ("IO 1 54.3 IO 2 39.9", "[2] Second rule", "1. Day", "1.1 Site", "2 Results", "Author Checked"):
            assert part in text
        assert "unprinted" not in text


@pytest.mark.parametrize("text", TEXTS)
def test_users_text_stays_text(tmp_path, text):
    blocks = [Heading(text), Paragraph(f"{text}\x07"), Items([text]), Figure(text, png(2, 1)), Signature([text])]
    blocks += [Gap(text), Formula(text), ReportTable(text, [Column(text)], [[text]], "")]
    document = Document(text, text, Facts([(text, text)]), text, blocks, text)
    file = written(tmp_path, document)
    assert file.core_properties.title == text
    assert sum(text in each for each in file.element.xpath("//w:t/text()")) == 15
    assert file.sections[0].header.tables[0].cell(0, 0).text == text
    assert "<b>" not in to_html(document) and "</w:t>" not in to_html(document)


def test_html_has_every_block():
    page = to_html(study())
    for part in ("<mark>[To be", "L<sub>r</sub> =", 'marker="[2]">Second', "<figcaption>Figure 1", "<p>Checked"):
        assert part in page
    assert "unprinted" not in page and "Our header" in page


@pytest.mark.parametrize(
    "replacements",
    [
        [],
        [("document.main+xml", "template.main+xml")],
        [('"Heading1"', '"berschrift1"'), ('"Normal"', '"Standard"')],
        [('"Heading1"', '"berschrift1"'), ('"heading 1"', '"Überschrift 1"')],
    ],
)
def test_a_template_gives_its_styles_margins_and_header_but_not_its_text(tmp_path, letterhead, replacements):
    file = written(tmp_path, study(), rewritten(letterhead, tmp_path / "office.dotx", *replacements))
    assert next(each for each in file.paragraphs if each.text == "Task").style.font.size == Pt(17)
    assert file.tables[0].cell(0, 0).paragraphs[0].style.name == "Tabellentext"
    text = file.sections[1]
    assert round(text.left_margin.mm) == 40 and text.header.paragraphs[0].text == "The office's letterhead"
    assert text.footer.tables[0].cell(0, 0).text == "Our footer"
    widths = [column.width for column in file.tables[1].columns]
    assert sum(widths) == pytest.approx(text.page_width - text.left_margin - text.right_margin, abs=Mm(0.1))
    assert "Sample text" not in file.element.xml
    ids = [style.style_id for style in file.styles]
    assert len(ids) == len(set(ids))


def test_a_report_serves_as_the_template_of_the_next_without_its_pictures(tmp_path):
    written(tmp_path, study())
    first = (tmp_path / "study.docx").rename(tmp_path / "first.docx")
    file = written(tmp_path, replace(study(), title="Second", blocks=[Heading("Task")], logo=b""), first)
    assert styled(file, "Title") == ["Second"] and styled(file, "Heading 1") == ["Task"]
    with zipfile.ZipFile(tmp_path / "study.docx") as archive:
        pictures = {archive.read(name) for name in archive.namelist() if name.endswith(".png")}
    assert pictures == {study().logo}  # of the header


def test_what_is_no_template_is_refused(tmp_path, letterhead):
    (tmp_path / "old.doc").write_bytes(b"\xd0\xcf\x11\xe0")
    write_xlsx(study(), str(tmp_path / "sheet.xlsx"))
    rewritten(letterhead, tmp_path / "macros.dotm", ("wordprocessingml.document.main", "macroEnabledTemplate.main"))
    rewritten(letterhead, tmp_path / "broken.docx", ("</w:styles>", ""))
    for name in ("old.doc", "sheet.xlsx", "macros.dotm", "broken.docx", "missing.docx"):
        with pytest.raises(InputError, match=name):
            check_template(str(tmp_path / name))
