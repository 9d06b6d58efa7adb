"""The quality of a forecast, by the usual propagation of independent errors."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass

import numpy as np

from ..bands import to_level
from ..common.arrays import Floats

QUANTILE_90 = 1.2816  # of the normal distribution, one-sided


@dataclass(frozen=True, eq=False)
class Uncertainty:
    """The spread of the rating levels of R receivers in one period. All is NaN where nothing is heard."""

    deviation: Floats  # (R,), dB
    upper_level: Floats  # (R,): the level that is not exceeded with a probability of 90 %
    first: list[int]  # the first source of each of N independent errors
    shares: Floats  # (N, R), of the variance


def uncertainty(partial: Floats, sigma: Floats, propagation_sigma: float, origins: Sequence[Hashable]) -> Uncertainty:
    """Return √Σ(σᵢ Eᵢ)² / ΣEᵢ from the (S, R) rated energies, with σᵢ² the sum of the two squares.

    Sources of one origin, such as the parts of a hall, err together and make one term of the sum.
    """
    first: dict[Hashable, int] = {}
    for number, origin in enumerate(origins):
        first.setdefault(origin, number)
    row = {origin: number for number, origin in enumerate(first)}
    errors, total = np.zeros((len(first), partial.shape[1])), partial.sum(axis=0)
    np.add.at(errors, [row[origin] for origin in origins], np.hypot(sigma, propagation_sigma)[:, None] * partial)
    with np.errstate(invalid="ignore", divide="ignore"):
        squares = (errors / total) ** 2
        variance = squares.sum(axis=0)
        deviation = np.sqrt(variance)
        return Uncertainty(deviation, to_level(total) + QUANTILE_90 * deviation, [*first.values()], squares / variance)
