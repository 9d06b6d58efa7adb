"""The parameters that every rating algorithm shares."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Callable, TypeVar

from qgis.core import QgsProcessingParameterBoolean, QgsProcessingParameterString

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import InputError, tr
from ...acoustics.common.parsing import parse_hours
from ...acoustics.iso9613.directivity import TableDirectivity
from ...acoustics.operation import Operation
from ...acoustics.rating.area_types import REST_PERIOD_AREAS, RULES_TITLES, STATES, Rules, parse_area_type
from ...acoustics.rating.options import CASE_PROCEDURES, CASE_TITLES, Case, DayType, RatingOptions
from ...acoustics.rating.rules.limit_tables import LimitTable, load_limits
from ...acoustics.rating.rules.rare_events import parse_dates
from ...acoustics.rating.rules.rule_sets import Procedure
from ...layers.emission.source_times import rated_operations
from ...layers.schema import Schema
from ...layers.schemas.sources import NOISE_KINDS
from ..base import NoiseAlgorithm
from ..run import Run
from .scene import SceneInput

_SCREENED_SIDE = -10.0
_Value = TypeVar("_Value")


def add_day_type(algorithm: NoiseAlgorithm) -> None:
    help = tr("Decides which sources run, and which hours are rest periods. Saturday is a workday.")
    algorithm.add_choice("DAY_TYPE", tr("Day"), [tr("Workday"), tr("Sunday or holiday")], help=help)


def add_rules(algorithm: NoiseAlgorithm) -> None:
    help = tr("Decides the rating times, the surcharge for rest periods and the limits.")
    algorithm.add_choice("RULES", tr("Rate by"), map(tr, RULES_TITLES.values()), help=help)
    add_day_type(algorithm)


def add_rating_parameters(algorithm: NoiseAlgorithm, grid: bool = False) -> None:
    add_rules(algorithm)
    help = tr(
        "Only the sources with this noise_kind count. Beside the plant, other plants give the prior load. "
        "The rules for sports and leisure take their own kind, if a source has it."
    )
    algorithm.add_choice("NOISE_KIND", tr("Kind of noise"), map(tr, NOISE_KINDS.values()), help=help, advanced=True)
    if grid:
        algorithm.add(
            QgsProcessingParameterString("AREA_TYPE", tr("Area type"), optional=True),
            tr("Of the whole map, such as WA or MI. WA, WS, WR and KUR get the surcharge for rest periods."),
        )
    else:
        add_verdict_parameters(algorithm)
    add_special_times(algorithm)
    algorithm.add(
        QgsProcessingParameterBoolean("ROUGH_FORECAST", tr("Rough forecast (TA Lärm A.2.4)"), False),
        tr("Counts only distance, directivity and reflections: no screening, ground, air or Cmet."),
        advanced=True,
    )
    algorithm.add(
        QgsProcessingParameterBoolean("TRAFFIC", tr("The sources are public traffic"), False),
        tr("DIN 18005 and Austria: takes the means of the periods, and under DIN 18005 the values for traffic."),
        advanced=True,
    )


def add_state(algorithm: NoiseAlgorithm) -> None:
    help = tr("Austria: gives names such as “Wohngebiet” in area_type the category that they have in this state.")
    algorithm.add_choice("STATE", tr("Austrian state"), [tr("None"), *STATES], help=help, advanced=True)


def with_state(run: Run, schema: Schema) -> Schema:
    """The schema whose area_type also understands the zone names of the state in STATE."""
    state = ["", *STATES][run.choice("STATE")] if run.given("STATE") else ""
    return schema.with_fields(replace(schema.field("area_type"), parse=partial(parse_area_type, state=state)))


def add_special_times(algorithm: NoiseAlgorithm) -> None:
    help = tr("TA Lärm 6.4: from -1 to 1, where 1 is a night from 23 to 7 h. Rare leisure events: up to 2.")
    algorithm.add_number("NIGHT_SHIFT", tr("The night begins later by [h]"), 0, -1, 2, help, advanced=True)
    algorithm.add(
        QgsProcessingParameterString("SCHOOL_HOURS", tr("Hours of school sport"), optional=True),
        tr("Sports grounds on workdays, such as 8-13. These hours and their sound are taken off the rating times."),
        advanced=True,
    )
    help = tr(
        "Added to every source. Austria: 5 for plants under the rules with the evening, which is also used if it is "
        "empty, and -5 for railways. Sports grounds approved before 1991 with frequent impulses: -3."
    )
    algorithm.add_number("ADJUSTMENT", tr("Adjustment [dB]"), None, -5, 15, help, advanced=True)


def add_verdict_parameters(algorithm: NoiseAlgorithm) -> None:
    """The choices that change limits and verdicts, but no level."""
    algorithm.add(
        QgsProcessingParameterBoolean("RARE_EVENT", tr("Rare event"), False),
        tr("Takes the higher limits that hold on 10 days a year under TA Lärm, and on 18 for sports and leisure."),
        advanced=True,
    )
    help = tr("Such as 2027-06-05; 12.6.2027. If there are too many, the usual limits hold.")
    for name, title in (
        ("RARE_DATES", tr("Dates of the rare events")),
        ("OTHER_RARE_DATES", tr("Dates of the rare events of other plants")),
    ):
        algorithm.add(QgsProcessingParameterString(name, title, optional=True), help, advanced=True)
    help = tr("The legal question that the verdict answers.")
    algorithm.add_choice("CASE", tr("Case"), map(tr, CASE_TITLES.values()), help=help, advanced=True)
    add_state(algorithm)


def read_limits(run: Run, name: str) -> LimitTable:
    """Return a table of limits with the user's own values from CATALOGUES, which the log names."""
    table = load_limits(name, run.text("CATALOGUES"))
    for text in table.warnings(row for row, _, _ in table.own):
        run.findings.warn(text)
    return table


