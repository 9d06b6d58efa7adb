"""Whether events are few enough to count as rare."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass
from datetime import date

from ...common.messages import InputError, tr

_SATURDAY = 5


@dataclass(frozen=True)
class RareEvents:
    """How often a rule set allows its higher limits."""

    most_days: int  # in a calendar year
    most_days_of_all: int  # together with those of other plants or grounds
    most_weekends: int | None = None  # in a row
    latest_night: float = 0.0  # by how many hours the night may then begin later

    def objection(self, own: Collection[date], others: Collection[date] = ()) -> str:
        """Why events on these dates are not rare (TA Lärm 7.2; 18. BImSchV, annex 1.5); "" if they are."""
        for dates, most, text in (
            ({*own}, self.most_days, tr("{year} has {count} days with events, and at most {most} are allowed.")),
            (
                {*own, *others},
                self.most_days_of_all,
                tr("With those of others, {year} has {count} days with events, and at most {most} are allowed."),
            ),
        ):
            for year, count in sorted(Counter(day.year for day in dates).items()):
                if count > most:
                    return text.format(year=year, count=count, most=most)
        weekends = {day.toordinal() - day.weekday() + _SATURDAY for day in own if day.weekday() >= _SATURDAY}
        for first in sorted(weekends) if self.most_weekends else ():
            if all(first + 7 * week in weekends for week in range((self.most_weekends or 0) + 1)):
                text = tr("From {date} on, events fall on more than {most} weekends in a row.")
                return text.format(date=date.fromordinal(first).isoformat(), most=self.most_weekends)
        return ""


def parse_dates(text: str) -> set[date]:
    """The days in a list such as `2027-06-05; 12.6.2027`. Raises InputError."""
    return {_date(word) for word in re.split(r"[;,\s]+", text) if word}


def _date(word: str) -> date:
    with suppress(ValueError):
        if match := re.fullmatch(r"(\d{4})-(\d\d?)-(\d\d?)", word):
            return date(*map(int, match.groups()))
        if match := re.fullmatch(r"(\d\d?)\.(\d\d?)\.(\d{4})", word):
            return date(*map(int, reversed(match.groups())))
    raise InputError(tr("“{value}” is not a date. List each day, such as 2027-06-05; 12.6.2027.").format(value=word))
