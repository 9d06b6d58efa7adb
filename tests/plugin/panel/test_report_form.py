"""The panel's way to the report."""

from pathlib import Path

import docx

from noiseplanner.tests.support.scenarios import seen_in

seen = seen_in("panel.report")
FILES = ["study_1.docx", "study_1.pdf", "study_1.xlsx"]


def test_what_is_typed_is_kept_in_the_model_beside_what_the_panel_stores(seen):
    assert seen["stored"] == [{"task": "A new <fan>."}, {"applicant": "The town", "facility": "From the panel"}]
    assert seen["offered again"] == "A new <fan>."


def test_new_warnings_are_shown_before_the_export(seen):
    assert seen["first click"] == ["The calculation has given warnings. Read them, and then write the report.", []]
    assert any("No calculation rates" in text for text in seen["warnings"])


def test_a_cancel_leaves_no_file(seen):
    assert seen["cancelled"] == ["The run was cancelled. No output was written.", []]


def test_it_writes_all_three_files_beside_the_model_though_the_form_was_closed(seen):
    assert seen["written"] == FILES
    assert all(name in seen["links"] for name in FILES)


def test_only_the_layouts_are_on_the_main_thread_and_they_have_the_chosen_background(seen):
    assert seen["backgrounds"] == ["streets"]
    expected = [["build_layout", True], ["read_study", False], ["streets", True], ["write_pdf", False]]
    assert seen["on the main thread"] == expected
    assert seen["from the dialog"] == [True, [["read_study", False]]]


def test_the_report_is_of_the_study_as_it_was_when_the_writing_began(seen):
    tables = docx.Document(Path(seen["folder"], FILES[0])).tables
    cells = {cell.text for table in tables for row in table.rows for cell in row.cells}
    assert "fan" in cells
    assert "drawn meanwhile" not in cells


def test_unloading_the_plugin_ends_a_report_that_waits_for_the_main_thread(seen):
    assert seen["unloaded while writing"] == [True, [*FILES, "study_2.xlsx"]]
