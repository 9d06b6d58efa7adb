"""Isophone bands and lines from a noise map."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterRasterLayer, QgsProcessingParameterString

from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.common.parsing import parse_number
from ...layers.isophones import BAND_FIELDS, LINE_FIELDS, band_rows, line_rows
from ...layers.schema import Geometry
from ...layers.styles.level_maps import style_bands, style_level_lines, usual_limits
from ..base import Group, NoiseAlgorithm
from ..parameters.maps import add_band, given_grid
from ..run import Run


class Isophones(NoiseAlgorithm):
    """The algorithm “Isophones”."""

    ID = "isophones"
    TITLE = translatable("Isophones")
    GROUP = Group.RESULTS
    TAGS = translatable("contours, bands, lines, noise map")
    HELP = translatable(
        "Turns a noise map into coloured bands and labelled lines of equal level. By default the bands are the 5 dB "
        "classes from 35 to 80 dB(A); a map of differences has classes of its own.\n\n"
        "A band holds the levels over its lower limit and up to its upper one. Levels are interpolated between the "
        "cell centres. Cells without a level, such as those inside buildings, belong to no band."
    )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.add(QgsProcessingParameterRasterLayer("GRID", tr("Noise map")))
        add_band(self, tr("Left empty, it is the day's band, or else the first."))
        self.add_number(
            "INTERVAL",
            tr("Interval [dB]"),
            None,
            0.5,
            20,
            tr("Limits at every multiple, in place of the usual classes."),
        )
        self.add(
            QgsProcessingParameterString("LEVELS", tr("Only these levels [dB]"), optional=True),
            tr("Separated by semicolons, such as 55; 60."),
        )
        self.add_sink("OUTPUT_BANDS", tr("Isophone bands"), Geometry.POLYGON)
        self.add_sink("OUTPUT_LINES", tr("Isophone lines"), Geometry.LINE)

    def calculate(self, run: Run) -> None:
        grid = given_grid(run, "GRID").only(run.text("BAND"))
        levels = grid.values[np.isfinite(grid.values)]
        if not levels.size:
            raise InputError(tr("This band of “{layer}” holds no level. Choose another.").format(layer=grid.name))
        limits = _limits(run, float(levels.min()), float(levels.max())) or usual_limits(grid.quantity)
        bands, lines = band_rows(grid, limits, run.progress(0, 60)), line_rows(grid, limits, run.progress(60, 95))
        run.outputs.write("OUTPUT_BANDS", BAND_FIELDS, bands, Geometry.POLYGON, style=style_bands)
        run.outputs.write("OUTPUT_LINES", LINE_FIELDS, lines, Geometry.LINE, style=style_level_lines)


def _limits(run: Run, lowest: float, highest: float) -> list[float]:
    interval, listed = run.optional_number("INTERVAL"), run.text("LEVELS")
    if interval and listed:
        raise InputError(tr("Give either an interval or a list of levels, not both."))
    if interval:
        return (interval * np.arange(np.floor(lowest / interval), np.ceil(highest / interval) + 1)).round(2).tolist()
    try:
        return sorted({parse_number(text, "dB") for text in listed.split(";") if text.strip()})
    except InputError:
        message = tr("The levels “{levels}” cannot be read. Separate numbers by semicolons, such as 55; 60.")
        raise InputError(message.format(levels=listed)) from None
