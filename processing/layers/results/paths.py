"""The layer of paths: each as a line in space with its terms per band."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np
from qgis.core import QgsGeometry, QgsLineString

from ...acoustics.bands import A_WEIGHTING, BAND_500, FREQUENCIES, level_sum
from ...acoustics.common.arrays import Floats
from ...acoustics.common.feedback import NO_FEEDBACK, Feedback
from ...acoustics.common.messages import translatable
from ...acoustics.methods import iso9613
from ...acoustics.results import Paths, Term, TermKind
from ..records import Record
from ..schema import Field, Kind
from ..sinks import Row
from .protocol_fields import CMET, RECEIVER_NUMBER, SOURCE, SOURCE_NUMBER, adding_up, term_fields
from .rating_fields import RECEIVER, level_field

PATH_KINDS = {
    "direct": translatable("Direct"),
    "top": translatable("Over the top"),
    "left": translatable("Round the left"),
    "right": translatable("Round the right"),
    "reflection": translatable("Reflected"),
}
_POWER = Field(
    "lw", translatable("Sound power"), help=translatable("Of the part of the source that it starts from."), unit="dB"
)
_LOSS = Field("loss", translatable("Loss at the reflectors"), unit="dB")
_LEVEL = Field(
    "l",
    translatable("Octave level"),
    help=translatable("The power with all terms and the loss. Empty where the path carries nothing."),
    unit="dB",
)
_COMMON = (
    RECEIVER,
    SOURCE,
    Field("kind", translatable("Kind of path"), Kind.TEXT, translatable("Seen from the source."), choices=PATH_KINDS),
    Field("order", translatable("Number of reflections"), Kind.INTEGER),
    level_field("la", translatable("Downwind level"), translatable("The paths of a receiver add up to its la.")),
    Field("share", translatable("Share"), help=translatable("Of the receiver's downwind level."), unit="%", decimals=3),
    Field(
        "distance",
        translatable("Distance"),
        help=translatable("That of the divergence and the air absorption."),
        unit="m",
    ),
    Field(
        "z",
        translatable("Path difference z"),
        help=translatable("Negative where the sight line clears the edge."),
        unit="m",
        decimals=4,
    ),
)


def path_fields(terms: Iterable[Term]) -> list[Field]:
    """The fields for paths with the terms of one method or several."""
    terms = list(terms)
    by_band = [term for term in terms if term.by_band and term.kind != TermKind.DIVERGENCE]
    single = term_fields(term for term in terms if term not in by_band)
    if not all(term.by_band for term in terms):
        single = [_POWER, *single, _LOSS]
    bands = [_POWER, *term_fields(by_band), _LOSS, _LEVEL] if by_band else []
    octaves = (
        replace(each, name=f"{each.name}{band}", unit=f"dB, {band} Hz") for each in bands for band in FREQUENCIES
    )
    return [*_COMMON, *single, CMET, *octaves, RECEIVER_NUMBER, SOURCE_NUMBER]


PATH_FIELDS = path_fields(iso9613.TERMS)


def _term_columns(paths: Paths) -> dict[str, Floats]:
    """The power, terms and level of each path by their field names, in hundredths that add up."""
    terms = {term.name: (term.sign, value) for term, value in paths.terms.items()} | {"loss": (-1, paths.loss)}
    if not all(term.by_band for term in paths.terms):
        power = paths.power + A_WEIGHTING
        columns = adding_up(power, terms)[0] | {"lw": adding_up(power, {})[1]}
        return {name: values[:, BAND_500] for name, values in columns.items()}
    # The divergence has one column for all bands, so it is rounded alone; the air's term takes the rest.
    spreading, air = (next(t.name for t in paths.terms if t.kind == k) for k in (TermKind.DIVERGENCE, TermKind.AIR))
    exact = terms.pop(spreading)[1]
    divergence = np.round(exact[:, :1], 2)
    terms[air] = (-1, terms[air][1] + exact - divergence)
    bands, level = adding_up(paths.power, terms)
    bands |= {"lw": adding_up(paths.power, {})[1], "l": level - divergence}
    carried = {name: np.where(np.isfinite(paths.level), values, np.nan) for name, values in bands.items()}
    octaves = {f"{name}{band}": column for name in bands for band, column in zip(FREQUENCIES, carried[name].T)}
    return {spreading: divergence[:, 0], **octaves}


def path_rows(
    paths: Paths, sources: Sequence[Record], receivers: Sequence[Record], feedback: Feedback = NO_FEEDBACK
) -> Iterator[Row]:
    """A row for each path, with `path_fields`."""
    columns = _term_columns(paths)
    names, table = list(columns), np.column_stack(list(columns.values()))
    la = level_sum(paths.level + A_WEIGHTING, axis=1)
    energy = 10 ** (la / 10)
    share = 100 * energy / np.bincount(paths.receiver, energy)[paths.receiver]
    for path, vertices in enumerate(paths.vertices):
        feedback.report(path / len(la))
        source, receiver = sources[paths.source[path]], receivers[paths.receiver[path]]
        values = {
            "receiver": receiver.name,
            "rec_id": receiver.feature.id(),
            "source": source.name,
            "src_id": source.feature.id(),
            "kind": paths.kind[path],
            "order": paths.order[path],
            "la": la[path],
            "share": share[path],
            "distance": paths.distance[path],
            "z": paths.path_difference[path],
            "cmet": paths.cmet[path],
            **dict(zip(names, table[path].tolist())),
        }
        yield Row(values, QgsGeometry(QgsLineString(*vertices.T.tolist())))
