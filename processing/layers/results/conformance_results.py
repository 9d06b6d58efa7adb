"""How the levels of a test case compare with those expected."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...acoustics.bands import FREQUENCIES
from ...acoustics.common.messages import tr, translatable
from ...acoustics.settings import Edition
from ..schema import Field, Kind
from ..sinks import Row
from .conformance_cases import PLACEMENTS, TITLES
from .rating_fields import level_field

TOLERANCE = 0.05  # dB, in each band and in total (ISO/TR 17534-3:2015)
YEARS = {Edition.ISO_1996: 1996, Edition.ISO_2024: 2024}
OUTCOMES = {"ok": translatable("Within the tolerance"), "failed": translatable("Failed")}

_DEVIATIONS = (
    *(Field(f"dev{band}", translatable("Deviation"), unit=f"dB, {band} Hz") for band in FREQUENCIES),
    Field("dev_total", translatable("Deviation of the total"), unit="dB"),
)
CONFORMANCE_FIELDS = (
    Field("case", translatable("Test case"), Kind.TEXT),
    Field("title", translatable("Title"), Kind.TEXT),
    Field("edition", translatable("Edition of ISO 9613-2"), Kind.INTEGER),
    Field("placement", translatable("Placement"), Kind.TEXT, choices={key: p.title for key, p in PLACEMENTS.items()}),
    level_field("expected", translatable("Expected level")),
    level_field("la", translatable("Calculated level")),
    *_DEVIATIONS,
    Field("largest", translatable("Largest deviation"), help=translatable("Without its sign."), unit="dB"),
    Field("verdict", translatable("Verdict"), Kind.TEXT, choices=OUTCOMES),
)


@dataclass(frozen=True)
class Comparison:
    """The expected and the calculated levels of one run.

    Levels are the A-weighted octaves, then their total. A level that could not be calculated is NaN.
    """

    case: str
    edition: Edition
    placement: str
    expected: Sequence[float]
    calculated: Sequence[float]

    @property
    def deviations(self) -> list[float]:
        return [round(ours - theirs, 2) + 0.0 for ours, theirs in zip(self.calculated, self.expected)]

    @property
    def largest(self) -> float:
        return float(np.abs(self.deviations).max())

    @property
    def verdict(self) -> str:
        return "ok" if self.largest <= TOLERANCE else "failed"

    def row(self) -> Row:
        values = {
            "case": self.case,
            "title": tr(TITLES[self.case]),
            "edition": YEARS[self.edition],
            "placement": self.placement,
            "expected": self.expected[-1],
            "la": self.calculated[-1],
            "largest": self.largest,
            "verdict": self.verdict,
        }
        return Row({**values, **{field.name: value for field, value in zip(_DEVIATIONS, self.deviations)}})
