"""No page is nearly empty, however long the author's texts are."""

import pytest

from noiseplanner.processing.reports.document.model import Document, Facts, Heading, MapPage, Paragraph, Signature
from noiseplanner.processing.reports.document.page_breaks import arranged
from noiseplanner.processing.reports.document.pdf_writer import places


def chapters(count, **options):
    return [block for n in range(count) for block in (Heading(f"H{n}", **options), Paragraph("Line\n" * 4 + "end."))]


@pytest.mark.parametrize("length", range(1, 9))
def test_no_page_before_a_map_or_an_annex_is_a_stub(qgis, length):
    plan, other = MapPage("Plan", b"", floats=True), MapPage("Map", b"")
    main = [*chapters(length), plan, *chapters(10 + length), Signature(["Date"])]
    document = Document("", "", Facts([]), "", [*main, *chapters(2 * length - 1, annex=True), other])
    done = arranged(document)
    last_fills = {each.page: each.fill for each in places(done)}
    assert min(last_fills.values()) >= 0.33
    assert done.blocks.index(plan) >= main.index(plan)
    assert [x.text for x in done.blocks if isinstance(x, Heading)] == [x.text for _, x in document.headings()]
