"""The parameters that the algorithms of DIN 4109 share."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsProcessingParameterBoolean

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr
from ...acoustics.din4109.figures import Figures, load_figures
from ..base import NoiseAlgorithm
from ..emission._base import catalogue_folder
from ..run import Run


def add_outdoor_rules(algorithm: NoiseAlgorithm) -> None:
    algorithm.add(
        QgsProcessingParameterBoolean("COMMERCIAL", tr("Count the limits of TA Lärm as commercial noise"), True),
        tr("DIN 4109 assumes the noise that plants may lawfully make, unless their rating levels are given."),
    )
    algorithm.add(
        QgsProcessingParameterBoolean("RAIL_DEDUCTION", tr("Take 5 dB off railway noise"), True),
        tr("DIN 4109-2:2018 does so for the outdoor level only. Some authorities ask for a study without it."),
    )
    algorithm.add_number(
        "OUTDOOR_LIMIT",
        tr("Limit for outdoor living areas by day [dB(A)]"),
        None,
        40,
        80,
        tr("For traffic noise on balconies and terraces. Empty: the catalogue's value, which is 64."),
    )


def outdoor_figures(run: Run) -> Figures:
    """Those of the catalogue, changed by the parameters. The log states them."""
    figures = load_figures(catalogue_folder(run))
    figures = replace(
        figures,
        rail_deduction=figures.rail_deduction * run.flag("RAIL_DEDUCTION"),
        outdoor_living=run.optional_number("OUTDOOR_LIMIT") or figures.outdoor_living,
    )
    message = tr(
        "DIN 4109:2018, with {rail} dB off railway noise. Bedrooms need ventilation over {night} dB(A) at night, "
        "and outdoor living areas need protection over {day} dB(A) by day."
    )
    values = {"rail": figures.rail_deduction, "night": figures.ventilation, "day": figures.outdoor_living}
    run.findings.note(message.format(**{name: format_number(value, trim=True) for name, value in values.items()}))
    return figures
