"""The one XML reader: no entity is expanded, nothing is fetched, and broken text gives a named error."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import IO, Any, Callable, Union
from xml.etree.ElementTree import Element, ParseError, XMLPullParser  # nosec B405  # _PrologGuard sees the text first
from xml.parsers import expat

from ..acoustics.common.messages import InputError, tr

Source = Union[str, Path, IO[bytes]]
Warn = Callable[[str], None]
MAX_DEPTH = 200  # GML nests about 20 deep; this keeps every recursive reader within Python's stack
_CHUNK = 1 << 16


def local_name(element: Element) -> str:
    """The tag without its namespace."""
    return element.tag.rpartition("}")[2]


def trailer_warning(name: str) -> str:
    """The warning for a file that goes on after its data, as downloads that end in a web page do."""
    message = tr("The file {file} has further text after its data, which is not read. Check that nothing is missing.")
    return message.format(file=name)


def parse(source: Source, name: str = "", warn: Warn | None = None) -> Element:
    """The root of a whole document. `name` stands for an open file in messages.

    With `warn`, text after the end of the document is a warning and no error.
    """
    elements = [element for _, element in _events(source, name, None, warn)]
    return elements[0]


def stream(
    source: Source,
    names: Collection[str],
    name: str = "",
    on_read: Callable[[int], None] | None = None,
    warn: Warn | None = None,
) -> Iterator[Element]:
    """Each outermost element with one of the local `names`, complete. Memory holds only one at a time.

    `on_read` is called often with the number of bytes read so far.
    """
    ancestors: list[Element] = []
    wanted: Element | None = None
    for event, element in _events(source, name, on_read, warn):
        if wanted is not None and element is not wanted:
            continue
        if event == "start":
            ancestors.append(element)
            if local_name(element) in names:
                wanted = element
            continue
        ancestors.pop()
        if ancestors:
            ancestors[-1].remove(element)
        if wanted is not None:
            wanted = None
            yield element


def check(source: Source, name: str = "") -> None:
    """Refuse what `parse` would refuse; for files that another library is about to read."""
    for _ in stream(source, (), name):
        pass


class _PrologGuard:
    """Reads the text before the root element, the only place where entities can be declared."""

    def __init__(self, name: str) -> None:
        self._name, self._passed = name, False
        self._parser = expat.ParserCreate()
        self._parser.StartDoctypeDeclHandler = self._doctype
        self._parser.StartElementHandler = self._root

    def feed(self, chunk: bytes) -> None:
        if not self._passed:
            try:
                self._parser.Parse(chunk, not chunk)
            except expat.ExpatError:
                if not self._passed:  # later faults are the real parser's to find
                    raise

    def _root(self, tag: str, attributes: Any) -> None:
        self._passed = True

    def _doctype(self, tag: str, system_id: str | None, public_id: str | None, has_declarations: int) -> None:
        if has_declarations or system_id or public_id:
            raise InputError(
                tr(
                    "The file {file} has a DOCTYPE with entity declarations or a link to them, which is refused for "
                    "safety. Export the file again without a DOCTYPE."
                ).format(file=self._name)
            )


def _events(
    source: Source, name: str, on_read: Callable[[int], None] | None, warn: Warn | None
) -> Iterator[tuple[str, Element]]:
    name = name or Path(source if isinstance(source, (str, Path)) else str(getattr(source, "name", "XML"))).name
    guard, depth, size = _PrologGuard(name), 0, 0
    parser: Any = XMLPullParser(("start", "end"))  # nosec B314
    is_complete = False
    try:
        for chunk in _chunks(source, name):
            size += len(chunk)
            if on_read:
                on_read(size)
            for event, element in _feed(guard, parser, chunk, name):
                depth += 1 if event == "start" else -1
                if depth > MAX_DEPTH:
                    message = tr("The file {file} nests its elements more than {limit} deep. Export the file again.")
                    raise InputError(message.format(file=name, limit=MAX_DEPTH))
                is_complete = not depth
                yield event, element
    except InputError:
        if not (is_complete and warn):
            raise
        warn(trailer_warning(name))


def _feed(guard: _PrologGuard, parser: Any, chunk: bytes, name: str) -> Iterator[tuple[str, Element]]:
    try:
        guard.feed(chunk)
        if chunk:
            parser.feed(chunk)
        else:
            parser.close()
        yield from parser.read_events()
    except InputError:
        raise
    except (ParseError, expat.ExpatError, ValueError, LookupError) as error:  # the last two: unknown encodings
        raise InputError(
            tr("The file {file} is not well-formed XML ({reason}). Download or export it again.").format(
                file=name, reason=error
            )
        ) from error


def _chunks(source: Source, name: str) -> Iterator[bytes]:
    """The bytes in pieces, and an empty piece at the end."""
    try:
        with ExitStack() as stack:
            file = stack.enter_context(open(source, "rb")) if isinstance(source, (str, Path)) else source
            yield from iter(lambda: file.read(_CHUNK), b"")
    except OSError as error:
        raise InputError(
            tr("The file {file} cannot be read: {reason}").format(file=name, reason=error.strerror or error)
        ) from error
    yield b""
