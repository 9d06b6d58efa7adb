"""Heights for footprints, and what the user must know about them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from ...acoustics.common.messages import InputError, tr
from ...acoustics.common.parsing import parse_number
from ...acoustics.geometry.shapes import force_2d
from ...exchange.buildings.kinds import Structure, osm_tags, without_lower_parts
from ...exchange.buildings.storeys import (
    ASSUMED,
    ATTIC_FIELDS,
    HEIGHT_FIELDS,
    HEIGHT_SOURCES,
    STOREY_FIELDS,
    HeightRule,
)
from ..findings import Findings
from ..records import Record
from ..sinks import Row

_FOREIGN_NAMES = {
    "height": ("height", *HEIGHT_FIELDS),
    "storeys": ("storeys", *STOREY_FIELDS),
    "attics": ("attics", *ATTIC_FIELDS),
}
_LARGEST = {"height": 400, "storeys": 100, "attics": 10}
_BUILT = ("silo", "storage_tank", "gasometer", "tower", "water_tower", "cooling_tower", "chimney")  # of man_made


def foreign_fields(names: Sequence[str]) -> dict[str, str]:
    """The layer's own names for the fields of the FOOTPRINTS schema."""
    folded = {name.casefold(): name for name in names}
    return {key: folded[name] for key, known in _FOREIGN_NAMES.items() for name in reversed(known) if name in folded}


def footprint_row(record: Record, use: str, structure: Structure, rule: HeightRule) -> Row | None:
    """The footprint with a height; None for what is no building above the ground."""
    is_raw_osm = "other_tags" in record.table.columns  # such a layer holds woods and car parks too
    if structure is Structure.ABSENT or (is_raw_osm and not _is_built(record, use, structure)):
        return None
    tags = osm_tags(record["other_tags"] or "")
    stated, storeys, attics = (
        _number(record, key, record[key] or next((tags[name] for name in known if name in tags), ""))
        for key, known in _FOREIGN_NAMES.items()
    )
    if structure is Structure.PART and not (stated or storeys):
        return None  # it lies within its building, and adds nothing to it
    height, source = rule.height(record.geometry.area, use, stated, storeys, attics)
    values = {"height": height, "h_source": source, "storeys": storeys or None, "use": use or None}
    return Row({**values, "open": structure is Structure.OPEN}, record.geometry, record)


def _is_built(record: Record, use: str, structure: Structure) -> bool:
    is_building = record.foreign("building") or record["use"] or "building" in osm_tags(record["other_tags"] or "")
    return bool(is_building) or structure is not Structure.CLOSED or use in _BUILT


def with_wings_cut_out(rows: Sequence[Row], structures: Sequence[Structure], findings: Findings) -> list[Row]:
    """The rows, whose geometries are Shapely's, after each low wing has taken its place from its building."""
    shapes, heights = [force_2d(row.geometry) for row in rows], [row.values["height"] for row in rows]
    rests = without_lower_parts(shapes, heights, structures)
    if rests:
        findings.note(tr("Buildings from which a lower part is cut out: {count}.").format(count=len(rests)))
    cut = (row._replace(geometry=rests.get(number, row.geometry)) for number, row in enumerate(rows))
    return [row for row in cut if not row.geometry.is_empty]


def _number(record: Record, key: str, text: str) -> float | None:
    if not text:
        return None
    try:
        number = parse_number(text, "m" if key == "height" else "", _LARGEST[key])
    except InputError:
        number = -1
    if 0 <= number <= _LARGEST[key]:
        return number
    message = tr("“{text}” is not one number from 0 to {largest}, and is not used. Check this building's height.")
    record.warn(message.format(text=text[:60], largest=_LARGEST[key]), key)
    return None


def reported(rows: Sequence[Row], keep_open: bool, findings: Findings) -> list[Row]:
    """The rows to write; the log tells where their heights come from."""
    open_structures = sum(row.values["open"] for row in rows)
    if open_structures and keep_open:
        message = tr(
            "{count} canopies, carports, bridges, solar fields or masts have 1 in the field “open”, and will neither "
            "screen nor reflect. Enter 0 for those that have closed walls."
        )
        findings.note(message.format(count=open_structures))
    elif open_structures:
        findings.note(tr("Open structures left out: {count}.").format(count=open_structures))
    kept = [row for row in rows if keep_open or not row.values["open"]]
    counts = Counter(row.values["h_source"] for row in kept)
    for source, count in counts.most_common():
        message = tr("Buildings with the origin of the height “{origin}”: {count}.")
        findings.note(message.format(origin=tr(HEIGHT_SOURCES[source]), count=count))
    assumed = sum(counts[source] for source in ASSUMED)
    if assumed:
        message = tr(
            "{count} of {total} buildings have neither a height nor storeys, so their heights are assumed. "
            "Check those near your sources and receivers; the field “h_source” marks them."
        )
        findings.warn(message.format(count=assumed, total=len(kept)))
    return kept
