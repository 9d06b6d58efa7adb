"""A rating as weights on the sources' energies, so that receivers and grid cells share one calculation."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..bands import to_energy
from ..common.arrays import Floats
from ..emission.schedule import duration
from ..operation import Operation
from ..results import PeriodWeights
from .area_types import REST_PERIOD_AREAS
from .options import DayType, RatingOptions
from .rules.periods import Hours, Period
from .times import REST_SURCHARGE, rated_periods, rating_times, rest_hours, running_hours


def time_shares(operations: Sequence[Operation], day_type: DayType, times: Sequence[Hours]) -> Floats:
    """(times, S): the part of each time in which each source runs."""
    shares = [[running_hours(each, day_type, hours) / (duration(hours) or 1) for each in operations] for hours in times]
    return np.array(shares).reshape(len(times), len(operations))


def surcharged_weights(operations: Sequence[Operation], options: RatingOptions, period: Period) -> Floats:
    """(2, T, S): each source's weight in each rating time of a period, without and with the rest-period surcharge.

    T_j / T_r · 10^((K_T + K_I + K_R)/10) (TA Lärm A.1.4, eq. G2; 18. BImSchV, annex, eq. 3; UBA M-154, eq. 1).
    """
    plain = raised = time_shares(operations, options.day_type, rating_times(operations, period))
    if period.key == "day" and options.has_rest_periods:
        rest = np.array([rest_hours(each, options) for each in operations])
        raised = plain + rest / duration(period.hours) * (to_energy(REST_SURCHARGE) - 1)
    adjustment = options.applied_adjustment or 0.0
    character = to_energy([options.counted_kt(each) + each.ki + adjustment for each in operations])
    return np.array([plain, raised]) * character


def period_weights(operations: Sequence[Operation], options: RatingOptions, area_type: str = "") -> PeriodWeights:
    """The rating's weights for a grid that lies in an area of this type."""
    day, night, *further = (
        surcharged_weights(operations, options, period)[int(area_type in REST_PERIOD_AREAS)]
        for period in rated_periods(operations, options)
    )
    return PeriodWeights(day, night, tuple(further))
