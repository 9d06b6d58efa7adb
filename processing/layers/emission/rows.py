"""What the emission models take from a record in the same way, and the source fields that they all fill."""

from __future__ import annotations

from collections.abc import Set
from typing import Any

from ...acoustics.common.messages import InputError, tr
from ...acoustics.common.parsing import format_hours
from ...acoustics.emission.catalogue import Entry
from ...acoustics.emission.schedule import Counts, Shift, shifts
from ..records import Record

Values = dict[str, Any]

# By the field that names a catalogue's entry: the fields in which the user gives its main figure instead.
_REPLACING = {
    "event": {"lw_run", "lw_1h"},
    "vehicle": {"lw_1h", "pass_dist"},
    "room": {"l_in", "lw_mach"},
    "wall": {"r_wall"},
    "roof": {"r_roof"},
    "element": {"r_w"},
}


def term_of(source: Record, name: str) -> float | None:
    """A term that an emission model left on a source. A CSV file or a merger may have turned it into text."""
    try:
        return float(source.foreign(name))
    except (TypeError, ValueError):
        return None


def refuse_own_power(record: Record) -> None:
    if record.filled & {"lw", "lw_unit"}:
        raise InputError(
            tr(
                "It already has a sound power in lw or lw_unit, which would be overwritten. Use it as a "
                "source as it is, or empty that field."
            )
        )


def refuse_split_peak(record: Record) -> None:
    """Refuse a peak for a feature that becomes several sources at a time, each of which has its peak."""
    if record["peak_group"] and record["lw_max"] is not None:
        message = tr(
            "It becomes several sources, so its peak would count several times in the peak group. Empty this field, "
            "or give the peak to a source of its own."
        )
        record.error(message, "peak_group")


def counts_of(record: Record) -> Counts:
    return Counts(record["n_day"], record["n_rest"], record["n_night"])


def shifts_of(record: Record, counts: Counts) -> list[Shift]:
    if "minutes" in record.filled:
        raise InputError(tr("The numbers already say how long it lasts, so minutes would count twice. Empty it."))
    found = shifts(counts, record["hours"], record["days"])
    if not found:
        record.warn(tr("Its numbers are 0, so it gives no source."))
    return found


def shift_values(shift: Shift) -> Values:
    return {
        "hours": format_hours(shift.hours),
        "days": shift.days,
        "period": shift.period,
        "count": shift.count,
        "per_hour": shift.per_hour,
        "k_n": shift.term,
    }


def own_or_listed(record: Record, entry: Entry | None, *names: str) -> Values:
    """For each field the record's value, or else that of the catalogue's column of the same name."""
    return {
        name: record[name] if name in record.filled or entry is None else entry.optional_number(name) for name in names
    }


def used_origins(field: str, entry: Entry, filled: Set[str]) -> list[str]:
    """Return the parts of an entry's origin, untranslated, whose figures the user's `filled` fields do not replace."""
    of_peak = [part for part in entry.origins if part.startswith("peak:")]
    has_peak = "lw_max" not in filled and bool(entry.text("lw_max"))
    has_rest = not filled & _REPLACING.get(field, set()) or (has_peak and not of_peak)
    return [part for part in entry.origins if (has_peak if part in of_peak else has_rest)]


def origins(*chosen: tuple[Record, str]) -> str:
    """Return the origin of the figures that records take from the catalogue entries in these fields."""
    parts = (part for own, field in chosen if own[field] for part in used_origins(field, own[field], own.filled))
    return "; ".join(map(tr, dict.fromkeys(parts)))
