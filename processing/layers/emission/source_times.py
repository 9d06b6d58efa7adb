"""The sources' times as a rating takes them, with the numbers of events that an emission model left on them."""

from __future__ import annotations

from collections.abc import Sequence

from ...acoustics.common.messages import tr
from ...acoustics.operation import Operation
from ...acoustics.rating.counted_events import Events, lacks_night_total, rated_operation
from ...acoustics.rating.even_spread import Timing, spread_warnings
from ...acoustics.rating.options import RatingOptions
from ...acoustics.scene import Source
from ..findings import Findings
from ..records import Record
from .rows import term_of


def rated_operations(
    sources: Sequence[Source], records: Sequence[Record], options: RatingOptions, findings: Findings
) -> list[Operation]:
    """The sources' operating times as the rules rate them.

    Reports the sources whose times do not suit the rating times.
    """
    timings = [Timing(source.name, source.operation, events_of(record)) for source, record in zip(sources, records)]
    for text in spread_warnings(timings, options):
        findings.warn(text)
    _warn_of_mixed_noise(records, options)
    for timing, record in zip(timings, records):
        if options.averages_the_night and lacks_night_total(timing.operation, timing.events):
            message = tr(
                "The mean of the night needs the number in the whole night, but only that in the loudest hour is "
                "known. In the activity, enter the whole night's number in n_night and a single night hour in hours, "
                "such as 5-6. Or make it a road with the mean an hour in m_night."
            )
            record.error(message, "hours")
    return [rated_operation(timing.operation, timing.events, options) for timing in timings]


def _warn_of_mixed_noise(records: Sequence[Record], options: RatingOptions) -> None:
    """The emission models leave their inputs' fields on the sources, which tell public roads from a plant's parking."""
    is_traffic = options.rule_set.noise_kind == "traffic"
    for record in records:
        if is_traffic and term_of(record, "k_pa") is not None:
            record.warn(tr("This is the car park of a plant or shop, but it is rated as public traffic. Leave it out."))
        elif not is_traffic and record.foreign("road_class"):
            message = tr(
                "It has a road_class, so it is a public road, but it is rated as part of the plant. Leave it out, and "
                "use “Traffic levels at receivers” or “Traffic on public roads (TA Lärm 7.4)”."
            )
            record.warn(message)


def events_of(record: Record) -> Events | None:
    """Return the counted events from which a source was made. A road's traffic is a steady flow."""
    count, rate, hourly, running = (term_of(record, name) for name in ("count", "per_hour", "lw_1h", "lw_run"))
    if not count or not rate or term_of(record, "k_n") is None or term_of(record, "k_junction") is not None:
        return None
    return Events(count, rate, 0.0 if hourly is None or running is None else 10 ** ((hourly - running) / 10))
