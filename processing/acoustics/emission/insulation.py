"""The weighted sound insulation of building elements (Umweltinformation Lärm, UBA-94-097, 6.2 and 7.3)."""

from __future__ import annotations

import math
from collections.abc import Sequence

from .catalogue import Catalogue, Entry

MASS_RANGE = (100.0, 700.0)  # kg/m², in which the mass law holds
Parts = Sequence[tuple[float, float]]  # each an area in m² and its R_w


def mass_law(mass: float) -> float:
    """R_w = 32.4 lg m' − 26 of a single solid leaf (6.2.1)."""
    return 32.4 * math.log10(mass) - 26


def composite(parts: Parts) -> float:
    """R = −10 lg(Σ S·10^(−R/10) / Σ S) of parts side by side (6.2.4)."""
    return 10 * math.log10(sum(area for area, _ in parts) / _transmitting_area(parts))


def needed_insulation(required: float, area: float, others: Parts) -> float | None:
    """The R_w that a part of `area` needs for the whole to reach `required`; None if the others alone miss it."""
    allowed = (area + sum(each for each, _ in others)) * 10 ** (-0.1 * required) - _transmitting_area(others)
    return max(0.0, 10 * math.log10(area / allowed)) if allowed > 0 else None


def windows_reaching(r_w: float, elements: Catalogue) -> list[Entry]:
    """The types of window with the lowest rating that is at least `r_w`."""
    enough = [each for each in elements if each.text("kind") == "window" and each.number("r_w") >= round(r_w, 2)]
    return [each for each in enough if each.number("r_w") == min(other.number("r_w") for other in enough)]


def _transmitting_area(parts: Parts) -> float:
    return sum(area * 10 ** (-0.1 * r) for area, r in parts)
