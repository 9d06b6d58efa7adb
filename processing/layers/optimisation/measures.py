"""Records of possible measures as the engine's options, and as conditions in words."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from shapely.geometry import Point

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr, translatable
from ...acoustics.emission.halls import SNAP_DISTANCE
from ...acoustics.emission.schedule import ALWAYS, DAY, NIGHT, common
from ...acoustics.enclosures.shell import EnclosureShell
from ...acoustics.optimisation.choice import Option
from ...acoustics.optimisation.demands import Demands
from ...acoustics.optimisation.measures import fewer, quieter
from ...acoustics.rating.hints import name_list
from ...acoustics.rating.options import RatingOptions
from ...acoustics.rating.variants import distinct, is_among
from ..emission.source_times import events_of
from ..reading.variants import SOURCE_LAYERS, Tables, is_in, records_of
from ..records import Record
from .schemas import FEWER_DAY, FEWER_NIGHT, NO_NIGHT, QUIETER, STRUCTURE

_MOST_DECIBELS, _MOST_STRUCTURES = 60, 6
_CONDITIONS = {
    QUIETER: translatable("{names}: the sound power is at least {amount} dB lower, and that of the peaks {peak} dB."),
    FEWER_DAY: translatable(
        "{names}: by day there are at least {amount} % fewer events, or as much less running time."
    ),
    FEWER_NIGHT: translatable(
        "{names}: in each night hour there are at least {amount} % fewer events, or as much less running time."
    ),
    NO_NIGHT: translatable("{names}: there is no operation between 22 and 6 h."),
    STRUCTURE: translatable("The structures of the variant {names} are built."),
}


def targets(text: str) -> list[str]:
    return [name.strip() for name in text.split(";") if name.strip()]


def applies(text: str, *names: str | None) -> bool:
    """Return whether a measure's field `target` lists one of a source's names: its own, or that of its group."""
    wanted = text.strip(), *targets(text)  # a name may itself have a semicolon
    return any(name and is_among(name.strip(), wanted) for name in names)


def drawn_name(source: Record) -> str:
    """Return the name of what the user has drawn: for the roof and walls of a hall, that of the hall."""
    return source.name.rpartition(": ")[0] or source.name if _is_of_hall(source) else source.name


def usable(measures: Sequence[Record], tables: Tables, variant: str, variants: Sequence[str]) -> list[Record]:
    """Return the measures that have something to act on in a variant, and report the faulty ones."""
    sources, found = records_of(tables, SOURCE_LAYERS), []
    known = distinct(name for record in sources for name in (record["group"], drawn_name(record), record.name) if name)
    for record in measures:
        _check_amount(record)
        if record["cost"] is None:
            record.error(tr("Other measures have a cost, so this one needs one too. Enter it, or 0."), "cost")
        if record["measure"] == STRUCTURE:
            if not is_among(record["target"], variants):
                message = tr(
                    "There is no variant of this name. Draw the structure in a variant, and name that: {names}."
                )
                record.error(message.format(names=name_list(variants) or "–"), "target")
            is_usable = not is_among(record["target"], [variant])
        else:
            names = [] if is_among(record["target"], known) else targets(record["target"])
            for name in (name for name in names if not is_among(name, known)):
                message = tr("No source or group is called “{name}”. Choose from these: {names}.")
                record.error(message.format(name=name, names=name_list(known)), "target")
            own = [each for each in sources if is_in(each, variant) and _acts_on(record, each)]
            _check_gates(record, own)
            is_usable = bool(own)
        if not is_usable and not record.faults:
            record.note(tr("It has nothing to act on in this variant, and is left out."))
        found += [record] * is_usable
    for record in [each for each in found if each["measure"] == STRUCTURE][_MOST_STRUCTURES:]:
        record.error(
            tr("A plan can choose among {count} structures at most. Remove some.").format(count=_MOST_STRUCTURES)
        )
    return found


def option_of(
    measure: Record,
    sources: Sequence[Record],
    demands: Demands,
    enclosures: Sequence[EnclosureShell],
    options: RatingOptions,
) -> Option:
    """Return what a measure does to the sources that these records have given."""
    kind, amount = measure["measure"], measure["amount"]
    own = np.array([_acts_on(measure, record) for record in sources], bool)
    if kind == QUIETER:
        factors = quieter(own, amount, _peak(measure.values))
    else:
        at_night, share, counted = kind != FEWER_DAY, kept_share(measure.values), own.copy()
        for number in np.flatnonzero(own) if share else ():
            counted[number] = _falls_with_its_time(sources[number], at_night, enclosures, options)
        if names := distinct(sources[number].name for number in np.flatnonzero(own & ~counted)):
            message = tr(
                "It is not counted for these sources, whose rating level need not fall with their time: {names}. To "
                "count it, take it in a copy of the variant, and name that in a measure “structure”."
            )
            measure.warn(message.format(names=name_list(names)))
        factors = fewer(demands, counted, at_night, share)
    return Option(measure["cost"], factors, (FEWER_NIGHT if kind == NO_NIGHT else kind, own.tobytes()))


def kept_share(measure: Mapping[str, Any]) -> float:
    """Return the share of the events that a measure of the times leaves."""
    return 0.0 if measure["measure"] == NO_NIGHT else float(1 - measure["amount"] / 100)


def measure_values(measure: Mapping[str, Any]) -> dict[str, Any]:
    """Return a measure's row in a plan."""
    kind, names = measure["measure"], [tr("“{name}”").format(name=name) for name in targets(measure["target"])]
    peak = _peak(measure) if kind == QUIETER else None
    amount, peak_text = (format_number(value, 2, trim=True) for value in (measure.get("amount"), peak))
    text = tr(_CONDITIONS[kind]).format(names=", ".join(names), amount=amount, peak=peak_text)
    values = {name: measure.get(name) for name in ("name", "measure", "target", "amount", "cost")}
    return values | {"red_peak": peak, "condition": f"{measure['name']} – {text}" if measure.get("name") else text}


