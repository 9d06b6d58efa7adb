"""The prior load at the receivers, measured or calculated from the sources of other plants (TA Lärm 2.4)."""

from __future__ import annotations

from dataclasses import replace

from ...acoustics.common.messages import tr
from ...acoustics.propagation import Propagator
from ...acoustics.rating.options import PERIODS, RatingOptions, ReceiverFacts
from ...acoustics.rating.rounding import reported
from ...acoustics.rating.variants import assess_variant
from ...layers.measurements.rating import Measurements
from ...layers.measurements.schemas import MEASURED_LEVELS
from ...layers.reading.variants import is_in
from ...layers.results.rating_fields import receiver_facts
from ...layers.schemas.sources import PLANT, PRIOR
from ..base import NoiseAlgorithm
from ..run import Run
from .rating import read_operations, with_state
from .scene import SceneInput


def add_measurements(algorithm: NoiseAlgorithm) -> None:
    algorithm.add_layer("MEASUREMENTS", MEASURED_LEVELS, tr("Measured prior load"), optional=True, advanced=True)


class PriorLoad:
    """Propagates the other plants' sources once, and rates them for any day and variant."""

    def __init__(self, run: Run, given: SceneInput) -> None:
        self._run, self._others = run, given.prior
        self._receivers = given.receivers
        self._measured = run.read("MEASUREMENTS", with_state(run, MEASURED_LEVELS))
        if given.prior is not None:
            propagator = Propagator(given.prior.scene, given.settings, run.cancellation)
            self._immission = propagator.immission(given.points, run.cancellation)

    def facts(self, options: RatingOptions, variant: str | None = None) -> list[ReceiverFacts]:
        """Return the receivers' facts, with the measured or else the calculated prior load where theirs is empty.

        Give `variant` if the scene has the sources of several.
        """
        if options.rule_set.noise_kind != PLANT:
            return [receiver_facts(record) for record in self._receivers]
        measured = Measurements(self._measured, options)
        self._run.check()
        known = measured.with_prior_loads(self._receivers, options)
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
