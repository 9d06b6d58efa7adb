"""The chapters on the site, the rules with their values, the receivers and the method."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from ...acoustics.common.messages import tr
from ...acoustics.rating.area_types import AREA_TYPES, Rules, area_title
from ...acoustics.rating.options import PERIODS, DayType, RatingOptions
from ...acoustics.rating.rules.periods import FURTHER_PERIODS
from ...acoustics.rating.verdicts import LIMIT_BASES
from ...acoustics.settings import Edition, ReflectorRule, Settings
from ..chapters import columns
from ..chapters.method import propagation_facts, rating_facts, terrain_text
from ..chapters.model import Forecast
from ..document.model import Block, Column, Facts, Formula, Heading, Paragraph
from . import rules, tables
from .calculations.ratings import peak_limits
from .model import SUNDAY, Part, Rows, StudyData, Values
from .references import ISO_9613_1996, ISO_9613_2024, ISO_17534, RLS_19, SCHALL_03, References
from .rules import RATINGS, rules_of, yardstick
from .tables import paragraph


def site_chapter(data: StudyData) -> Iterator[Block]:
    yield Heading(tr("Site"))
    yield from data.own_text("site")
    sentences = []
    if data.of_kind(*RATINGS, "traffic", "traffic_check", "prior_load", "permitted_power"):
        has_terrain = data.has_terrain or data.drawn("terrain_lines")
        sentences += [
            tr("The sound is propagated in a three-dimensional model of the site."),
            tr("It follows the terrain.") if has_terrain else tr("The ground is taken to be level."),
            tr("Buildings screen and reflect.") if data.drawn("buildings") else tr("It holds no buildings."),
        ]
    sentences.append(tr("The site plan gives an overview; coordinates are in {crs}.").format(crs=data.crs))
    yield Paragraph(" ".join(sentences))
    yield from (replace(page, floats=True) for page in data.site_plan)


def rules_chapter(data: StudyData, references: References) -> Iterator[Block]:
    rated = data.of_kind(*RATINGS, "traffic")
    if rated:
        yield Heading(tr("Basis of the rating"))
    for part in rated:
        own = yardstick(part)
        yield from [Heading(part.name, 2)] * (len(rated) > 1)
        lead = tr("The noise is rated by {rules} {mark}. The table gives the {values} that apply at the receivers.")
        yield paragraph(lead, rules=own.title, mark=references.cite(own.reference), values=tr(own.term.plural))
        yield _limits(part)
        yield from map(Paragraph, _explanation(part))
        if part.forecast is not None:
            yield _rating_times(part, part.forecast.assessment.options)


def _rating_times(part: Part, options: RatingOptions) -> Block:
    """Return how each kind of day is rated, without the settings that say nothing to a client."""
    days = [replace(options, day_type=day) for day in DayType]
    workday, sunday = (dict(rating_facts(each, each.times.periods)) for each in days)
    left_out = (tr("Rules"), tr("Day rated"), tr("Own catalogue of limits"))
    rows = [
        {"label": label, "workday": workday.get(label, "–"), "sunday": sunday.get(label, "–")}
        for label in {**sunday, **workday}
        if label not in left_out and workday.get(label) != tr("no")
    ]
    head = {"label": tr("Item"), "workday": tr("Workday"), "sunday": tr("Sunday or holiday")}
    specs = [tables.text(title, name) for name, title in head.items()]
    return tables.table(f"{tr('Rating times')}, {part.name}", rows, specs)


def _area(row: Values) -> str:
    key = str(row.get("area_type", ""))
    return f"{area_title(key)} ({key})" if key in AREA_TYPES else key


def _limits(part: Part) -> Block:
    """Return each set of values once. Those of Sundays are listed only if they differ."""
    term, periods = yardstick(part).term, (*PERIODS, *FURTHER_PERIODS)
    specs = [
        tables.text(tr("Area type"), _area),
        tables.text(tr("Basis"), lambda row: _basis(row.get("lim_basis", "area_type"))),
        *tables.limits(term, periods),
        *peak_limits(),
    ]
    days = {tr("Workday"): part.main.rows(), tr("Sunday or holiday"): part.main.rows(SUNDAY)}
    rows = [{**row, "day": day} for day, own in days.items() for row in own if row.get("rule") != "substitute"]
    distinct: dict[tuple[object, ...], Values] = {}
    for cells, row in zip(tables.table("", rows, specs).rows, rows):
        distinct.setdefault(tuple(cells), row)
    if len({row["day"] for row in distinct.values()}) > 1:
        specs.insert(1, tables.text(tr("Day rated"), "day"))
    plural = tr(term.plural)
    return tables.table(f"{plural[0].upper()}{plural[1:]}, {part.name}", list(distinct.values()), specs)


def _basis(key: str) -> str:
    return "" if key == "area_type" else tr(LIMIT_BASES[key])


def _explanation(part: Part) -> Iterator[str]:
    if part.kind == "traffic":
        yield tr(
            "The rating levels are the means of the day (06:00 to 22:00) and of the night (22:00 to 06:00). They are "
            "rounded up to whole decibels for the comparison."
        )
    elif rules_of(part) == Rules.TA_LAERM:
        yield tr(
            "The values hold for all plants together, 0.5 m in front of the open window of the most affected room. "
            "A plant that stays at least 6 dB under them is as a rule permissible whatever other plants add "
            "(number 3.2.1). In residential and spa areas, noise in the rest periods gets a surcharge of 6 dB "
            "(number 6.5). Short peaks have a limit of their own."
        )
    elif rules_of(part) in (Rules.SPORTS, Rules.LEISURE):
        yield tr(
            "The values hold for all such facilities together. The rest periods are rated apart from the rest of the "
            "day, each against its own value. Short peaks have a limit of their own."
        )
    if yardstick(part).term is rules.ORIENTATION:
        yield tr(
            "Orientation values are aims of good planning and no binding limits. The municipality weighs an excess "
            "against its other concerns, and provides for protection where it accepts one."
        )


def receivers_chapter(data: StudyData) -> Iterator[Block]:
    rows = data.drawn("receivers")
    if not rows:
        return
    yield Heading(tr("Receivers"))
    yield paragraph(
        tr("Receivers are the places that need protection and at which the noise is rated. The study has {count}."),
        count=len(rows),
    )
    yield from data.own_text("zoning")
    position = list(zip(columns.position(), ("east", "north")))
    specs = [tables.text(tr("Building"), "building"), tables.text(tr("Area type"), _area)]
    specs += [(columns.height(), "height"), *position]
    title, is_short = tr("Position and height of the receivers"), len(rows) <= tables.MOST_ROWS
    yield tables.table(title, rows, [(columns.receiver(), "name"), *specs], printed=is_short)
    if not is_short:
        yield _by_building(rows)
        yield Paragraph(
            tr(
                "The tables of results list the governing receivers: those that are worst off by day and at night, "
                "at each building. The spreadsheet that belongs to this report lists all of them."
            )
        )


def _by_building(rows: Rows) -> Block:
    groups: dict[tuple[str, str], list[float]] = {}
    few_buildings = len(Counter(row.get("building") for row in rows)) <= tables.MOST_ROWS
    for row in rows:
        building = str(row.get("building") or "") if few_buildings else ""
        groups.setdefault((building, _area(row)), []).append(row.get("height"))  # type: ignore[arg-type]
    listed = [
        {"building": building, "area": area, "count": len(heights), "heights": [h for h in heights if h is not None]}
        for (building, area), heights in groups.items()
    ]
    specs = [
        tables.text(tr("Building"), "building"),
        tables.text(tr("Area type"), "area"),
        (Column(tr("Receivers"), decimals=0), "count"),
        tables.figure(tr("Least height above ground"), "h_min", lambda row: min(row["heights"], default=None), "m"),
        tables.figure(tr("Greatest height above ground"), "h_max", lambda row: max(row["heights"], default=None), "m"),
    ]
    return tables.table(tr("Overview of the receivers"), listed, specs)


def _editions(settings: Settings) -> list[str]:
    if settings.edition != Edition.ISO_1996:
        return [ISO_9613_2024]
    takes_from_2024 = settings.reflection_order > 0 and settings.reflector_rule != ReflectorRule.LITERAL_1996
    return [ISO_9613_1996, *[ISO_17534] * (not settings.rough), *[ISO_9613_2024] * takes_from_2024]


def _settings(forecasts: list[tuple[Part, Forecast]]) -> Facts:
    """Return the settings of the propagation. One that differs between the calculations names them."""
    found: dict[str, dict[str, list[str]]] = {}
    for part, forecast in forecasts:
        facts = propagation_facts(forecast.settings, forecast.assessment.options)
        for label, value in (*facts, (tr("Terrain"), terrain_text(forecast.scene.terrain))):
            found.setdefault(label, {}).setdefault(value, []).append(part.name)
    return Facts(
        [
            (label if len(names) == len(forecasts) else f"{label} ({', '.join(names)})", value)
            for label, values in found.items()
            for value, names in values.items()
        ]
    )


def method_chapter(data: StudyData, references: References) -> Iterator[Block]:
    forecasts = [(part, part.forecast) for part in data.parts if part.forecast is not None]
    has_traffic = data.of_kind("traffic", "traffic_check")
    if not forecasts and not has_traffic:
        return
    yield Heading(tr("Method"))
    if forecasts:
        text = tr(
            "The sound of each source is followed to each receiver by ISO 9613-2 {mark}. Its level there is its sound "
            "power with the directivity, less the attenuation by distance, air, ground, obstacles and vegetation, and "
            "less the meteorological correction. Reflections are added."
        )
        editions = (each for _, forecast in forecasts for each in _editions(forecast.settings))
        yield paragraph(text, mark=references.cite(*editions))
        yield Formula("L_AT = L_WA + D_c − A_div − A_atm − A_gr − A_bar − A_misc − C_met")
        yield Paragraph(
            tr(
                "The rating level averages these levels over the rating time, by how long each source runs, and with "
                "the surcharges for tones, impulses and rest periods where the rule provides for them."
            )
        )
        yield Formula("L_r = 10 lg [ (1 / T_r) · Σ T_j · 10^{(L_AT,j + K_T,j + K_I,j + K_R,j) / 10} ]")
        yield from (Paragraph(tr("The propagation was calculated with these settings:")), _settings(forecasts))
    if data.of_kind("sport"):
        yield Paragraph(tr("ISO 9613-2 is used in place of the older methods that the 18. BImSchV names."))
    if has_traffic and (data.drawn("public_roads") or data.drawn("public_car_parks")):
        text = tr(
            "The noise of public roads is calculated by the RLS-19 {mark}. Each direction is a line source 0.5 m above "
            "the carriageway. Distance, air, ground, screening and reflections are taken into account."
        )
        yield paragraph(text, mark=references.cite(RLS_19))
    if data.of_kind("traffic") and data.drawn("railways"):
        text = tr(
            "The noise of railways is calculated by Schall 03 {mark}, in octaves and with sources at the rail top and "
            "4 and 5 m above it. No rail bonus is taken off the rating levels."
        )
        yield paragraph(text, mark=references.cite(SCHALL_03))
    yield paragraph(
        tr(
            "The calculations were made with Noise Planner {version}. Levels are given to 0.1 dB. Where a verdict "
            "depends on a rounded level, that stands beside it; it is rounded from the more exact figure."
        ),
        version=data.version,
    )
