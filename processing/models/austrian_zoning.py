"""From the plots of an Austrian zoning plan to the map of their verdicts."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterFeatureSink

from ..acoustics.common.messages import tr, translatable
from ..acoustics.rating.verdicts import PASSING
from ..algorithms.planning.zoning_check import ZoningCheck
from ..layers import compat
from .base import ShippedModel
from .chain import Chain, result
from .steps import add_plan_map, add_selection, add_spreadsheet, none_of


class AustrianZoning(ShippedModel):
    """The Processing model “Austrian zoning check, from plots to print map”."""

    ID = "austrianzoning"
    TITLE = translatable("Austrian zoning check, from plots to print map")
    HELP = translatable(
        "Tests the business on each plot against the zoning, by the Umweltbundesamt's report M-154, and prints the "
        "verdicts. QGIS's own algorithms pick out the businesses that fail or stay open and export the tables, with "
        "the business types that would fit.\n\n"
        "Give the business plots and their neighbours in one layer, with area_type and business."
    )

    def assemble(self, chain: Chain) -> None:
        given = chain.inputs(ZoningCheck, (0, 0), "PLOTS", "RECEIVERS", "METHOD", "NEIGHBOUR_DISTANCE", "CATALOGUES")
        chain.step(ZoningCheck, (1, 3), **given)
        chain.outputs_of(ZoningCheck, (2, 0), "OUTPUT_PLOTS", "OUTPUT_RECEIVERS", "OUTPUT_FITS")
        checked = {name: result("zoningcheck", f"OUTPUT_{name}") for name in ("PLOTS", "RECEIVERS")}

        title, unsettled = tr("Plots that fail or stay open"), none_of("overall", {*PASSING, "no_emission"})
        plots = QgsProcessingParameterFeatureSink("OUTPUT_UNSETTLED", title, compat.SOURCE_POLYGON)
        add_selection(chain, tr("Pick out plots"), (2, 5), checked["PLOTS"], unsettled, plots)
        sheets = {tr("Plots"): checked["PLOTS"], tr("Receivers"): checked["RECEIVERS"]}
        add_spreadsheet(chain, (2, 8), {**sheets, tr("Business types"): result("zoningcheck", "OUTPUT_FITS")})
        add_plan_map(chain, (0, 11), (2, 16), TITLE=tr("Zoning check"), **checked)
