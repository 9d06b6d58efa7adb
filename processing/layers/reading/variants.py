"""Which sources and obstacles are part of a variant."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from ...acoustics.common.messages import InputError, tr
from ...acoustics.rating.variants import COMMON, belongs_to, variant_names
from ..findings import Findings
from ..records import Record, RecordTable
from ..schema import as_text

SOURCE_LAYERS = ("POINT_SOURCES", "LINE_SOURCES", "AREA_SOURCES", "ROADS", "PUBLIC_CAR_PARKS", "RAILWAYS")
SITE_LAYERS = ("BUILDINGS", "WALLS", "GROUND", "ATTENUATION_AREAS")
VARIED_LAYERS = (*SOURCE_LAYERS, "TRAINS", *SITE_LAYERS)

Tables = Mapping[str, RecordTable]  # by parameter; a run has either the plants' or the traffic's source layers


def variants_of(record: Record) -> list[str]:
    """The variants that a feature belongs to; none if it is part of every variant."""
    return variant_names(record["variant"])


def is_in(record: Record, variant: str) -> bool:
    return belongs_to(record["variant"], variant)


def records_of(tables: Tables, layers: Iterable[str]) -> list[Record]:
    return [record for name in layers if name in tables for record in tables[name].all_records]


def named_variants(tables: Tables, layers: Iterable[str] = VARIED_LAYERS) -> list[str]:
    """Each in its first spelling."""
    spelling: dict[str, str] = {}
    for record in records_of(tables, layers):
        for name in variants_of(record):
            spelling.setdefault(name.casefold(), name)
    return list(spelling.values())


def all_variants(tables: Tables) -> list[str]:
    """The variants' names. `COMMON` comes first, unless every source has a variant."""
    sources = records_of(tables, SOURCE_LAYERS)
    return [*([] if sources and all(map(variants_of, sources)) else [COMMON]), *named_variants(tables)]


def only_variants(tables: Tables, variants: Sequence[str]) -> dict[str, RecordTable]:
    """Copies without the features that are part of none of the variants."""
    kept = dict(tables)
    for name in tables.keys() & VARIED_LAYERS:
        records = [record for record in tables[name].all_records if any(is_in(record, each) for each in variants)]
        kept[name] = replace(tables[name], all_records=records)
    return kept


def by_site(tables: Tables, variants: Iterable[str]) -> list[list[str]]:
    """The variants in groups that have the same obstacles and ground, and so can share a propagation."""
    varying = [record for record in records_of(tables, SITE_LAYERS) if variants_of(record)]
    groups: dict[tuple[bool, ...], list[str]] = {}
    for variant in variants:
        groups.setdefault(tuple(is_in(record, variant) for record in varying), []).append(variant)
    return list(groups.values())


def require_known(tables: Tables, variant: str) -> None:
    known = named_variants(tables)
    if variant and variant.casefold() not in map(str.casefold, known):
        message = tr(
            "No source or obstacle belongs to the variant “{variant}”. Leave it empty or choose one of these: {names}."
        )
        raise InputError(message.format(variant=variant, names=", ".join(known) or "–"))


def require_sources(tables: Tables, variant: str) -> None:
    """A variant without any would comply everywhere."""
    sources = records_of(tables, SOURCE_LAYERS)
    if not sources or any(is_in(record, variant) for record in sources):
        return
    if variant:
        message = tr("The variant “{variant}” has no source. Add it to a source's field variant, which names: {names}.")
    else:
        message = tr("Every source belongs to a variant. Choose one of these: {names}.")
    raise InputError(message.format(variant=variant, names=", ".join(named_variants(tables, SOURCE_LAYERS))))


def warn_of_unchosen(tables: Tables, findings: Findings) -> None:
    """Warn that the layers have variants, in a run that chooses none."""
    if names := named_variants(tables, SOURCE_LAYERS):
        message = tr("No variant is chosen, so the sources of these variants are left out: {names}.")
        findings.warn(message.format(names=", ".join(names)))
    for layer in SITE_LAYERS:
        if names := named_variants(tables, [layer]):
            message = tr("No variant is chosen, so its features of these variants are left out: {names}.")
            tables[layer].warn(message.format(names=", ".join(names)))


def refuse_variants(terrain_lines: RecordTable) -> None:
    """The terrain decides what heights and elevations mean, so all variants must have the same."""
    for record in terrain_lines.all_records:
        value = record.foreign("variant")
        if value is not None and as_text(value):
            message = tr(
                "The terrain is the same in every variant. Empty this field, and calculate once with the line and "
                "once without it."
            )
            record.error(message, "variant")
