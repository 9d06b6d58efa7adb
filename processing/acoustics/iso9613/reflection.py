"""Which bands a surface reflects, and how strongly."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Floats
from ..settings import Edition, ReflectorRule

_LEAST_COEFFICIENT_1996 = 0.2


def reflection_coefficient(absorption: Floats, edition: Edition) -> Floats:
    """ρ = 1 - α (ISO 9613-2:1996, eq. 20). That edition counts no reflection up to ρ = 0.2 (7.5)."""
    rho = 1 - absorption
    return rho * (rho > _LEAST_COEFFICIENT_1996 + 1e-9) if edition == Edition.ISO_1996 else rho


def longest_wavelength(
    width: Floats, height: Floats, cos_plan: Floats, slope: Floats, dso: Floats, dor: Floats, rule: ReflectorRule
) -> Floats:
    """The wavelength from which a surface is too small (ISO 9613-2:2024, eq. 26 and 27; or 1996, eq. 19).

    `cos_plan` is the cosine of the angle of incidence in plan, and `slope` the ray's rise per metre in plan.
    """
    if rule == ReflectorRule.LITERAL_1996:
        size = np.minimum(width, height) * cos_plan / np.sqrt(1 + slope * slope)
    else:
        size = np.minimum(width * cos_plan, height * cos_plan / np.sqrt(cos_plan * cos_plan + slope * slope))
    return size * size * (dso + dor) / (2 * dso * dor)
