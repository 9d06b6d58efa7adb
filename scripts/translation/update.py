"""Merge the code's texts into the German catalogue, compile it, and list what is still untranslated.

Each listed line is a key and an English text. Replace the English by German, and pass the lines to --add.
"""

from __future__ import annotations

import argparse
import difflib
import fcntl
import hashlib
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from .catalogue import (
    catalogue_faults,
    compile_catalogue,
    placeholders_differ,
    read_catalogue,
    write_catalogue,
)
from .sources import extract

ROOT = Path(__file__).resolve().parents[2]
CATALOGUE = Path("i18n", "noiseplanner_de.ts")


def key_of(english: str) -> str:
    return hashlib.sha256(english.encode()).hexdigest()[:8]


def one_line(text: str) -> str:
    return text.replace("\n", "\\n")


def add_batch(translations: dict[str, str], lines: Iterable[str]) -> list[str]:
    """Enter lines of `key German text`; returns the complaints about those that were left out."""
    complaints = []
    texts: dict[str, list[str]] = {}
    for english in translations:
        texts.setdefault(key_of(english), []).append(english)
    for line in lines:
        if not line.strip() or line.startswith("#"):
            continue
        key, _, german = line.rstrip("\r\n").partition(" ")
        if len(texts.get(key, ())) != 1:
            complaints.append(f"No single text has the key {key}: {german}")
        elif placeholders_differ(texts[key][0], german):
            complaints.append(f"Different placeholders in {key}: {german}")
        else:
            translations[texts[key][0]] = german.replace("\\n", "\n")
    return complaints


def missing_lines(texts: dict[str, str], translations: dict[str, str], dropped: dict[str, str]) -> Iterator[str]:
    """The untranslated texts by file. A reworded text comes with its former German."""
    shown_file = None
    for english, file in texts.items():
        if translations[english]:
            continue
        if file != shown_file:
            shown_file = file
            yield f"# {file}"
        yield f"{key_of(english)} {one_line(english)}"
        yield from (f"# was: {one_line(dropped[old])}" for old in difflib.get_close_matches(english, dropped, 1))


def check(root: Path) -> list[str]:
    found = extract(root)
    return [*found.faults, *catalogue_faults(root / CATALOGUE, found.texts)]


def update(root: Path, batch: Iterable[str] = ()) -> list[str]:
    """Rewrite the catalogue and print what it lacks; returns the faults of the code and of the batch."""
    found, before = extract(root), read_catalogue(root / CATALOGUE)
    translations = {english: before.get(english, "") for english in found.texts}
    dropped = {english: german for english, german in before.items() if german and english not in translations}
    complaints = add_batch(translations, batch)
    write_catalogue(root / CATALOGUE, translations)
    compile_catalogue(root / CATALOGUE)
    for line in missing_lines(found.texts, translations, dropped):
        print(line)
    print(f"# {sum(map(bool, translations.values()))} of {len(translations)} texts are translated.")
    return found.faults + complaints


def find(root: Path, word: str) -> Iterator[str]:
    for english, german in read_catalogue(root / CATALOGUE).items():
        if word.casefold() in f"{english}\n{german}".casefold():
            yield f"# {one_line(english)}\n{key_of(english)} {one_line(german)}"


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/translate", description=__doc__)
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--add", type=argparse.FileType(encoding="utf-8"), metavar="FILE", help="a batch; - for stdin")
    mode.add_argument("--find", metavar="WORD", help="list the entries with this English or German word")
    mode.add_argument("--check", action="store_true", help="change nothing, and fail unless all is up to date")
    arguments = parser.parse_args()
    if arguments.find is not None:
        print("\n".join(find(ROOT, arguments.find)))
        return
    batch = list(arguments.add or ())
    with open(__file__) as lock:
        # Two runs at once would lose one's batch.
        fcntl.flock(lock, fcntl.LOCK_EX)
        faults = check(ROOT) if arguments.check else update(ROOT, batch)
    if faults:
        sys.exit("\n".join(faults))


if __name__ == "__main__":
    main()
