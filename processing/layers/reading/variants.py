"""Which sources and obstacles are part of a variant."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import product

from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.rating.variants import COMMON, Membership, distinct, is_among
from ..findings import Findings
from ..records import Record, RecordTable
from ..schema import as_text

SOURCE_LAYERS = ("POINT_SOURCES", "LINE_SOURCES", "AREA_SOURCES", "ROADS", "PUBLIC_CAR_PARKS", "RAILWAYS")
SITE_LAYERS = ("BUILDINGS", "WALLS", "GROUND", "ATTENUATION_AREAS", "BERMS", "ENCLOSURES", "ENCLOSURE_OPENINGS")
VARIED_LAYERS = (*SOURCE_LAYERS, "TRAINS", *SITE_LAYERS)

Tables = Mapping[str, RecordTable]  # by parameter; a run has either the plants' or the traffic's source layers


_SOURCES_LEFT_OUT = translatable("No variant is chosen, so the sources of these variants are left out: {names}.")
_FEATURES_LEFT_OUT = translatable("No variant is chosen, so its features of these variants are left out: {names}.")


def membership(record: Record) -> Membership:
    return Membership.of(record["variant"], record["not_in"])


def variants_of(record: Record) -> tuple[str, ...]:
    """The variants that a feature names in either field; none if it is part of every variant."""
    return membership(record).names


def is_in(record: Record, variant: str) -> bool:
    return membership(record).includes(variant)


def records_of(tables: Tables, layers: Iterable[str]) -> list[Record]:
    return [record for name in layers if name in tables for record in tables[name].all_records]


def named_variants(tables: Tables, layers: Iterable[str] = VARIED_LAYERS) -> list[str]:
    """Each in its first spelling."""
    return list(distinct(name for record in records_of(tables, layers) for name in variants_of(record)))


def _adding_variants(tables: Tables, layers: Iterable[str]) -> str:
    """The variants that have features of their own, as a list in words."""
    return ", ".join(distinct(name for record in records_of(tables, layers) for name in membership(record).only))


def all_variants(tables: Tables) -> list[str]:
    """The variants' names. `COMMON` comes first, unless every source has a variant."""
    sources = records_of(tables, SOURCE_LAYERS)
    has_common = not sources or any(is_in(record, COMMON) for record in sources)
    return [*([COMMON] if has_common else []), *named_variants(tables)]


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


def require_known(tables: Tables, variant: str, declared: Iterable[str] = ()) -> None:
    """`declared` are the variants of a noise model, which need not differ in these tables."""
    known = distinct([*named_variants(tables), *declared])
    if variant and not is_among(variant, known):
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
    if names := _adding_variants(tables, SOURCE_LAYERS):
        findings.warn(tr(_SOURCES_LEFT_OUT).format(names=names))
    for layer in SITE_LAYERS:
        if names := _adding_variants(tables, [layer]):
            tables[layer].warn(tr(_FEATURES_LEFT_OUT).format(names=names))


def is_about_unchosen(text: str) -> bool:
    """Return whether a warning is one of `warn_of_unchosen`, which a study of all variants does not need."""
    return text.startswith(tuple(tr(each).partition("{")[0] for each in (_SOURCES_LEFT_OUT, _FEATURES_LEFT_OUT)))


def refuse_variants(terrain_lines: RecordTable) -> None:
    """The terrain decides what heights and elevations mean, so all variants must have the same."""
    for record, field in product(terrain_lines.all_records, ("variant", "not_in")):
        value = record.foreign(field)
        if value is not None and as_text(value):
            message = tr(
                "The terrain is the same in every variant. Empty this field, and calculate once with the line and "
                "once without it."
            )
            record.error(message, field)
