"""Alternatives: their names, and their rating from a propagation run that they share."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..common.messages import InputError, tr
from ..operation import Operation
from ..results import Immission
from .assessment import Assessment, Values
from .options import PERIODS, RatingOptions, ReceiverFacts
from .rounding import reported
from .verdicts import worst

COMMON = ""  # stands for the sources that are part of every variant, rated alone


def parse_variants(text: str) -> str:
    """The names, separated by semicolons. Either reading of a comma could drop a source from a variant unseen."""
    if "," in text:
        raise InputError(
            tr("A comma is ambiguous here. Separate several variants by semicolons, and use no comma within a name.")
        )
    return "; ".join(variant_names(text))


def variant_names(text: str | None) -> list[str]:
    return [name.strip() for name in (text or "").replace("|", ";").split(";") if name.strip()]


def belongs_to(text: str | None, variant: str) -> bool:
    """Whether a feature whose field `variant` holds the text is part of a variant."""
    own = variant_names(text)
    return not own or variant.casefold() in map(str.casefold, own)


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
