"""The parameters that every rating algorithm shares."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterBoolean, QgsProcessingParameterString

from ...acoustics.common.messages import InputError, tr
from ...acoustics.operation import Operation
from ...acoustics.rating.area_types import REST_PERIOD_AREAS, RULES_TITLES, Rules, parse_area_type
from ...acoustics.rating.options import DayType, RatingOptions
from ...layers.emission.source_times import rated_operations
from ...layers.schemas.sources import NOISE_KINDS
from ..base import NoiseAlgorithm
from ..run import Run
from .scene import SceneInput


def add_day_type(algorithm: NoiseAlgorithm) -> None:
    help = tr("Decides which sources run, and which hours are rest periods. Saturday is a workday.")
    algorithm.add_choice("DAY_TYPE", tr("Day"), [tr("Workday"), tr("Sunday or holiday")], help=help)


def add_rating_parameters(algorithm: NoiseAlgorithm, grid: bool = False) -> None:
    help = tr("Decides the rating times, the surcharge for rest periods and the limits.")
    algorithm.add_choice("RULES", tr("Rate by"), map(tr, RULES_TITLES.values()), help=help)
    add_day_type(algorithm)
    help = tr("Only the sources with this noise_kind count. Beside the plant, other plants give the prior load.")
    algorithm.add_choice("NOISE_KIND", tr("Kind of noise"), map(tr, NOISE_KINDS.values()), help=help, advanced=True)
    if grid:
        algorithm.add(
            QgsProcessingParameterString("AREA_TYPE", tr("Area type"), optional=True),
            tr("Of the whole map, such as WA or MI. WA, WS, WR and KUR get the surcharge for rest periods."),
        )
    else:
        algorithm.add(
            QgsProcessingParameterBoolean("RARE_EVENT", tr("Rare event (TA Lärm 7.2)"), False),
            tr("Takes the limits of 6.3, which hold on at most ten days or nights a year."),
            advanced=True,
        )
    algorithm.add(
        QgsProcessingParameterBoolean("ROUGH_FORECAST", tr("Rough forecast (TA Lärm A.2.4)"), False),
        tr("Counts only distance, directivity and reflections: no screening, ground, air or Cmet."),
        advanced=True,
    )
    algorithm.add(
        QgsProcessingParameterBoolean("TRAFFIC", tr("The sources are public traffic (DIN 18005)"), False),
        tr("Takes the mean of the whole night and the higher night values, and adds nothing for rest periods."),
        advanced=True,
    )


def rating_options(run: Run) -> RatingOptions:
    options = RatingOptions(
        Rules(run.choice("RULES")),
        DayType(run.choice("DAY_TYPE")),
        *(run.given(name) and run.flag(name) for name in ("RARE_EVENT", "TRAFFIC")),
    )
    if options.rare_event and options.rules != Rules.TA_LAERM:
        run.findings.warn(tr("Only TA Lärm has limits for rare events. The usual limits are used."))
    elif options.rare_event:
        run.findings.warn(
            tr(
                "The limits for rare events hold on at most ten days or nights a year, and on no more than two "
                "weekends in a row (TA Lärm 7.2)."
            )
        )
    if options.traffic and options.rules != Rules.DIN_18005:
        run.findings.warn(tr("Only DIN 18005 rates public traffic. The sources are rated as a plant."))
    if options.rules == Rules.DIN_18005 and not options.traffic:
        run.findings.note(
            tr(
                "Under DIN 18005 a plant is rated in the times of TA Lärm: with rest periods, and in the loudest night "
                "hour. Only public traffic is averaged over the whole night."
            )
        )
    if run.given("ROUGH_FORECAST") and run.flag("ROUGH_FORECAST"):
        run.findings.note(tr("This is a rough forecast: screening, ground, air and Cmet are left out."))
    return options


def grid_area_type(run: Run, options: RatingOptions) -> str:
    try:
        key = parse_area_type(run.text("AREA_TYPE"))
    except InputError as error:
        raise InputError(tr("Parameter “{name}”: {reason}").format(name=tr("Area type"), reason=error)) from None
    if options.has_rest_periods and not key:
        run.findings.note(tr("No area type is given, so the map has no surcharge for rest periods."))
    elif not options.has_rest_periods and key in REST_PERIOD_AREAS:
        run.findings.note(tr("These rules have no rest periods, so the area type does not change the map."))
    return key


def read_operations(run: Run, given: SceneInput, options: RatingOptions) -> list[Operation]:
    """The operating times of the scene's sources, as these rules rate them. Stops the run where they cannot."""
    operations = rated_operations(given.scene.sources, given.source_records, options, run.findings)
    run.check()
    return operations
