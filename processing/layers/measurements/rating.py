"""The rating of a layer of measured levels, and its part in a forecast as the prior load."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ...acoustics.common.messages import tr
from ...acoustics.measurement.partial_times import PartialTime, assess_measurements, is_overbooked
from ...acoustics.rating.area_types import DayNight
from ...acoustics.rating.assessment import Assessment
from ...acoustics.rating.options import PERIODS, FurtherLevels, RatingOptions, ReceiverFacts
from ...acoustics.rating.rules.periods import FURTHER_PERIODS, field_name
from ...acoustics.rating.rules.rule_sets import Procedure
from ..records import Record, RecordTable
from ..schemas.sources import PLANT, PRIOR
from .places import Place, places_of
from .rows import partial_time


class Measurements:
    """The rows of a layer as partial times. Their faults are in the layer's findings: check these first."""

    def __init__(self, table: RecordTable, options: RatingOptions) -> None:
        self.places = places_of(table)
        self.times: dict[Record, PartialTime] = {}
        for record in table:
            with record.checking():
                self.times[record] = partial_time(record, is_austrian=options.rule_set.procedure == Procedure.OEAL_3)
        message = tr(
            "The partial times of this receiver overlap, so their levels add up. That is right only for sources "
            "that were measured one by one. Otherwise correct hours or minutes."
        )
        for place in self.places:
            if any(is_overbooked([time.operation for time in self.of(place, kind)]) for kind in (PLANT, PRIOR)):
                place.first.warn(message)

    def of(self, place: Place, kind: str) -> list[PartialTime]:
        """A receiver's partial times of the plant, or of the prior load."""
        return [self.times[row] for row in place.rows if row in self.times and row["noise_kind"] == kind]

    def prior_places(self, *layers: Sequence[Record]) -> dict[Record, list[Place]]:
        """For each receiver of these layers, the places with a prior load that match it by name or by position."""
        found: dict[Record, list[Place]] = {receiver: [] for receivers in layers for receiver in receivers}
        for place in (place for place in self.places if self.of(place, PRIOR)):
            matches = [receiver for receivers in layers for receiver in place.matches(receivers)]
            for receiver in matches:
                found[receiver].append(place)
            if matches:
                place.first.note(tr("It gives the prior load of the receiver at this place."))
            else:
                place.first.warn(tr("No receiver has its name or lies within 2 m, so this prior load is not used."))
        return found

    def with_prior_load(
        self, places: Sequence[Place], receiver: Record, facts: ReceiverFacts, *days: RatingOptions
    ) -> ReceiverFacts:
        """A receiver's facts with the highest prior load of these places and days, in the periods where it has none."""
        # The receiver's own area type decides on the surcharge for rest periods.
        rated = [
            renamed_levels(assess_measurements(times, facts, options), "pre")
            for times in filter(None, (self.of(place, PRIOR) for place in places))
            for options in days
        ]
        levels = []
        for key, own in zip((*PERIODS, *FURTHER_PERIODS), (*facts.prior, *facts.further_prior)):
            name = field_name("pre", key)
            measured = max((each[name] for each in rated if each.get(name) is not None), default=None)
            if own is not None and measured is not None:
                receiver.warn(tr("It already has this prior load, so one that was measured here does not count."), name)
            levels.append(measured if own is None else own)
        return replace(facts, prior=DayNight(*levels[:2]), further_prior=FurtherLevels(*levels[2:]))


def renamed_levels(assessment: Assessment, stem: str) -> dict[str, Any]:
    """The rating levels of an assessment's only receiver, under the field names with another stem."""
    values = assessment.receiver_values(0)
    return {field_name(stem, key): values[field_name("lr", key)] for key in assessment.keys}
