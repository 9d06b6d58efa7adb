"""The chapters on the method with its settings, and on the quality of the forecast."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr
from ...acoustics.rating.area_types import RULES_TITLES, Rules
from ...acoustics.rating.options import CASE_TITLES, Case, DayType, RatingOptions
from ...acoustics.rating.rules.periods import PERIOD_TITLES, Period
from ...acoustics.rating.rules.rule_sets import RULE_SETS
from ...acoustics.rating.times import clock_text
from ...acoustics.results import TermKind
from ...acoustics.settings import Edition, GroundMethod, ReflectorRule, Settings
from ...acoustics.terrain.berms import natural_ground
from ...acoustics.terrain.surface import GridTerrain, LevelTerrain, Terrain
from ..document.model import Block, Facts, Heading, Paragraph
from .mitigation import deviation_blocks
from .model import Forecast, ReportData

_SCREENED = 1.0  # dB of barrier attenuation or of reflections from which the stated accuracy no longer holds
_STATED_RANGE = 1000.0


def method_chapter(data: ReportData) -> Iterator[Block]:
    yield Heading(tr("Method and settings"))
    forecast = data.forecast
    if forecast is not None:
        options = forecast.assessment.options
        yield Heading(tr("Propagation"), 2)
        yield Facts(
            [*propagation_facts(forecast.settings, options), (tr("Terrain"), terrain_text(forecast.scene.terrain))]
        )
        yield Heading(tr("Rating"), 2)
        facts = rating_facts(options, [levels.period for levels in forecast.assessment.periods])
        yield Facts([*facts, (tr("Variant"), forecast.variant or tr("none chosen"))])
    if data.contingents is not None:
        yield Heading(tr("Noise contingents"), 2)
        yield Paragraph(
            tr(
                "The immission contingents follow from the emission contingents by DIN 45691:2006-12, with "
                "geometrical spreading over the horizontal distance as the only attenuation. Ground, air, terrain "
                "and obstacles play no part in them. The limits, prior loads and planning values are those of the "
                "receivers' layer."
            )
        )
    yield Heading(tr("Data"), 2)
    yield Facts([*data.inputs, (tr("Coordinate system"), data.crs)])


def quality_chapter(data: ReportData) -> Iterator[Block]:
    yield Heading(tr("Quality of the forecast"))
    if data.forecast is not None:
        yield from map(Paragraph, accuracy_texts(data.forecast))
        yield from deviation_blocks(data.forecast)
    if data.contingents is not None:
        yield Paragraph(tr("Contingents are defined by their formula, so they have no uncertainty of propagation."))
    if data.details.quality.strip():
        yield Paragraph(data.details.quality.strip())
    yield Paragraph(
        tr(
            "All levels were calculated in the run that wrote this report, from the data and settings that it "
            "states. The checksum on the cover changes with any of them. Noise Planner holds no certificate."
        )
    )
    if data.notes:
        yield Heading(tr("Warnings of this run"), 2)
        yield from map(Paragraph, data.notes)


def _yes_no(value: bool) -> str:
    return tr("yes") if value else tr("no")


def _plain(value: float) -> str:
    return format_number(value, 3, trim=True)


def propagation_facts(settings: Settings, options: RatingOptions) -> Iterator[tuple[str, str]]:
    if settings.rough:
        yield tr("Method"), tr("Rough forecast (TA Lärm A.2.4): no attenuation by air, ground or obstacles")
    else:
        older = settings.edition == Edition.ISO_1996
        standard = tr("ISO 9613-2:1996 with ISO/TR 17534-3") if older else "ISO 9613-2:2024"
        detailed = tr("Detailed forecast (TA Lärm A.2.3) by {standard}").format(standard=standard)
        general = settings.ground_method == GroundMethod.GENERAL
        yield tr("Method"), detailed if options.rules == Rules.TA_LAERM else standard
        yield tr("Ground attenuation"), tr("general method, by octave") if general else tr("alternative method")
        if general:
            yield tr("Ground factor G outside the ground areas"), _plain(settings.ground_factor)
        yield tr("Temperature"), f"{_plain(settings.temperature)} °C"
        yield tr("Relative humidity"), f"{_plain(settings.humidity)} %"
        if settings.wind_rose:
            rose = "; ".join(map(_plain, settings.wind_rose))
            yield tr("Meteorological correction"), tr("by wind rose, clockwise from north: {rose}").format(rose=rose)
        else:
            yield tr("Meteorological correction"), f"C0 = {_plain(settings.c0)} dB"
        yield tr("Diffraction round the sides"), _yes_no(settings.lateral)
    yield tr("Order of reflections"), str(settings.reflection_order)
    if settings.reflection_order:
        literal = settings.reflector_rule == ReflectorRule.LITERAL_1996
        rule = tr("ISO 9613-2:1996, equation 19") if literal else tr("ISO 9613-2:2024, equations 26 and 27")
        yield tr("Least size of a reflector"), rule


def terrain_text(terrain: Terrain) -> str:
    terrain = natural_ground(terrain)
    if isinstance(terrain, LevelTerrain):
        return tr("level ground")
    if isinstance(terrain, GridTerrain):
        return tr("grid of {cell} m, elevations from {lowest} to {highest} m").format(
            cell=format_number(terrain.cell, 2, trim=True),
            lowest=format_number(float(terrain.values.min())),
            highest=format_number(float(terrain.values.max())),
        )
    return tr("triangulated from contours and break lines")


def rating_facts(options: RatingOptions, periods: Iterable[Period]) -> Iterator[tuple[str, str]]:
    yield tr("Rules"), tr(RULES_TITLES[options.rules])
    yield tr("Day rated"), tr("workday") if options.day_type == DayType.WORKDAY else tr("Sunday or holiday")
    rules = options.rule_set
    for period in (each for each in periods if each.hours):
        hours, minutes = clock_text(period.hours), round(60 * period.window)
        text = tr("the loudest {minutes} minutes within {hours}") if minutes else tr("the mean of {hours}")
        if minutes and not period.sliding:
            text = tr("the loudest full hour within {hours}")
        yield f"{tr('Rating time')}, {tr(PERIOD_TITLES[period.key])}", text.format(hours=hours, minutes=minutes)
    if options.has_rest_periods:
        yield tr("Rest periods"), ", ".join(clock_text((span,)) for span in options.times.rest_periods)
    if options.school_hours:
        yield tr("Hours of school sport"), clock_text(options.school_hours)
    if options.applied_adjustment is not None:
        yield tr("Adjustment"), f"{format_number(options.applied_adjustment, trim=True, signed=True)} dB"
    if options.case != Case.REGULAR:
        yield tr("Case"), tr(CASE_TITLES[options.case])
    if rules.rare_events:
        yield tr("Rare event"), tr("no, too frequent") if options.too_frequent else _yes_no(options.is_rare)
    if options.own_limits:
        yield tr("Own catalogue of limits"), f"{rules.limits}.csv"
    if RULE_SETS[options.rules].for_traffic:
        yield tr("Traffic on public roads"), _yes_no(options.traffic)


def accuracy_texts(forecast: Forecast) -> Iterator[str]:
    sources, settings, partials = forecast.scene.sources, forecast.settings, forecast.partials
    if settings.rough:
        yield tr("The rough forecast leaves out air, ground and screening. It is meant to overestimate the levels.")
    else:
        yield tr(
            "For broadband noise, ISO 9613-2 estimates the accuracy of the downwind level at ±3 dB up to 1000 m, and "
            "at ±1 dB within 100 m where source and receiver are on average 5 to 30 m high. The estimate leaves out "
            "screening and reflection, and the uncertainty of the sound power levels."
        )
        yield tr(
            "Here the distances run from {nearest} to {farthest} m. Screening or reflection changes the level by "
            "1 dB or more for {count} of the {total} pairs of source and receiver."
        ).format(
            nearest=format_number(float(np.nanmin(partials.distance)), 0),
            farthest=format_number(float(np.nanmax(partials.distance)), 0),
            count=int((np.fmax(partials.of_kind(TermKind.SCREENING), partials.reflections) >= _SCREENED).sum()),
            total=partials.level.size,
        )
        if np.nanmax(partials.distance) > _STATED_RANGE:
            yield tr("The standard states no accuracy for the distances over 1000 m.")
        if not settings.c0 and not settings.wind_rose:
            yield tr("No meteorological correction is deducted: every receiver lies downwind of every source.")
        plain = sum(not source.has_spectrum for source in sources)
        if plain:
            yield tr("Sources without a spectrum take the attenuation at 500 Hz: {count} of {total}.").format(
                count=plain, total=len(sources)
            )
    yield tr("The levels contain no safety margin beyond what the sound power levels and running times hold.")
