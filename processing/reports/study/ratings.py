"""The results for plants, sports and leisure: rating levels, prior load, peaks, Sundays and variants."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr
from ...acoustics.rating.area_types import Rules
from ...acoustics.rating.hints import name_list
from ...acoustics.rating.options import PERIODS
from ...acoustics.rating.rounding import excess
from ...acoustics.rating.rules.periods import PERIOD_TITLES, field_name, further_periods
from ...acoustics.rating.verdicts import PASSING, VERDICTS, rule_title, severity, verdict_title, worst
from ..chapters import columns
from ..document.model import Block, Heading, Items, Paragraph
from . import tables
from .model import Outcome, Part, Rows, StudyData, Values, variant_name
from .rules import References, rules_of, yardstick
from .tables import Spec, paragraph

SUNDAY = "OUTPUT_SUNDAY"
_SIDE_BY_SIDE = 4  # variants in one table


def rating_chapter(part: Part, data: StudyData, references: References) -> Iterator[Block]:
    main = part.main
    yield Heading(tr("Rating levels"), 2)
    yield Paragraph(" ".join(rating_findings(part)))
    yield from _levels(part, main, "OUTPUT", printed=True)
    yield from _sunday(part)
    yield from _prior_load(part, data)
    yield from _peaks(part)
    yield from side_by_side(part, data)
    for other in (each for each in part.outcomes if each is not main):
        is_printed = other.verdict not in PASSING and len(part.outcomes) <= _SIDE_BY_SIDE
        yield from _levels(part, other, "OUTPUT", printed=is_printed)
        yield from _levels(part, other, SUNDAY, printed=is_printed and sunday_matters(other))
    if part.kind == "rating" and rules_of(part) == Rules.TA_LAERM and part is data.of_kind("rating")[0]:
        yield Heading(tr("Further aspects"), 2)
        yield from data.own_text("low_frequencies")
        yield from data.own_text("public_traffic", needed=not data.of_kind("traffic_check"))


def rating_findings(part: Part, outcome: Outcome | None = None) -> list[str]:
    """Return sentences that say where a rating of any kind of noise does not pass, or else by how much it does."""
    outcome, own = outcome or part.main, yardstick(part)
    words = {"values": tr(own.term.plural), "rules": own.title}
    if outcome.verdict not in PASSING:
        return list(_faults(outcome, words))
    margins = list(_margins(outcome))
    excused = [each for each in outcome.checks if each.verdict != "ok"]
    if excused or any(margin < 0 for margin, *_ in margins):
        return [tr("The noise is permissible by {rules} at every receiver.").format(**words), *verdict_lines(excused)]
    sentences = [tr("The {values} of {rules} are met at every receiver.").format(**words)]
    if margins:
        margin, name, period = min(margins)
        text = tr("The least margin is {margin} dB ({name}, {period}).")
        sentences.append(text.format(margin=format_number(margin, trim=True), name=name, period=period))
    return sentences


def _periods(outcome: Outcome) -> Iterator[tuple[Values, str, str]]:
    """Yield each row with each of its periods and that period's title, on both kinds of day."""
    for output in ("OUTPUT", SUNDAY):
        for row in outcome.rows(output):
            for period in (*PERIODS, *further_periods(row, "verdict")):
                title = tr(PERIOD_TITLES[period])
                yield row, period, tr("{period} on Sundays").format(period=title) if output == SUNDAY else title


def _margins(outcome: Outcome) -> Iterator[tuple[float, str, str]]:
    seen = set()
    for row, period, title in _periods(outcome):
        over = row.get(field_name("exc", period))
        if over is not None and (row["name"], period, over) not in seen:
            seen.add((row["name"], period, over))
            yield 0.0 - over, row["name"], title


def _faults(outcome: Outcome, words: dict[str, str]) -> Iterator[str]:
    over: dict[str, dict[str, float]] = {}  # by period and receiver
    peaks: dict[str, float] = {}
    on_workdays: dict[tuple[str, str], float] = {}
    by_building, named = len(outcome.rows()) > tables.MOST_ROWS, set()
    for row, period, title in _periods(outcome):
        if row.get(field_name("verdict", period)) != "exceeded":
            continue
        by, name = row.get(field_name("exc", period)) or 0, row["name"]
        name = row.get("building", name) if by_building else name
        named.update([row["name"]] * (by > 0))
        if by > on_workdays.get((name, period), 0):
            on_workdays[name, period] = over.setdefault(title, {})[name] = by
        peak, limit = (row.get(field_name(stem, period)) for stem in ("lmax", "plim"))
        if peak is not None and limit is not None and excess(peak, limit) > 0:
            peaks[name] = max(peaks.get(name, 0), excess(peak, limit))
            named.add(row["name"])
    text = tr("The {values} of {rules} are exceeded ({period}) by up to {most} dB, at {names}.")
    for title, found in over.items():
        yield text.format(**words, period=title, **_worst_first(found))
    if peaks:
        yield tr("Short peaks are up to {most} dB too high, at {names}.").format(**_worst_first(peaks))
    yield from verdict_lines([x for x in outcome.checks if x.verdict not in PASSING and x.name not in named])


