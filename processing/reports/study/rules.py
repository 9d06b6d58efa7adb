"""Each rule's own terms, and the numbered list of references."""

from __future__ import annotations

from typing import NamedTuple

from ...acoustics.common.messages import tr, translatable
from ...acoustics.planning.traffic_rating import TRAFFIC_RULES_TITLES, TrafficRules
from ...acoustics.rating.area_types import RULES_TITLES, Rules
from .model import Part

RATINGS = ("rating", "sport", "leisure")  # the kinds of calculation that rate sources on premises

TA_LAERM = translatable(
    "Technische Anleitung zum Schutz gegen Lärm (TA Lärm) of 26 August 1998, as amended on 1 June 2017"
)
BIMSCHV_16 = translatable("Verkehrslärmschutzverordnung (16. BImSchV) of 12 June 1990, as amended")
DIN_4109 = translatable("DIN 4109-1 and DIN 4109-2:2018-01, Schallschutz im Hochbau")
DIN_45691 = translatable("DIN 45691:2006-12, Geräuschkontingentierung")
EN_12354 = translatable("DIN EN 12354-4, transmission of indoor sound to the outside")
ISO_9613 = translatable("ISO 9613-2, attenuation of sound during propagation outdoors")
PARKING = translatable("Parkplatzlärmstudie, 6th edition (2007)")
RLS_19 = translatable("Richtlinien für den Lärmschutz an Straßen (RLS-19), edition of 2019")
SCHALL_03 = translatable("Schall 03, annex 2 of the 16. BImSchV")
UBA_M154 = translatable("Umweltbundesamt (Vienna), monograph M-154, on the noise of types of business")
_DIN_1987 = translatable("DIN 18005-1, Schallschutz im Städtebau, supplement 1 of 1987")
_DIN_2023 = translatable("DIN 18005, Schallschutz im Städtebau, supplement 1 of 2023")


class Term(NamedTuple):
    """What a rule calls the values that levels are held against. All three are `translatable`."""

    title: str
    plural: str  # as it reads within a sentence
    symbol: str


class Yardstick(NamedTuple):
    """The rule by which a calculation is rated."""

    title: str
    reference: str
    term: Term


_GUIDE = Term(translatable("Immission guide value"), translatable("immission guide values"), translatable("IGV"))
ORIENTATION = Term(translatable("Orientation value"), translatable("orientation values"), translatable("OV"))
IMMISSION_LIMIT = Term(translatable("Immission limit"), translatable("immission limits"), translatable("IL"))
PLANNING = Term(translatable("Planning guide value"), translatable("planning guide values"), translatable("PGV"))
_OF_PLANTS = {
    Rules.TA_LAERM: (TA_LAERM, _GUIDE),
    Rules.DIN_18005: (_DIN_1987, ORIENTATION),
    Rules.DIN_18005_2023: (_DIN_2023, ORIENTATION),
    Rules.AUSTRIA: (translatable("ÖNORM S 5021-1:1998, acoustic principles of spatial planning"), PLANNING),
    Rules.AUSTRIA_EVENING: (translatable("ÖNORM S 5021:2010, acoustic principles of spatial planning"), PLANNING),
    Rules.SPORTS: (translatable("Sportanlagenlärmschutzverordnung (18. BImSchV) of 18 July 1991, as amended"), _GUIDE),
    Rules.LEISURE: (translatable("Freizeitlärmrichtlinie of the LAI, of 2015"), _GUIDE),
}
_OF_TRAFFIC = {
    TrafficRules.DIN_18005_2023: (_DIN_2023, ORIENTATION),
    TrafficRules.BIMSCHV_16: (BIMSCHV_16, IMMISSION_LIMIT),
    TrafficRules.DIN_18005_1987: (_DIN_1987, ORIENTATION),
}


def rules_of(part: Part) -> Rules:
    """Return the rules of a calculation that rates plants, sports or leisure."""
    return Rules.SPORTS if part.settings.get("SPORTS") else Rules(int(part.settings.get("RULES") or 0))


def yardstick(part: Part) -> Yardstick:
    if part.kind == "traffic":
        own = TrafficRules(int(part.settings.get("RULES") or 0))
        return Yardstick(tr(TRAFFIC_RULES_TITLES[own]), *_OF_TRAFFIC[own])
    return Yardstick(tr(RULES_TITLES[rules_of(part)]), *_OF_PLANTS[rules_of(part)])


class References:
    """Numbers publications in the order in which the chapters cite them."""

    def __init__(self) -> None:
        self.cited: list[str] = []

    def cite(self, title: str) -> str:
        """Return the mark of a `translatable` title."""
        return self.cite_text(tr(title))

    def cite_text(self, text: str) -> str:
        if text not in self.cited:
            self.cited.append(text)
        return f"[{self.cited.index(text) + 1}]"
