"""The tables of limits in resources/catalogues/limits, with the user's own values laid over them.

A row is an area type, or one of the special rows: `peak`, `rare`, `rare_rise`, `rare_peak`, `room` and `room_peak`.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

from ...common.formatting import format_number
from ...common.messages import InputError, tr
from ...emission.catalogue import Entry, load_catalogue
from ..area_types import DayNight, find_area_type
from .periods import PERIOD_TITLES

_COLUMNS = (*PERIOD_TITLES, "sunday")
Cells = tuple[tuple[str, str, float], ...]  # row, column and value


@dataclass(frozen=True)
class LimitTable:
    """A catalogue of limits. `own` holds the user's values, which take the place of ours."""

    name: str
    own: Cells = ()

    def value(self, row: str, column: str) -> float | None:
        own = (value for *place, value in self.own if place == [row, column])
        return next(own, _shipped(self.name).get((row, column)))

    def day_night(self, row: str) -> DayNight:
        return DayNight(self.value(row, "day"), self.value(row, "night"))

    def warnings(self, rows: Iterable[str]) -> list[str]:
        """Texts that name those of the rows that are the user's own, or were not compared with their source."""
        rows, catalogue = list(dict.fromkeys(rows)), load_catalogue(self.name)
        own = {row for row, _, _ in self.own}
        changed = {row for row, column, value in self.own if value != _shipped(self.name).get((row, column))}
        unconfirmed = {entry.key for entry in catalogue if entry.text("confirmed") == "no"} - own
        texts = (
            tr(
                "These values of {rules} have not been compared with the standard: {values}. Check them; your own "
                "catalogue {file} can replace them."
            ),
            tr("These values of {rules} come from your own catalogue {file}: {values}."),
        )
        facts = {"rules": next(iter(catalogue)).origin, "file": f"{self.name}.csv"}
        listed = (", ".join(self._text(row) for row in rows if row in kind) for kind in (unconfirmed, changed))
        return [text.format(values=values, **facts) for text, values in zip(texts, listed) if values]

    def _text(self, row: str) -> str:
        values = (self.value(row, column) for column in _COLUMNS)
        return f"{row} {'/'.join(format_number(value, trim=True) for value in values if value is not None)}"


def load_limits(name: str, folder: str = "") -> LimitTable:
    """The table with the values of <name>.csv in the user's folder. An empty cell there keeps our value."""
    shipped = load_catalogue(name)
    own: list[tuple[str, str, float]] = []
    for entry in load_catalogue(name, folder):
        ours = shipped.find(entry.key)
        if entry is ours:
            continue
        row = ours.key if ours else find_area_type(entry.key)
        if row is None:
            message = tr('Catalogue {file}: "{key}" is no area type. Use a key such as WA or MK.')
            raise InputError(message.format(file=entry.file, key=entry.key))
        cells = _cells(entry)
        # A row that was copied from our file has not been checked by that.
        if not ours or entry.text("confirmed") != "no" or cells != _cells(ours):
            own += [(row, column, value) for column, value in cells.items()]
    return LimitTable(name, tuple(own))


@cache
def _shipped(name: str) -> dict[tuple[str, str], float]:
    return {(entry.key, column): value for entry in load_catalogue(name) for column, value in _cells(entry).items()}


def _cells(entry: Entry) -> dict[str, float]:
    return {column: value for column in _COLUMNS if (value := entry.optional_number(column)) is not None}
