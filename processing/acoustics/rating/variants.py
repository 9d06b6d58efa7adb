"""Alternatives, rated from one propagation run."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..operation import Operation
from ..results import Immission
from .assessment import Assessment
from .options import RatingOptions, ReceiverFacts


def assess_variant(
    immission: Immission,
    operations: Sequence[Operation],
    members: Sequence[bool],
    facts: Sequence[ReceiverFacts],
    options: RatingOptions,
) -> Assessment:
    """The rating with only the member sources heard; all sources keep their positions."""
    heard = np.array(members, float)[:, None]
    own = Immission(
        immission.downwind * heard,
        immission.long_term * heard,
        immission.peak * heard,
        immission.bands * heard[:, None],
    )
    return Assessment(own, operations, facts, options)
