"""The verdicts of a study: those of the rules, and those of results that do not hold."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from ...acoustics.common.messages import tr, translatable
from ...acoustics.rating.verdicts import FAILING, PASSING, VERDICTS
from ...layers.study.staleness import State

_UNKNOWN = {
    State.MISSING.value: translatable("Not calculated"),
    State.STALE.value: translatable("Out of date"),
    State.FAILED.value: translatable("The calculation failed"),
}
# From the best to the worst.
STUDY_VERDICTS = {
    **{key: label for key, label in VERDICTS.items() if key not in FAILING},
    **_UNKNOWN,
    **{key: label for key, label in VERDICTS.items() if key in FAILING},
}


def title(key: str) -> str:
    return tr(STUDY_VERDICTS[key])


def colour(key: str) -> str:
    """Return "green", "amber", "red", or "grey" for what is not known."""
    return "green" if key in PASSING else "red" if key in FAILING else "grey" if key in _UNKNOWN else "amber"


def severity(key: str) -> int:
    return list(STUDY_VERDICTS).index(key)


class Verdict(NamedTuple):
    """A key of `STUDY_VERDICTS`, with sentences that say why it does not pass."""

    key: str
    reasons: tuple[str, ...] = ()

    @property
    def title(self) -> str:
        return title(self.key)

    @property
    def colour(self) -> str:
        return colour(self.key)


def worst_of(verdicts: Iterable[Verdict]) -> Verdict:
    """Return the worst, with the reasons of all, the gravest first. Where nothing was checked, nothing passes."""
    ranked = sorted(verdicts, key=lambda verdict: -severity(verdict.key))
    reasons = dict.fromkeys(reason for verdict in ranked for reason in verdict.reasons)
    return Verdict(ranked[0].key, tuple(reasons)) if ranked else Verdict(State.MISSING.value)
