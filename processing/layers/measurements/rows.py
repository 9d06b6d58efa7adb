"""A row of measured levels as a partial time, with the surcharges that follow from it."""

from __future__ import annotations

import math
from typing import Any

from ...acoustics.common.messages import InputError, tr
from ...acoustics.common.parsing import format_hours
from ...acoustics.emission.measurements import without_background
from ...acoustics.emission.schedule import NIGHT, common, duration
from ...acoustics.measurement import adjustments
from ...acoustics.measurement.partial_times import DOWNWIND_FROM, PartialTime
from ...acoustics.operation import Operation
from ..records import Record
from ..schemas.sources import PLANT
from .schemas import AUSTRIAN_FIELDS, TIME_FIELDS


def partial_time(record: Record, *, is_austrian: bool) -> PartialTime:
    """Raises InputError. Doubts become warnings of the record."""
    _check_levels(record)
    _check_conditions(record)
    kt, ki = _austrian_adjustments(record) if is_austrian else _surcharges(record)
    operation = Operation(record["hours"], record["minutes"], record["days"], kt, ki, record["l_afmax"])
    peak = -math.inf if record["l_afmax"] is None else record["l_afmax"]
    return PartialTime(_own_level(record, "l_aeq"), operation, record["c_met"], peak)


def time_values(record: Record, time: PartialTime, name: str) -> dict[str, Any]:
    """The values of `TIME_FIELDS`."""
    given = {field.name: record.values.get(field.name) for field in TIME_FIELDS}
    terms = {"l_source": time.level, "kt": time.operation.kt, "ki": time.operation.ki}
    return {**given, **terms, "name": name, "hours": format_hours(record["hours"])}


def _own_level(record: Record, name: str) -> float:
    return float(record[name] if record["backgr"] is None else without_background(record[name], record["backgr"]))


def _check_levels(record: Record) -> None:
    for lower, higher in (("l_aeq", "l_afteq"), ("l_aeq", "l_afmax"), ("l_afteq", "l_afmax"), ("l_afmax", "l_aimax")):
        if {lower, higher} <= record.filled and record[higher] < record[lower]:
            message = tr("{higher} is lower than {lower}, which cannot be. Correct one of them.")
            raise InputError(message.format(higher=higher, lower=lower))
    if record["l_afmax"] is None and record["noise_kind"] == PLANT:
        record.note(tr("It has no l_afmax, so its peaks are not rated."))


def _check_conditions(record: Record) -> None:
    hours, minutes = record["hours"], record["minutes"]
    if minutes is not None and minutes > 60 * duration(hours) + 1e-6:
        raise InputError(tr("minutes is more than its hours hold. Shorten it, or lengthen hours."))
    if minutes and common(hours, NIGHT) and max(minutes, 60) < 60 * duration(hours):
        message = tr(
            "The minutes are spread evenly over hours that reach into the night, so the loudest night hour gets "
            "only a share. Give that hour a row of its own."
        )
        record.warn(message, "minutes")
    is_far = (record["distance"] or 0) >= DOWNWIND_FROM
    if (is_far and not record["downwind"]) or (record["downwind"] is False and record["distance"] is None):
        message = tr(
            "From 200 m on, levels are normally measured downwind (TA Lärm A.3.3.3). This one may be too low. "
            "Measure again, or correct distance and downwind."
        )
        record.warn(message, "downwind")


def _surcharges(record: Record) -> tuple[float, float]:
    """K_T and K_I = L_AFTeq − L_Aeq (TA Lärm A.3.3.5 and A.3.3.6)."""
    has_tone = record["tonal"] or record["speech"] or record["thirds"]
    if has_tone and record["kt"] is None:
        raise InputError(tr("These rules take the surcharge for tones and information from kt. Enter 0, 3 or 6."))
    if (record["impulsive"] or record["l_aimax"]) and not record.filled & {"ki", "l_afteq"}:
        raise InputError(tr("These rules take the surcharge for impulses from l_afteq or ki. Fill in one of them."))
    if any(record[field.name] for field in AUSTRIAN_FIELDS):
        record.table.note(tr("Only the Austrian rules use tonal, thirds, impulsive, l_aimax and speech."))
    if record["ki"] is None and record["l_afteq"] is not None:
        return record["kt"] or 0.0, _own_level(record, "l_afteq") - _own_level(record, "l_aeq")
    return record["kt"] or 0.0, record["ki"] or 0.0


def _austrian_adjustments(record: Record) -> tuple[float, float]:
    """Those for tones or speech, whichever is higher, and for impulses. A filled kt or ki wins."""
    kt, ki = record["kt"], record["ki"]
    if kt is None:
        is_tonal = bool(record["thirds"]) if record["tonal"] is None else record["tonal"]
        tone = adjustments.tone_adjustment(record["thirds"] or ()) if is_tonal else 0.0
        kt = max(tone, adjustments.SPEECH_AND_MUSIC if record["speech"] else 0.0)
        if is_tonal and not record["thirds"]:
            record.warn(tr("Without third octaves, the tone gets 3 dB. With them it may get 6 dB."), "thirds")
    is_impulsive = record["l_aimax"] is not None if record["impulsive"] is None else record["impulsive"]
    if ki is None and is_impulsive:
        if not record.filled >= {"l_aimax", "l_afmax"}:
            raise InputError(tr("The adjustment for impulses needs l_aimax and l_afmax. Fill in both, or ki."))
        ki = adjustments.impulse_adjustment(record["l_aimax"], record["l_afmax"])
    if ki is None and record["impulsive"] is None and record["l_afteq"] is not None:
        record.warn(tr("The Austrian rules do not use it. For impulses, fill in l_aimax or ki."), "l_afteq")
    return kt, ki or 0.0
