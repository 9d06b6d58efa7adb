"""Rating levels from the measured levels of partial times (TA Lärm A.1.4, eq. G2, and 6.9)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..bands import BAND_COUNT, to_energy
from ..operation import Operation
from ..rating.assessment import Assessment, assess
from ..rating.options import RatingOptions, ReceiverFacts
from ..results import Immission

MONITORING_DEDUCTION = 3.0  # TA Lärm 6.9
DOWNWIND_FROM = 200.0  # m, TA Lärm A.3.3.3


@dataclass(frozen=True)
class PartialTime:
    """One state of operation as it was measured at one receiver, in dB(A)."""

    level: float  # L_Aeq without the background
    operation: Operation  # its times, K_T and K_I
    c_met: float = 0.0
    peak: float = -math.inf


def assess_measurements(
    times: Sequence[PartialTime], facts: ReceiverFacts, options: RatingOptions, deduction: float = 0.0
) -> Assessment:
    """The rating of one receiver, at which each partial time counts as a source.

    `deduction` comes off the rating levels, but not off peaks or prior loads.
    """
    levels = [(each.level, each.level - each.c_met - deduction, each.peak) for each in times]
    energies = to_energy(np.reshape(levels, (-1, 3)).T[:, :, None])
    immission = Immission(energies[0], energies[1], energies[2], np.zeros((len(times), BAND_COUNT, 1)))
    return assess(immission, [time.operation for time in times], [facts], options)


def is_overbooked(operations: Sequence[Operation]) -> bool:
    """Whether partial times together take more time than there is, at some time of some day."""
    moments = sorted({edge for operation in operations for span in operation.hours for edge in span})
    return any(
        sum(_share(each, (start + end) / 2) for each in operations if each.days in ("all", day)) > 1 + 1e-6
        for day in ("workday", "sunday")
        for start, end in zip(moments, moments[1:])
    )


def _share(operation: Operation, moment: float) -> float:
    if not any(start <= moment < end for start, end in operation.hours):
        return 0.0
    minutes = 60 * sum(end - start for start, end in operation.hours)
    return 1.0 if operation.minutes is None else operation.minutes / minutes
