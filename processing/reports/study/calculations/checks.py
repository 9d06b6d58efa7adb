"""The chapters on the smaller checks, and the one for a kind of calculation that has none of its own."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ....acoustics.common.messages import tr
from ....acoustics.rating.hints import name_list
from ....acoustics.rating.options import PERIODS
from ....acoustics.rating.rules.periods import PERIOD_TITLES
from ....acoustics.rating.verdicts import PASSING, worst
from ...chapters.measurements import CIRCUMSTANCES, measurements_chapter
from ...document.model import Block, Heading, Items, Paragraph, ReportTable, gap_text
from .. import rules, tables
from ..model import SUNDAY, Part, StudyData, Values
from ..references import BIMSCHV_16, PARKING, TA_LAERM, References
from ..rules import yardstick
from ..tables import figure, paragraph
from .findings import check_findings, rating_findings
from .ratings import sunday_matters


def general_findings(part: Part) -> list[str]:
    if not part.main.verdict:
        return []
    return check_findings(part.main, tr("The check is passed."), tr("The check is not passed."))


def general_chapter(part: Part, data: StudyData, references: References) -> Iterator[Block]:
    """Yield the levels and verdicts that the study shows for any kind of calculation."""
    yield Paragraph(" ".join([tr("The table lists the results of this calculation."), *general_findings(part)]))
    specs = [*tables.levels(part.level_title, "L", "lr"), *tables.whole(part.limit_title, "L_0", "lim")]
    for outcome in part.outcomes:
        rows = [
            {"name": each.name, **({"verdict": each.verdict} if each.verdict else {})}
            | {f"lr_{period}": level for period, level in zip(PERIODS, each.levels)}
            | {f"lim_{period}": limit for period, limit in zip(PERIODS, each.limits)}
            for each in outcome.checks
        ]
        yield from tables.receiver_tables(replace(part, main=outcome).subject, rows, [*specs, tables.verdict()])


def public_traffic_findings(part: Part) -> list[str]:
    passed = tr("The plant's traffic on public roads calls for no organisational measures.")
    return check_findings(part.main, passed, tr("The plant's traffic on public roads is to be reduced."))


def _in_either_period(stem: str) -> tables.Getter:
    def periods(row: Values) -> str:
        return ", ".join(tr(PERIOD_TITLES[each]) for each in PERIODS if row.get(f"{stem}_{each}")) or tr("no")

    return periods


def public_traffic_chapter(part: Part, data: StudyData, references: References) -> Iterator[Block]:
    text = tr(
        "By TA Lärm {mark}, number 7.4, the noise of the plant's traffic on public roads within 500 m is to be reduced "
        "by organisational measures as far as possible, if all of these hold:"
    )
    yield paragraph(text, mark=references.cite(TA_LAERM))
    limit = tr("the immission limits of the 16. BImSchV {mark} are exceeded for the first time or further.")
    yield Items(
        [
            tr("it raises the rating level of the traffic by at least 3 dB, by day or at night;"),
            tr("it has not mixed with the other traffic;"),
            limit.format(mark=references.cite(BIMSCHV_16)),
        ]
    )
    rounding = (
        tr("For these comparisons, rises and levels are rounded to whole decibels.")
        if part.settings.get("ROUNDING")
        else tr("For these comparisons, rises and levels are rounded up to whole decibels.")
    )
    yield Paragraph(" ".join([rounding, *public_traffic_findings(part)]))
    specs = [
        *tables.limits(rules.IMMISSION_LIMIT),
        *tables.levels(tr("Level without the plant's traffic"), "L_r,0", "old"),
        *tables.levels(tr("Level with the plant's traffic"), "L_r", "lr"),
        *tables.levels(tr("Rise"), "Δ", "rise", unit="dB"),
        tables.text(tr("3 dB more"), _in_either_period("db3")),
        tables.text(tr("Mixed"), tables.yes_no("mixed")),
        tables.text(tr("Over the limit"), _in_either_period("over")),
        tables.verdict(),
    ]
    yield from _of_each_variant(part, "OUTPUT", specs)


def _of_each_variant(part: Part, output: str, specs: list[tables.Spec]) -> Iterator[Block]:
    """Yield a table for each variant. Another variant than the main one is printed only if it does not pass."""
    for outcome in part.outcomes:
        is_printed, title = outcome is part.main or outcome.verdict not in PASSING, replace(part, main=outcome).subject
        yield from tables.receiver_tables(title, outcome.rows(output), specs, printed=is_printed)


def distance_findings(part: Part) -> list[str]:
    passed = tr("The car parks that are used at night keep the least distances.")
    return check_findings(part.main, passed, tr("Car parks that are used at night are too close."))


def distances_chapter(part: Part, data: StudyData, references: References) -> Iterator[Block]:
    text = tr(
        "The Parkplatzlärmstudie {mark} gives the distances from a car park at which doors and engines keep the limit "
        "for peaks at night. They take no screening into account."
    )
    yield Paragraph(" ".join([text.format(mark=references.cite(PARKING)), *distance_findings(part)]))
    specs = [
        tables.text(tr("Car park"), "car_park"),
        figure(tr("Least distance"), "d_min", "least_m", "m"),
        figure(tr("Distance to the car park"), "d", "distance", "m"),
        tables.verdict(),
    ]
    yield from _of_each_variant(part, "OUTPUT_RECEIVERS", specs)


def permitted_powers(part: Part) -> list[dict[str, object]]:
    """Return each source's highest powers, the lower of a workday's and a Sunday's."""
    rows = [dict(row) for row in part.main.rows()]
    for row, sunday in zip(rows, part.main.rows(SUNDAY)):
        row["verdict"] = worst([row["verdict"], sunday["verdict"]])
        for name in ("perm_day", "perm_night", "lw_perm"):
            if name in sunday and sunday[name] < row.get(name, 999):
                row |= {name: sunday[name], name.replace("perm_", "bind_"): sunday.get(name.replace("perm_", "bind_"))}
    return rows


