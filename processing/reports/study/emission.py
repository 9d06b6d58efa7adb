"""The chapter on the operation, with a table for each kind of activity and a row for each activity."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, Callable

import numpy as np

from ...acoustics.bands import A_WEIGHTING, FREQUENCIES, level_sum, to_level
from ...acoustics.common.messages import tr
from ...acoustics.rating.rules.periods import PERIOD_TITLES
from ...layers.model.tables import SOURCE_TABLES, TABLES
from ...layers.schemas.sources import NOISE_KINDS, PLANT
from ..chapters import columns
from ..document.model import Block, Column, Formula, Heading, Paragraph
from . import rules, tables
from .model import Rows, StudyData, Values
from .rules import RATINGS, References
from .tables import Spec, figure, paragraph

_SHIFTS = ("day", "rest", "night")
_WHAT = {"car_parks": "kind", "routes": "vehicle", "events": "event", "event_areas": "event", "leisure": "facility"}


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
            yield tables.table(title, rows, [_name(), *specs, *_surcharges(), _origin(references)])
            if any("differs_on_sundays" in row for row in rows):
                yield Paragraph(tr("On Sundays the same numbers are spread over that day's longer rest periods."))
    gates = [row for row in data.drawn("shell_elements") if row.keys() & {"open_hours", "open_min"}]
    yield from _halls(data.activities.get("halls", ()), gates, references)
    yield from _known_powers(data)


def operations(data: StudyData) -> list[Values]:
    """Return every activity and source as the user drew it, with `what` it is and the `times` at which it runs."""
    found: list[Values] = []
    for key in (*data.activities, *SOURCE_TABLES.values()):
        what = tables.label(key, _WHAT.get(key, "room")) if key in (*_WHAT, "halls") else None
        for row in data.drawn(key):
            own = what(row) if what else ""
            found.append({**row, "what": own or tr(TABLES[key].schema.title), "times": _when(row, key)})
    return found


def _when(row: Values, key: str) -> str:
    hours = str(row.get("hours") or "")
    if not hours:
        day, night = (any(row.get(f"{stem}_{name}") for stem in ("n", "rate")) for name in ("day", "night"))
        hours = "06:00-22:00" if day and not night else "22:00-06:00" if night and not day else "00:00-24:00"
    days = tables.label(key, "days")(row)
    return "" if (hours, row.get("days", "all")) == ("00:00-24:00", "all") else f"{days}, {hours.replace('-', '–')}"


def _name() -> Spec:
    def name(row: Values) -> str:
        noise = row.get("noise_kind") or PLANT
        notes = [tables.variants(row), tr(NOISE_KINDS.get(noise, noise)) if noise != PLANT else ""]
        return str(row["name"]) + (f" ({'; '.join(filter(None, notes))})" if any(notes) else "")

    return tables.text(tr("Source"), name)


def _times(data: StudyData) -> Block:
    specs = [
        _name(),
        tables.text(tr("Kind"), "what"),
        tables.text(tr("Operating hours"), lambda row: row["times"] or tr("always")),
        (Column(tr("Number by day"), "n", "", 1, tr(PERIOD_TITLES["day"]), True), "n_day"),
        (Column(tr("Of these, in rest periods"), "n_R", "", 1, trim=True), "n_rest"),
        (Column(tr("Number in the loudest night hour"), "n_N", "", 1, trim=True), "n_night"),
        figure(tr("Running time"), "T_E", "minutes", "min", trim=True),
    ]
    return tables.table(tr("Operating times and numbers"), operations(data), specs)


def _by_activity(sources: Rows, key: str) -> list[dict[str, Any]]:
    """Return a row for each activity, with the power and the number an hour of each of its periods."""
    rows: list[dict[str, Any]] = []
    for source in sources:
        period, last = source.get("period") or "day", rows[-1] if rows else {}
        is_same = bool(last) and all(last.get(name) == source.get(name) for name in ("name", "variant", "not_in"))
        is_sunday = is_same and "n_rest" in source and (last["days"], source["days"]) == ("workday", "sunday")
        if is_sunday and all(last.get(name) == source.get(name) for name in ("shape", "n_day", "n_rest")):
            last["differs_on_sundays"] = True
            continue
        # An activity's sources follow each other, one for each period. Only a road has several pieces.
        if not is_same or (key != "roads" and (f"power_{period}" in last or last["shape"] != source["shape"])):
            rows.append(dict(source))
        row, power = rows[-1], source["lw" if "lw" in source else "lw_unit"]
        row[f"power_{period}"] = max(power, row.get(f"power_{period}", -np.inf))
        row[f"hourly_{period}"] = source.get("per_hour")
    return rows


def _by_shift(title: str, symbol: str, stem: str, unit: str) -> list[Spec]:
    periods = (tr(PERIOD_TITLES["day"]), tr("rest"), tr(PERIOD_TITLES["night"]))
    return [(Column(title, symbol, unit, 1, period), f"{stem}_{key}") for key, period in zip(_SHIFTS, periods)]


def _hourly() -> list[Spec]:
    return _by_shift(tr("Number an hour during the operating hours"), "N", "hourly", "1/h")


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
    return tables.text(tr("Ref."), lambda row: references.cite_text(row["origin"]) if row.get("origin") else None)


def _car_parks(references: References) -> Sequence[Any]:
    text = tr(
        "Car parks follow the Parkplatzlärmstudie {mark}. An arrival and a departure are one movement each. The "
        "surcharge for impulses is added in the rating."
    )
    specs = [
        figure(tr("Power of one movement an hour"), "L_W0", "lw0", "dB(A)"),
        figure(tr("Surcharge for the kind of car park"), "K_PA", "k_pa"),
        figure(tr("Surcharge for the traffic in the aisles"), "K_D", "k_d"),
        figure(tr("Surcharge for the surface"), "K_StrO", "k_stro"),
        *_hourly(),
        *_powers(),
    ]
    formula = Formula("L_WA = L_W0 + K_PA + K_D + K_StrO + 10 lg N")
    return paragraph(text, mark=references.cite(rules.PARKING)), formula, specs


def _routes(references: References) -> Sequence[Any]:
    specs = [
        figure(tr("Power of one pass an hour"), "L′_WA,1h", "lw_1h", "dB(A)"),
        figure(tr("Surcharge for shunting"), "K_Rang", _unless_zero("shunting")),
        figure(tr("Surcharge for the surface"), "K_StrO", _unless_zero("k_stro")),
        figure(tr("Length"), "l", "size", "m"),
        *_hourly(),
        *_per_metre(),
    ]
    text = tr("Each route is a line source. A vehicle that comes and goes along it makes two passes.")
    return Paragraph(text), Formula("L′_WA = L′_WA,1h + K_Rang + K_StrO + 10 lg N"), specs


def _roads(references: References) -> Sequence[Any]:
    text = tr("The emission follows the RLS-19 {mark}. The table gives the power of each road's loudest piece.")
    specs = [figure(tr("Speed"), "v", "speed", "km/h", trim=True), *_hourly(), *_per_metre()]
    return paragraph(text, mark=references.cite(rules.RLS_19)), specs


def _events(references: References) -> Sequence[Any]:
    text = tr(
        "Events that are counted start from the power of one event, averaged over an hour. Plant that runs for a time "
        "has its power while it runs; its running time counts in the rating."
    )
    specs = [figure(tr("Power of one event an hour"), "L_WA,1h", "lw_1h", "dB(A)"), *_hourly(), *_powers()]
    return Paragraph(text), Formula("L_WA = L_WA,1h + 10 lg N"), specs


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
    return Paragraph(tr("The sound powers follow from published values for each kind of facility.")), specs


def _total_power(row: Values) -> float | None:
    """Return the A-weighted power of a whole source, in whichever form it is given."""
    weighted = np.array([row.get(f"lwa{band}", -np.inf) for band in FREQUENCIES])
    plain = np.array([row.get(f"lw{band}", -np.inf) for band in FREQUENCIES]) + A_WEIGHTING
    if "lw" in row:
        return float(row["lw"])
    if "lw_unit" in row:
        return float(row["lw_unit"] + to_level(row["size"] or 1.0))
    return float(level_sum(np.fmax(weighted, plain)))


def _halls(sources: Rows, gates: Rows, references: References) -> Iterator[Block]:
    if not sources:
        return
    titles = {"wall": tr("{hall}, walls"), "roof": tr("{hall}, roof")}
    parts: dict[tuple[object, ...], dict[str, Any]] = {}
    for source in sources:
        name = titles[source["part"]].format(hall=source["hall"]) if source["part"] in titles else source["name"]
        key = (name, *(source.get(each) for each in ("variant", "not_in", "l_inside", "r_eff", "hours", "minutes")))
        part = parts.setdefault(key, {**source, "name": name, "area_m2": 0.0, "powers": []})
        part["area_m2"] += source["area_m2"]
        part["powers"].append(_total_power(source))
    yield Heading(tr("Halls"), 2)
    text = tr("The walls, roofs and openings of halls radiate by DIN EN 12354-4 {mark}.")
    yield paragraph(text, mark=references.cite(rules.EN_12354))
    yield Formula("L_WA = L_in + C_d − R′ + 10 lg S")
    specs = [
        _name(),
        figure(tr("Level inside"), "L_in", "l_inside", "dB(A)"),
        figure(tr("Diffusivity term"), "C_d", "c_d"),
        figure(tr("Effective insulation"), "R′", "r_eff"),
        figure(tr("Radiating area"), "S", "area_m2", "m²"),
        (columns.power(), lambda row: float(level_sum(np.array(row["powers"])))),
        figure(tr("Running time"), "T_E", "minutes", "min", trim=True),
    ]
    yield tables.table(tr("Halls"), list(parts.values()), [*specs, *_surcharges(), _origin(references)])
    if gates:
        yield Paragraph(tr("These gates and windows stand open at times, which lowers their effective insulation:"))
        opening = [tables.text(tr("Open during"), "open_hours"), figure(tr("Time open"), "T", "open_min", "min")]
        yield tables.table(tr("Gates, windows and openings"), gates, [_name(), *opening])


def known_powers(data: StudyData) -> list[Values]:
    """Return the sources whose `power` the user has entered."""
    return [{**row, "power": _total_power(row)} for key in SOURCE_TABLES.values() for row in data.drawn(key)]


def _known_powers(data: StudyData) -> Iterator[Block]:
    rows = known_powers(data)
    entered = (row for sources in data.activities.values() for row in sources if not row.get("origin"))
    title = tr("Sources with a known power")
    if rows:
        yield Heading(title, 2)
    yield from data.own_text("emission", needed=bool(rows) or any(entered))
    if rows:
        specs = [_name(), (columns.height(), "height"), (columns.power(), "power")]
        specs.append(figure(tr("The same per metre or square metre"), "L′_WA", "lw_unit", "dB(A)"))
        yield tables.table(title, rows, [*specs, *_surcharges()])
