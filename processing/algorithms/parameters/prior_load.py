"""The prior load that the sources of other plants give at the receivers (TA Lärm 2.4)."""

from __future__ import annotations

from dataclasses import replace

from ...acoustics.propagation import Propagator
from ...acoustics.rating.area_types import DayNight
from ...acoustics.rating.options import RatingOptions, ReceiverFacts
from ...acoustics.rating.rounding import reported
from ...acoustics.rating.variants import assess_variant
from ...layers.reading.variants import is_in
from ...layers.results.rating_fields import receiver_facts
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
        if self._others is None:
            return self._facts
        members = [variant is None or is_in(record, variant) for record in self._others.source_records]
        operations = read_operations(self._run, self._others, options)
        rated = assess_variant(self._immission, operations, members, self._facts, options)
        filled = []
        for receiver, facts in enumerate(self._facts):
            loads = zip(facts.prior, rated.loads(receiver))
            prior = DayNight(*(reported(load.level) if own is None else own for own, load in loads))
            filled.append(replace(facts, prior=prior))
        return filled
