"""The noise of public roads and railways in a vertical section."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsRectangle

from ...acoustics.common.messages import tr, translatable
from ...acoustics.propagation import Propagator
from ...acoustics.rating.options import PERIODS
from ...acoustics.results import PeriodWeights
from ...layers.results.rating_fields import RATING_FIELDS
from ...layers.traffic.sources import RAIL, ROAD
from ..base import Group
from ..parameters.traffic import add_traffic_scene, read_traffic
from ..propagation._vertical_map import Sound, VerticalMapAlgorithm
from ..run import Run

_METHODS = {ROAD: "RLS-19", RAIL: "Schall 03"}


class TrafficVerticalMap(VerticalMapAlgorithm):
    """The algorithm “Vertical traffic noise map”."""

    ID = "trafficverticalmap"
    TITLE = translatable("Vertical traffic noise map")
    GROUP = Group.TRAFFIC
    TAGS = translatable("section, profile, vertical grid, storeys, shadow, wall, berm")
    HELP = translatable(
        "Calculates the rating levels of roads and railways in the vertical section along a line, and draws them with "
        "the terrain, the buildings and the walls on an A4 sheet. It shows which storeys a wall or a berm protects.\n\n"
        "Next to a façade the map includes that façade's own reflection, so use receivers to decide on limits."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_lines()
        add_traffic_scene(self)
        self.add_section_parameters()

    def read_sound(self, run: Run, area: QgsRectangle) -> Sound:
        traffic = read_traffic(run, area=area)
        scenes, fields = traffic.scenes(), {field.name: field for field in RATING_FIELDS}
        day, night = (period not in traffic.unknown_periods() for period in PERIODS)
        if not (day and night):
            run.findings.warn(tr("A period for which a road has no traffic figure is left out of the map."))
        parts = [
            (
                Propagator(each.scene, each.settings, run.cancellation),
                PeriodWeights(each.weights.day * day, each.weights.night * night),
            )
            for each in scenes
        ]
        method = ", ".join(_METHODS[each.kind] for each in scenes)
        return Sound(traffic.given.scene, parts, [fields[f"lr_{period}"] for period in PERIODS], method)
