"""The results for plants, sports and leisure: rating levels, prior load, peaks, Sundays and variants."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from ....acoustics.bands import to_energy
from ....acoustics.common.formatting import format_number
from ....acoustics.common.messages import tr
from ....acoustics.rating.area_types import Rules
from ....acoustics.rating.options import PERIODS
from ....acoustics.rating.rules.periods import FURTHER_PERIODS, PERIOD_TITLES, field_name
from ....acoustics.rating.verdicts import PASSING, rule_title, severity, verdict_title, worst
from ...chapters import columns
from ...chapters.model import Forecast
from ...document.model import Block, Heading, Items, Paragraph
from .. import tables
from ..model import SUNDAY, Outcome, Part, Rows, StudyData, Values, variant_name
from ..references import References
from ..rules import rules_of, yardstick
from ..tables import Spec, paragraph
from .findings import Rated, level_findings, nearest, peak_findings, rated_periods, rating_findings
from .special_values import room_findings, room_table, special_tables

_SIDE_BY_SIDE = 4  # variants in one table
_MOST_PERIODS = 3  # in one table
_IRRELEVANT = 6  # dB under the limit, by TA Lärm 3.2.1


def rating_chapter(part: Part, data: StudyData, references: References) -> Iterator[Block]:
    main = part.main
    yield Heading(tr("Rating levels"), 2)
    loudest = _loudest_sources(part.forecast) if part.forecast else ()
    yield Paragraph(" ".join([*(level_findings(part) or _only_peaks()), *_silence(main), *loudest]))
    yield from _on_both_days(part)
    yield from special_tables(part, ("OUTPUT", *[SUNDAY] * sunday_matters(main)))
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


def _only_peaks() -> list[str]:
    return [tr("Not the rating levels but short peaks are too high.")]


def plant_findings(part: Part) -> list[str]:
    """Return a rating's findings, with the reservation under which one without a prior load passes."""
    is_reserved = part.main.verdict in PASSING and not _heard(part.main.rows(), "pre") and not _is_far_below(part)
    return [*rating_findings(part), *[_no_prior_load()] * is_reserved]


def _no_prior_load() -> str:
    return tr("No prior load is included. The verdicts hold only if other plants add nothing relevant.")


def _is_far_below(part: Part) -> bool:
    found = nearest(rated_periods(part.main))
    is_below = found is None or (found.get("exc") or 0) <= -_IRRELEVANT
    return is_below and part.main.verdict in PASSING and rules_of(part) == Rules.TA_LAERM


def _silence(outcome: Outcome) -> list[str]:
    heard = _heard([*outcome.rows(), *outcome.rows(SUNDAY)], "lr")
    return [tr("No source runs at night.")] * ("night" not in heard)


def _loudest_sources(forecast: Forecast) -> Iterator[str]:
    """Yield what governs each period, or each exceeded one, where the level is worst against its limit."""
    assessment, sources = forecast.assessment, forecast.scene.sources
    receivers = [{**assessment.receiver_values(number), "number": number} for number in range(len(forecast.names))]
    worst_by_period = {period: nearest(Rated(row, period, "") for row in receivers) for period in PERIODS}
    exceeded = {period: each for period, each in worst_by_period.items() if each and (each.get("exc") or 0) > 0}
    for period, found in (exceeded or worst_by_period).items() if len(sources) > 1 else ():
        field = field_name("lr", period)
        if found is None or found.get("lr") is None:
            continue
        shares: dict[str, float] = {}
        for number, source in enumerate(sources):
            level = assessment.partial_values(number, found.row["number"])[field]
            share = 0.0 if level is None else float(to_energy(level - found.row[field]))
            shares[source.name] = shares.get(source.name, 0.0) + share
        name = max(shares, key=shares.__getitem__)
        yield tr("At {receiver} ({period}), “{source}” has the largest share, with {share} %.").format(
            receiver=forecast.names[found.row["number"]],
            period=tr(PERIOD_TITLES[period]),
            source=name,
            share=format_number(min(100 * shares[name], 100), 0),
        )


def _verdict(row: Values, periods: Sequence[str]) -> str:
    found = {row[field_name("verdict", each)]: each for each in periods if field_name("verdict", each) in row}
    key = worst(found) if found else ""
    rule = row.get(field_name("rule", found[key]), "level") if key else ""
    names_rule = key not in ("", "ok") and rule not in ("level", "no_limit")
    return key and verdict_title(key) + (f"\n{rule_title(rule)}" if names_rule else "")


