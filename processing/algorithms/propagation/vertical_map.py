"""A plant's noise in a vertical section."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsRectangle

from ...acoustics.common.messages import translatable
from ...acoustics.propagation import Propagator
from ...acoustics.rating.weights import period_weights
from ...layers.results.rating_fields import RATING_FIELDS
from ..parameters.rating import add_rating_parameters, grid_area_type, rating_options, read_operations
from ..parameters.scene import add_scene_parameters, read_scene
from ..run import Run
from ._vertical_map import Sound, VerticalMapAlgorithm


class PlantVerticalMap(VerticalMapAlgorithm):
    """The algorithm “Vertical noise map”."""

    ID = "verticalmap"
    TITLE = translatable("Vertical noise map")
    TAGS = translatable("section, profile, vertical grid, storeys, shadow, wall, berm")
    HELP = translatable(
        "Calculates the rating levels in the vertical section along a line by ISO 9613-2, and draws them with the "
        "terrain, the buildings and the walls on an A4 sheet. It shows which storeys a wall or a berm protects.\n\n"
        "Next to a façade the map includes that façade's own reflection, so use receivers to decide on limits."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_lines()
        add_scene_parameters(self)
        add_rating_parameters(self, grid=True)
        self.add_section_parameters()

    def read_sound(self, run: Run, area: QgsRectangle) -> Sound:
        options = rating_options(run)
        area_type, given = grid_area_type(run, options), read_scene(run, area=area)
        weights = period_weights(read_operations(run, given, options), options, area_type)
        fields = {field.name: field for field in RATING_FIELDS}
        chosen = [
            self.parameterDefinition(name).options()[run.choice(name)] for name in ("EDITION", "RULES", "DAY_TYPE")
        ]
        if run.flag("ROUGH_FORECAST"):
            chosen[0] = self.parameterDefinition("ROUGH_FORECAST").description()
        return Sound(
            given.scene,
            [(Propagator(given.scene, given.settings, run.cancellation), weights)],
            [fields[f"lr_{period}"] for period in options.period_keys],
            "; ".join(filter(None, [*chosen, area_type])),
        )