def power_findings(part: Part) -> list[str]:
    """Return the target of the permitted powers, and the sources that miss it."""
    own, above = yardstick(part), [str(row["name"]) for row in permitted_powers(part) if row["verdict"] not in PASSING]
    target = (
        tr("All plants together are to stay {margin} dB under the {values} of {rules}.")
        if part.settings.get("SCOPE")
        else tr("The sources listed are together to stay {margin} dB under the {values} of {rules}.")
    )
    return [
        target.format(
            margin=tables.plain(part.settings.get("MARGIN") or 0), values=tr(own.term.plural), rules=own.title
        ),
        tr("With their present sound powers, these miss that target: {names}.").format(names=name_list(above))
        if above
        else tr("With their present sound powers, the sources meet that target."),
    ]


def powers_chapter(part: Part, data: StudyData, references: References) -> Iterator[Block]:
    text = tr(
        "The table gives the highest sound powers for that target, on workdays and on Sundays, for whoever supplies "
        "the plant. A dash means that the period sets no bound or that no power would do."
    )
    yield Paragraph(" ".join([*power_findings(part), text]))
    specs = [
        tables.text(tr("Source"), "name"),
        figure(tr("Present sound power"), "L_WA", "lw_now", "dB(A)"),
        *tables.levels(tr("Highest sound power"), "L_WA,zul", "perm"),
        tables.text(tr("Limiting receiver by day"), "bind_day"),
        tables.text(tr("Limiting receiver at night"), "bind_night"),
        tables.verdict(),
    ]
    yield tables.table(part.subject, permitted_powers(part), specs)


def measured_findings(part: Part) -> list[str]:
    rows = [*part.main.rows(), *part.main.rows(SUNDAY)]
    missing = [tr(PERIOD_TITLES[each]) for each in PERIODS if not any(f"lr_{each}" in row for row in rows)]
    unmeasured = (tr("Nothing was measured for this period: {period}.").format(period=each) for each in missing)
    return [
        tr("These findings hold for the places and states that were measured."),
        *rating_findings(part),
        *unmeasured,
    ]


def measured_chapter(part: Part, data: StudyData, references: References) -> Iterator[Block]:
    own, main = yardstick(part), part.main
    texts = {key: part.settings.get(key) or gap_text(tr(title)) for key, title in CIRCUMSTANCES.items()}
    title = f"{own.title} {references.cite(own.reference)}"
    for block in measurements_chapter(main.rows(), main.rows("OUTPUT_TIMES"), texts, title):
        if isinstance(block, ReportTable):
            yield tables.in_terms(block, own.term)
        elif not isinstance(block, Heading):
            yield block
    if sunday_matters(main):
        specs = [*tables.limits(own.term), *tables.levels(tr("Rating level"), "L_r", "lr")]
        specs += [*tables.rounded(tr("Rating level, rounded"), "L_r", "lr", "lim"), tables.verdict()]
        yield from tables.receiver_tables(tr("Rating levels on Sundays and holidays"), main.rows(SUNDAY), specs)
    yield Paragraph(" ".join(measured_findings(part)))