def rating_options(run: Run) -> RatingOptions:
    """The run's choices. One that the rules do not have is left out, with a warning."""
    rare, traffic, rough = (run.given(name) and run.flag(name) for name in ("RARE_EVENT", "TRAFFIC", "ROUGH_FORECAST"))
    options = RatingOptions(Rules(run.choice("RULES")), DayType(run.choice("DAY_TYPE")), rare, traffic, rough=rough)
    rules = options.rule_set
    options = replace(options, too_frequent=_are_too_frequent(run, options))
    case = Case(run.choice("CASE")) if run.given("CASE") else Case.REGULAR
    school = _parsed(run, "SCHOOL_HOURS", lambda text: parse_hours(text) if text else ())
    adjustment, is_sport = run.optional_number("ADJUSTMENT"), rules.procedure == Procedure.SPORTS
    if not _applies(run, "CASE", bool(case), CASE_PROCEDURES.get(case) == rules.procedure):
        case = Case.REGULAR
    if not _applies(run, "ADJUSTMENT", adjustment is not None, is_sport or rules.adjustment is not None):
        adjustment = None
    if is_sport and adjustment not in (None, 0, -3):
        raise InputError(tr("The 18. BImSchV has only one adjustment: -3 dB for the impulses of an old ground."))
    options = replace(
        options,
        case=case,
        night_shift=_night_shift(run, options),
        school_hours=school if _applies(run, "SCHOOL_HOURS", bool(school), is_sport) else (),
        adjustment=adjustment,
        own_limits=load_limits(rules.limits, run.text("CATALOGUES") if run.given("CATALOGUES") else "").own,
    )
    _explain(run, options)
    return options


