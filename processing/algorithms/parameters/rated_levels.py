"""Reading a model, propagating to its receivers and rating them: the step that levels and reports share."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...acoustics.common.feedback import Feedback
from ...acoustics.common.messages import tr
from ...acoustics.propagation import Collector, Propagator
from ...acoustics.rating.assessment import Assessment, assess
from ...acoustics.rating.options import DayType
from ...acoustics.results import Immission
from ...layers.records import RecordTable
from ..base import NoiseAlgorithm
from ..run import Run
from .prior_load import PriorLoad, add_measurements
from .rating import add_rating_parameters, rating_options, read_operations, with_state
from .scene import SceneInput, add_receivers, add_scene_parameters, read_scene


@dataclass(frozen=True)
class RatedLevels:
    """The results at receivers, with the input and the propagator that gave them."""

    receivers: RecordTable
    given: SceneInput
    propagator: Propagator
    immission: Immission
    assessment: Assessment
    on_sunday: Assessment

    @property
    def receiver_names(self) -> list[str]:
        return [record.name for record in self.given.receivers]


def add_level_parameters(algorithm: NoiseAlgorithm) -> None:
    add_receivers(algorithm)
    add_scene_parameters(algorithm)
    add_rating_parameters(algorithm)
    add_measurements(algorithm)


def add_propagation_sigma(algorithm: NoiseAlgorithm) -> None:
    help = tr("Counts for each source beside its own sigma, and gives the quality of the forecast.")
    title = tr("Standard deviation of the propagation [dB]")
    algorithm.add_number("PROPAGATION_SIGMA", title, 0, 0, 20, help, advanced=True)


def read_receivers(run: Run) -> RecordTable:
    receivers = run.read("RECEIVERS", with_state(run, run.algorithm.schemas["RECEIVERS"]))
    if not receivers.all_records:
        receivers.error(tr("There is no receiver. Add at least one point."))
    return receivers


def rated_levels(run: Run, feedback: Feedback, collectors: Sequence[Collector] = ()) -> RatedLevels:
    options, receivers = rating_options(run), read_receivers(run)
    given = read_scene(run, receivers)
    operations = read_operations(run, given, options)
    propagator = run.propagator(given.scene, given.settings)
    immission = propagator.immission(given.points, feedback, collectors)
    prior = PriorLoad(run, given)
    assessment = assess(immission, operations, prior.facts(options), options)
    sunday = replace(options, day_type=DayType.SUNDAY)
    on_sunday = assessment if sunday == options else assess(immission, operations, prior.facts(sunday), sunday)
    levels = RatedLevels(receivers, given, propagator, immission, assessment, on_sunday)
    warnings = assessment.warnings_of_both_days if run.outputs.wanted("OUTPUT_SUNDAY") else assessment.warnings
    for warning in warnings(levels.receiver_names, on_sunday):
        run.findings.warn(warning)
    return levels
