"""The table of partial levels: a row per receiver and source whose columns add up."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from ...acoustics.common.arrays import Floats
from ...acoustics.common.messages import translatable
from ...acoustics.methods import iso9613
from ...acoustics.rating.assessment import Assessment
from ...acoustics.results import Partials, Term
from ...acoustics.scene import Source
from ..records import Record
from ..schema import Field, Geometry, Kind
from ..sinks import Row
from .protocol_fields import CMET, RECEIVER_NUMBER, SOURCE, SOURCE_NUMBER, adding_up, term_fields
from .rating_fields import PARTIAL_RATING_FIELDS, RECEIVER, level_field

_TYPES = {Geometry.POINT: "point", Geometry.LINE: "line", Geometry.POLYGON: "area"}

_SOURCE_FIELDS = (
    RECEIVER,
    SOURCE,
    Field(
        "type",
        translatable("Type of source"),
        Kind.TEXT,
        choices={"point": translatable("Point"), "line": translatable("Line"), "area": translatable("Area")},
    ),
    level_field("lw_unit", translatable("Sound power per m or m²")),
    Field("size", translatable("Length or area"), unit="m, m²"),
    level_field("lw", translatable("Sound power")),
    Field(
        "distance",
        translatable("Distance"),
        help=translatable("For a line or an area, the distance that gives its divergence."),
        unit="m",
    ),
)


def propagation_fields(terms: Iterable[Term]) -> list[Field]:
    """The fields from the receiver and the source's power to the gain from reflections, for any methods' terms."""
    return [*_SOURCE_FIELDS, *term_fields(terms), Field("refl", translatable("Gain from reflections"), unit="dB")]


PARTIAL_FIELDS = (
    *propagation_fields(iso9613.TERMS),
    level_field(
        "la", translatable("Downwind level"), translatable("lw + dc - adiv - aatm - agr - abar - amisc + refl.")
    ),
    CMET,
    level_field(
        "level",
        translatable("Long-term level"),
        translatable("la - cmet, while the source runs. With the time correction and the surcharges it gives lr."),
    ),
    *PARTIAL_RATING_FIELDS,
    RECEIVER_NUMBER,
    SOURCE_NUMBER,
)


def propagation_columns(partials: Partials) -> dict[str, Floats]:
    """The (S, R) numbers of `propagation_fields`, with la, cmet and level, in hundredths that add up."""
    terms = {term.name: (term.sign, value) for term, value in partials.terms.items()}
    terms |= {"refl": (1, partials.reflections), "cmet": (-1, partials.cmet)}
    columns, level = adding_up(partials.power, terms)
    return columns | {
        "lw": adding_up(partials.power, {})[1],
        "lw_unit": partials.power - 10 * np.log10(partials.size),
        "size": partials.size,
        "distance": partials.distance,
        "la": level + columns["cmet"],
        "level": level,
    }


def partial_rows(
    partials: Partials,
    sources: Sequence[Record],
    receivers: Sequence[Record],
    assessment: Assessment,
    parts: Sequence[Source],
) -> Iterator[Row]:
    """The rows of partial levels, by receiver, and there by the sources' rank by day, then at night.

    `parts` are the scene's sources, of which several may have one record.
    """
    columns = propagation_columns(partials)
    for r, receiver in enumerate(receivers):
        ranked = assessment.ranked_sources(r)
        rows = [
            {
                "receiver": receiver.name,
                "rec_id": receiver.feature.id(),
                "source": parts[s].name,
                "src_id": source.feature.id(),
                "type": _TYPES[source.table.schema.geometry],
                **{name: column[s, r] for name, column in columns.items()},
                **assessment.partial_values(s, r),
            }
            for s, source in enumerate(sources)
        ]
        yield from (Row(rows[s]) for s in dict.fromkeys([*ranked, *range(len(rows))]))
