"""The layer of paths: each as a line in space with its terms per band."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from qgis.core import QgsGeometry, QgsLineString

from ...acoustics.bands import A_WEIGHTING, FREQUENCIES, level_sum
from ...acoustics.common.feedback import NO_FEEDBACK, Feedback
from ...acoustics.common.messages import translatable
from ...acoustics.results import Paths
from ..records import Record
from ..schema import Field, Kind
from ..sinks import Row
from .protocol_fields import AATM, ABAR, ADIV, AGR, AMISC, CMET, DC, RECEIVER_NUMBER, SOURCE, SOURCE_NUMBER, adding_up
from .rating_fields import RECEIVER, level_field

PATH_KINDS = {
    "direct": translatable("Direct"),
    "top": translatable("Over the top"),
    "left": translatable("Round the left"),
    "right": translatable("Round the right"),
    "reflection": translatable("Reflected"),
}
_PER_BAND = (
    Field(
        "lw",
        translatable("Octave power"),
        help=translatable("Of the part of the source that it starts from."),
        unit="dB",
    ),
    DC,
    AATM,
    AGR,
    ABAR,
    AMISC,
    Field("loss", translatable("Loss at the reflectors"), unit="dB"),
    Field(
        "l",
        translatable("Octave level"),
        help=translatable("lw + dc - adiv - aatm - agr - abar - amisc - loss. Empty where the path carries nothing."),
        unit="dB",
    ),
)
PATH_FIELDS = (
    RECEIVER,
    SOURCE,
    Field("kind", translatable("Kind of path"), Kind.TEXT, translatable("Seen from the source."), choices=PATH_KINDS),
    Field("order", translatable("Number of reflections"), Kind.INTEGER),
    level_field("la", translatable("Downwind level"), translatable("The paths of a receiver add up to its la.")),
    Field("share", translatable("Share"), help=translatable("Of the receiver's downwind level."), unit="%", decimals=3),
    Field("distance", translatable("Distance"), help=translatable("The d of Adiv and Aatm."), unit="m"),
    Field(
        "z",
        translatable("Path difference z"),
        help=translatable("Negative where the sight line clears the edge."),
        unit="m",
        decimals=4,
    ),
    ADIV,
    CMET,
    *(replace(field, name=f"{field.name}{band}", unit=f"dB, {band} Hz") for field in _PER_BAND for band in FREQUENCIES),
    RECEIVER_NUMBER,
    SOURCE_NUMBER,
)


def path_rows(
    paths: Paths, sources: Sequence[Record], receivers: Sequence[Record], feedback: Feedback = NO_FEEDBACK
) -> Iterator[Row]:
    # Adiv has one column for all bands, so it is rounded alone; the other terms share out the rest.
    adiv = np.round(paths.adiv[:, :1], 2)
    terms = {name: (-1, getattr(paths, name)) for name in ("agr", "abar", "amisc", "loss")}
    terms = {"dc": (1, paths.dc), "aatm": (-1, paths.aatm + paths.adiv - adiv), **terms}
    bands, level = adding_up(paths.power, terms)
    bands |= {"lw": adding_up(paths.power, {})[1], "l": level - adiv}
    names = [f"{name}{band}" for name in bands for band in FREQUENCIES]
    table = np.hstack([np.where(np.isfinite(paths.level), values, np.nan) for values in bands.values()])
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
            "adiv": adiv[path, 0],
            "cmet": paths.cmet[path],
            **dict(zip(names, table[path].tolist())),
        }
        yield Row(values, QgsGeometry(QgsLineString(*vertices.T.tolist())))
