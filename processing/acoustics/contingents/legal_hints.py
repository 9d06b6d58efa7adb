"""What German case law asks of a plan with contingents. These are hints and never verdicts."""

from __future__ import annotations

import math
from collections.abc import Sequence
from enum import IntEnum

from ..common.formatting import format_number
from ..common.messages import tr
from .model import Plot

UNRESTRICTED_BY_DAY = 60.0  # dB; usual, though no number is generally accepted


class LegalBasis(IntEnum):
    """The law on which the stipulation of contingents rests."""

    BAUNVO = 0  # § 1 (4) BauNVO
    BAUGB = 1  # § 9 (1) no. 23 a) BauGB


def legal_hints(
    plots: Sequence[Plot], basis: LegalBasis = LegalBasis.BAUNVO, unrestricted: float = UNRESTRICTED_BY_DAY
) -> list[str]:
    hints = _division_hints(plots, unrestricted) if basis == LegalBasis.BAUNVO else []
    hints.append(
        tr(
            "Since 30 October 2025, § 9 (1) no. 23 a) BauGB allows contingents directly. The courts' demands on "
            "dividing an area concern plans that rest on § 1 (4) BauNVO, so state the plan's legal basis."
        )
    )
    hints.append(tr("The plan must say where the text of DIN 45691 can be read."))
    return hints


def _division_hints(plots: Sequence[Plot], unrestricted: float) -> list[str]:
    hints = []
    # As text, because an empty contingent is NaN, which equals nothing.
    if len({tuple(map(format_number, plot.contingent)) for plot in plots}) < 2:
        hints.append(
            tr(
                "All plots have the same contingents. Under § 1 (4) BauNVO an area must be divided into plots with "
                "different contingents, or be divided in relation to another area (BVerwG 4 CN 7.16, 2017)."
            )
        )
    loudest = max(plots, key=lambda plot: plot.contingent[0])
    if loudest.contingent[0] < unrestricted:
        text = tr(
            "No plot reaches {threshold} dB by day; the highest is {plot} with {level} dB. Under § 1 (4) BauNVO "
            "a commercial area needs one plot that is in effect unrestricted, or a recorded reference to another "
            "such area (BVerwG 4 CN 7.16, 2017). No number for this is generally accepted."
        )
    else:
        text = tr(
            "{plot} has {level} dB by day and so reaches the {threshold} dB taken here as in effect unrestricted "
            "(BVerwG 4 CN 7.16, 2017). No number for this is generally accepted; weigh its size and its night value."
        )
    threshold, level = (format_number(value, trim=True) for value in (unrestricted, loudest.contingent[0]))
    if not math.isnan(loudest.contingent[0]):
        hints.append(text.format(threshold=threshold, plot=loudest.name, level=level))
    if any(plot.area_type == "GI" for plot in plots):
        hints.append(
            tr(
                "Under § 1 (4) BauNVO an industrial area (GI) needs a plot with no contingent at all "
                "(BVerwG 4 CN 5.19, 2021). Every plot in this calculation has one."
            )
        )
    return hints
