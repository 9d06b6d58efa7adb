"""The formats of the report on a study say the same as each other, and as the study's layers."""

import re
from decimal import ROUND_HALF_UP, Decimal

import docx
import pytest
from qgis.core import QgsVectorLayer

from noiseplanner.processing.algorithms.results._study_maps import StudyMaps
from noiseplanner.processing.algorithms.study.job import calculate
from noiseplanner.tests.support.layers import rows
from noiseplanner.tests.support.running import run
from noiseplanner.tests.support.sheets import docx_pages, pdf_pages, workbook
from noiseplanner.tests.support.studies import draw, empty_model, model, point  # noqa: F401


def figures(text):
    return re.findall(r"\d+\.\d+", text)


def tenths(level):
    return str(Decimal(str(level)).quantize(Decimal("0.1"), ROUND_HALF_UP))


@pytest.mark.slow
def test_the_figures_of_the_docx_are_those_of_the_pdf_the_workbook_and_the_layer(model, tmp_path, monkeypatch):  # noqa: F811
    monkeypatch.setattr(StudyMaps, "_page", lambda *_, **__: iter(()))  # pictures hold no text
    draw(model, "point_sources", point(0, 0), name="Fan", lw=88, height=2)
    draw(model, "point_sources", point(5, 5), name="Saw", lw=101, height=1, hours="7-17", lw_max=110)
    draw(model, "receivers", point(0, 170), name="Villa", area_type="WA", height=5)
    calculate(model)
    files = {f"OUTPUT_{kind.upper()}": str(tmp_path / f"report.{kind}") for kind in ("docx", "pdf", "xlsx")}
    run("studyreport", MODEL=str(model.path), **files)

    tables = [
        [[cell.text for cell in row.cells] for row in table.rows]
        for table in docx.Document(files["OUTPUT_DOCX"]).tables
    ]
    own, converted = "".join(pdf_pages(tmp_path / "report.pdf")), "".join(docx_pages(tmp_path / "report.docx"))
    printed = [figures(re.sub(r".*Page \d+ of \d+", "", text)) for text in (own, converted)]
    assert len(printed[0]) > 100 and sorted(printed[0]) == sorted(printed[1])

    stored = rows(QgsVectorLayer(f"{model.path}|layername=noiseplanner_levels|subset=output = 'OUTPUT'"))
    assert sorted(row["name"] for row in stored) == ["House", "Villa"]
    listed = [list(row.values()) for sheet in workbook(tmp_path / "report.xlsx").values() for row in sheet]
    for row in stored:
        levels = {row["lr_day"], row["lr_night"]}
        assert any({row["name"], *levels} <= set(cells) for cells in listed)
        found = [each for table in tables for each in table if {row["name"], *map(tenths, levels)} <= set(each)]
        assert found and all(" ".join(filter(None, cells)) in own for cells in found)
