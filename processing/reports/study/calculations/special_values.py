"""The values that only some rules or receivers have: control values, the loudest hour, masking, and those of rooms."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ....acoustics.common.messages import tr
from ....acoustics.rating.hints import name_list
from ....acoustics.rating.rules.periods import PERIOD_TITLES
from ...document.model import Block
from .. import tables
from ..model import SUNDAY, Part, Rows
from ..tables import Spec
from .findings import rating_findings


def _table(title: str, rows: Rows, specs: Sequence[Spec]) -> Iterator[Block]:
    """Yield the rows that have one of the values, if any has."""
    return tables.receiver_tables(title, [row for row in rows if any(name in row for _, name in specs)], specs)


def special_tables(part: Part, outputs: Sequence[str]) -> Iterator[Block]:
    control = tables.levels(tr("Control value"), "L_r", "ctl", list(PERIOD_TITLES))
    loudest = [
        tables.figure(tr("Rating level of the day's loudest hour"), "L_r,1h", "lr_hour", "dB(A)"),
        tables.text(tr("Loudest hour of the day"), "hour_time"),
        tables.figure(tr("Above the background by day"), "Δ_1", "above_bg_d"),
        tables.figure(tr("Above the background at night"), "Δ_2", "above_bg_n"),
    ]
    masked = set()
    for output in outputs:
        day, rows = tr("Sunday or holiday") if output == SUNDAY else tr("Workday"), part.main.rows(output)
        yield from _table(f"{tr('Control values at the substitute receivers')}: {day}", rows, control)
        yield from _table(f"{tr('Loudest hour of the day')}: {day}", rows, loudest)
        masked |= {row["name"] for row in rows if any(row[n] == "masked" for n in row if n.startswith("verdict"))}
    other_noise = tables.levels(tr("Level exceeded 95 % of the time, LAF95"), "L_AF95", "af95")
    rows = [row for row in part.main.rows() if row["name"] in masked]
    yield from _table(tr("Other noise that masks the excess"), rows, other_noise)


def room_table(part: Part) -> Iterator[Block]:
    specs = [
        tables.figure(tr("Level difference between the rooms"), "D_nT,w", "d_nt"),
        tables.figure(tr("C-level less A-level"), "L_C − L_A", "lc_la"),
    ]
    return _table(tr("Insulation and low frequencies"), part.main.rows(), specs)


def room_findings(part: Part) -> list[str]:
    deep = [row["name"] for row in part.main.rows() if row.get("low_freq")]
    text = tr("The C-level is more than 20 dB over the A-level in {names}, so low frequencies remain to be examined.")
    return [*rating_findings(part), *[text.format(names=name_list(deep))] * bool(deep)]