def _title(title: str, part: Part, outcome: Outcome) -> str:
    return f"{title}, {variant_name(outcome.variant)}" if len(part.outcomes) > 1 or outcome.variant else title


def _heard(rows: Rows, stem: str) -> list[str]:
    """Return the periods for which some row has such a level."""
    return [each for each in (*PERIODS, *FURTHER_PERIODS) if any(field_name(stem, each) in row for row in rows)]


def _by_table(title: str, rows: Rows, stem: str) -> list[tuple[str, list[str]]]:
    """Return the title and the periods of each table that such levels need."""
    heard = _heard(rows, stem)
    if len(heard) <= _MOST_PERIODS:
        return [(title, heard)] * bool(heard)
    usual = [each for each in heard if each in PERIODS]
    return [(columns.of_periods(title, periods), periods) for periods in (usual, heard[len(usual) :])]


def _levels(part: Part, outcome: Outcome, output: str, *, printed: bool) -> Iterator[Block]:
    rows = outcome.rows(output)
    title = tr("Rating levels on Sundays and holidays") if output == SUNDAY else tr("Rating levels on workdays")
    for own, periods in _by_table(_title(title, part, outcome), rows, "lr"):
        specs = [
            *tables.limits(yardstick(part).term, periods),
            *tables.levels(tr("Rating level"), "L_r", "lr", periods),
            *tables.rounded(tr("Rating level, rounded"), "L_r", "lr", "lim", periods),
            tables.text(tr("Verdict"), partial(_verdict, periods=periods)),
        ]
        yield from tables.receiver_tables(own, rows, specs, printed=printed)


def sunday_matters(outcome: Outcome, stems: tuple[str, ...] = ("lr_", "exc_", "lmax_")) -> bool:
    """Return whether anything is louder, nearer its limit or judged worse on a Sunday than on a workday."""
    for workday, sunday in zip(outcome.rows(), outcome.rows(SUNDAY)):
        if any(sunday[name] > workday.get(name, -999) for name in sunday if name.startswith(stems)):
            return True
        if sunday["verdict"] not in PASSING and severity(sunday["verdict"]) > severity(workday["verdict"]):
            return True
    return False


def _on_both_days(part: Part) -> Iterator[Block]:
    matters = sunday_matters(part.main)
    yield from _levels(part, part.main, "OUTPUT", printed=True)
    yield from _levels(part, part.main, SUNDAY, printed=matters)
    if not _heard(part.main.rows(), "lr"):
        yield Paragraph(tr("No source runs on workdays."))
    if not _heard(part.main.rows(SUNDAY), "lr"):
        yield Paragraph(tr("No source runs on Sundays and holidays."))
    elif not matters:
        yield Paragraph(tr("On Sundays and holidays no level is higher than on workdays."))


def _prior_load(part: Part, data: StudyData) -> Iterator[Block]:
    yield Heading(tr("Prior and total load"), 2)
    if not _heard([*part.main.rows(), *part.main.rows(SUNDAY)], "pre"):
        far_below = tr(
            "The rating levels are at least 6 dB under the immission guide values everywhere. By TA Lärm, number "
            "3.2.1, the prior load from other plants then need not be determined."
        )
        yield Paragraph(far_below if _is_far_below(part) else _no_prior_load())
        yield from data.own_text("prior_load", needed=not _is_far_below(part))
        return
    yield Paragraph(tr("The total load is the energetic sum of the project's noise and that of other plants."))
    yield from data.own_text("prior_load", needed=not data.of_kind("prior_load", "measurements"))
    for output in ("OUTPUT", *[SUNDAY] * sunday_matters(part.main)):
        title = tr("Total load on Sundays and holidays") if output == SUNDAY else tr("Total load on workdays")
        for own, periods in _by_table(_title(title, part, part.main), part.main.rows(output), "tot"):
            specs = [
                *tables.limits(yardstick(part).term, periods),
                *tables.levels(tr("Prior load"), tr("L_prior"), "pre", periods),
                *tables.levels(tr("Total load"), tr("L_total"), "tot", periods),
                *tables.rounded(tr("Total load, rounded"), tr("L_total"), "tot", "lim", periods),
            ]
            yield from tables.receiver_tables(own, part.main.rows(output), specs, "tot")


