"""The one reader for the CSV catalogues in resources/catalogues, and for users' files that extend them."""

from __future__ import annotations

import difflib
import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from ..bands import FREQUENCIES
from ..common.headings import Headings
from ..common.messages import InputError, tr
from ..common.resources import RESOURCES
from ..common.text_tables import Row, TextTable, is_total, read_table

FOLDER = RESOURCES / "catalogues"
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_EVERYWHERE = ("key", "label_en", "label_de", "aliases", "origin")
_RANGES = {
    r"lwa?\d+|la\d+": (-100, 180),
    r"lw|lw_max|peak|peak_7_5m|level|l_in": (0, 180),
    r"lw_1h": (0, 160),
    r"(lw_)?(day|night)|morning|midday|evening|sunday": (0, 120),
    r"k[it]|k_i|k_pa|k_stro|k_aisle|k|paving_\d+": (-10, 30),
    r"r_w|r\d+": (0, 100),
    r"di\d*": (-80, 30),
    r"(car|lorry)_(slow|fast)|c_d": (-15, 15),
    r"alpha": (0, 1),
    r"f": (0, 10),
    r"seconds": (0, 86400),
    r"d(63|125|250|500|[1248]000)": (-100, 20),  # a vehicle's octaves against its total
    r"distance|d\d+": (0, 5000),
    r"deduction": (0, 15),
}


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
        """Where the entry's figures come from, translated for the shipped catalogues."""
        return "; ".join(map(tr, self.origins))

    @property
    def origins(self) -> list[str]:
        """The parts of its origin, untranslated. One that holds only for the peak begins with "peak:"."""
        return (self.text("origin") or self.file).split("; ")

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
        """The number in a column, or None if it is empty. A figure that no real entry could have is refused."""
        value = self.table.number(self.row, column)
        low, high = next((span for name, span in _RANGES.items() if re.fullmatch(name, column)), (-math.inf, math.inf))
        if value is not None and not low <= value <= high:
            message = tr(
                'Catalogue {file}, entry "{key}": the column {column} holds {value}. Enter a number from {minimum} '
                "to {maximum}."
            )
            limits = {"minimum": low, "maximum": high}
            raise InputError(
                message.format(file=self.file, key=self.key, column=column, value=self.text(column), **limits)
            )
        return value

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
        files = [file for file in sorted(path.iterdir()) if catalogue_of(file) == name]
        if len(files) > 1:
            message = tr("The files {files} are both the catalogue {catalogue}. Keep one of them in the folder.")
            raise InputError(message.format(files=", ".join(file.name for file in files), catalogue=name))
        if not files:
            return shipped
        path = files[0]
    return Catalogue(name, [*shipped, *_entries(own_table(name, path))])


@cache
def catalogue_names() -> tuple[str, ...]:
    return tuple(sorted(file.stem for file in FOLDER.rglob("*.csv")))


def catalogue_of(file: Path) -> str:
    """The catalogue that a user's file is named after, or "". Windows hides the first ending of events.csv.csv."""
    match = re.fullmatch(r"(.*?)(\.csv)+(\.txt)?", file.name.casefold())
    return next((name for name in catalogue_names() if match and _plain(match[1]) == name), "")


def known_columns(name: str) -> tuple[str, ...]:
    columns = next(iter(_shipped(name))).table.columns
    octaves = [f"di{band}" for band in FREQUENCIES] if "di" in columns else []
    return tuple(dict.fromkeys((*columns, *_EVERYWHERE, *octaves)))


def own_table(name: str, path: Path) -> TextTable:
    """A user's catalogue, with our names for the columns whose headings clearly stand for them."""
    known = known_columns(name)
    table, headings = read_table(path, known), Headings(known)
    names = {column: column for column in table.columns}
    for column, heading in zip(table.columns, table.headings):
        if column in known:
            continue
        meaning, unused = headings.meaning(heading), [each for each in known if each not in names.values()]
        unit = "s" if meaning.field == "seconds" else "m" if meaning.field == "distance" else "dB"
        is_clear = meaning.is_sure and not meaning.period and meaning.factor(unit) == 1
        # Columns of notes are welcome, but a misspelt one would lose its figures without a word.
        meant = [meaning.field] if meaning.field in unused else difflib.get_close_matches(column, unused, 1, 0.75)
        if is_clear and meaning.field in unused:
            names[column] = meaning.field
        elif meant:
            message = tr('Catalogue {file}: the column "{column}" is unknown. Did you mean "{known}"?')
            raise InputError(message.format(file=path.name, column=column, known=meant[0]))
    rows = (Row(row.line, {names[column]: cell for column, cell in row.cells.items()}) for row in table)
    renamed = (heading if names[column] == column else names[column] for column, heading in zip(names, table.headings))
    return replace(table, headings=tuple(renamed), rows=tuple(rows))


@cache
def _shipped(name: str) -> Catalogue:
    return Catalogue(name, _entries(read_table(next(FOLDER.rglob(f"{name}.csv")), ("key",))))


def _entries(table: TextTable) -> list[Entry]:
    entries: dict[str, Entry] = {}
    for row in table:
        entry = Entry(table, row)
        if not entry.key or _plain(entry.key) in entries:
            raise InputError(
                tr('Catalogue {file}, line {line}: each row needs a name of its own in the column "key".').format(
                    file=table.name, line=row.line
                )
            )
        if is_total(entry.key) or sum(map(bool, row.cells.values())) == 1:
            raise InputError(
                tr(
                    'Catalogue {file}, line {line}: "{key}" looks like a total or a note. '
                    "Delete the row, or give it another key and its figures."
                ).format(file=table.name, line=row.line, key=entry.key[:60])
            )
        entries[_plain(entry.key)] = entry
    return list(entries.values())


def _plain(text: str) -> str:
    return re.sub(r"[\s_-]+", "_", text.strip().casefold().translate(_UMLAUTS))
