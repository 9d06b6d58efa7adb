"""The relevant outdoor levels of DIN 4109 at façade points."""

from __future__ import annotations

from typing import Any

from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.din4109.outdoor_level import RANGES
from ...layers.insulation.points import outdoor_values, rating_levels
from ...layers.insulation.schemas import OUTDOOR_FIELDS, PLANT_LEVELS, RATING_LEVELS
from ...layers.schema import Geometry
from ...layers.styles.facades.markers import style_outdoor_points
from ..base import Group
from ..emission._base import CatalogueAlgorithm
from ..parameters.rating import read_limits
from ..run import Run
from ._insulation import add_outdoor_rules, outdoor_figures


class OutdoorLevels(CatalogueAlgorithm):
    """The algorithm “Outdoor levels at façades (DIN 4109)”."""

    ID = "outdoorlevels"
    TITLE = translatable("Outdoor levels at façades (DIN 4109)")
    GROUP = Group.TRAFFIC
    TAGS = translatable("DIN 4109, sound insulation, outdoor level, noise level range, façade, ventilation")
    HELP = translatable(
        "Gives each façade point the relevant outdoor level of DIN 4109:2018 for day rooms and for bedrooms, its "
        "noise level range, and the insulation R'w,ges that a dwelling needs. It also marks where bedrooms need "
        "ventilation and outdoor living areas need protection.\n\n"
        "The input is the result of the traffic levels. Railway noise is lowered by 5 dB; for bedrooms each kind of "
        "noise counts with the higher of its day level and its night level plus 10 dB; the sum gets 3 dB.\n\n"
        "The rules come from secondary sources, and the rounding up is unconfirmed. Your own catalogue "
        "sound_insulation.csv can override each figure."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_layer("INPUT", RATING_LEVELS)
        self.add_layer("PLANT_LEVELS", PLANT_LEVELS, optional=True)
        add_outdoor_rules(self)
        self.add_catalogues()
        self.add_sink("OUTPUT", tr("Outdoor levels at façades"), Geometry.POINT)

    def calculate(self, run: Run) -> None:
        points, plants, figures = run.read("INPUT"), run.read("PLANT_LEVELS"), outdoor_figures(run)
        if not points.all_records:
            raise InputError(tr("There is no point. Give a layer with rating levels."))
        levels = rating_levels(points, plants, read_limits(run, "ta_laerm") if run.flag("COMMERCIAL") else None)
        run.check()
        values = list(outdoor_values(levels, figures))
        for record, own in zip(points, values):
            if own["outer_rng"] == RANGES[-1]:
                record.warn(tr("Its outdoor level is over 80 dB(A), where the authority sets the requirement."))
        run.outputs.extend("OUTPUT", points, OUTDOOR_FIELDS, values, style_outdoor_points)
