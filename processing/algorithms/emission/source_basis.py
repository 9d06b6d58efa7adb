"""How a source's power was found, from the terms that an emission model left in its layer."""

from __future__ import annotations

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr
from ...layers import compat
from ...layers.records import Record
from ...layers.schema import Field, Kind, as_text
from ...layers.schemas.emission import ORIGIN, SOURCE_FIELDS
from ...layers.schemas.sources import K0
from . import building_shell, car_parks, events, leisure, measured_power, roads, routes

TERMS = {
    field.name: field
    for terms in (
        building_shell.BuildingShell.TERMS,
        car_parks.CarParks.TERMS,
        routes.Routes.TERMS,
        roads.Roads.TERMS,
        events.Events.TERMS,
        measured_power.MeasuredPower.TERMS,
        leisure.Leisure.TERMS,
    )
    for field in terms
    if field.kind is Kind.NUMBER and field.name not in {shown.name for shown in (*SOURCE_FIELDS, K0)}
}


def source_basis(record: Record) -> str:
    """The terms and the origin of a source's power, as text; empty for a source without an origin."""
    names = (name.casefold() for name in record.table.fields.names())
    values = dict(zip(names, map(compat.python_value, record.feature.attributes())))
    if not values.get(ORIGIN.name):
        return ""
    terms = [_term(field, values[name]) for name, field in TERMS.items() if isinstance(values.get(name), float)]
    return "\n".join(filter(None, ["; ".join(terms), as_text(values[ORIGIN.name])]))


def _term(field: Field, value: float) -> str:
    gap = "" if field.unit == "°" else "\u00a0"
    return f"{tr(field.label)}: {format_number(value, 2, trim=True)}{gap}{field.unit}".strip()
