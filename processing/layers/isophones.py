"""The rows of the isophone layers."""

from __future__ import annotations

from collections.abc import Sequence

from ..acoustics.common.feedback import Feedback
from ..acoustics.common.messages import translatable
from .rasters.contours import cell_bands, level_bands, level_lines
from .rasters.reader import EXCESS, LevelGrid
from .schema import Field, Kind
from .sinks import Row
from .styles.level_maps import map_class

BAND_FIELDS = (
    Field("from_db", translatable("Over this level"), unit="dB"),
    Field("to_db", translatable("Up to this level"), unit="dB"),
    Field("label", translatable("Class"), Kind.TEXT),
    Field("colour", translatable("Colour"), Kind.TEXT),
    Field("area_m2", translatable("Area"), unit="m²"),
)
LINE_FIELDS = (Field("level", translatable("Level"), unit="dB"),)


def band_rows(grid: LevelGrid, limits: Sequence[float], feedback: Feedback) -> list[Row]:
    """The isophone bands as rows.

    Of the grid's first band. An excess jumps at the borders of zones, so it is not interpolated.
    """
    trace = cell_bands if grid.quantity == EXCESS else level_bands
    return [
        Row(
            {
                "from_db": band.lower,
                "to_db": band.upper,
                "area_m2": band.area.area(),
                **map_class(grid.quantity, band.lower, band.upper)._asdict(),
            },
            band.area,
        )
        for band in trace(grid.values[0], grid.transform, limits, feedback)
    ]


def line_rows(grid: LevelGrid, limits: Sequence[float], feedback: Feedback) -> list[Row]:
    lines = [] if grid.quantity == EXCESS else level_lines(grid.values[0], grid.transform, limits, feedback)
    return [Row({"level": level}, line) for level, line in lines]
