"""The fields of the levels at receivers, and of the parts of sources."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...acoustics.bands import FREQUENCIES, a_level
from ...acoustics.common.arrays import Floats
from ...acoustics.common.messages import translatable
from ...acoustics.results import Part
from ...acoustics.scene import Source
from ..schema import Field, Kind
from .rating_fields import RATING_FIELDS, RECEIVER, level_field

_OCTAVE_HELP = translatable("Downwind and unweighted. Empty if a source has no spectrum.")
_OCTAVE_LABELS = (
    translatable("Level at 63 Hz"),
    translatable("Level at 125 Hz"),
    translatable("Level at 250 Hz"),
    translatable("Level at 500 Hz"),
    translatable("Level at 1 kHz"),
    translatable("Level at 2 kHz"),
    translatable("Level at 4 kHz"),
    translatable("Level at 8 kHz"),
)
OCTAVE_FIELDS = tuple(
    Field(f"l{frequency}", label, help=_OCTAVE_HELP, unit="dB") for frequency, label in zip(FREQUENCIES, _OCTAVE_LABELS)
)
LEVEL_FIELDS = (
    level_field(
        "la", translatable("Downwind level"), translatable("With every source running, without surcharges and Cmet.")
    ),
    *RATING_FIELDS,
    *OCTAVE_FIELDS,
    Field("ground_z", translatable("Elevation of the ground"), unit="m"),
)

PART_FIELDS = (
    Field("source", translatable("Source"), Kind.TEXT),
    RECEIVER,
    Field("share", translatable("Share of the source's power"), help=translatable("They add up to 1."), decimals=None),
    level_field("lw", translatable("Sound power of the part")),
    Field("size", translatable("Length or area"), help=translatable("In m or m²; empty for a point source.")),
    Field("distance", translatable("Distance to the receiver"), unit="m"),
)


def part_values(parts: Sequence[Part], sources: Sequence[Source], receiver: str, point: Floats) -> Iterator[dict]:
    """The values of `PART_FIELDS` for each part."""
    for part in parts:
        source = sources[part.source]
        yield {
            "source": source.name,
            "receiver": receiver,
            "share": part.share,
            "lw": a_level(source.power) + 10 * np.log10(part.share),
            "size": part.geometry.area or part.geometry.length or None,
            "distance": np.linalg.norm(point - part.centre),
        }
