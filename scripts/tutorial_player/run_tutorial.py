"""Try the tutorial in a fresh QGIS window, from the plugin's ZIP, and keep the pictures of that run."""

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
    from tutorial_steps import Tutorial
    from tutorial_user import play
    return play(Tutorial({archive!r}, {pictures!r}, {language!r}).steps())
"""
_LOCALES = {"en": "en_GB", "de": "de_DE"}


def try_tutorial(home: Path, pictures: Path, language: str) -> Any:
    user, archive = CommandLine(home), home / "noiseplanner.zip"
    archive.write_bytes(build_zip.pack(build_zip.shipped_files(ROOT)))
    locale = f"[locale]\noverrideFlag=true\nuserLocale={language}\nglobalLocale={_LOCALES[language]}\n"
    (user.profile / "QGIS" / "QGIS3.ini").write_text(locale)
    pictures.mkdir(parents=True, exist_ok=True)
    body = _BODY.format(
        scratch=tempfile.mkdtemp(dir=home),
        scripts=str(Path(__file__).parent),
        archive=str(archive),
        pictures=str(pictures),
        language=language,
    )
    outcome = in_desktop(user, body)
    if outcome["colours"] != ["red", "red", "green"]:
        raise SystemExit(f"The verdicts are not those that the tutorial tells of: {outcome}")
    sheet = [next(home.glob("*_results/map_1.pdf")), pictures / f"tutorial-print.{language}"]
    subprocess.run(["pdftoppm", "-png", "-singlefile", "-r", "75", *sheet], check=True)
    return outcome


if __name__ == "__main__":
    for language in sys.argv[1:] or _LOCALES:
        home = Path(tempfile.mkdtemp(prefix="tutorial-"))
        print(f"{language}: the study is in {home}", flush=True)
        print(
            json.dumps(try_tutorial(home, ROOT / "docs" / "images" / language, language), ensure_ascii=False),
            flush=True,
        )