def _worst_first(found: dict[str, float]) -> dict[str, str]:
    names = sorted(found, key=lambda name: -found[name])
    return {"most": format_number(found[names[0]], trim=True), "names": name_list(names)}


def verdict_lines(checks: Sequence[tuple[object, ...]]) -> list[str]:
    """Return a sentence for each verdict among some checks, the worst first."""
    names = {key: [str(each[0]) for each in checks if each[1] == key] for key in reversed(VERDICTS)}
    return [f"{name_list(found)}: {verdict_title(key)}." for key, found in names.items() if found]


def rounded(title: str, symbol: str, stem: str, against: str, periods: Sequence[str] = PERIODS) -> list[Spec]:
    """Return the columns of levels as they are held against their limits."""

    def value(row: Values, period: str) -> float | None:
        level, limit = row.get(field_name(stem, period)), row.get(field_name(against, period), 0)
        return None if level is None else limit + excess(level, limit)

    head = columns.by_period(title, symbol, trim=True, periods=periods)
    return [(column, partial(value, period=period)) for column, period in zip(head, periods)]


def _verdict(row: Values, periods: Sequence[str]) -> str:
    found = {row[field_name("verdict", each)]: each for each in periods if field_name("verdict", each) in row}
    key = worst(found) if found else ""
    rule = row.get(field_name("rule", found[key]), "level") if key else ""
    names_rule = key not in ("", "ok") and rule not in ("level", "total")
    return key and verdict_title(key) + (f"\n{rule_title(rule)}" if names_rule else "")


def _title(title: str, part: Part, outcome: Outcome) -> str:
    return f"{title}, {variant_name(outcome.variant)}" if len(part.outcomes) > 1 or outcome.variant else title


def _levels(part: Part, outcome: Outcome, output: str, *, printed: bool) -> Iterator[Block]:
    rows = outcome.rows(output)
    title = tr("Rating levels on Sundays and holidays") if output == SUNDAY else tr("Rating levels on workdays")
    for periods in filter(None, (PERIODS, further_periods({name for row in rows for name in row}, "verdict"))):
        specs = [
            *tables.limits(yardstick(part).term, periods),
            *tables.levels(tr("Rating level"), "L_r", "lr", periods),
            *rounded(tr("Rating level, rounded"), tables.as_rounded("L_r"), "lr", "lim", periods),
            tables.text(tr("Verdict"), partial(_verdict, periods=periods)),
        ]
        own = columns.of_periods(_title(title, part, outcome), periods)
        yield from tables.receiver_tables(own, rows, specs, printed=printed)


def sunday_matters(outcome: Outcome) -> bool:
    """Return whether anything is louder, nearer its limit or judged worse on a Sunday than on a workday."""
    for workday, sunday in zip(outcome.rows(), outcome.rows(SUNDAY)):
        names = [name for name in sunday if name.startswith(("lr_", "exc_", "lmax_"))]
        if any(sunday[name] > workday.get(name, -999) for name in names):
            return True
        if sunday["verdict"] not in PASSING and severity(sunday["verdict"]) > severity(workday["verdict"]):
            return True
    return False


def _sunday(part: Part) -> Iterator[Block]:
    matters = sunday_matters(part.main)
    yield from _levels(part, part.main, SUNDAY, printed=matters)
    if not matters:
        yield Paragraph(tr("On Sundays and holidays no level is higher than on workdays."))


def _has(rows: Rows, stem: str) -> bool:
    return any(field_name(stem, period) in row for row in rows for period in PERIODS)


def _prior_load(part: Part, data: StudyData) -> Iterator[Block]:
    rows = part.main.rows()
    yield Heading(tr("Prior and total load"), 2)
    if _has(rows, "pre"):
        yield from data.own_text("prior_load", needed=not data.of_kind("prior_load", "measurements"))
        for output in ("OUTPUT", *[SUNDAY] * sunday_matters(part.main)):
            specs = [
                *tables.limits(yardstick(part).term),
                *tables.levels(tr("Prior load"), tr("L_prior"), "pre"),
                *tables.levels(tr("Total load"), tr("L_total"), "tot"),
                *rounded(tr("Total load, rounded"), tables.as_rounded(tr("L_total")), "tot", "lim"),
            ]
            title = tr("Total load on Sundays and holidays") if output == SUNDAY else tr("Total load on workdays")
            yield from tables.receiver_tables(_title(title, part, part.main), part.main.rows(output), specs, "tot")
        return
    far_below = part.main.verdict in PASSING and all(margin >= 6 for margin, *_ in _margins(part.main))
    if far_below and rules_of(part) == Rules.TA_LAERM:
        yield Paragraph(
            tr(
                "The rating levels are at least 6 dB under the immission guide values everywhere. By TA Lärm, number "
                "3.2.1, the prior load from other plants then need not be determined."
            )
        )
    else:
        yield Paragraph(tr("No prior load is included. The verdicts hold only if other plants add nothing relevant."))
    yield from data.own_text("prior_load", needed=not far_below)


