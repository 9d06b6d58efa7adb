"""The prior load at the receivers, measured or calculated from the sources of other plants (TA Lärm 2.4)."""

from __future__ import annotations

from dataclasses import replace

from ...acoustics.common.messages import tr
from ...acoustics.propagation import Propagator
from ...acoustics.rating.area_types import Rules
from ...acoustics.rating.options import PERIODS, DayType, RatingOptions, ReceiverFacts
from ...acoustics.rating.rounding import reported
from ...acoustics.rating.variants import assess_variant
from ...layers.measurements.rating import Measurements
from ...layers.measurements.schemas import MEASURED_LEVELS
from ...layers.reading.variants import is_in
from ...layers.records import RecordTable
from ...layers.results.rating_fields import day_night, receiver_facts
from ...layers.schemas.sources import PLANT, PRIOR
from ..base import NoiseAlgorithm
from ..run import Run
from .rating import read_operations, with_state
from .scene import SceneInput


def add_measurements(algorithm: NoiseAlgorithm) -> None:
    algorithm.add_layer("MEASUREMENTS", MEASURED_LEVELS, tr("Measured prior load"), optional=True, advanced=True)


def _read_measurements(run: Run) -> RecordTable:
    """Return the layer MEASUREMENTS. One that tells no kinds of noise apart is all prior load."""
    table = run.read("MEASUREMENTS", with_state(run, MEASURED_LEVELS))
    if "noise_kind" not in table.columns:
        for record in table.all_records:
            record.values["noise_kind"] = PRIOR
    if table.records and not any(record["noise_kind"] == PRIOR for record in table):
        table.note(tr("No row has the noise_kind prior, so there is no measured prior load."))
    return table


def fill_measured_prior_load(run: Run, rules: Rules, *tables: RecordTable) -> None:
    """Fill the empty pre_day and pre_night of a plan's receivers with the higher of a workday's and a Sunday's."""
    days = [RatingOptions(rules, day) for day in DayType]
    measured = Measurements(_read_measurements(run), days[0])
    for record, places in measured.prior_places(*(table.records for table in tables)).items():
        known = ReceiverFacts(
            record["area_type"] or "", prior=day_night(record, "pre"), rest_periods=record.values.get("rest")
        )
        prior = measured.with_prior_load(places, record, known, *days).prior
        record.values.update(pre_day=prior.day, pre_night=prior.night)


class PriorLoad:
    """Propagates the other plants' sources once, and rates them for any day and variant."""

    def __init__(self, run: Run, given: SceneInput) -> None:
        self._run, self._others = run, given.prior
        self._receivers = given.receivers
        self._measured = _read_measurements(run)
        if given.prior is not None:
            propagator = Propagator(given.prior.scene, given.settings, run.cancellation)
            self._immission = propagator.immission(given.points, run.cancellation)

    def facts(self, options: RatingOptions, variant: str | None = None) -> list[ReceiverFacts]:
        """Return the receivers' facts, with the measured or else the calculated prior load where theirs is empty.

        Give `variant` if the scene has the sources of several.
        """
        if options.rule_set.noise_kind != PLANT:
            if self._others is not None or any(record["noise_kind"] == PRIOR for record in self._measured):
                message = tr(
                    "Only the rules for plants use the noise_kind prior, whether measured or calculated. If that "
                    "noise counts here too, such as that of other sports grounds, enter it in pre_day and pre_night."
                )
                self._run.findings.warn(message)
            return [receiver_facts(record) for record in self._receivers]
        measured = Measurements(self._measured, options)
        self._run.check()
        known = [
            measured.with_prior_load(places, record, receiver_facts(record), options)
            for record, places in measured.prior_places(self._receivers).items()
        ]
        if self._others is None:
            return known
        if any(measured.of(place, PRIOR) for place in measured.places):
            self._measured.warn(tr("Where a prior load was measured, the sources of other plants do not count."))
        members = [variant is None or is_in(record, variant) for record in self._others.source_records]
        operations = read_operations(self._run, self._others, options)
        rated = assess_variant(self._immission, operations, members, known, options)
        filled = []
        for receiver, facts in enumerate(known):
            levels = {key: reported(load.level) for key, load in zip(rated.keys, rated.loads(receiver))}
            empty = {key: level for key, level in levels.items() if facts.prior_in(key) is None}
            # An empty further period would take the day's prior load, so a silent one gets 0 dB.
            further = {key: level or 0.0 for key, level in empty.items() if key not in PERIODS}
            prior = facts.prior._replace(**{key: level for key, level in empty.items() if key in PERIODS})
            filled.append(replace(facts, prior=prior, further_prior=facts.further_prior._replace(**further)))
        return filled
