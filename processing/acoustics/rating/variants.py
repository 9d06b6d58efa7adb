"""Alternatives: their names, and their rating from a propagation run that they share."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..common.messages import InputError, tr
from ..operation import Operation
from ..results import Immission
from .assessment import Assessment, Values
from .options import RatingOptions, ReceiverFacts
from .rounding import reported
from .rules.periods import PERIOD_TITLES, field_name
from .verdicts import FAILING, worst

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


def is_among(name: str, names: Iterable[str]) -> bool:
    """Return whether a variant is among the names, in any case."""
    return name.casefold() in map(str.casefold, names)


def distinct(names: Iterable[str]) -> tuple[str, ...]:
    """Return each variant once, in its first spelling."""
    spelling: dict[str, str] = {}
    for name in names:
        spelling.setdefault(name.casefold(), name)
    return tuple(spelling.values())


class Membership(NamedTuple):
    """The variants that a feature is part of, as its fields `variant` and `not_in` say."""

    only: tuple[str, ...] = ()  # empty: all, and `COMMON` too
    not_in: tuple[str, ...] = ()

    @classmethod
    @lru_cache(maxsize=1000, typed=True)  # it is asked several times for each building of a town
    def of(cls, variant: object, not_in: object) -> Membership:
        """Return it from the values of the two fields."""
        return cls(tuple(variant_names(str(variant or ""))), tuple(variant_names(str(not_in or ""))))

    @property
    def names(self) -> tuple[str, ...]:
        return self.only + self.not_in

    def values(self) -> dict[str, str | None]:
        """Return the values of the two fields."""
        return {"variant": "; ".join(self.only) or None, "not_in": "; ".join(self.not_in) or None}

    def includes(self, variant: str) -> bool:
        return (not self.only or is_among(variant, self.only)) and not is_among(variant, self.not_in)

    def is_within(self, other: Membership) -> bool:
        """Return whether `other` includes every variant that this does."""
        return all(other.includes(name) for name in (COMMON, *self.names, *other.names) if self.includes(name))

    def shared_with(self, other: Membership) -> Membership | None:
        """Return the variants that include both; None if there is none."""
        if not self.only and not other.only:
            return Membership((), distinct(self.not_in + other.not_in))
        both = tuple(name for name in self.only or other.only if self.includes(name) and other.includes(name))
        return Membership(both) if both else None

    def without(self, variant: str, named: Sequence[str]) -> Membership | None:
        """Return it less one variant; None if none is left. Less `COMMON` it must list the others, from `named`."""
        if variant != COMMON and not self.only:
            return Membership((), distinct((*self.not_in, variant)))
        left = tuple(name for name in self.only or named if name and self.includes(name))
        left = tuple(name for name in left if not is_among(name, [variant]))
        return Membership(left) if left else None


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
        values[field_name("diff", assessment.keys[number])] = reported(own.level - other.level)
        values[field_name("top", assessment.keys[number])] = None if loudest is None else sources[loudest]
    return values


def summary_values(receivers: Sequence[Values], names: Sequence[str]) -> Values:
    verdicts = [values["verdict"] for values in receivers]
    summary: Values = {"verdict": worst(verdicts), "exceeded": sum(each in FAILING for each in verdicts)}
    for period in (period for period in PERIOD_TITLES if field_name("exc", period) in receivers[0]):
        over, total, limit, place = (field_name(stem, period) for stem in ("exc", "tot", "lim", "at"))
        excesses = [
            (values[over], values[total] - values[limit], name)
            for values, name in zip(receivers, names)
            if values[over] is not None
        ]
        summary[over], _, summary[place] = max(excesses, default=(None, None, None))
    return summary
