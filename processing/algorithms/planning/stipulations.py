"""A proposal for the plan's stipulations."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterFileDestination, QgsProcessingParameterString

from ...acoustics.common.messages import tr, translatable
from ...acoustics.contingents.legal_hints import LegalBasis
from ...acoustics.contingents.model import PERIODS, Pair, listed, pair
from ...acoustics.contingents.plan import Plan
from ...layers.planning.contingent_reading import by_period, to_receiver
from ...layers.records import Record
from ...layers.schemas.contingents import ADDITION_POINTS
from ...reports.stipulations import Wording, stipulations_html, stipulations_page
from ..base import Group, NoiseAlgorithm
from ..parameters.plan import add_legal_settings, add_permit_rules, add_plan, read_hints, read_plan
from ..run import Run


class Stipulations(NoiseAlgorithm):
    """The algorithm “Propose the plan's stipulations”."""

    ID = "stipulations"
    TITLE = translatable("Propose the plan's stipulations")
    GROUP = Group.PLANNING
    TAGS = translatable("DIN 45691, stipulation, zoning plan, text, contingent")
    HELP = translatable(
        "Writes a proposal for the zoning plan's text on noise contingents, in German, with the tables of contingents "
        "and additions and the reference point. The page opens in a browser or a word processor.\n\n"
        "Legal hints follow below the text. Neither is legal advice: have the wording reviewed."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        add_plan(self)
        self.add_layer("RECEIVERS", ADDITION_POINTS, optional=True, advanced=True)
        add_legal_settings(self)
        add_permit_rules(self)
        self.add(
            QgsProcessingParameterString("INSPECTION", tr("Where DIN 45691 can be read"), optional=True),
            tr("The office and its address, in German. Without it the text has a gap to fill in."),
        )
        self.add(QgsProcessingParameterFileDestination("OUTPUT", tr("Stipulations"), "HTML (*.html)"))

    def calculate(self, run: Run) -> None:
        table = run.read("RECEIVERS")
        plan = read_plan(run, needed=())
        if repeated := listed(name for name, count in Counter(plot.name for plot in plan.plots).items() if count > 1):
            text = tr("The table cannot tell apart the plots that share a name: {names}. Give each its own name.")
            run.findings.warn(text.format(names=repeated))
        receivers = [replace(to_receiver(record), addition=_addition(record, plan)) for record in table]
        if receivers and (plan.sectors or plan.zone_contingents):
            table.note(tr("The plan has sectors or affected areas, so the receivers' additions are not listed again."))
            receivers = []
        crs = ", ".join(filter(None, [run.crs.description(), run.crs.authid()]))
        basis = LegalBasis(run.choice("LEGAL_BASIS"))
        wording = Wording(crs, basis, run.flag("SUMMATION"), run.flag("RELEVANCE"), run.text("INSPECTION"))
        clauses = stipulations_html(plan, wording, [each for each in receivers if np.nan_to_num(each.addition).any()])
        run.outputs.file("OUTPUT").write_text(stipulations_page(clauses, read_hints(run, plan.plots)), encoding="utf-8")


def _addition(record: Record, plan: Plan) -> Pair:
    return pair(np.where([plan.covers(period) for period in PERIODS], by_period(record, "add", 0.0), np.nan))
