"""The prior load that the sources of other plants give at the receivers (TA Lärm 2.4)."""

from __future__ import annotations

from dataclasses import replace

from ...acoustics.propagation import Propagator
from ...acoustics.rating.options import PERIODS, RatingOptions, ReceiverFacts
from ...acoustics.rating.rounding import reported
from ...acoustics.rating.variants import assess_variant
from ...layers.reading.variants import is_in
from ...layers.results.rating_fields import receiver_facts
from ...layers.schemas.sources import PLANT
from ..run import Run
from .rating import read_operations
from .scene import SceneInput


class PriorLoad:
    """Propagates the other plants' sources once, and rates them for any day and variant."""

    def __init__(self, run: Run, given: SceneInput) -> None:
        self._run, self._others = run, given.prior
        self._facts = [receiver_facts(record) for record in given.receivers]
        if given.prior is not None:
            propagator = Propagator(given.prior.scene, given.settings, run.cancellation)
            self._immission = propagator.immission(given.points, run.cancellation)

    def facts(self, options: RatingOptions, variant: str | None = None) -> list[ReceiverFacts]:
        """Return the receivers' facts, with the calculated prior load where theirs is empty.

        Give `variant` if the scene has the sources of several.
        """
        if self._others is None or options.rule_set.noise_kind != PLANT:
            return self._facts
        members = [variant is None or is_in(record, variant) for record in self._others.source_records]
        operations = read_operations(self._run, self._others, options)
        rated = assess_variant(self._immission, operations, members, self._facts, options)
        filled = []
        for receiver, facts in enumerate(self._facts):
            levels = {key: reported(load.level) for key, load in zip(rated.keys, rated.loads(receiver))}
            empty = {key: level for key, level in levels.items() if facts.prior_in(key) is None}
            # An empty further period would take the day's prior load, so a silent one gets 0 dB.
            further = {key: level or 0.0 for key, level in empty.items() if key not in PERIODS}
            prior = facts.prior._replace(**{key: level for key, level in empty.items() if key in PERIODS})
            filled.append(replace(facts, prior=prior, further_prior=facts.further_prior._replace(**further)))
        return filled
