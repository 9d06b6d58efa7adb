"""The chapter on measurements (TA Lärm A.3.5). It is written from the rows that the rating has put out."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import Any

from ...acoustics.common.messages import tr, translatable
from ...acoustics.rating.options import PERIODS
from ...acoustics.rating.rules.periods import FURTHER_PERIODS, field_name
from ...acoustics.rating.verdicts import rule_title, verdict_title
from ...layers.measurements.schemas import MEASURED_LEVELS
from ..document.model import Block, Cell, Column, Facts, Heading, Paragraph, ReportTable
from . import columns
from .model import stated

Rows = Sequence[Mapping[str, Any]]

# What only the person who measured can say, by the names of the parameters.
CIRCUMSTANCES = {
    "WEATHER": translatable("Weather and conditions of propagation"),
    "INSTRUMENTS": translatable("Instruments and their calibration"),
    "OPERATION": translatable("Operation and load during the measurements"),
    "OTHER_NOISE": translatable("Other noise during the measurements"),
    "QUALITY": translatable("Quality of the results"),
}


def measurements_chapter(receivers: Rows, times: Rows, texts: Mapping[str, Any], rules: str) -> Iterator[Block]:
    """The blocks for the rows of OUTPUT and OUTPUT_TIMES. `texts` may hold the `CIRCUMSTANCES`."""
    yield Heading(tr("Measurements"))
    yield Paragraph(
        tr(
            "The measured levels are rated by these rules: {rules}. Each state of operation is a partial time. Its "
            "mean level, less the background and the meteorological correction and with the surcharges, is averaged "
            "over the rating time. A period without a partial time was not measured and is not rated."
        ).format(rules=rules)
    )
    if any(row.get("deduction") for row in receivers):
        yield Paragraph(
            tr(
                "This is a monitoring measurement. For the comparison with the limits, 3 dB are taken off the rating "
                "levels, but not off peaks or prior loads."
            )
        )
    yield Facts([(tr(title), stated(texts.get(key) or "")) for key, title in CIRCUMSTANCES.items()])
    yield from (_conditions(times), _levels(times))
    further = [period for period in FURTHER_PERIODS if _has(receivers, "meas", [period])]
    for periods in filter(None, (PERIODS, further)):
        yield from _rating(receivers, periods)
    yield _verdicts(receivers)
    if _has(receivers, "fc", PERIODS):
        parts = {
            "meas": columns.by_period(tr("Measured rating level"), "L_r"),
            "fc": columns.by_period(tr("Rating level of the forecast"), "L_r,P"),
            "diff": columns.by_period(tr("Measured less forecast"), "Δ", "dB"),
        }
        yield _table(tr("Measurement and forecast"), receivers, parts, PERIODS)


def _has(rows: Rows, stem: str, periods: Sequence[str]) -> bool:
    return any(row.get(field_name(stem, period)) is not None for row in rows for period in periods)


def _table(title: str, rows: Rows, parts: Mapping[str, Sequence[Column]], periods: Sequence[str]) -> ReportTable:
    """A row for each receiver. `parts` has the columns of each stem of a field's name."""
    head = [columns.receiver(), *(column for part in parts.values() for column in part)]
    cells = [[row["name"], *(row.get(field_name(stem, key)) for stem in parts for key in periods)] for row in rows]
    return ReportTable(columns.of_periods(title, periods), head, cells, columns.sheet(title, periods))


def _conditions(times: Rows) -> ReportTable:
    kinds, days = (MEASURED_LEVELS.field(name).labels() for name in ("noise_kind", "days"))
    titles = ("noise_kind", "measured", "downwind", "hours")
    head = [
        columns.receiver(),
        Column(tr("State of operation")),
        *(Column(MEASURED_LEVELS.field(name).title()) for name in titles),
    ]
    rows: list[list[Cell]] = []
    for row in times:
        wind = None if row.get("downwind") is None else tr("yes") if row.get("downwind") else tr("no")
        hours = f"{row['hours']}\n{days[row['days']]}"
        rows.append(
            [
                row["name"],
                row.get("state"),
                kinds[row["noise_kind"]],
                row.get("measured"),
                wind,
                hours,
                row.get("minutes"),
            ]
        )
    head.append(columns.level(tr("Running time"), "T_E", "min", trim=True))
    return ReportTable(tr("Partial times"), head, rows, tr("Partial times"))


def _levels(times: Rows) -> ReportTable:
    symbols = {"l_aeq": "L_Aeq", "l_afteq": "L_AFTeq", "l_afmax": "L_AFmax", "l_af95": "L_AF95", "backgr": "L_F"}
    head = [columns.receiver(), Column(tr("State of operation"))]
    head += [columns.level(tr(MEASURED_LEVELS.field(name).label), symbol) for name, symbol in symbols.items()]
    head += [columns.term(tr("Meteorological correction"), "C_met"), *columns.surcharges()]
    rows = [[row.get(name) for name in ("name", "state", *symbols, "c_met", "kt", "ki")] for row in times]
    return ReportTable(tr("Measured levels and surcharges"), head, rows, tr("Measured levels"))


def _rating(receivers: Rows, periods: Sequence[str]) -> Iterator[ReportTable]:
    rated, whole = partial(columns.rated, periods=periods), partial(columns.by_period, trim=True, periods=periods)
    parts = {"meas": rated(tr("Measured rating level"), "L_r")}
    if any(row.get("deduction") for row in receivers):
        parts["lr"] = rated(tr("Rating level less 3 dB"), "L_r,-3")
    parts["lim"] = whole(tr("Limit"), tr("L_lim"))
    parts["exc"] = whole(tr("Rounded level, with any prior load, less the limit"), "Δ", "dB")
    yield _table(tr("Measured rating levels"), receivers, parts, periods)
    if _has(receivers, "pre", periods):
        parts = {"pre": rated(tr("Prior load"), tr("L_prior")), "tot": rated(tr("Total load"), tr("L_total"))}
        yield _table(tr("Load at the measuring points"), receivers, parts, periods)
    if _has(receivers, "lmax", periods):
        parts = {"lmax": rated(tr("Peak level"), "L_AFmax"), "plim": whole(tr("Limit for peaks"), tr("L_max,lim"))}
        yield _table(tr("Measured peaks"), receivers, parts, periods)


def _verdicts(receivers: Rows) -> ReportTable:
    head = [columns.receiver(), Column(tr("Area type")), *columns.position(), Column(tr("Verdict"))]
    rows = []
    for row in receivers:
        verdict = "\n".join([verdict_title(row["verdict"]), *([rule_title(row["rule"])] if row.get("rule") else [])])
        rows.append([row["name"], row.get("area_type"), row["east"], row["north"], verdict])
    return ReportTable(tr("Measuring points and verdicts"), head, rows, tr("Measuring points"))
