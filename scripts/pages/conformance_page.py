"""Rewrite the results in docs/reference/conformance.md from a run of the algorithm `conformance`."""

from __future__ import annotations

import re
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from ..harness.application import exit_without_teardown, start_qgis
from ..harness.layers import rows
from ..harness.running import run

PAGE = Path(__file__).resolve().parents[2] / "docs" / "reference" / "conformance.md"
_RESULTS = re.compile(r"(?<=<!-- results -->\n).*(?=<!-- end of results -->)", re.DOTALL)
_TASKS = re.compile(r"(?<=<!-- tasks -->\n).*(?=<!-- end of tasks -->)", re.DOTALL)


def page_with(results: Sequence[Mapping[str, Any]], tasks: Sequence[Mapping[str, Any]]) -> str:
    passed = sum(row["verdict"] == "ok" for row in results)
    lines = [f"{passed} of {len(results)} runs are within 0.05 dB in every band and in total."]
    for year in sorted({row["edition"] for row in results}):
        lines += ["", f"### ISO 9613-2:{year}", ""]
        lines += ["| Case | Scene | Expected, dB(A) | Calculated, dB(A) | Largest deviation, dB | Result |"]
        lines += ["|---|---|--:|--:|--:|---|"]
        for row in (row for row in results if (row["edition"], row["placement"]) == (year, "published")):
            runs = [other for other in results if (other["edition"], other["case"]) == (year, row["case"])]
            verdict = "holds" if all(other["verdict"] == "ok" for other in runs) else "**fails**"
            figures = " | ".join(f"{x:.2f}" for x in (row["expected"], row["la"], max(r["largest"] for r in runs)))
            lines.append(f"| {row['case']} | {row['title']} | {figures} | {verdict} |")
    page = _RESULTS.sub("\n".join([*lines, ""]), PAGE.read_text(encoding="utf-8"))
    return _TASKS.sub("\n".join([*_task_lines(tasks), ""]), page)


def _task_lines(tasks: Sequence[Mapping[str, Any]]) -> list[str]:
    passed = sum(row["verdict"] == "ok" for row in tasks)
    lines = [f"{passed} of {len(tasks)} values are met.", ""]
    lines += ["| Task | Subject | Published levels, dB(A) | Values compared | Largest deviation, dB | Result |"]
    lines += ["|---|---|--:|--:|--:|---|"]
    for case, title in {row["case"]: row["title"] for row in tasks}.items():
        runs = [row for row in tasks if row["case"] == case]
        levels = "" if case.startswith("E") else ", ".join(dict.fromkeys(f"{row['expected']:.2f}" for row in runs))
        verdict = "holds" if all(row["verdict"] == "ok" for row in runs) else "**fails**"
        largest = max(abs(row["deviation"]) for row in runs)
        lines.append(f"| {case} | {title} | {levels} | {len(runs)} | {largest:.2f} | {verdict} |")
    return lines


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as profile:
        start_qgis(profile)
        outcome = run("conformance", OUTPUT="memory:", OUTPUT_ROADS="memory:")
        PAGE.write_text(page_with(rows(outcome["OUTPUT"]), rows(outcome["OUTPUT_ROADS"])), encoding="utf-8")
    exit_without_teardown(int(outcome["FAILED"] > 0))
