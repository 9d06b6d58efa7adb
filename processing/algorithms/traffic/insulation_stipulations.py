"""A proposal for the plan's stipulations on sound insulation."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterFileDestination

from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.din4109.figures import load_figures
from ...layers.insulation.maps import read_areas
from ...layers.insulation.schemas import INSULATION_AREAS
from ...reports.insulation_stipulations import TITLE, insulation_hints, insulation_html
from ...reports.stipulations import stipulations_page
from ..base import Group
from ..emission._base import CatalogueAlgorithm, catalogue_folder
from ..parameters.layout import add_text
from ..run import Run


class InsulationStipulations(CatalogueAlgorithm):
    """The algorithm “Propose stipulations on sound insulation”."""

    ID = "insulationstipulations"
    TITLE = translatable("Propose stipulations on sound insulation")
    GROUP = Group.TRAFFIC
    TAGS = translatable("DIN 4109, stipulation, zoning plan, text, sound insulation")
    HELP = translatable(
        "Writes a proposal for the zoning plan's text on sound insulation, in German: the outdoor levels that apply, "
        "the ventilation of bedrooms, the protection of outdoor living areas, and the exception for a proof in the "
        "single case. Only the clauses for which there are areas appear.\n\n"
        "Hints follow below the text. Neither is legal advice: have the wording reviewed."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_layer("INSULATION", INSULATION_AREAS)
        help = tr("The office and its address, in German. Without it the text has a gap to fill in.")
        add_text(self, "INSPECTION", tr("Where DIN 4109 can be read"), help)
        self.add_catalogues()
        self.add(QgsProcessingParameterFileDestination("OUTPUT", tr("Stipulations"), "HTML (*.html)"))

    def calculate(self, run: Run) -> None:
        areas = read_areas(run.read("INSULATION"))
        run.check()
        if not areas:
            raise InputError(tr("There is no area. Give those that “Map of outdoor levels (DIN 4109)” wrote."))
        clauses = insulation_html(areas, load_figures(catalogue_folder(run)), run.text("INSPECTION"))
        page = stipulations_page(clauses, insulation_hints(areas), TITLE)
        run.outputs.file("OUTPUT").write_text(page, encoding="utf-8")
