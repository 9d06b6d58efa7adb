"""Qt's translation files: reading, writing, compiling and checking them."""

from __future__ import annotations

import re
import subprocess
from collections.abc import Iterable, Iterator
from pathlib import Path
from xml.etree import ElementTree

from PyQt5.QtCore import QTranslator

CONTEXT = "NoisePlanner"
_PLACEHOLDER = re.compile(r"\{[^{}]*\}|[{}]")


def read_catalogue(path: Path) -> dict[str, str]:
    """The finished translations, by their English text."""
    messages = ElementTree.parse(path).iter("message") if path.exists() else ()
    return {
        message.findtext("source", ""): "" if message.find("translation[@type]") is not None else german
        for message in messages
        for german in [message.findtext("translation", "")]
    }


def write_catalogue(path: Path, translations: dict[str, str]) -> None:
    """Sorted and without locations, so that moving code does not change the file."""
    root = ElementTree.Element("TS", version="2.1", language="de", sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for english, german in sorted(translations.items()):
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = english
        ElementTree.SubElement(message, "translation", {} if german else {"type": "unfinished"}).text = german
    ElementTree.indent(root)
    body = ElementTree.tostring(root, encoding="unicode")
    path.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', encoding="utf-8")


def compile_catalogue(path: Path) -> None:
    command = ["lrelease", "-silent", "-nounfinished", str(path), "-qm", str(path.with_suffix(".qm"))]
    subprocess.run(command, check=True)


def placeholders_differ(english: str, german: str) -> bool:
    return set(_PLACEHOLDER.findall(english)) != set(_PLACEHOLDER.findall(german))


def catalogue_faults(path: Path, texts: Iterable[str]) -> Iterator[str]:
    """What is wrong with the catalogue `path` and its compiled form, for code that has these `texts`."""
    translations, wanted = read_catalogue(path), dict.fromkeys(texts)
    yield from (f"Untranslated: {english!r}" for english in wanted if not translations.get(english))
    yield from (f"Obsolete: {english!r}" for english in translations if english not in wanted)
    yield from (
        f"Different placeholders: {english!r}"
        for english, german in translations.items()
        if german and placeholders_differ(english, german)
    )
    compiled = QTranslator()
    compiled.load(str(path.with_suffix(".qm")))
    if any(compiled.translate(CONTEXT, english.encode()) != german for english, german in translations.items()):
        yield f"Stale: {path.with_suffix('.qm').name} does not match {path.name}"
