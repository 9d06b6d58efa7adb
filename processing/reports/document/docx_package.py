"""The parts of a DOCX file (ECMA-376, part 2), begun from nothing or from an office's template.

A template's parts are copied byte for byte or extended, never rewritten: Word depends on their namespace prefixes.
"""

from __future__ import annotations

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import unquote
from xml.etree.ElementTree import Element  # nosec B405  # parsed by safe_xml

from ...acoustics.common.messages import InputError, tr
from ...exchange import safe_xml
from .docx_markup import DECLARATION, MAIN, NAMESPACES, RELATIONS, escaped

W = f"{{{MAIN}}}"

_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_WORD_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.{}+xml"
_TYPES = "[Content_Types].xml"
_CONTENT_RELATION = (
    r"<Relationship [^>]*Type=.[^ >]*/(image|hyperlink|chart|oleObject|package|diagram\w+|comments\w*|people|thumbnail)"
    r"[\"'][^>]*/>"
)
_LARGEST_TEMPLATE = 200_000_000  # bytes, unpacked


class Package:
    """The parts by name, with their content types and relationships. `main` names the document itself."""

    def __init__(self, template: str = "") -> None:
        self._source = Path(template).name
        self._parts = _unpacked(template) if template else {}
        if template:
            self.main = self._checked_main()
            self._replace(_TYPES, re.escape(_WORD_TYPE.format("template.main")), _WORD_TYPE.format("document.main"))
            self._drop_content()
        else:
            self.main = "word/document.xml"
            self.put(_TYPES, f'<Types xmlns="{_PACKAGE}/content-types"/>')
            self._declare("rels", "application/vnd.openxmlformats-package.relationships+xml")
            self._declare("xml", "application/xml")
            self._add(self.main, f"<w:document {NAMESPACES}/>", _WORD_TYPE.format("document.main"))
            self._relate("", f"{RELATIONS}/officeDocument", self.main)

    def put(self, name: str, xml: str) -> None:
        self._parts[name] = (DECLARATION + xml).encode()

    def text(self, name: str) -> str:
        return self._parts[name].decode("utf-8-sig")

    def tree(self, name: str) -> Element:
        return safe_xml.parse(io.BytesIO(self._parts[name]), self._source)

    def insert(self, name: str, xml: str, before: str = "") -> None:
        """Add children to a part's root: before the first match of the pattern `before`, else at the end."""
        text = re.sub(r"<([\w:]+)([^<>]*)/>\s*$", r"<\1\2></\1>", self.text(name))
        found = re.search(before, text) if before else None
        place = found.start() if found else text.rindex("</")
        self._parts[name] = (text[:place] + xml + text[place:]).encode()

    def part(self, kind: str) -> str:
        """Return the name of the document's styles, numbering or settings, which are added if they are missing."""
        return self._related(self.main, kind) or self.add_part(kind, f"<w:{kind} {NAMESPACES}/>")[0]

    def add_part(self, kind: str, xml: str) -> tuple[str, str]:
        """Add a part to the document, and return its name and the id by which the document refers to it."""
        name = self._free_name(kind, "xml")
        self._add(name, xml, _WORD_TYPE.format(kind))
        return name, self._relate(self.main, f"{RELATIONS}/{kind}", name)

    def add_image(self, owner: str, png: bytes) -> str:
        """Add a picture, and return the id by which the part `owner` refers to it."""
        name = self._free_name("media/image", "png")
        self._parts[name] = png
        self._declare("png", "image/png")
        return self._relate(owner, f"{RELATIONS}/image", name)

    def set_title(self, title: str) -> None:
        """Give the file a title, in place of the template's title, author and dates."""
        xml = (
            f'<cp:coreProperties xmlns:cp="{_PACKAGE}/metadata/core-properties" '
            f'xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>{escaped(title)}</dc:title></cp:coreProperties>'
        )
        name = self._related("", "core-properties")
        if name:
            self.put(name, xml)
        else:
            self._add("docProps/core.xml", xml, "application/vnd.openxmlformats-package.core-properties+xml")
            self._relate("", f"{_PACKAGE}/relationships/metadata/core-properties", "docProps/core.xml")

    def save(self, path: str) -> None:
        with zipfile.ZipFile(path, "w") as archive:
            for name in sorted(self._parts, key=lambda each: each != _TYPES):
                method = zipfile.ZIP_STORED if name.endswith(".png") else zipfile.ZIP_DEFLATED
                archive.writestr(name, self._parts[name], method)

    def _checked_main(self) -> str:
        main = self._related("", "officeDocument")
        if not main or _TYPES not in self._parts:
            raise _no_template(self._source)
        types = {each.get("ContentType") for each in self.tree(_TYPES) if each.get("PartName") == f"/{main}"}
        if not types & {_WORD_TYPE.format("document.main"), _WORD_TYPE.format("template.main")}:
            raise _no_template(self._source)
        for name in filter(None, (main, *(self._related(main, kind) for kind in ("styles", "numbering", "settings")))):
            self.tree(name)
            if not re.search(rf"xmlns:w=.{re.escape(MAIN)}".encode(), self._parts[name]):
                raise _no_template(self._source)
        return main

    def _drop_content(self) -> None:
        """Remove the pictures, comments and notes of the template's text. It may be another client's report."""
        for owner in ("", self.main):
            if _relations(owner) in self._parts:
                self._replace(_relations(owner), _CONTENT_RELATION, "")
        for name in filter(None, (self._related(self.main, kind) for kind in ("footnotes", "endnotes"))):
            self._replace(name, r"(?s)<w:((?:foot|end)note) (?![^>]*w:type=).*?</w:\1>", "")
        used, waiting = {_TYPES}, [""]
        while waiting:
            owner = waiting.pop()
            used |= {owner, _relations(owner)}
            waiting += [name for _, name in self._targets(owner) if name not in used]
        for name in self._parts.keys() - used:
            del self._parts[name]
            self._replace(_TYPES, rf"<Override [^>]*PartName=./{re.escape(name)}[\"'][^>]*/>", "")

    def _related(self, owner: str, kind: str) -> str:
        return next((name for each, name in self._targets(owner) if each.endswith(f"/{kind}")), "")

    def _targets(self, owner: str) -> Iterator[tuple[str, str]]:
        """Yield the type and the name of each part that `owner` refers to."""
        names = {unquote(name).lower(): name for name in self._parts}
        for each in self.tree(_relations(owner)) if _relations(owner) in self._parts else ():
            path = posixpath.normpath(posixpath.join("/", posixpath.dirname(owner), unquote(each.get("Target", ""))))
            if path[1:].lower() in names:
                yield each.get("Type", ""), names[path[1:].lower()]

    def _relate(self, owner: str, kind: str, target: str) -> str:
        name = _relations(owner)
        if name not in self._parts:
            self.put(name, f'<Relationships xmlns="{_PACKAGE}/relationships"/>')
        number = 1 + max(map(int, re.findall(r"rId(\d+)", self.text(name))), default=0)
        target = posixpath.relpath(f"/{target}", f"/{posixpath.dirname(owner)}")
        self.insert(name, f'<Relationship Id="rId{number}" Type="{kind}" Target="{target}"/>')
        return f"rId{number}"

    def _add(self, name: str, xml: str, content_type: str) -> None:
        self.put(name, xml)
        self.insert(_TYPES, f'<Override PartName="/{name}" ContentType="{content_type}"/>')

    def _declare(self, extension: str, content_type: str) -> None:
        if not any(each.get("Extension", "").lower() == extension for each in self.tree(_TYPES)):
            self.insert(_TYPES, f'<Default Extension="{extension}" ContentType="{content_type}"/>', "<Override")

    def _free_name(self, stem: str, extension: str) -> str:
        taken = {name.lower() for name in self._parts}
        names = (f"word/{stem}{number or ''}.{extension}" for number in range(len(taken) + 1))
        return next(name for name in names if name not in taken)

    def _replace(self, name: str, pattern: str, text: str) -> None:
        self._parts[name] = re.sub(pattern, text, self.text(name)).encode()


def _relations(owner: str) -> str:
    folder, name = posixpath.split(owner)
    return posixpath.join(folder, "_rels", f"{name}.rels")


def _unpacked(path: str) -> dict[str, bytes]:
    try:
        with zipfile.ZipFile(path) as archive:
            entries = [entry for entry in archive.infolist() if not entry.is_dir()]
            if sum(entry.file_size for entry in entries) <= _LARGEST_TEMPLATE:
                return {entry.filename: archive.read(entry) for entry in entries}
    except (OSError, EOFError, RuntimeError, zipfile.BadZipFile, zlib.error) as error:
        raise _no_template(Path(path).name) from error
    raise _no_template(Path(path).name)


def _no_template(name: str) -> InputError:
    message = tr(
        "The template {file} cannot be read. Save it as a Word document (.docx) or Word template (.dotx), "
        "without macros or a password."
    )
    return InputError(message.format(file=name))
