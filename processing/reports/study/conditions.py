"""What a variant's results depend on, as requirements that an authority can put into a permit."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr
from ...acoustics.rating.rules.periods import PERIOD_TITLES
from ...layers.schemas.sources import PRIOR
from . import tables
from .emission import hall_parts, insulation, known_powers, operations
from .measures import absorption_inside, is_planned, is_the_projects, quieter
from .model import Rows, StudyData, Values, is_in_variant
from .tables import plain

_MOST_LISTED = 20  # figures in one condition; more are left to the tables


def conditions(data: StudyData, variant: str) -> Iterator[str]:
    def own(rows: Rows) -> list[Values]:
        return [row for row in rows if is_in_variant(row, variant) and row.get("noise_kind") != PRIOR]

    running = own(operations(data))
    yield from _hours(running)
    yield from _listed(tr("These numbers and running times are not to be exceeded: {figures}."), map(_amounts, running))
    plant = [*own(known_powers(data)), *({**row, "power": row["lw_run"]} for row in running if "lw_run" in row)]
    plant += [{**row, "power": row["lw"]} for row in own(data.activities.get("measurements", ())) if "lw" in row]
    yield from _listed(tr("These sound power levels are not to be exceeded: {figures}."), map(_power, plant))
    if toneless := [row for row in plant if not row.get("kt")]:
        yield tr("The noise of these sources must have no audible tones: {names}.").format(names=_names(toneless))
    yield from _halls(own(hall_parts(data)))
    for row in own(data.drawn("car_parks")):
        text = tr("The aisles of “{name}” must be at least as quiet as this surface: {surface}.")
        yield text.format(name=row["name"], surface=tables.label("car_parks", "surface")(row))
    for row in quieter(running):
        text = tr("The sound power of “{name}” is to be reduced by at least {level} dB, and its peaks by {peak} dB.")
        level = row.get("reduction", 0)
        yield text.format(name=row["name"], level=plain(level), peak=plain(row.get("red_peak", level)))
    yield from _screens([row for key in ("walls", "berms") for row in own(data.drawn(key)) if is_the_projects(row)])
    enclosures = own(data.drawn("enclosures"))
    yield from map(_enclosure, enclosures)
    gates = [row for row in own(data.drawn("enclosure_openings")) if insulation(row, "element")] * bool(enclosures)
    for row in gates:
        text = tr("The gate “{name}” must insulate by at least {level} dB, and is to be kept closed except {when}.")
        when = _open_time(row) or tr("while a vehicle passes")
        yield text.format(name=row["name"], level=plain(insulation(row, "element") or 0), when=when)


def _names(rows: Rows) -> str:
    return ", ".join(dict.fromkeys(row["name"] for row in rows))


def _listed(text: str, figures: Iterable[str]) -> list[str]:
    found = list(dict.fromkeys(filter(None, figures)))
    in_tables = tr("those of the tables in the chapter “{chapter}”").format(chapter=tr("Operation and emission"))
    return [text.format(figures="; ".join(found) if len(found) <= _MOST_LISTED else in_tables)] * bool(found)


def _hours(rows: Rows) -> Iterator[str]:
    for when in dict.fromkeys(row["times"] for row in rows if row["times"]):
        names = _names([row for row in rows if row["times"] == when])
        yield tr("Operation only at these times ({times}): {names}.").format(times=when, names=names)
    if nightly := [row for row in rows if row["at_night"]]:
        yield tr("At night, only these may be operated: {names}.").format(names=_names(nightly))
    elif rows:
        yield tr("There is to be no operation at night.")


def _amounts(row: Values) -> str:
    units = {"car_parks": tr("movements"), "routes": tr("passes")}
    texts = {
        "n_day": tr("{number} by day"),
        "n_rest": tr("of these {number} in rest periods"),
        "n_night": tr("{number} in the loudest night hour"),
        "m_day": tr("{number} vehicles an hour by day"),
        "m_night": tr("{number} vehicles an hour at night"),
        "minutes": tr("{number} min a day"),
    }
    said = [text.format(number=plain(row[name])) for name, text in texts.items() if row.get(name)]
    unit = f" ({units[row['table']]})" if row["table"] in units else ""
    return f"{row['name']}{unit} {', '.join(said)}" if said else ""


def _power(row: Values) -> str:
    day, night = (plain(row.get(name, row["power"]) - row.get("reduction", 0)) for name in ("power", "lw_night"))
    return f"{row['name']} {day} dB(A)" + (f", {tr(PERIOD_TITLES['night'])} {night} dB(A)" if night != day else "")


def _open_time(row: Values) -> str:
    said = [tr("for {minutes} min a day").format(minutes=plain(row["open_min"]))] if "open_min" in row else []
    return " ".join(said + ([tr("within {hours}").format(hours=row["open_hours"])] if "open_hours" in row else []))


def _halls(parts: Rows) -> Iterator[str]:
    inside = {row["hall"]: max(x["l_inside"] for x in parts if x["hall"] == row["hall"]) for row in parts}
    text = tr("The mean levels inside the halls are not to exceed these: {figures}.")
    yield from _listed(text, (f"{hall} {plain(level)} dB(A)" for hall, level in inside.items()))
    values = ((row["name"], insulation(row, row["part"])) for row in parts)
    text = tr("The halls' parts must have at least these weighted insulations: {figures}.")
    yield from _listed(text, (f"{name} {plain(value)} dB" for name, value in values if value))
    text = tr("The halls' gates and windows are to be kept closed during operation.")
    opened = "; ".join(dict.fromkeys(f"{row['name']} {_open_time(row)}" for row in parts if _open_time(row)))
    if any(row["part"] == "element" and insulation(row, "element") != 0 for row in parts):
        yield f"{text} {tr('These may stand open: {times}.').format(times=opened)}" if opened else text


def _screens(rows: Rows) -> Iterator[str]:
    texts = {
        True: tr("“{name}” is to be built without gaps, with at least these values: {figures}."),
        False: tr("“{name}” is to be kept, with at least these values: {figures}."),
        None: tr("“{name}” is to be built or kept, with at least these values: {figures}."),
    }
    for name, planned in dict.fromkeys((row["name"], is_planned(row)) for row in rows):
        sections = [_dimensions(row) for row in rows if (row["name"], is_planned(row)) == (name, planned)]
        yield texts[planned].format(name=name, figures="; ".join(sections))


def _dimensions(row: Values) -> str:
    texts = {
        "shape_size": tr("{value} m long"),
        "height": tr("{value} m high"),
        "elevation": tr("top at an elevation of {value} m"),
        "wall_h": tr("with a wall of {value} m on top"),
    }
    said = [text.format(value=plain(row[name])) for name, text in texts.items() if row.get(name)]
    if "alpha" in row:
        said.append(tr("absorption coefficient {value}").format(value=format_number(row["alpha"], 2, trim=True)))
    elif "absorbing" in row.get("facing", ""):
        said.append(f"{tr('Facing')}: {tables.label('walls', 'facing')(row)}")
    return ", ".join(said)


def _enclosure(row: Values) -> str:
    text = tr(
        "“{name}” is to be enclosed as the plans show, {height} m high. Its walls must insulate by at least {wall} dB, "
        "and its roof by {roof} dB. The mean absorption coefficient inside must be at least {alpha}."
    )
    values = {field: format_number(insulation(row, field), trim=True) for field in ("wall", "roof")}
    values["alpha"] = format_number(absorption_inside(row), 2, trim=True)
    return text.format(name=row["name"], height=plain(row["height"]), **values)
