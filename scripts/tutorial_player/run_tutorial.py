"""Try the tutorial and the example in a fresh QGIS window, from the plugin's ZIP, and keep the pictures."""

from __future__ import annotations

import json
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from .. import build_zip
from ..harness.desktop import in_desktop
from ..harness.paths import ROOT
from ..harness.running import CommandLine

_BODY = """
    import os, sys
    os.environ["TMPDIR"] = {scratch!r}  # or QGIS would mark the study's layers as temporary
    sys.path.append({scripts!r})
    from example_steps import ExampleTour
    from tutorial_steps import Tutorial
    from tutorial_user import play
    return play({tour}({archive!r}, {pictures!r}, {language!r}).steps())
"""
_LOCALES = {"en": "en_GB", "de": "de_DE"}
_IMAGES = ROOT / "docs" / "images"
_SUMMARIES = {"en": "All requirements that were checked are met", "de": "Alle geprüften Anforderungen"}
_SHOWN_PAGE = "Rating levels on workdays"  # words on the page of the example's report that the README shows


def _play(tour: str, home: Path, pictures: Path, language: str) -> Any:
    user, archive = CommandLine(home), home / "noiseplanner.zip"
    archive.write_bytes(build_zip.pack(build_zip.shipped_files(ROOT)))
    locale = f"[locale]\noverrideFlag=true\nuserLocale={language}\nglobalLocale={_LOCALES[language]}\n"
    (user.profile / "QGIS" / "QGIS3.ini").write_text(locale)
    pictures.mkdir(parents=True, exist_ok=True)
    body = _BODY.format(
        tour=tour,
        scratch=tempfile.mkdtemp(dir=home),
        scripts=str(Path(__file__).parent),
        archive=str(archive),
        pictures=str(pictures),
        language=language,
    )
    return in_desktop(user, body)


def _save_page(pdf: Path, picture: Path, dpi: int, words: str = "") -> None:
    """Save the last page that has these words."""
    pages = subprocess.run(["pdftotext", pdf, "-"], check=True, capture_output=True, text=True).stdout.split("\f")
    page = str(max(number for number, text in enumerate(pages[:-1], 1) if words in text))
    subprocess.run(["pdftoppm", "-png", "-singlefile", "-f", page, "-r", str(dpi), pdf, picture], check=True)


def try_tutorial(home: Path, language: str) -> Any:
    outcome = _play("Tutorial", home, _IMAGES / language, language)
    if outcome["colours"] != ["red", "red", "green"]:
        raise SystemExit(f"The verdicts are not those that the tutorial tells of: {outcome}")
    report, summary = next(home.glob("*_results/study_1.pdf")), _SUMMARIES[language]
    _save_page(report, _IMAGES / language / f"tutorial-report.{language}", 75, summary)
    return outcome


def try_example(home: Path) -> Any:
    folder = Path(_play("ExampleTour", home, _IMAGES, "en"))
    _save_page(folder / "study_1.pdf", _IMAGES / "example-report", 90, _SHOWN_PAGE)
    _save_page(folder / "map_1.pdf", _IMAGES / "example-contingents", 100)
    _save_page(folder / "map_2.pdf", _IMAGES / "example-noise-map", 100)
    return sorted(path.name for path in folder.iterdir())


if __name__ == "__main__":
    for name in sys.argv[1:] or (*_LOCALES, "example"):
        home = Path(tempfile.mkdtemp(prefix="tutorial-"))
        print(f"{name}: the study is in {home}", flush=True)
        outcome = try_example(home) if name == "example" else try_tutorial(home, name)
        print(json.dumps(outcome, ensure_ascii=False), flush=True)
