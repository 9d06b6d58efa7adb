"""The receivers that still fail, as rows and in words."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby

from shapely.geometry import Point

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr
from ...acoustics.optimisation.walls.remaining import CAUSES, Remaining
from ...acoustics.rating.hints import name_list
from ...acoustics.rating.rules.periods import PERIOD_TITLES
from ..records import Record
from ..sinks import Row


def remaining_rows(found: Sequence[Remaining], receivers: Sequence[Record], sources: Sequence[Record]) -> list[Row]:
    return [
        Row(
            {
                "name": receivers[each.receiver].name,
                "storey": _storey(receivers[each.receiver]),
                "period": each.demand.period,
                "by_peak": int(each.demand.is_peak),
                "missing": each.missing,
                "source": sources[each.source].name,
                "cause": each.cause,
            },
            Point(receivers[each.receiver].geometry.coords[0][:2]),
        )
        for each in found
    ]


def remaining_texts(found: Sequence[Remaining], receivers: Sequence[Record], sources: Sequence[Record]) -> list[str]:
    """Return a paragraph for each cause, which names its receivers, the worst first."""
    texts = []
    for cause, same in groupby(sorted(found, key=lambda e: (e.cause, -(e.missing or 0))), lambda each: each.cause):
        group = list(same)
        worst, names = group[0], name_list([_with_storey(receivers[each.receiver]) for each in group])
        sentences = [tr("These receivers still fail: {names}.").format(names=names)]
        if worst.missing is not None:
            if worst.demand.is_peak:
                message = tr("At the first, the peaks of “{source}” are {missing} dB too loud ({period}).")
            else:
                message = tr("At the first, {missing} dB are missing ({period}); the loudest source is “{source}”.")
            period, missing = tr(PERIOD_TITLES[worst.demand.period]), format_number(max(worst.missing, 0.1))
            sentences.append(message.format(source=sources[worst.source].name, missing=missing, period=period))
        texts.append(" ".join([*sentences, tr(CAUSES[cause])]))
    return texts


def _storey(receiver: Record) -> int | None:
    storey = receiver.foreign("storey")
    return int(storey) if isinstance(storey, (int, float)) else None


def _with_storey(receiver: Record) -> str:
    storey = _storey(receiver)
    return receiver.name if storey is None else tr("{name} (storey {storey})").format(name=receiver.name, storey=storey)
