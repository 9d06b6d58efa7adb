"""What a print map shows, and on which paper."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

from qgis.core import QgsCoordinateReferenceSystem, QgsMapLayer, QgsRectangle

A4, A3 = (210.0, 297.0), (297.0, 420.0)
_SCALES = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 10)
_LARGEST_SCALE = 100


class Labels(IntEnum):
    """How a layer's labels are placed. The lower kinds choose their places first."""

    SECTORS = 0
    PLOTS = 1
    REFERENCE = 2
    RECEIVERS = 3
    STOREYS = 4
    SCREENS = 5
    SOURCES = 6
    OWN = 7  # by QGIS, in the room that is left


@dataclass(frozen=True)
class SheetTable:
    """A table that is printed beside the map."""

    title: str
    head: Sequence[str]
    rows: Sequence[Sequence[str]]
    note: str = ""
    text_columns: int = 1  # the others hold figures


@dataclass(frozen=True)
class SheetLayer:
    """A layer of the map, with its part in the legend and its labels."""

    layer: QgsMapLayer
    in_legend: bool = True
    is_scale: bool = False  # the legend shows its name and every class, used or not
    labels: Labels = Labels.OWN
    is_titled: bool = False  # the legend shows its name over the classes that are used


@dataclass(frozen=True)
class Sheet:
    """One print map: its titles, layers, extent, paper and tables."""

    title: str
    subtitle: str
    facts: Sequence[tuple[str, str]]  # for the title block
    layers: Sequence[SheetLayer]  # the topmost first
    crs: QgsCoordinateReferenceSystem  # in true metres
    extent: QgsRectangle
    paper: tuple[float, float] = A4  # upright, in millimetres
    landscape: bool = True
    scale: float = 0.0  # 0 takes the largest usual scale that shows the whole extent
    tables: Sequence[SheetTable] = ()
    is_contingent_plan: bool = False
    margin: float = 0.0  # millimetres that this scale leaves free around the extent

    @property
    def size(self) -> tuple[float, float]:
        return self.paper[::-1] if self.landscape else self.paper


def fitting_scale(extent: QgsRectangle, width: float, height: float) -> float:
    """The denominator of the largest usual scale at which `extent` fits a map of that many millimetres."""
    needed = max(1000 * extent.width() / width, 1000 * extent.height() / height, _LARGEST_SCALE)
    return round_up(needed, _SCALES)


def round_up(value: float, steps: Sequence[float] = (1, 2, 2.5, 5, 10)) -> float:
    """The next of `steps` times a power of ten."""
    power = 10.0 ** math.floor(math.log10(value))
    return next(step * power for step in steps if step * power >= value * (1 - 1e-9))
