"""From plots to the print map of a contingent plan."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterFeatureSink

from ..acoustics.common.messages import tr, translatable
from ..algorithms.planning.contingents import Contingents
from ..algorithms.planning.stipulations import Stipulations
from ..layers import compat
from .base import ShippedModel
from .chain import Chain, parameter_of, result
from .steps import add_plan_map, add_selection, add_spreadsheet, none_of

_GIVEN = ("PLOTS", "RECEIVERS", "PROTECTED_AREAS", "OBJECTIVE", "RULES", "MARGIN_DAY", "MARGIN_NIGHT")


class ContingentPlan(ShippedModel):
    """The Processing model “Contingent plan, from plots to print map”."""

    ID = "contingentplan"
    TITLE = translatable("Contingent plan, from plots to print map")
    HELP = translatable(
        "Finds the contingents and sectors by DIN 45691, words the stipulations and prints the plan. QGIS's own "
        "algorithms pick out the receivers that limit the contingents and export the tables.\n\n"
        "Give the plots, and receivers or protected areas with their area_type."
    )

    def assemble(self, chain: Chain) -> None:
        given = chain.inputs(Contingents, (0, 0), *_GIVEN)
        legal = chain.inputs(Contingents, (0, 8), "LEGAL_BASIS")
        chain.step(Contingents, (1, 4), **given, **legal)
        chain.outputs_of(Contingents, (2, 0), "OUTPUT_PLOTS", "OUTPUT_SECTORS", "OUTPUT_RECEIVERS")
        plan = {name: result("contingents", f"OUTPUT_{name}") for name in ("PLOTS", "SECTORS", "RECEIVERS")}

        title = tr("Receivers that limit the contingents")
        limiting = QgsProcessingParameterFeatureSink("OUTPUT_LIMITING", title, compat.SOURCE_POINT)
        add_selection(chain, tr("Pick out receivers"), (2, 5), plan["RECEIVERS"], none_of("binds", [""]), limiting)
        add_spreadsheet(chain, (2, 8), dict(zip((tr("Plots"), tr("Sectors"), tr("Receivers")), plan.values())))
        chain.step(Stipulations, (2, 16), **plan, **legal)
        chain.output(parameter_of(Stipulations, "OUTPUT", "OUTPUT_TEXT"), "stipulations", "OUTPUT", (3, 17))
        add_plan_map(chain, (0, 14), (2, 19), **plan)
