"""The panel's way to the report."""

from noiseplanner.tests.support.scenarios import seen_in

seen = seen_in("panel.report")


def test_what_is_typed_is_kept_in_the_model(seen):
    assert seen["stored"] == [{"task": "A new <fan>."}, {"applicant": "The town"}]
    assert seen["offered again"] == "A new <fan>."


def test_open_warnings_are_shown_before_the_export(seen):
    assert seen["offers to calculate"] == [True, False]
    assert any("No calculation rates" in text for text in seen["warnings"])


def test_it_writes_all_three_files_beside_the_model(seen):
    assert seen["files"] == ["study_1.docx", "study_1.pdf", "study_1.xlsx"]
