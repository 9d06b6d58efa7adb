"""The highest sound power that chosen sources may have."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterString

from ...acoustics.common.arrays import Bools
from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.planning.permitted_power import Allowance, Target, allowance, permitted_values, stricter_for
from ...acoustics.propagation import Propagator
from ...acoustics.rating.assessment import Assessment, assess
from ...acoustics.rating.hints import name_list
from ...acoustics.rating.options import DayType
from ...acoustics.rating.rules.periods import field_name
from ...acoustics.scene import Source
from ...layers.results.rating_fields import level_field, verdict_field
from ...layers.schema import Field, Geometry, Kind
from ...layers.schemas.common import NAME, in_further_periods
from ...layers.schemas.sources import GROUP
from ...layers.sinks import Row
from ...layers.styles.rating import style_permitted_sources
from ..base import NoiseAlgorithm
from ..parameters.prior_load import PriorLoad, add_measurements
from ..parameters.rated_levels import read_receivers
from ..parameters.rating import add_rating_parameters, rating_options, read_operations
from ..parameters.scene import add_receivers, add_scene_parameters, read_scene
from ..run import Run

_EMPTY = translatable("Empty if the source does not run then, or if nothing is left for it.")
_FIELDS = (
    NAME,
    GROUP,
    level_field("lw_now", translatable("Present sound power")),
    level_field("perm_day", translatable("Highest sound power by day"), _EMPTY),
    level_field("perm_night", translatable("Highest sound power at night"), _EMPTY),
    level_field("lw_perm", translatable("Highest sound power"), translatable("The lowest of all periods.")),
    level_field("perm_unit", translatable("Highest sound power per metre or square metre")),
    Field("change", translatable("Change from the present sound power"), unit="dB"),
    Field("bind_day", translatable("Limiting receiver by day"), Kind.TEXT),
    Field("bind_night", translatable("Limiting receiver at night"), Kind.TEXT),
    verdict_field("verdict", translatable("Verdict"), translatable("Whether the present sound power is permitted.")),
    *in_further_periods(
        level_field("perm", translatable("Highest sound power"), _EMPTY),
        Field("bind", translatable("Limiting receiver"), Kind.TEXT),
    ),
)


class PermittedPower(NoiseAlgorithm):
    """The algorithm “Highest permitted sound power”."""

    ID = "permittedpower"
    TITLE = translatable("Highest permitted sound power")
    HELP = translatable(
        "Finds how loud the chosen sources may be so that every receiver stays a margin under its limit, in every "
        "period: the figure for a tender or a permit condition. They are never louder than the rules "
        "pass, given each receiver's prior load and background level.\n\n"
        "The chosen sources may have these powers all at once. Their hours, spectra and surcharges are kept, and the "
        "powers are rounded down to 0.1 dB. The limits for peaks are not part of the answer."
    )
    TAGS = translatable("reverse, maximum, fan, heat pump, margin, tender")

    def initAlgorithm(self, config: Any = None) -> None:
        add_receivers(self)
        add_scene_parameters(self)
        add_rating_parameters(self)
        add_measurements(self)
        self.add(
            QgsProcessingParameterString("CHOSEN", tr("Chosen sources"), optional=True),
            tr("Names of sources or groups, separated by semicolons. Empty: all sources."),
        )
        help = tr("10 dB keeps receivers outside the area of influence; at 6 dB a contribution is irrelevant.")
        self.add_number("MARGIN", tr("Margin under the limit [dB]"), 10, 0, 40, help)
        scopes = tr("The chosen sources alone"), tr("All sources and the prior load")
        self.add_choice("SCOPE", tr("The margin holds for"), scopes, help=tr("Sources not chosen keep their power."))
        ways = tr("The same change for every source"), tr("The same share for every source at its worst receiver")
        self.add_choice("SHARING", tr("Sharing"), ways, help=tr("How several sources share what is allowed."))
        self.add_sink("OUTPUT", tr("Permitted sound powers"), Geometry.POINT)

    def calculate(self, run: Run) -> None:
        options, given = rating_options(run), read_scene(run, read_receivers(run))
        operations = read_operations(run, given, options)
        sources, names = given.scene.sources, [record.name for record in given.receivers]
        chosen = _chosen(run.text("CHOSEN"), sources)
        propagator = Propagator(given.scene, given.settings, run.cancellation)
        immission = propagator.immission(given.points, run.progress(5, 90))
        prior = PriorLoad(run, given)
        assessment = assess(immission, operations, prior.facts(options), options)
        target = Target(run.number("MARGIN"), run.choice("SCOPE") == 1, run.choice("SHARING") == 1)
        periods = range(len(assessment.periods))
        allowances = [allowance(assessment, period, chosen, target) for period in periods]
        if options.day_type == DayType.WORKDAY:
            on_sunday = replace(options, day_type=DayType.SUNDAY)
            sunday = assess(immission, operations, prior.facts(on_sunday), on_sunday)
            stricter = stricter_for(allowances, [allowance(sunday, period, chosen, target) for period in periods])
            _warn_of_sundays(run, [source.name for source, is_stricter in zip(sources, stricter) if is_stricter])
        if wholes := [source.part_of for source, is_chosen in zip(sources, chosen) if is_chosen and source.part_of]:
            message = tr(
                "These sources are enclosed or upright, so the powers are those of their radiating parts: {names}. "
                "Change each source by the lowest change of its parts."
            )
            run.findings.warn(message.format(names=name_list(list(dict.fromkeys(wholes)))))
        unrated = _report(run, assessment, allowances, names)
        rows = [
            Row(permitted_values(source, number, allowances, names, unrated), source.geometry.representative_point())
            for number, source in enumerate(sources)
            if chosen[number]
        ]
        run.outputs.write("OUTPUT", _FIELDS, rows, Geometry.POINT, style=style_permitted_sources)


def _chosen(text: str, sources: Sequence[Source]) -> Bools:
    wanted = {name.strip().casefold(): name.strip() for name in text.split(";") if name.strip()}
    known = [{name.casefold() for name in (source.name, source.part_of, source.operation.group)} for source in sources]
    for key, name in wanted.items():
        if not any(key in own for own in known):
            names = dict.fromkeys([*(each.operation.group for each in sources), *(each.name for each in sources)])
            message = tr("No source or group is called “{name}”. Choose from these: {names}.")
            raise InputError(message.format(name=name, names=name_list([name for name in names if name])))
    return np.array([not wanted or bool(own & wanted.keys()) for own in known])


def _warn_of_sundays(run: Run, names: Sequence[str]) -> None:
    if names:
        message = tr(
            "These powers are for a workday. On Sundays and holidays less is permitted for these sources: {names}. "
            "Calculate that day as well, or set days to workday for the sources that rest then."
        )
        run.findings.warn(message.format(names=name_list(names)))


def _report(run: Run, assessment: Assessment, allowances: Sequence[Allowance], names: Sequence[str]) -> bool:
    """Warn of what the answer does not cover, and tell whether a receiver lacks a limit."""
    values = [assessment.receiver_values(receiver) for receiver in range(len(names))]
    if all(own["lim_day"] is None and own["lim_night"] is None for own in values):
        raise InputError(tr("No receiver has a limit. Give them an area type, or fill lim_day and lim_night."))
    rules = [field_name("rule", period) for period in assessment.keys]
    unrated = [name for name, own in zip(names, values) if any(own[rule] == "no_limit" for rule in rules)]
    peaks = [
        name for receiver, name in enumerate(names) if any(load.peak_exceeded for load in assessment.loads(receiver))
    ]
    full = [names[each.binding] for each in allowances if each.binding is not None and -math.inf in each.change]
    for concerned, message in (
        (unrated, tr("These receivers have no limit, so the powers do not protect them: {names}.")),
        (peaks, tr("Peaks exceed their limit at these receivers, whatever the sound powers are: {names}.")),
        (full, tr("The other sources and the prior load leave nothing here: {names}. Lower them or the margin.")),
    ):
        if concerned:
            run.findings.warn(message.format(names=name_list(list(dict.fromkeys(concerned)))))
    for text in assessment.options.table.warnings(each.area_type for each in assessment.facts):
        run.findings.warn(text)
    return bool(unrated)
