"""What the tables of partial levels and of paths share."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

import numpy as np

from ...acoustics.common.arrays import Floats
from ...acoustics.common.messages import translatable
from ...acoustics.results import Term
from ..schema import Field, Kind

SOURCE = Field("source", translatable("Source"), Kind.TEXT)
RECEIVER_NUMBER = Field("rec_id", translatable("Feature id of the receiver"), Kind.INTEGER)
SOURCE_NUMBER = Field("src_id", translatable("Feature id of the source"), Kind.INTEGER)
CMET = Field("cmet", translatable("Weather Cmet"), unit="dB")


def term_fields(terms: Iterable[Term]) -> list[Field]:
    """A field for each of the terms, which may be those of several methods."""
    return [Field(term.name, term.title, unit="dB") for term in dict.fromkeys(terms)]


def adding_up(level: Floats, terms: Mapping[str, tuple[int, Floats]]) -> tuple[dict[str, Floats], Floats]:
    """Terms, given with their signs, and the level that they lead to, in hundredths that add up exactly.

    The level is rounded after each term, and the term is the step between two such levels. So a term of 0 stays 0.
    """
    rounded, exact = {}, level
    with np.errstate(invalid="ignore"):
        level = _hundredths(exact)
        for name, (sign, term) in terms.items():
            exact = exact + sign * term
            rounded[name], level = sign * (_hundredths(exact) - level), _hundredths(exact)
    return rounded, level


def _hundredths(level: Floats) -> Floats:
    return np.floor(100 * level + 0.5) / 100
