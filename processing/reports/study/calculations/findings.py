"""The sentences that state a calculation's result, in its chapter and in the summary."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from ....acoustics.common.messages import tr
from ....acoustics.rating.hints import name_list
from ....acoustics.rating.options import PERIODS
from ....acoustics.rating.rounding import excess
from ....acoustics.rating.rules.periods import PERIOD_TITLES, field_name, further_periods
from ....acoustics.rating.verdicts import FAILING, PASSING, VERDICTS, verdict_title
from ..model import SUNDAY, Check, Outcome, Part, Values
from ..rules import yardstick
from ..tables import MOST_ROWS, plain


class Rated(NamedTuple):
    """One period of one receiver, on a workday or on a Sunday."""

    row: Values
    period: str
    title: str  # of the period, with the kind of day if that is a Sunday

    def get(self, stem: str) -> float | None:
        value: float | None = self.row.get(field_name(stem, self.period))
        return value

    def has(self, stem: str, key: str) -> bool:
        return bool(self.row.get(field_name(stem, self.period)) == key)

    @property
    def peak_excess(self) -> float | None:
        peak, limit = self.get("lmax"), self.get("plim")
        return None if peak is None or limit is None else excess(peak, limit)


def rated_periods(outcome: Outcome) -> Iterator[Rated]:
    """Yield the workday's, and then the Sunday's."""
    for output in ("OUTPUT", SUNDAY):
        for row in outcome.rows(output):
            for period in (*PERIODS, *further_periods(row, "verdict")):
                title = tr(PERIOD_TITLES[period])
                yield Rated(row, period, tr("{period} on Sundays").format(period=title) if output == SUNDAY else title)


def nearest(rated: Iterable[Rated]) -> Rated | None:
    """Return what is furthest over its limit, or least under it. Of equals, it is the first."""

    def rank(each: Rated) -> tuple[float, float]:
        return each.get("exc") or 0, (each.get("lr") or 0) - (each.get("lim") or 0)  # the first is often rounded

    return max((each for each in rated if each.get("exc") is not None), key=rank, default=None)


def least_margin(rated: Iterable[Rated]) -> list[str]:
    found = nearest(rated)
    if found is None:
        return []
    margin = plain(0.0 - (found.get("exc") or 0))
    text = tr("The least margin is {margin} dB ({name}, {period}).")
    text = text if found.get("exc") else tr("No margin is left at {name} ({period}).")
    return [text.format(margin=margin, name=found.row["name"], period=found.title)]


def excesses(rated: Sequence[Rated], by_building: bool) -> str:
    """Return where and by how much these are over their limits, by period. A Sunday is named where it is worse."""
    over: dict[str, dict[str, float]] = {}
    highest: dict[tuple[str, str], float] = {}
    for each in rated:
        name, by = _place(each.row, by_building), each.get("exc") or 0
        if by > highest.get((name, each.period), 0):
            highest[name, each.period] = over.setdefault(each.title, {})[name] = by
    text = tr("by up to {most} dB ({period}: {names})")
    return "; ".join(text.format(period=title, **_worst_first(found)) for title, found in over.items())


def _place(row: Values, by_building: bool) -> str:
    return str(row.get("building", row["name"]) if by_building else row["name"])


def _worst_first(found: Mapping[str, float]) -> dict[str, str]:
    names = sorted(found, key=lambda name: -found[name])
    return {"most": plain(found[names[0]]), "names": name_list(names)}


def verdict_lines(checks: Iterable[Check]) -> list[str]:
    """Return a sentence for each verdict among some checks, the worst first."""
    names: dict[str, list[str]] = {key: [] for key in reversed(VERDICTS)}
    for each in checks:
        names.get(each.verdict, []).append(each.name)
    text = tr("The verdict for {names} is “{verdict}”.")
    return [text.format(names=name_list(found), verdict=verdict_title(key)) for key, found in names.items() if found]


def faults(outcome: Outcome, named: Iterable[str] = ()) -> list[str]:
    """Return the verdicts of what does not pass, but for those that are `named` already."""
    left_out = set(named)
    return verdict_lines(each for each in outcome.checks if each.verdict not in PASSING and each.name not in left_out)


def check_findings(outcome: Outcome, passed: str, failed: str) -> list[str]:
    """Return one of two sentences, or that the check is open, and where it does not pass."""
    if outcome.verdict in PASSING:
        return [passed]
    return [failed if outcome.verdict in FAILING else tr("The check is open."), *faults(outcome)]


def level_findings(part: Part) -> list[str]:
    """Return where a rating of any kind of noise does not pass, or else by how much it does."""
    outcome, own = part.main, yardstick(part)
    words, rated = {"values": tr(own.term.plural), "rules": own.title}, list(rated_periods(outcome))
    if outcome.verdict not in PASSING:
        over = [each for each in rated if each.has("verdict", "exceeded") and (each.get("exc") or 0) > 0]
        where = excesses(over, len(outcome.rows()) > MOST_ROWS)
        text = tr("The {values} of {rules} are exceeded: {where}.").format(**words, where=where)
        return [text] * bool(over) + faults(outcome, (each.row["name"] for each in (*over, *_high_peaks(rated))))
    substitutes = {row["name"] for row in outcome.rows() if row.get("rule") == "substitute"}
    excused = [each for each in outcome.checks if each.verdict != "ok" and each.name not in substitutes]
    if excused or any((each.get("exc") or 0) > 0 for each in rated):
        return [tr("The noise is permissible by {rules} at every receiver.").format(**words), *verdict_lines(excused)]
    return [tr("The {values} of {rules} are met at every receiver.").format(**words), *least_margin(rated)]


def _high_peaks(rated: Iterable[Rated]) -> list[Rated]:
    return [each for each in rated if (each.peak_excess or 0) > 0]


def peak_findings(part: Part) -> list[str]:
    """Return whether the short peaks keep their limits; nothing if the rules have none."""
    rated = [each for each in rated_periods(part.main) if each.get("plim") is not None]
    margins = [-over for over in (each.peak_excess for each in rated) if over is not None]
    over: dict[str, float] = {}
    for each in _high_peaks(rated):
        name = _place(each.row, len(part.main.rows()) > MOST_ROWS)
        over[name] = max(over.get(name, 0), each.peak_excess or 0)
    if over:
        return [tr("Short peaks are up to {most} dB too high ({names}).").format(**_worst_first(over))]
    if margins and min(margins) == 0:
        return [tr("Short peaks just keep their limits.")]
    if margins:
        text = tr("Short peaks keep their limits, with a margin of at least {margin} dB.")
        return [text.format(margin=plain(min(margins)))]
    return [tr("No peak levels are given, so short peaks are not rated.")] * bool(rated)


def rating_findings(part: Part) -> list[str]:
    return [*level_findings(part), *peak_findings(part)]
