"""Heights for footprints, and what the user must know about them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from ...acoustics.common.messages import InputError, tr
from ...acoustics.common.parsing import parse_number, plain
from ...exchange.buildings.storeys import ASSUMED, HEIGHT_SOURCES, HeightRule, is_open_structure, osm_tags
from ..findings import Findings
from ..records import Record
from ..sinks import Row

# The names in OpenStreetMap exports, NAS, the states' ALKIS shapefiles and the simplified ALKIS service.
_FOREIGN_NAMES = {
    "height": ("height", "building:height", "objekthoehe", "h_objekt", "measuredheight", "hoehe", "höhe", "hho"),
    "storeys": (
        *("storeys", "building:levels", "building_levels", "building:l", "building_l", "levels"),
        *("anzahlderoberirdischengeschosse", "anzahlgs", "aog", "geschosse", "stockwerke"),
    ),
    "attics": ("attics", "roof:levels", "roof_levels", "roof:level", "roof_level"),
    "use": ("use", "building", "gebaeudefunktion", "funktion", "gfk"),
    "location": ("location", "lagezurerdoberflaeche", "rellage", "ofl"),
}
_LARGEST = {"height": 400, "storeys": 100, "attics": 10}
_UNDERGROUND = ("underground", "1200", "unterdererdoberflaeche")


def foreign_fields(names: Sequence[str]) -> dict[str, str]:
    """The layer's own names for the fields of the FOOTPRINTS schema."""
    folded = {name.casefold(): name for name in names}
    return {key: folded[name] for key, known in _FOREIGN_NAMES.items() for name in reversed(known) if name in folded}


def footprint_row(record: Record, rule: HeightRule) -> Row | None:
    """None for what is no building above the ground."""
    tags = osm_tags(record["other_tags"] or "")
    texts = {
        key: record[key] or next((tags[name] for name in known if name in tags), "")
        for key, known in _FOREIGN_NAMES.items()
    }
    is_raw_osm = "other_tags" in record.table.columns  # such a layer holds woods and car parks too
    if plain(texts["location"][:50]) in _UNDERGROUND or texts["use"] == "no" or (is_raw_osm and not texts["use"]):
        return None
    stated, storeys, attics = (_number(record, key, texts[key]) for key in _LARGEST)
    height, source = rule.height(record.geometry.area, texts["use"], stated, storeys, attics)
    return Row({"height": height, "h_source": source, "open": is_open_structure(texts["use"])}, record=record)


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
            "{count} canopies, carports, bridges or masts would screen like closed buildings. They have 1 in the "
            "field “open”: delete those near your sources, or import again without open structures."
        )
        findings.warn(message.format(count=open_structures))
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
