"""The quality of the forecast at each receiver, as fields."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import Any

import numpy as np

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import translatable
from ...acoustics.planning.uncertainty import uncertainty
from ...acoustics.rating.assessment import Assessment
from ...acoustics.rating.options import PERIODS
from ..records import Record
from ..schema import Field, Kind, as_text

_NAMED, _MOST_OF_IT = 3, 0.8
_DEVIATION = translatable("Of the rating level, from the sources' sigma and that of the propagation.")
_UPPER = translatable("The rating level stays below it with a probability of 90 %.")
_CAUSES = translatable("The sources with the largest shares of the variance.")
UNCERTAINTY_FIELDS = (
    Field("sd_day", translatable("Standard deviation by day"), help=_DEVIATION, unit="dB"),
    Field("sd_night", translatable("Standard deviation at night"), help=_DEVIATION, unit="dB"),
    Field("up_day", translatable("Upper 90 % level by day"), help=_UPPER, unit="dB(A)"),
    Field("up_night", translatable("Upper 90 % level at night"), help=_UPPER, unit="dB(A)"),
    Field("why_day", translatable("Main causes of the deviation by day"), Kind.TEXT, _CAUSES),
    Field("why_night", translatable("Main causes of the deviation at night"), Kind.TEXT, _CAUSES),
)


def uncertainty_values(
    assessment: Assessment, sources: Sequence[Record], propagation_sigma: float
) -> list[dict[str, Any]]:
    """Return each receiver's values. They are empty if no standard deviation is given at all."""
    values: list[dict[str, Any]] = [{} for _ in assessment.facts]
    if not propagation_sigma and all(record["sigma"] is None for record in sources):
        return values
    sigma, origins = np.array([record["sigma"] or 0.0 for record in sources]), list(map(_origin, sources))
    for period, levels in zip(PERIODS, assessment.periods):
        found = uncertainty(levels.partial, sigma, propagation_sigma, origins)
        names = [as_text(sources[first].foreign("hall") or sources[first].name) for first in found.first]
        for own, deviation, upper, shares in zip(values, found.deviation, found.upper_level, found.shares.T):
            own |= {f"sd_{period}": deviation, f"up_{period}": upper, f"why_{period}": _causes(shares, names)}
    return values


def _origin(record: Record) -> Hashable:
    """What shares one error: a feature, or all the sources that were made from one hall or activity."""
    if hall := record.foreign("hall"):
        return "hall", hall
    is_derived = record.foreign("origin") and record["name"]
    return id(record.table), record["name"] if is_derived else record.feature.id()


def _causes(shares: Any, names: Sequence[str]) -> str | None:
    named, covered = [], 0.0
    for number in np.argsort(-shares, kind="stable")[:_NAMED]:
        if shares[number] > 0 and covered < _MOST_OF_IT:
            named.append(f"{names[number]} ({format_number(100 * shares[number], 0)} %)")
            covered += shares[number]
    return "; ".join(named) or None
