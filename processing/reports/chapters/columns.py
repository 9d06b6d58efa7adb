"""Columns that several of the report's tables share."""

from __future__ import annotations

from dataclasses import replace

from ...acoustics.common.messages import tr
from ..document.model import Column


def level(title: str, symbol: str, unit: str = "dB(A)", decimals: int = 1, *, trim: bool = False) -> Column:
    return Column(title, symbol, unit, decimals, trim=trim)


def term(title: str, symbol: str) -> Column:
    return level(title, symbol, "dB")


def by_period(title: str, symbol: str, unit: str = "dB(A)", decimals: int = 1, *, trim: bool = False) -> list[Column]:
    return [Column(title, symbol, unit, decimals, period, trim) for period in (tr("day"), tr("night"))]


def rated(title: str, symbol: str) -> list[Column]:
    return [replace(column, is_rated=True) for column in by_period(title, symbol)]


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
