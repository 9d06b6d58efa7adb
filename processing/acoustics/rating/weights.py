"""A rating as weights on the sources' energies, so that receivers and grid cells share one calculation."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..bands import to_energy
from ..common.arrays import Floats
from ..operation import Operation
from ..results import PeriodWeights
from .area_types import REST_PERIOD_AREAS
from .options import DayType, RatingOptions
from .times import DAY, REST_SURCHARGE, Span, rating_times, rest_hours, running_hours


def time_shares(operations: Sequence[Operation], day_type: DayType, spans: Sequence[Span]) -> Floats:
    """(spans, S): the part of each span in which each source runs."""
    return np.array(
        [[running_hours(each, day_type, span) / (span[1] - span[0]) for each in operations] for span in spans]
    )


def surcharged_weights(operations: Sequence[Operation], options: RatingOptions, rest_periods: bool) -> PeriodWeights:
    """The weight of each source in each rating time.

    T_j / T_r · 10^((K_T + K_I + K_R)/10) (TA Lärm A.1.4, eq. G2; UBA M-154, eq. 1).
    """
    day, night = (time_shares(operations, options.day_type, spans) for spans in rating_times(operations, options))
    if rest_periods and options.has_rest_periods:
        rest = np.array([rest_hours(each, options.day_type) for each in operations])
        day = day + rest / (DAY[1] - DAY[0]) * (to_energy(REST_SURCHARGE) - 1)
    character = to_energy([each.kt + each.ki for each in operations])
    return PeriodWeights(day * character, night * character)


def period_weights(operations: Sequence[Operation], options: RatingOptions, area_type: str = "") -> PeriodWeights:
    """The rating's weights for a grid that lies in an area of this type."""
    return surcharged_weights(operations, options, area_type in REST_PERIOD_AREAS)
