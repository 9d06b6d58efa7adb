"""The one reader for the CSV catalogues in resources/catalogues, and for users' files that extend them."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from ..common.messages import InputError, tr
from ..common.resources import RESOURCES
from ..common.text_tables import Row, TextTable, is_total, read_table

FOLDER = RESOURCES / "catalogues"
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


@dataclass(frozen=True, eq=False)
class Entry:
    """One row of a catalogue."""

    table: TextTable
    row: Row

    @property
    def file(self) -> str:
        return self.table.name

    @property
    def key(self) -> str:
        return self.text("key")

    @property
    def origin(self) -> str:
        """Those of the shipped catalogues are in the translation."""
        return tr(self.text("origin")) or self.file

    @property
    def label_en(self) -> str:
        return self.text("label_en") or self.text("label_de") or self.key

    @property
    def label_de(self) -> str:
        return self.text("label_de") or self.label_en

    @property
    def label(self) -> str:
        """The label in the user's language."""
        return self.label_de if tr("Catalogue") == "Katalog" else self.label_en

    def text(self, column: str) -> str:
        return self.row.cells.get(column, "")

    def optional_number(self, column: str) -> float | None:
        return self.table.number(self.row, column)

    def number(self, column: str) -> float:
        value = self.optional_number(column)
        if value is None:
            raise InputError(
                tr('Catalogue {file}, entry "{key}": the column {column} is empty. Enter a number there.').format(
                    file=self.file, key=self.key, column=column
                )
            )
        return value


class Catalogue:
    """Entries by key. A later entry replaces an earlier one of the same key."""

    def __init__(self, name: str, entries: Iterable[Entry]) -> None:
        self.name = name
        entries = list(entries)
        self._entries = {_plain(entry.key): entry for entry in entries}
        # The labels of a replaced entry lead to its replacement; keys win over labels.
        self._names = {
            _plain(text): self._entries[_plain(entry.key)]
            for entry in entries
            for text in (entry.label_en, entry.label_de, *entry.text("aliases").split("|"))
            if text.strip()
        }
        self._names.update(self._entries)

    def __iter__(self) -> Iterator[Entry]:
        return iter(self._entries.values())

    def __len__(self) -> int:
        return len(self._entries)

    def choices(self) -> dict[str, str]:
        return {entry.key: entry.label for entry in self}

    def find(self, text: str) -> Entry | None:
        """The entry with this key, label or alias, in any case."""
        return self._names.get(_plain(text))

    def entry(self, text: str) -> Entry:
        found = self.find(text)
        if found is None:
            raise InputError(
                tr('The catalogue {catalogue} has no entry "{key}". The nearest keys are: {nearest}.').format(
                    catalogue=self.name, key=text, nearest=", ".join(self.nearest(text))
                )
            )
        return found

    def nearest(self, text: str, count: int = 3) -> list[str]:
        wanted = _plain(text)

        def likeness(name: str) -> float:
            return difflib.SequenceMatcher(None, wanted, name).ratio() + 0.5 * (wanted in name)

        keys = (self._names[name].key for name in sorted(self._names, key=likeness, reverse=True))
        return list(dict.fromkeys(keys))[:count]


def load_catalogue(name: str, user_path: str | Path | None = None) -> Catalogue:
    """Our catalogue `name`, with the rows of the user's file, or of <name>.csv in the user's folder, laid over it."""
    shipped = _shipped(name)
    if not user_path:
        return shipped
    path = Path(user_path)
    if path.is_dir():
        files = [file for file in path.iterdir() if file.name.casefold() == f"{name}.csv"]
        if not files:
            return shipped
        path = files[0]
    return Catalogue(name, [*shipped, *_read(path, next(iter(shipped)).table.columns)])


@cache
def _shipped(name: str) -> Catalogue:
    return Catalogue(name, _read(next(FOLDER.rglob(f"{name}.csv"))))


def _read(path: Path, known_columns: tuple[str, ...] = ("key",)) -> list[Entry]:
    table = read_table(path, known_columns)
    unused = [column for column in known_columns if column not in table.columns]
    for column in table.columns:
        # Columns of notes are welcome, but a misspelt one would lose its figures without a word.
        meant = [] if column in known_columns else difflib.get_close_matches(column, unused, 1, 0.75)
        if meant:
            raise InputError(
                tr('Catalogue {file}: the column "{column}" is unknown. Did you mean "{known}"?').format(
                    file=path.name, column=column, known=meant[0]
                )
            )
    entries: dict[str, Entry] = {}
    for row in table:
        entry = Entry(table, row)
        if not entry.key or _plain(entry.key) in entries:
            raise InputError(
                tr('Catalogue {file}, line {line}: each row needs a name of its own in the column "key".').format(
                    file=path.name, line=row.line
                )
            )
        if is_total(entry.key) or sum(map(bool, row.cells.values())) == 1:
            raise InputError(
                tr(
                    'Catalogue {file}, line {line}: "{key}" looks like a total or a note. '
                    "Delete the row, or give it another key and its figures."
                ).format(file=path.name, line=row.line, key=entry.key[:60])
            )
        entries[_plain(entry.key)] = entry
    return list(entries.values())


def _plain(text: str) -> str:
    return re.sub(r"[\s_-]+", "_", text.strip().casefold().translate(_UMLAUTS))
