"""A row of results in the words and figures that the table and the map share."""

from __future__ import annotations

from ...processing.acoustics.common.formatting import format_number
from ...processing.acoustics.common.messages import tr
from ...processing.acoustics.rating.rules.periods import PERIOD_TITLES, field_name, further_periods
from ...processing.algorithms.study import verdicts
from ...processing.algorithms.study.rows import Period, Row, Values
from ..widgets.lists import rated_text


def period_of(row: Row, period: int) -> tuple[Period, bool]:
    """Return the workday's day or night, or the Sunday's, and whether it is the Sunday's.

    The Sunday is shown if its verdict is worse, or if it alone has a level.
    """
    workday, sunday = (row.day, row.night)[period], row.sunday and row.sunday[period]
    if sunday and workday.verdict and verdicts.severity(sunday.verdict) > verdicts.severity(workday.verdict):
        return sunday, True
    if sunday and _is_heard(sunday, row.sunday_values, period) and not _is_heard(workday, row.values, period):
        return sunday, True
    return workday, False


def _is_heard(shown: Period, values: Values, period: int) -> bool:
    return shown.level is not None or bool(not period and further_periods(values))


def level_text(row: Row, period: int) -> str:
    """Return the level and its limit. Traffic noise meets its limit rounded up."""
    shown, is_sunday = period_of(row, period)
    rounded = row.values.get(("rnd_day", "rnd_night")[period]) if row.values.get("time_basis") == "traffic" else None
    text = rated_text(shown.level) if rounded is None or shown.limit is None else format_number(rounded, 0)
    if shown.limit is not None:
        text = f"{text} / {format_number(shown.limit, trim=True)}"
    return tr("{level} on Sundays").format(level=text) if is_sunday else text


def further_texts(row: Row, period: int) -> list[str]:
    """Return, beside the day, the level and limit of each further period; and a substitute's control value."""
    lines, values = [], row.sunday_values if period_of(row, period)[1] else row.values
    for name in () if period else further_periods(values):
        level, limit = (values.get(field_name(field, name)) for field in ("lr", "lim"))
        lines.append(f"{tr(PERIOD_TITLES[name])}: {rated_text(level)} / {format_number(limit, trim=True)}")
    if (control := values.get(("ctl_day", "ctl_night")[period])) is not None:
        lines.append(f"{tr('Control value')}: {format_number(control)}")
    return lines


def colour_of(row: Row) -> str:
    """Return the colour of a row's verdict, or nothing for a kind of calculation that gives none."""
    return verdicts.colour(row.verdict) if row.verdict else ""


def other_period_text(row: Row, period: int) -> str:
    """Return why a row is red although the figures of this period look fine, or nothing."""
    if colour_of(row) != "red" or verdicts.colour(period_of(row, period)[0].verdict) == "red":
        return ""
    return tr("Exceeded by day") if period else tr("Exceeded at night")


def gravity(row: Row) -> tuple[int, float]:
    """Return a key by which the worst row is the greatest: its verdict, and then its excess over the limit."""
    excesses = (each.level - (each.limit or 0) for each in (row.day, row.night) if each.level is not None)
    return verdicts.severity(row.verdict) if row.verdict else -1, max(excesses, default=-999)