def _peak(measure: Mapping[str, Any]) -> float:
    return float(measure["amount"] if measure.get("red_peak") is None else measure["red_peak"])


def _acts_on(measure: Record, source: Record) -> bool:
    return applies(measure["target"], source.name, drawn_name(source), source["group"])


def _is_of_hall(source: Record) -> bool:
    return bool(source.foreign("made_from") == "halls" or source.foreign("hall"))


def _is_element(source: Record) -> bool:
    """Whether it is a gate, window or opening of a hall."""
    return _is_of_hall(source) and isinstance(source.geometry, Point)


def _falls_with_its_time(
    source: Record, at_night: bool, enclosures: Sequence[EnclosureShell], options: RatingOptions
) -> bool:
    """A gate stays open for its minutes however short the work is, and a sliding day may keep its whole events."""
    hours, events = common(source["hours"], NIGHT if at_night else DAY), events_of(source)
    if not hours:
        return True
    if _is_element(source) or (events and not at_night and options.times.periods[0].sliding):
        return False
    gates = (gate for shell in enclosures if shell.room.intersects(source.geometry) for gate in shell.openings)
    is_timed = any(gate.open_minutes and common(hours, gate.open_hours or ALWAYS) for gate in gates)
    return not is_timed or (events is not None and not events.length)


def _check_gates(measure: Record, own: Sequence[Record]) -> None:
    """Refuse other times for an element of a hall without that hall."""
    shells = [each.geometry for each in own if _is_of_hall(each) and not _is_element(each)]
    for element in filter(_is_element, own if measure["measure"] != QUIETER else ()):
        if all(shell.distance(element.geometry) > SNAP_DISTANCE for shell in shells):
            message = tr("“{name}” radiates whenever its hall works. Name the hall too, or take another measure.")
            measure.error(message.format(name=element.name), "target")


def _check_amount(record: Record) -> None:
    kind, amount = record["measure"], record["amount"]
    if kind in (NO_NIGHT, STRUCTURE):
        if amount is not None:
            record.warn(tr("This kind of measure has no amount, so the value is not used."), "amount")
    elif amount is None:
        record.error(tr("This kind of measure needs an amount. Enter the decibels, or the per cent."), "amount")
    elif kind == QUIETER and amount > _MOST_DECIBELS:
        record.error(tr("No source gets that much quieter. Enter at most 60 dB."), "amount")
