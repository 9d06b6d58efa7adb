"""Alternatives, rated from one propagation run."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from ..operation import Operation
from ..results import Immission
from .assessment import Assessment, Values
from .options import PERIODS, RatingOptions, ReceiverFacts
from .rounding import reported
from .verdicts import worst

COMMON = ""  # stands for the sources that are part of every variant, rated alone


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


def variant_members(variants: Sequence[Iterable[str]]) -> dict[str, list[bool]]:
    """From each source's variants, the sources of each variant. `COMMON` comes first if some source has none."""
    named = [list(names) for names in variants]
    spelling = {COMMON: COMMON} if not all(named) else {}
    for name in (name for names in named for name in names):
        spelling.setdefault(name.casefold(), name)
    return {name: [not names or key in map(str.casefold, names) for names in named] for key, name in spelling.items()}


def compared_values(assessment: Assessment, reference: Assessment, receiver: int, sources: Sequence[str]) -> Values:
    values = assessment.receiver_values(receiver)
    for number, (own, other) in enumerate(zip(assessment.loads(receiver), reference.loads(receiver))):
        loudest = assessment.loudest_source(number, receiver)
        values[f"diff_{PERIODS[number]}"] = reported(own.level - other.level)
        values[f"top_{PERIODS[number]}"] = None if loudest is None else sources[loudest]
    return values


def summary_values(receivers: Sequence[Values], names: Sequence[str]) -> Values:
    verdicts = [values["verdict"] for values in receivers]
    summary: Values = {"verdict": worst(verdicts), "exceeded": verdicts.count("exceeded")}
    for period in PERIODS:
        excesses = [
            (values[f"exc_{period}"], values[f"tot_{period}"] - values[f"lim_{period}"], name)
            for values, name in zip(receivers, names)
            if values[f"exc_{period}"] is not None
        ]
        summary[f"exc_{period}"], _, summary[f"at_{period}"] = max(excesses, default=(None, None, None))
    return summary
