"""Numbers as text, with the decimal sign of the user's language."""

from __future__ import annotations

import math
from decimal import ROUND_HALF_UP, Decimal

from .messages import tr

ABSENT = "–"


def decimal_sign() -> str:
    """The decimal point or comma.

    It comes from the translation, not from the system, so that numbers always match the words around them.
    """
    return "," if tr("Decimal sign of this language: .").endswith(",") else "."


def axis_ticks(low: float, high: float, most: float) -> list[float]:
    """Return about `most` round numbers from `low` to `high`, at least 0.1 apart."""
    rough = max((high - low) / max(most, 1), 0.1)
    unit = 10 ** math.floor(math.log10(rough))
    step = next(unit * factor for factor in (1, 2, 5, 10) if unit * factor >= rough)
    return [step * number for number in range(math.ceil(low / step), math.floor(high / step) + 1)]


def format_number(value: float | None, decimals: int = 1, *, trim: bool = False, signed: bool = False) -> str:
    """A number as text, rounded half away from zero (DIN 1333); a dash for None, NaN and infinity.

    `trim` drops trailing zeros, and `signed` puts a plus before a positive number.
    """
    if value is None or not math.isfinite(value):
        return ABSENT
    # The detour over nine places makes 1.15, which is stored as 1.1499…, round as it is written.
    rounded = Decimal(f"{value:.9f}")
    if abs(value) < 1e15:
        rounded = rounded.quantize(Decimal(1).scaleb(-decimals), ROUND_HALF_UP)
    text = f"{abs(rounded):.{decimals}f}"
    if trim and decimals:
        text = text.rstrip("0").rstrip(".")
    sign = "-" if rounded < 0 else "+" if signed and rounded > 0 else ""
    return sign + text.replace(".", decimal_sign())
