"""Each rule's own terms."""

from __future__ import annotations

from typing import NamedTuple

from ...acoustics.common.messages import translatable
from ...acoustics.planning.traffic_rating import TrafficRules
from ...acoustics.rating.area_types import Rules
from . import references
from .model import Part

RATINGS = ("rating", "sport", "leisure")  # the kinds of calculation that rate sources on premises


class Term(NamedTuple):
    """What a rule calls the values that levels are held against. All three are `translatable`."""

    title: str
    plural: str  # as it reads within a sentence
    symbol: str


class Yardstick(NamedTuple):
    """The rule by which a calculation is rated."""

    title: str  # as it reads within a sentence
    reference: str
    term: Term


_GUIDE = Term(translatable("Immission guide value"), translatable("immission guide values"), translatable("IGV"))
ORIENTATION = Term(translatable("Orientation value"), translatable("orientation values"), translatable("OV"))
IMMISSION_LIMIT = Term(translatable("Immission limit"), translatable("immission limits"), translatable("IL"))
PLANNING = Term(translatable("Planning guide value"), translatable("planning guide values"), translatable("PGV"))
_DIN_1987 = Yardstick("DIN 18005", references.DIN_18005_1987, ORIENTATION)
_DIN_2023 = Yardstick("DIN 18005", references.DIN_18005_2023, ORIENTATION)
_OF_PLANTS = {
    Rules.TA_LAERM: Yardstick("TA Lärm", references.TA_LAERM, _GUIDE),
    Rules.DIN_18005: _DIN_1987,
    Rules.DIN_18005_2023: _DIN_2023,
    Rules.AUSTRIA: Yardstick("ÖNORM S 5021", references.OENORM_1998, PLANNING),
    Rules.AUSTRIA_EVENING: Yardstick("ÖNORM S 5021", references.OENORM_2010, PLANNING),
    Rules.SPORTS: Yardstick("18. BImSchV", references.BIMSCHV_18, _GUIDE),
    Rules.LEISURE: Yardstick("Freizeitlärmrichtlinie", references.LAI_LEISURE, _GUIDE),
}
_OF_TRAFFIC = {
    TrafficRules.DIN_18005_2023: _DIN_2023,
    TrafficRules.BIMSCHV_16: Yardstick("16. BImSchV", references.BIMSCHV_16, IMMISSION_LIMIT),
    TrafficRules.DIN_18005_1987: _DIN_1987,
}


def rules_of(part: Part) -> Rules:
    """Return the rules of a calculation that rates plants, sports or leisure."""
    return Rules.SPORTS if part.settings.get("SPORTS") else Rules(int(part.settings.get("RULES") or 0))


def yardstick(part: Part) -> Yardstick:
    if part.kind == "traffic":
        return _OF_TRAFFIC[TrafficRules(int(part.settings.get("RULES") or 0))]
    return _OF_PLANTS[rules_of(part)]