def _peaks(part: Part) -> Iterator[Block]:
    yield Heading(tr("Short peaks"), 2)
    outputs = ("OUTPUT", *[SUNDAY] * sunday_matters(part.main))
    rows = [dict(row) for row in part.main.rows()]
    for own, sunday in zip(rows, part.main.rows(outputs[-1])):
        own |= {name: max(sunday[name], own.get(name, -999)) for name in sunday if name.startswith("lmax_")}
    further = further_periods({name for row in rows for name in row}, "lmax")
    if not _has(rows, "lmax") and not further:
        yield Paragraph(tr("No source has a peak level, so short peaks are not rated."))
        return
    yield Paragraph(tr("The table gives the loudest single event at each receiver, from its least favourable place:"))
    for periods in filter(None, (PERIODS, further)):
        specs = [
            *tables.whole(tr("Highest permitted peak level"), "L_max", "plim", periods),
            *tables.levels(tr("Peak level"), "L_AFmax", "lmax", periods),
            *rounded(tr("Peak level, rounded"), tables.as_rounded("L_AFmax"), "lmax", "plim", periods),
        ]
        title = columns.of_periods(_title(tr("Short peaks"), part, part.main), periods)
        yield from tables.receiver_tables(title, rows, specs, "lmax", "plim")


def side_by_side(part: Part, data: StudyData) -> Iterator[Block]:
    """Yield the comparison of a calculation's variants, if it has several."""
    if len(part.outcomes) < 2:
        return
    yield Heading(tr("Variants side by side"), 2)
    yield Items([f"{variant_name(x.variant)}: {' '.join(rating_findings(part, x))}" for x in part.outcomes])
    numbered = list(enumerate(part.outcomes))
    for title, stem, bound in ((tr("Rating levels"), "lr", "lim"), (tr("Short peaks"), "lmax", "plim")):
        highest = tables.whole(tr("Highest permitted peak level"), "L_max", "plim")
        for start in range(0, len(numbered), _SIDE_BY_SIDE):
            specs = tables.limits(yardstick(part).term) if stem == "lr" else highest
            rows = [dict(row) for row in part.main.rows()]
            for number, outcome in numbered[start : start + _SIDE_BY_SIDE]:
                specs += tables.levels(variant_name(outcome.variant), f"V{number}", f"v{number}")
                for row, own in zip(rows, outcome.rows()):
                    _join(row, own, stem, number)
            if any(_has(outcome.rows(), stem) for outcome in part.outcomes):
                own_title = tr("{levels} of the variants, on workdays").format(levels=title)
                yield from tables.receiver_tables(own_title, rows, specs, "worst", bound)


def _join(row: dict[str, Any], own: Values, stem: str, number: int) -> None:
    for period in PERIODS:
        level = own.get(field_name(stem, period))
        if level is not None:
            row[f"v{number}_{period}"] = level
            row[f"worst_{period}"] = max(level, row.get(f"worst_{period}", -math.inf))
    row["verdict"] = worst([str(row["verdict"]), own["verdict"]])


def prior_load_chapter(part: Part, data: StudyData, references: References) -> Iterator[Block]:
    yield paragraph(tr("The sources of other plants are calculated and rated in the same way as those of the project."))
    specs = [*tables.limits(yardstick(part).term), *tables.levels(tr("Prior load"), tr("L_prior"), "lr")]
    for output, title in (("OUTPUT", tr("Workday")), (SUNDAY, tr("Sunday or holiday"))):
        is_printed = output != SUNDAY or sunday_matters(part.main)
        yield from tables.receiver_tables(f"{part.subject}: {title}", part.main.rows(output), specs, printed=is_printed)


def rooms_chapter(part: Part, data: StudyData, references: References) -> Iterator[Block]:
    own = yardstick(part)
    text = tr("Rooms that the sound reaches through the building have values of their own, by {rules} {mark}.")
    yield Paragraph(
        " ".join([text.format(rules=own.title, mark=references.cite(own.reference)), *rating_findings(part)])
    )
    yield from _levels(part, part.main, "OUTPUT", printed=True)
    yield from _sunday(part)


def uncertainty_tables(part: Part) -> Iterator[Block]:
    """Yield the standard deviations, where the user has stated any."""
    if _has(part.main.rows(), "sd"):
        specs: list[Spec] = [
            *tables.levels(tr("Rating level"), "L_r", "lr"),
            *tables.levels(tr("Standard deviation"), "σ", "sd", unit="dB"),
            *tables.levels(tr("Level that is not exceeded with a probability of 90 %"), "L_o", "up"),
            *tables.limits(yardstick(part).term),
        ]
        yield from tables.receiver_tables(f"{tr('Standard deviation')}, {part.subject}", part.main.rows(), specs, "up")
