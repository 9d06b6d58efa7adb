"""One marker for each façade point."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsProcessingParameterField

from ...acoustics.common.messages import tr, translatable
from ...layers.results.facade_markers import FACADE_POINTS, MARKER_FIELDS, marker_rows, usual_level
from ...layers.schema import Geometry
from ...layers.styles.facades.markers import style_markers
from ..base import Group, NoiseAlgorithm
from ..parameters.facades import add_storeys, marker_options
from ..run import Run


class FacadeMap(NoiseAlgorithm):
    """The algorithm “Façade level map”."""

    ID = "facademap"
    TITLE = translatable("Façade level map")
    GROUP = Group.RESULTS
    TAGS = translatable("façade, building noise map, storey, markers, DIN 4109")
    HELP = translatable(
        "Makes one marker for each façade point, in the colour of its level and with its whole decibels inside. It "
        "shows the loudest storey or the one that you choose. A ring marks an exceeded limit in that period.\n\n"
        "The input is receivers at façades with the levels of plants, of traffic or of DIN 4109. Points can get a "
        "small table of their storeys, in which a star marks an exceeded limit. “Print map” draws the same on a sheet."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_layer("INPUT", FACADE_POINTS)
        self.add(
            QgsProcessingParameterField("LEVEL", tr("Field with the level"), None, "INPUT", optional=True),
            tr("Such as lr_day, lr_night or outer_day. Left empty, it is outer_bed, or else lr_day."),
        )
        add_storeys(self)
        self.add_sink("OUTPUT", tr("Façade levels"), Geometry.POINT)

    def calculate(self, run: Run) -> None:
        points = run.read("INPUT")
        options = marker_options(run, run.text("LEVEL") or usual_level(points))
        run.check()
        style = partial(style_markers, level=options.level)
        run.outputs.write("OUTPUT", MARKER_FIELDS, marker_rows(points, options), Geometry.POINT, style=style)