def _explain(run: Run, options: RatingOptions) -> None:
    rules = options.rule_set
    if options.traffic and rules.noise_kind != "traffic":
        run.findings.warn(tr("These rules do not rate public traffic. The sources are rated as a plant."))
    if options.has_rest_periods and rules.procedure != Procedure.TA_LAERM:
        run.findings.note(
            tr(
                "Under DIN 18005 a plant is rated in the times of TA Lärm: with rest periods, and in the loudest night "
                "hour. Only public traffic is averaged over the whole night."
            )
        )
    if options.rough:
        run.findings.note(tr("This is a rough forecast: screening, ground, air and Cmet are left out."))
    if options.applied_adjustment:
        message = tr("Every source gets an adjustment of {value} dB.")
        run.findings.note(message.format(value=format_number(options.applied_adjustment, trim=True, signed=True)))
    if rules.caveat:
        run.findings.warn(tr(rules.caveat))


def _title(run: Run, name: str) -> str:
    return str(run.algorithm.parameterDefinition(name).description())


def _applies(run: Run, name: str, is_given: bool, is_known: bool) -> bool:
    if is_given and not is_known:
        run.findings.warn(
            tr("These rules do not have your choice of “{name}”. It is not used.").format(name=_title(run, name))
        )
    return is_given and is_known


def _parsed(run: Run, name: str, parse: Callable[[str], _Value]) -> _Value:
    try:
        return parse(run.text(name) if run.given(name) else "")
    except InputError as error:
        raise InputError(tr("Parameter “{name}”: {reason}").format(name=_title(run, name), reason=error)) from None


def _are_too_frequent(run: Run, options: RatingOptions) -> bool:
    own, others = (_parsed(run, name, parse_dates) for name in ("RARE_DATES", "OTHER_RARE_DATES"))
    rare = options.rule_set.rare_events
    if not options.rare_event:
        if own or others:
            run.findings.warn(tr("The dates are not used, since “Rare event” is off."))
    elif rare is None:
        run.findings.warn(tr("These rules have no limits for rare events. The usual limits are used."))
    elif objection := rare.objection(own, others):
        run.findings.warn(tr("The events are not rare, so the usual limits are used.") + " " + objection)
        return True
    elif own:
        run.findings.note(tr("The dates given are few enough for rare events."))
    else:
        texts = [tr("The limits for rare events hold on at most {count} days a year.").format(count=rare.most_days)]
        if rare.most_weekends:
            texts.append(tr("They hold on no more than two weekends in a row (TA Lärm 7.2)."))
        run.findings.warn(" ".join([*texts, tr("Enter the dates to have them counted.")]))
    return False


def _night_shift(run: Run, options: RatingOptions) -> float:
    shift, rules = run.optional_number("NIGHT_SHIFT") or 0.0, options.rule_set
    latest = max(rules.night_shift, rules.rare_events.latest_night if rules.rare_events and options.is_rare else 0.0)
    if not _applies(run, "NIGHT_SHIFT", bool(shift), bool(latest)):
        return 0.0
    if not -rules.night_shift <= shift <= latest:
        message = tr("Under these rules the night may move from {earliest} to {latest} h. Enter a shift within that.")
        raise InputError(message.format(earliest=round(-rules.night_shift), latest=round(latest)))
    return shift


def grid_area_type(run: Run, options: RatingOptions) -> str:
    key = _parsed(run, "AREA_TYPE", parse_area_type)
    if options.has_rest_periods and not key:
        run.findings.note(tr("No area type is given, so the map has no surcharge for rest periods."))
    elif not options.has_rest_periods and key in REST_PERIOD_AREAS:
        run.findings.note(
            tr("These rules have no surcharge for rest periods, so the area type does not change the map.")
        )
    return key


def read_operations(run: Run, given: SceneInput, options: RatingOptions) -> list[Operation]:
    """The operating times of the scene's sources, as these rules rate them. Stops the run where they cannot."""
    for source, record in zip(given.scene.sources, given.source_records):
        pattern = source.directivity
        if options.rough and isinstance(pattern, TableDirectivity) and pattern.values.min() <= _SCREENED_SIDE:
            message = tr(
                "In the rough forecast, a directivity of -10 dB or less may count only where no wall opposite that "
                "side reflects the sound (TA Lärm A.2.4.3). Check that."
            )
            record.warn(message)
    operations = rated_operations(given.scene.sources, given.source_records, options, run.findings)
    run.check()
    return operations
