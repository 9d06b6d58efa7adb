"""Columns that several of the report's tables share."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...acoustics.common.messages import tr
from ...acoustics.rating.options import PERIODS
from ...acoustics.rating.rules.periods import PERIOD_TITLES
from ..document.model import Column


def level(title: str, symbol: str, unit: str = "dB(A)", decimals: int = 1, *, trim: bool = False) -> Column:
    return Column(title, symbol, unit, decimals, trim=trim)


def term(title: str, symbol: str) -> Column:
    return level(title, symbol, "dB")


def by_period(
    title: str,
    symbol: str,
    unit: str = "dB(A)",
    decimals: int = 1,
    *,
    trim: bool = False,
    periods: Sequence[str] = PERIODS,
) -> list[Column]:
    return [Column(title, symbol, unit, decimals, tr(PERIOD_TITLES[period]), trim) for period in periods]


def rated(title: str, symbol: str, periods: Sequence[str] = PERIODS) -> list[Column]:
    return [replace(column, is_rated=True) for column in by_period(title, symbol, periods=periods)]


def of_periods(title: str, periods: Sequence[str]) -> str:
    """The title of a table, which names the periods unless they are day and night."""
    return title if "day" in periods else f"{title} ({', '.join(tr(PERIOD_TITLES[period]) for period in periods)})"


def sheet(title: str, periods: Sequence[str]) -> str:
    return title if "day" in periods else f"{title} 2"


def position() -> list[Column]:
    return [Column(tr("Easting"), unit="m", decimals=1), Column(tr("Northing"), unit="m", decimals=1)]


def source() -> list[Column]:
    return [Column(tr("No.")), Column(tr("Source"))]


def receiver() -> Column:
    return Column(tr("Receiver"))


def height() -> Column:
    return level(tr("Height above ground"), "h", "m")


def power() -> Column:
    return level(tr("Sound power level while running"), "L_WA")


def surcharges() -> list[Column]:
    return [term(tr("Surcharge for tones and information"), "K_T"), term(tr("Surcharge for impulses"), "K_I")]
