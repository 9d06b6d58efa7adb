"""What decides a road's emission, from its record. Roads on premises and public ones share it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...acoustics.common.arrays import Floats
from ...acoustics.common.messages import tr
from ...acoustics.rls19.emission import STEEPEST, Road, Traffic, hourly_traffic
from ...acoustics.rls19.junctions import Junction, find_junctions
from ...acoustics.rls19.multiple_reflection import Fronts
from ...acoustics.rls19.source_lines import SourceLine
from ..records import Record, RecordTable

TRAFFIC_FIELDS = {"m_day", "m_night", "dtv"}
_FASTEST_LORRY = 90.0  # km/h
_IMPLAUSIBLE_GRADIENT = 20.0  # %


def traffic_of(record: Record, period: str) -> Traffic | None:
    """The traffic of the "day" or the "night": as counted, or else by the road's class. None if it is not known."""
    per_hour, road_class, counted = record[f"m_{period}"], record["road_class"], _has_shares(record, period)
    if per_hour is None and record["dtv"] is None:
        return None
    if road_class is None:
        if per_hour is None and record["dtv"] == 0:
            return Traffic(0.0)
        if per_hour is None:
            record.error(tr("A daily traffic needs the road's class. Fill it in, or m_day and m_night."), "road_class")
            return None
        if period == "night" and per_hour and not counted and (record["p1_day"] or record["p2_day"]):
            record.error(tr("The day has lorries, but the night's shares are empty. Enter them, or 0."), "p1_night")
        usual = Traffic(per_hour)
    else:
        usual = hourly_traffic(record["dtv"] or 0.0, road_class, period)
        if per_hour is None or not counted:
            record.table.note(tr("Where hourly counts or lorries' shares are empty, those of the road's class count."))
    p1, p2 = (record[f"p1_{period}"] or 0.0, record[f"p2_{period}"] or 0.0) if counted else (usual.p1, usual.p2)
    if 0 < p1 + p2 < 0.5:
        record.warn(tr("The lorries' shares are in per cent and look too small. Write 10 for one in ten."))
    if p1 + p2 and "speed_lkw" not in record.filled and (record["speed"] or 0) > _FASTEST_LORRY:
        record.warn(tr("The lorries are taken to drive as fast as the cars. Enter their speed."), "speed_lkw")
    return Traffic(usual.per_hour if per_hour is None else per_hour, p1, p2, record[f"pm_{period}"] or 0.0)


def road_on(record: Record, line: SourceLine, *, one_way: bool) -> Road:
    """The road with a gradient for each step of the line: the record's, or else the line's own."""
    gradient = line.gradient
    if record["gradient"] is not None:
        gradient = np.full(len(gradient), record["gradient"] if line.forward else -record["gradient"])
    elif np.abs(gradient).max() > _IMPLAUSIBLE_GRADIENT:
        message = tr(
            "In places it is steeper than 20 %, as where a terrain model lacks a bridge. Check its elevations, or "
            "fill in the gradient."
        )
        record.warn(message)
    if np.abs(gradient).max() > STEEPEST:
        record.table.note(tr("Gradients of more than 12 % count as 12 %."))
    return Road(record["speed"], record["speed_lkw"] or record["speed"], record["surface"], gradient, one_way)


def reflection_terms(record: Record, line: SourceLine, fronts: Fronts) -> Floats:
    """D_refl for each step of the line: the record's, or else that of the fronts beside it."""
    return fronts.terms(line) if record["d_refl"] is None else np.full(len(line.gradient), record["d_refl"])


def junctions_of(table: RecordTable, lines: Sequence[SourceLine]) -> list[Junction]:
    """The table's junctions, each at the crossings of the source lines near it."""
    return find_junctions([(record.geometry, record["junction"].number("k")) for record in table], lines)


def _has_shares(record: Record, period: str) -> bool:
    return bool(record.filled & {f"p1_{period}", f"p2_{period}"})
