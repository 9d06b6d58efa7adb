"""Which features of a layer of buildings screen, by `open` and by the kinds of OpenStreetMap and ALKIS."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace

from ...acoustics.common.messages import tr
from ...acoustics.geometry.shapes import parts
from ...acoustics.scene import Building
from ...exchange.buildings.kinds import KIND_FIELDS, Structure, classify, without_lower_parts
from .. import compat
from ..records import Record, RecordTable
from ..schema import as_text

_USES_SHOWN = 5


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
    return {record: kind for record, (_, kind) in kinds.items() if kind not in (Structure.OPEN, Structure.ABSENT)}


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
