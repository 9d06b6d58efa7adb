"""The chapter on the operation, with a table for each kind of activity and a row for each activity."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, Callable

import numpy as np

from ...acoustics.bands import A_WEIGHTING, FREQUENCIES, level_sum, to_level
from ...acoustics.common.formatting import decimal_sign
from ...acoustics.common.messages import tr
from ...acoustics.common.parsing import parse_hours
from ...acoustics.emission import schedule
from ...acoustics.rating.hints import name_list
from ...acoustics.rating.rules.periods import PERIOD_TITLES
from ...acoustics.rating.times import clock_text
from ...layers.model.tables import SOURCE_TABLES, TABLES
from ...layers.schemas.sources import NOISE_KINDS, PLANT, PRIOR
from ..chapters import columns
from ..document.model import Block, Column, Formula, Heading, Paragraph
from . import tables
from .model import Rows, StudyData, Values
from .references import EN_12354, PARKING, RLS_19, References
from .rules import RATINGS
from .tables import Spec, figure, paragraph

_SHIFTS = ("day", "rest", "night")
_WHAT = {"car_parks": "kind", "routes": "vehicle", "events": "event", "event_areas": "event", "leisure": "facility"}
_WHAT |= {"halls": "room"}
_OWN_INSULATION = {"wall": "r_wall", "roof": "r_roof", "element": "r_w"}
_OWN_FIGURES = {"lw", "lw_unit", "lw_run", "lw_1h", "l_in", "lw_mach"}


def operation_chapter(data: StudyData, references: References) -> Iterator[Block]:
    if not data.of_kind(*RATINGS, "prior_load", "permitted_power"):
        return
    yield Heading(tr("Operation and emission"))
    yield Heading(tr("Operation"), 2)
    yield from data.own_text("operation")
    yield _times(data)
    for title, section, keys in (
        (tr("Car parks"), _car_parks, ("car_parks",)),
        (tr("Routes"), _routes, ("routes",)),
        (tr("Roads on the premises"), _roads, ("roads",)),
        (tr("Loading, events and plant"), _events, ("events", "event_areas")),
        (tr("Measured sources"), _measured, ("measurements",)),
        (tr("Sports and leisure facilities"), _leisure, ("leisure",)),
    ):
        rows = [row for key in keys for row in _by_activity(data.activities.get(key, ()), key)]
        if rows:
            yield Heading(title, 2)
            *texts, specs = section(references)
            yield from texts
            yield tables.table(title, rows, [*_named(data), *specs, *_surcharges(), _origin(references)])
            if any("differs_on_sundays" in row for row in rows):
                yield Paragraph(tr("On Sundays the same numbers are spread over that day's longer rest periods."))
    yield from _halls(data, references)
    yield from _known_powers(data)


def operations(data: StudyData) -> list[Values]:
    """Return every activity and source as the user drew it, with its `table`, `what` it is and when it runs."""
    found: list[Values] = []
    for key in (*data.activities, *SOURCE_TABLES.values()):
        for row in data.drawn(key):
            what = (tables.label(key, _WHAT[key])(row) if key in _WHAT else "") or tr(TABLES[key].schema.title)
            spans, days = _spans(row), tables.label(key, "days")(row)
            is_always = schedule.duration(spans) == 24 and row.get("days", "all") == "all"
            when = {"times": "" if is_always else f"{days}, {clock_span(spans)}"}
            found.append(
                {**row, **when, "table": key, "what": what, "at_night": schedule.common(spans, schedule.NIGHT)}
            )
    return found


def clock_span(spans: schedule.Spans) -> str:
    """Return hours as text. Those on both sides of midnight are one span."""
    if len(spans) > 1 and (spans[0][0], spans[-1][1]) == (0, 24):
        spans = (*spans[1:-1], (spans[-1][0], spans[0][1]))
    return clock_text(spans).replace("-", "–")


def _spans(row: Values) -> schedule.Spans:
    """Return the hours of an activity or source. One that is counted runs only in the periods that have a number."""
    spans = parse_hours(str(row["hours"])) if row.get("hours") else schedule.ALWAYS
    day, night = (any(row.get(f"{stem}_{name}") for stem in ("n", "rate", "m")) for name in ("day", "night"))
    return spans if day == night else schedule.common(spans, schedule.DAY if day else schedule.NIGHT) or spans


def _named(data: StudyData) -> list[Spec]:
    def name(row: Values) -> str:
        return f"{row['name']} ({tr('Prior load')})" if row.get("noise_kind") == PRIOR else str(row["name"])

    return [tables.text(tr("Source"), name), tables.variants(data)]


def _times(data: StudyData) -> Block:
    def noise(row: Values) -> str:
        listed = row["entries"]["facility"].text("noise_kind") if "facility" in row["entries"] else ""
        kind = row.get("noise_kind") or listed or PLANT
        return "" if kind in (PLANT, PRIOR) else tr(NOISE_KINDS.get(kind, kind))

    specs = [
        *_named(data),
        tables.text(tr("Kind"), "what"),
        tables.text(tr("Kind of noise"), noise),
        tables.text(tr("Operating hours"), lambda row: row["times"] or tr("always")),
        (Column(tr("Number by day"), "n", "", 1, tr(PERIOD_TITLES["day"]), True), "n_day"),
        (Column(tr("Of these, in rest periods"), "n_R", "", 1, trim=True), "n_rest"),
        (Column(tr("Number in the loudest night hour"), "n_N", "", 1, trim=True), "n_night"),
        figure(tr("Running time"), "T_E", "minutes", "min", trim=True),
    ]
    return tables.table(tr("Operating times and numbers"), operations(data), specs)


def _by_activity(sources: Rows, key: str) -> list[dict[str, Any]]:
    """Return a row for each activity, with the power and the number of each of its periods."""
    rows: list[dict[str, Any]] = []
    for source in sources:
        periods, last = _periods_of(source), rows[-1] if rows else {}
        is_same = bool(last) and all(last.get(name) == source.get(name) for name in ("name", "variant", "not_in"))
        is_sunday = is_same and "n_rest" in source and (last["days"], source["days"]) == ("workday", "sunday")
        if is_sunday and all(last.get(name) == source.get(name) for name in ("shape", "n_day", "n_rest")):
            last["differs_on_sundays"] = True
            continue
        # An activity's sources follow each other, one for each period. Only a road has several pieces.
        if not is_same or (key != "roads" and (f"power_{periods[0]}" in last or last["shape"] != source["shape"])):
            rows.append(dict(source))
        row, power, hourly = rows[-1], source["lw" if "lw" in source else "lw_unit"], source.get("per_hour")
        for period in periods:
            row[f"power_{period}"] = max(power, row.get(f"power_{period}", -np.inf))
            row[f"hourly_{period}"], row[f"count_{period}"] = hourly, source.get("count")
            row[f"span_{period}"] = source["count"] / hourly if hourly and "count" in source else None
    return rows


def _periods_of(source: Values) -> list[str]:
    if source.get("period"):
        return [source["period"]]
    windows = {"day": schedule.DAY, "night": schedule.NIGHT}
    return [period for period, window in windows.items() if schedule.common(_spans(source), window)]


def _by_shift(title: str, symbol: str, stem: str, unit: str, *, trim: bool = False) -> list[Spec]:
    periods = (tr(PERIOD_TITLES["day"]), tr("rest"), tr(PERIOD_TITLES["night"]))
    return [(Column(title, symbol, unit, 1, period, trim), f"{stem}_{key}") for key, period in zip(_SHIFTS, periods)]


def _counted() -> list[Spec]:
    """Return the number and the hours of each period. Their quotient would lose too much with one decimal."""
    numbers = _by_shift(tr("Number"), "n", "count", "", trim=True)
    hours = _by_shift(tr("Hours over which it is spread"), "T", "span", "h", trim=True)
    return [spec for pair in zip(numbers, hours) for spec in pair]


def _powers() -> list[Spec]:
    return _by_shift(tr("Sound power level during the operating hours"), "L_WA", "power", "dB(A)")


def _per_metre() -> list[Spec]:
    return _by_shift(tr("Sound power level per metre during the operating hours"), "L′_WA", "power", "dB(A)")


def _unless_zero(name: str) -> Callable[[Values], Any]:
    return lambda row: row.get(name) or None


def _surcharges() -> list[Spec]:
    tones, impulses = columns.surcharges()
    return [
        figure(tr("Reduction by a measure, still to be taken off the power"), "ΔL", _unless_zero("reduction")),
        (tones, _unless_zero("kt")),
        (impulses, _unless_zero("ki")),
        figure(tr("Sound power level of a peak"), "L_WA,max", "lw_max", "dB(A)"),
    ]


def _origin(references: References) -> Spec:
    return tables.text(tr("Ref."), lambda row: references.cite_origin(row["origin"]) if row.get("origin") else None)


def _car_parks(references: References) -> Sequence[Any]:
    text = tr(
        "Car parks follow the Parkplatzlärmstudie {mark}. An arrival and a departure are one movement each. The "
        "surcharge for impulses is added in the rating. That for the traffic in the aisles is 0 up to ten spaces, and "
        "where the aisles are sources of their own."
    )
    specs = [
        figure(tr("Power of one movement an hour"), "L_W0", "lw0", "dB(A)"),
        figure(tr("Surcharge for the kind of car park"), "K_PA", "k_pa"),
        figure(tr("Parking spaces, as they count for the traffic in the aisles"), "f·B", _spaces, "", trim=True),
        figure(tr("Surcharge for the traffic in the aisles"), "K_D", "k_d"),
        figure(tr("Surcharge for the surface"), "K_StrO", "k_stro"),
        *_counted(),
        *_powers(),
    ]
    formulas = (
        Formula("L_WA = L_W0 + K_PA + K_D + K_StrO + 10 lg (n / T)"),
        Formula("K_D = 2.5 lg (f·B − 9)".replace(".", decimal_sign())),
    )
    return paragraph(text, mark=references.cite(PARKING)), *formulas, specs


def _spaces(row: Values) -> float | None:
    return row["size"] * row["entries"]["use"].number("f") if "size" in row and "use" in row["entries"] else None


def _routes(references: References) -> Sequence[Any]:
    specs = [
        figure(tr("Power of one pass an hour"), "L′_WA,1h", "lw_1h", "dB(A)"),
        figure(tr("Surcharge for shunting"), "K_Rang", _unless_zero("shunting")),
        figure(tr("Surcharge for the surface"), "K_StrO", _unless_zero("k_stro")),
        figure(tr("Length"), "l", "shape_size", "m"),
        *_counted(),
        *_per_metre(),
    ]
    text = tr("Each route is a line source. A vehicle that comes and goes along it makes two passes.")
    return Paragraph(text), Formula("L′_WA = L′_WA,1h + K_Rang + K_StrO + 10 lg (n / T)"), specs


def _roads(references: References) -> Sequence[Any]:
    text = tr("The emission follows the RLS-19 {mark}. The table gives the power of each road's loudest piece.")
    specs = [figure(tr("Speed"), "v", "speed", "km/h", trim=True)]
    specs += [*_by_shift(tr("Vehicles an hour"), "M", "hourly", "1/h"), *_per_metre()]
    return paragraph(text, mark=references.cite(RLS_19)), specs


def _events(references: References) -> Sequence[Any]:
    text = tr(
        "Events that are counted start from the power of one event, averaged over an hour. Plant that runs for a time "
        "has its power while it runs; its running time counts in the rating."
    )
    specs = [figure(tr("Power of one event an hour"), "L_WA,1h", "lw_1h", "dB(A)"), *_counted(), *_powers()]
    return Paragraph(text), Formula("L_WA = L_WA,1h + 10 lg (n / T)"), specs


def _measured(references: References) -> Sequence[Any]:
    specs = [
        figure(tr("Level without the background"), "L_p", "l_source", "dB(A)"),
        figure(tr("Measuring distance"), "d", "distance", "m"),
        figure(tr("Sound power less measured level"), "K", "k_measure"),
        *_powers(),
    ]
    text = tr("The sound power follows from a measured level and from the distance or the surface of the measurement.")
    return Paragraph(text), Formula("L_WA = L_p + K"), specs


def _leisure(references: References) -> Sequence[Any]:
    specs = [
        figure(tr("Number"), "n", "number", "", trim=True),
        figure(tr("Guide level"), "L_p", "l_guide", "dB(A)"),
        figure(tr("Distance of the guide level"), "d", "d_guide", "m"),
        figure(tr("Sound power less guide level"), "K", "k_measure"),
        (columns.power(), _total_power),
    ]
    return Paragraph(tr("The sound powers follow from typical values for each kind of facility.")), specs


def _total_power(row: Values) -> float | None:
    """Return the A-weighted power of a whole source, in whichever form it is given."""
    weighted = np.array([row.get(f"lwa{band}", -np.inf) for band in FREQUENCIES])
    plain = np.array([row.get(f"lw{band}", -np.inf) for band in FREQUENCIES]) + A_WEIGHTING
    if "lw" in row:
        return float(row["lw"])
    if "lw_unit" in row:
        return float(row["lw_unit"] + to_level(row["shape_size"] or 1.0))
    return float(level_sum(np.fmax(weighted, plain)))


def insulation(row: Values, field: str) -> float | None:
    """Return the weighted insulation of what the field wall, roof or element names, or the one given in its place."""
    entry = row["entries"].get(field)
    value: float | None = row.get(_OWN_INSULATION[field], entry and entry.optional_number("r_w"))
    return value


def construction(row: Values, field: str) -> str:
    """Return what a wall, roof or element is made of, unless its insulation is given."""
    return row["entries"][field].label if field in row["entries"] and _OWN_INSULATION[field] not in row else ""


def hall_parts(data: StudyData) -> list[Values]:
    """Return the walls, the roof and each element of every hall, with the `powers` of their sources."""
    titles = {"wall": tr("{hall}, walls"), "roof": tr("{hall}, roof")}
    parts: dict[tuple[object, ...], dict[str, Any]] = {}
    for source in data.activities.get("halls", ()):
        name = titles[source["part"]].format(hall=source["hall"]) if source["part"] in titles else source["name"]
        key = (name, *(source.get(each) for each in ("variant", "not_in", "l_inside", "r_eff", "hours", "minutes")))
        part = parts.setdefault(key, {**source, "name": name, "area_m2": 0.0, "powers": []})
        part["area_m2"] += source["area_m2"]
        part["powers"].append(_total_power(source))
    return list(parts.values())


def _halls(data: StudyData, references: References) -> Iterator[Block]:
    parts = hall_parts(data)
    if not parts:
        return
    yield Heading(tr("Halls"), 2)
    text = tr(
        "The walls, roofs and openings of halls radiate by DIN EN 12354-4 {mark}. The effective insulation allows for "
        "the spectrum of the noise, and for the time in which a gate or window stands open."
    )
    yield paragraph(text, mark=references.cite(EN_12354))
    yield Formula("L_WA = L_in + C_d − R′ + 10 lg S")
    specs = [
        *_named(data),
        tables.text(tr("Construction"), lambda row: construction(row, row["part"])),
        figure(tr("Weighted insulation"), "R′_w", lambda row: insulation(row, row["part"]), trim=True),
        tables.text(tr("Open during"), "open_hours"),
        figure(tr("Time open"), "T", "open_min", "min", trim=True),
    ]
    yield tables.table(tr("Construction of the halls"), parts, specs)
    specs = [
        *_named(data),
        figure(tr("Level inside"), "L_in", "l_inside", "dB(A)"),
        figure(tr("Diffusivity term"), "C_d", "c_d"),
        figure(tr("Effective insulation"), "R′", "r_eff"),
        figure(tr("Radiating area"), "S", "area_m2", "m²"),
        (columns.power(), lambda row: float(level_sum(np.array(row["powers"])))),
        figure(tr("Running time"), "T_E", "minutes", "min", trim=True),
    ]
    yield tables.table(tr("Halls"), parts, [*specs, *_surcharges(), _origin(references)])


def known_powers(data: StudyData) -> list[Values]:
    """Return the sources whose `power` the user has entered."""
    return [{**row, "power": _total_power(row)} for key in SOURCE_TABLES.values() for row in data.drawn(key)]


def _known_powers(data: StudyData) -> Iterator[Block]:
    rows, title = known_powers(data), tr("Sources with a known power")
    entered = [row["name"] for row in operations(data) if row.keys() & _OWN_FIGURES]
    if rows or entered or data.texts.get("emission"):
        yield Heading(title, 2)
        text = tr("The figures of these sources were given for this project: {names}.")
        yield from [paragraph(text, names=name_list(entered))] * bool(entered and not rows)
        yield from data.own_text("emission")
    if rows:
        specs = [*_named(data), (columns.height(), "height"), (columns.power(), "power")]
        specs.append(figure(tr("The same per metre or square metre"), "L′_WA", "lw_unit", "dB(A)"))
        yield tables.table(title, rows, [*specs, *_surcharges()])
