"""Which features of a layer of buildings screen, by `open` and by the kinds of OpenStreetMap and ALKIS."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace

from ...acoustics.common.messages import tr
from ...acoustics.geometry.shapes import ShapeIndex, parts
from ...acoustics.scene import Building
from ...exchange.buildings.kinds import KIND_FIELDS, Structure, classify, without_lower_parts
from .. import compat
from ..records import Record, RecordTable
from ..schema import as_text

_USES_SHOWN = 5
_RAISED = {"min_height": 2.0, "building:min_level": 1.0}  # from which OpenStreetMap leaves room underneath


def classified(table: RecordTable) -> dict[Record, tuple[str, Structure]]:
    """The use of each record, and how it counts. A filled `open` overrules the use."""
    columns = {name.casefold(): n for n, name in enumerate(table.fields.names()) if name.casefold() in KIND_FIELDS}
    if "use" in table.columns:
        columns["use"] = table.columns["use"]
    table.further_columns.update(columns.values())
    found = {}
    for record in table.all_records:
        values = {name: compat.python_value(record.feature.attribute(column)) for name, column in columns.items()}
        use, structure = classify({name: as_text(value) for name, value in values.items() if value not in (None, "")})
        is_open = record.values.get("open")
        if is_open:
            structure = Structure.OPEN
        elif is_open is not None and structure in (Structure.OPEN, Structure.ABSENT):
            structure = Structure.CLOSED
        found[record] = use, structure
    return found


def screening_records(table: RecordTable) -> dict[Record, Structure]:
    """The records that screen. The log counts the others."""
    kinds = classified(table)
    left_out = Counter(use for use, structure in kinds.values() if structure in (Structure.OPEN, Structure.ABSENT))
    if count := sum(left_out.values()):
        message = tr(
            "Open or underground structures, which neither screen nor reflect: {count} ({uses}). For a canopy or "
            "the like that has closed walls, enter 0 in the field “open”."
        )
        uses = ", ".join(use or "open = 1" for use, _ in left_out.most_common(_USES_SHOWN))
        # A layer of nothing else is more likely one of roof surfaces than one of canopies.
        (table.warn if count == len(kinds) else table.note)(message.format(count=count, uses=uses))
    screening: dict[Record, Structure] = {
        record: kind for record, (_, kind) in kinds.items() if kind not in (Structure.OPEN, Structure.ABSENT)
    }
    _warn_of_raised(table, list(screening))
    return screening


def _warn_of_raised(table: RecordTable, records: list[Record]) -> None:
    """Warn of buildings that begin above the ground and stand on no other, since they screen from the ground up."""
    for name, least in _RAISED.items():
        if table.fields.lookupField(name) < 0:
            continue
        shapes = [record.geometry for record in records]
        index = ShapeIndex(shapes)
        for record in records:
            figure = re.match(r"\d+", as_text(record.foreign(name) or ""))
            if figure and float(figure[0]) >= least and record.values.get("open") is None:
                inner = record.geometry.representative_point()
                if sum(shapes[number].intersects(inner) for number in index.near(inner)) < 2:
                    message = tr(
                        "By its field {field} it begins above the ground, but it screens from the ground up. Enter 1 "
                        "in the field “open” if sound passes under it, or else 0."
                    )
                    record.warn(message.format(field=name))


def with_lower_parts_cut_out(
    drawn: list[Building], owners: list[Record], by_height: list[bool], structures: Mapping[Record, Structure]
) -> tuple[list[Building], list[Record], list[bool]]:
    """The three lists after each low wing has taken its place from the building on which it is drawn."""
    rests = without_lower_parts(
        [each.footprint for each in drawn], [each.roof for each in drawn], [structures[owner] for owner in owners]
    )
    if not rests:
        return drawn, owners, by_height
    owners[0].table.note(tr("Buildings from which a lower part is cut out: {count}.").format(count=len(rests)))
    pieces = [(n, piece) for n, each in enumerate(drawn) for piece in parts(rests.get(n, each.footprint))]
    buildings = [replace(drawn[n], footprint=piece) for n, piece in pieces]
    return buildings, [owners[n] for n, _ in pieces], [by_height[n] for n, _ in pieces]
