"""Single events and running plant as sources."""

from __future__ import annotations

from collections.abc import Iterator

from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.common.parsing import format_hours
from ...acoustics.emission import schedule
from ...acoustics.emission.catalogue import load_catalogue
from ...acoustics.emission.events import event_power, hourly_power
from ...layers.emission.rows import Values, counts_of, origins, own_or_listed, shift_values, shifts_of
from ...layers.records import Record
from ...layers.schemas.activities import EVENTS
from ...layers.schemas.emission import SHIFT_TERMS
from ..run import Run
from ._base import EmissionAlgorithm


class Events(EmissionAlgorithm):
    """The algorithm “Events and plant”."""

    ID = "events"
    TITLE = translatable("Events and plant")
    TAGS = translatable("loading,lorry,brake,refrigeration,pallet,trolley,fan,emission")
    HELP = translatable(
        "Turns lorry stops, loading, refrigeration, trolleys and plant into sources. Points, lines and polygons keep "
        "their shape.\n\n"
        "For events, choose one from the catalogue and give n_day (between 6 and 22 h) and n_night (in the loudest "
        "night hour). A pallet makes two movements. For events of your own, give lw_1h, or lw_run and duration.\n\n"
        "For plant, give lw_run with hours and minutes, and lw_night if it is turned down at night."
    )
    SCHEMA = EVENTS
    TERMS = (*SHIFT_TERMS, EVENTS.field("lw_run"), EVENTS.field("lw_1h"))

    def prepare_sources(self, run: Run) -> None:
        self._catalogue = load_catalogue("events", run.text("CATALOGUES"))

    def sources(self, record: Record) -> Iterator[Values]:
        event = record["event"]
        if event is None and not record.filled & {"lw_run", "lw_1h"}:
            raise InputError(tr("Its power is not known. Fill in event, lw_run or lw_1h."))
        listed_power = event.optional_number("lw") if event else None
        running = record["lw_run"] if "lw_run" in record.filled else listed_power
        values = {**own_or_listed(record, event, "ki", "kt", "lw_max"), "lw_run": running}
        values["origin"] = origins((record, "event"))
        if event and listed_power is None and values["lw_max"] is None:
            record.note(tr("No peak is known for this event, so its peaks are not rated. Enter one in lw_max."))
        if event and event.text("unconfirmed") == "lw_max" and "lw_max" not in record.filled:
            record.note(tr("The catalogue's peak for this event is unconfirmed. Where it decides, enter lw_max."))
        if event:
            values["g_assumed"] = 0.0  # the catalogue's events were measured on paved yards
        found = self._counted(record, running) if counts_of(record).given else _timed(record, running)
        return ({**values, **source} for source in found)

    def _counted(self, record: Record, running: float | None) -> Iterator[Values]:
        if "lw_night" in record.filled:
            raise InputError(tr("lw_night is for plant without numbers. Give the night's events their own feature."))
        one = self._one_event(record, running)
        for shift in shifts_of(record, counts_of(record)):
            # An hour holds only a part of an event that lasts longer.
            own = min(one, running) if shift.period == "night" and "duration" in record.filled and running else one
            yield {**shift_values(shift), "lw_1h": own, "lw": own + shift.term}

    def _one_event(self, record: Record, running: float | None) -> float:
        event, own = record["event"], record.filled & {"lw_run", "duration"}
        if "lw_1h" in record.filled:
            if own:
                raise InputError(
                    tr("Both {first} and {second} are filled. Keep one.").format(first="lw_1h", second=min(own))
                )
            return float(record["lw_1h"])
        if not own:
            return event_power(event, self._catalogue)
        usual = event.optional_number("seconds") if event else None
        seconds = 60 * record["duration"] if "duration" in own else usual
        if running is None or not seconds:
            raise InputError(tr("This event needs both lw_run and duration, or neither. Fill in or empty both."))
        return hourly_power(running, seconds)


def _timed(record: Record, running: float | None) -> Iterator[Values]:
    event, hours, minutes = record["event"], record["hours"] or schedule.ALWAYS, record["minutes"]
    brief = event and event.text("seconds") and minutes is None
    if running is None or brief or record.filled & {"duration", "lw_1h"}:
        raise InputError(tr("This event is counted. Enter how often it happens in n_day or n_night."))
    if minutes and schedule.common(hours, schedule.NIGHT) and max(minutes, 60) < 60 * schedule.duration(hours):
        record.warn(
            tr(
                "The running time is spread evenly over hours that reach into the night, so the loudest night hour "
                "gets only a share. Narrow the hours, or use n_day, n_night and duration."
            ),
            "minutes",
        )
    if "lw_night" not in record.filled:
        yield {"lw": running, "hours": format_hours(hours)}
        return
    if not schedule.common(hours, schedule.NIGHT):
        message = tr("It has a power for the night, but its hours end before it. Extend hours, or empty this field.")
        record.error(message, "lw_night")
    for period, window, power in (("day", schedule.DAY, running), ("night", schedule.NIGHT, record["lw_night"])):
        part = schedule.common(hours, window)
        if part:
            share = schedule.minutes_within(part, hours, minutes)
            yield {"lw": power, "hours": format_hours(part), "minutes": share, "period": period}
