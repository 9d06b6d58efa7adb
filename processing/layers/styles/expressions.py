"""Pieces of QGIS expressions for labels."""

from __future__ import annotations

from ...acoustics.formatting import ABSENT, decimal_sign


def number_expression(value: str, decimals: int = 1, *, trim: bool = False) -> str:
    """The counterpart of `format_number`: an expression for the text of the numeric expression `value`."""
    # to_string would write large numbers with an exponent, and format_number alone follows the system's locale.
    text = f"replace(format_number(round({value}, {decimals}) + 0, {decimals}, 'en'), ',', '')"
    if trim and decimals:
        text = f"regexp_replace({text}, '[.]?0*$', '')"
    return f"if(({value}) is null, '{ABSENT}', replace({text}, '.', '{decimal_sign()}'))"


def rated_expression(value: str) -> str:
    """For a rating level in hundredths. 55.47 meets a limit of 55, and must not read 55.5."""
    misleads = f"round(100 * {value}) % 100 >= 45 and round(100 * {value}) % 100 < 50"
    return f"if({misleads}, {number_expression(value, 2)}, {number_expression(value)})"