def peak_limits(periods: Sequence[str] = PERIODS) -> list[Spec]:
    return tables.whole(tr("Highest permitted peak level"), tr("L_max,lim"), "plim", periods)


def _peaks(part: Part) -> Iterator[Block]:
    main, findings = part.main, peak_findings(part)
    if not findings:
        return
    yield Heading(tr("Short peaks"), 2)
    place = tr("Each level is that of the loudest single event, from its least favourable place.")
    yield Paragraph(" ".join([*findings, *[place] * bool(_heard([*main.rows(), *main.rows(SUNDAY)], "lmax"))]))
    pairs = zip(main.rows(), main.rows(SUNDAY))
    is_stricter = any(b[name] < a.get(name, 0) for a, b in pairs for name in b if name.startswith("plim_"))
    for output in ("OUTPUT", *[SUNDAY] * (is_stricter or sunday_matters(main, ("lmax_",)))):
        title = tr("Short peaks on Sundays and holidays") if output == SUNDAY else tr("Short peaks")
        for own, periods in _by_table(_title(title, part, main), main.rows(output), "lmax"):
            specs = [
                *peak_limits(periods),
                *tables.levels(tr("Peak level"), "L_AFmax", "lmax", periods),
                *tables.rounded(tr("Peak level, rounded"), "L_AFmax", "lmax", "plim", periods),
            ]
            yield from tables.receiver_tables(own, main.rows(output), specs, "lmax", "plim")


def side_by_side(part: Part, data: StudyData) -> Iterator[Block]:
    """Yield the comparison of a calculation's variants, if it has several."""
    if len(part.outcomes) < 2:
        return
    yield Heading(tr("Variants side by side"), 2)
    yield Items(
        [f"{variant_name(x.variant)}: {' '.join(rating_findings(replace(part, main=x)))}" for x in part.outcomes]
    )
    for title, stem, bound in ((tr("Rating levels"), "lr", "lim"), (tr("Short peaks"), "lmax", "plim")):
        for start in range(0, len(part.outcomes), _SIDE_BY_SIDE):
            specs = tables.limits(yardstick(part).term) if stem == "lr" else peak_limits()
            rows = [dict(row) for row in part.main.rows()]
            for outcome in part.outcomes[start : start + _SIDE_BY_SIDE]:
                code = data.variant_code(outcome.variant)
                specs += tables.levels(variant_name(outcome.variant), code, code)
                for row, own in zip(rows, outcome.rows()):
                    _join(row, own, stem, code)
            if any(_heard(outcome.rows(), stem) for outcome in part.outcomes):
                own_title = tr("{levels} of the variants, on workdays").format(levels=title)
                yield from tables.receiver_tables(own_title, rows, specs, "worst", bound)


def _join(row: dict[str, Any], own: Values, stem: str, code: str) -> None:
    for rated in (Rated(own, period, "") for period in PERIODS):
        level, over = rated.get(stem), rated.get("exc") if stem == "lr" else rated.peak_excess
        if level is not None:
            row[f"{code}_{rated.period}"] = tables.marked(level, (over or 0) > 0 and own["verdict"] not in PASSING)
            row[f"worst_{rated.period}"] = max(level, row.get(f"worst_{rated.period}", -math.inf))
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
    yield Paragraph(" ".join([text.format(rules=own.title, mark=references.cite(own.reference)), *room_findings(part)]))
    yield from _on_both_days(part)
    yield from room_table(part)


def uncertainty_tables(part: Part) -> Iterator[Block]:
    """Yield the standard deviations, where the user has stated any."""
    if _heard(part.main.rows(), "sd"):
        specs: list[Spec] = [
            *tables.levels(tr("Rating level"), "L_r", "lr"),
            *tables.levels(tr("Standard deviation"), "σ", "sd", unit="dB"),
            *tables.levels(tr("Level that is not exceeded with a probability of 90 %"), "L_o", "up"),
            *tables.limits(yardstick(part).term),
        ]
        yield from tables.receiver_tables(f"{tr('Standard deviation')}, {part.subject}", part.main.rows(), specs, "up")
