"""The publications that the report cites, and its numbered list of them."""

from __future__ import annotations

import re

from ...acoustics.common.messages import tr, translatable

# Titles stay in their own language.
TA_LAERM = translatable(
    "Technische Anleitung zum Schutz gegen Lärm (TA Lärm) of 26 August 1998, as amended on 1 June 2017"
)
BIMSCHV_16 = translatable("Verkehrslärmschutzverordnung (16. BImSchV) of 12 June 1990, as amended")
BIMSCHV_18 = translatable("Sportanlagenlärmschutzverordnung (18. BImSchV) of 18 July 1991, as amended")
LAI_LEISURE = translatable("Freizeitlärmrichtlinie of the LAI, of 6 March 2015")
DIN_18005_1987 = "DIN 18005-1 Beiblatt 1:1987-05, Schallschutz im Städtebau"
DIN_18005_2023 = "DIN 18005 Beiblatt 1:2023-07, Schallschutz im Städtebau"
DIN_4109 = translatable("DIN 4109-1:2018-01 and DIN 4109-2:2018-01, Schallschutz im Hochbau")
DIN_45691 = "DIN 45691:2006-12, Geräuschkontingentierung"
EN_12354 = (
    "DIN EN 12354-4, Berechnung der akustischen Eigenschaften von Gebäuden aus den Bauteileigenschaften, Teil 4: "
    "Schallübertragung von Räumen ins Freie"
)
ISO_9613_1996 = "DIN ISO 9613-2:1999-10 (ISO 9613-2:1996), Dämpfung des Schalls bei der Ausbreitung im Freien"
ISO_9613_2024 = "ISO 9613-2:2024, Attenuation of sound during propagation outdoors"
ISO_17534 = translatable("ISO/TR 17534-3:2015, recommendations for implementing ISO 9613-2 in software")
OENORM_1998 = translatable("ÖNORM S 5021-1:1998, acoustic principles of spatial planning")
OENORM_2010 = translatable("ÖNORM S 5021:2010, acoustic principles of spatial planning")
PARKING = translatable(
    "Bayerisches Landesamt für Umwelt: Parkplatzlärmstudie, 6th edition, 2007 (figures quoted second-hand)"
)
RLS_19 = translatable("Richtlinien für den Lärmschutz an Straßen (RLS-19), edition of 2019")
SCHALL_03 = translatable("Schall 03, annex 2 of the 16. BImSchV (BGBl. I 2014, page 2271)")
UBA_M154 = "Umweltbundesamt: Schallemission von Betriebstypen und Flächenwidmung. Monographien M-154, Wien 2002"
_UBA_HANDBOOK = "Umweltbundesamt: Umweltinformation Lärm, Technischer Teil. Report UBA-94-097, Wien 1994"
_LORRIES_2005 = translatable(
    "Hessisches Landesamt für Umwelt und Geologie: Technischer Bericht zur Untersuchung der Geräuschemissionen durch "
    "Lastkraftwagen auf Betriebsgeländen von Frachtzentren, Auslieferungslagern, Speditionen und Verbrauchermärkten "
    "sowie weiterer typischer Geräusche insbesondere von Verbrauchermärkten. Heft 3, Wiesbaden 2005 (figures quoted "
    "second-hand)"
)
_LORRIES_1995 = translatable(
    "Hessische Landesanstalt für Umwelt: Technischer Bericht zur Untersuchung der Lkw- und Ladegeräusche auf "
    "Betriebsgeländen von Frachtzentren, Auslieferungslagern und Speditionen. Heft 192, Wiesbaden 1995 (figures quoted "
    "second-hand)"
)
_CRAFTS = translatable(
    "TÜV Rheinland: Handwerk und Wohnen – bessere Nachbarschaft durch technischen Wandel, 1993/2005 (figures quoted "
    "second-hand)"
)

# By a part of the origin that the catalogues and the emission models state.
_OF_ORIGINS = {
    "HLUG, Heft 3 (2005), quoted second-hand": _LORRIES_2005,
    "HLfU, Heft 192 (1995), quoted second-hand": _LORRIES_1995,
    "TÜV Rheinland, Handwerk und Wohnen, quoted second-hand": _CRAFTS,
    "Parkplatzlärmstudie, 6th edition (2007)": PARKING,
    "peak: Parkplatzlärmstudie, 6th edition (2007)": PARKING,
    "RLS-19": RLS_19,
    "RLS-19, one car an hour at 30 km/h": RLS_19,
    "DIN EN 12354-4": EN_12354,
    "ISO 9613-2": ISO_9613_1996,
    "peak: assumed, unconfirmed by a publication": translatable(
        "Assumed peak levels, not checked against a publication"
    ),
    "peak: empirical value for loading from another noise study, not backed by a publication": translatable(
        "Peak level of loading: an empirical value from another noise study, not backed by a publication"
    ),
}
_STUDY_VALUES = [
    f"{kind} from another noise study, not backed by a publication"
    for kind in ("Empirical value", "Measured value", "Assumption")
]


def is_unpublished(origin: str) -> bool:
    """Return whether an untranslated part of a catalogue's origin says that no publication gives its figures."""
    return origin.endswith(" by a publication")


class References:
    """Numbers publications in the order in which the chapters cite them."""

    def __init__(self) -> None:
        self.cited: list[str] = []

    def cite(self, *titles: str) -> str:
        """Return the marks of these titles, which are untranslated."""
        return self._marks([tr(title) for title in titles])

    def cite_origin(self, origin: str) -> str:
        """Return the marks for a source's origin, which is translated. What a user has written stays one entry."""
        known = {tr(part): tr(title) for part, title in _OF_ORIGINS.items()}
        texts, own = [], []
        for part in origin.split("; "):
            in_handbook = re.fullmatch(r"(?:Umweltinformation Lärm, )?UBA-94-097(, .*)", part)
            if part in known or in_handbook:
                texts.append(_UBA_HANDBOOK + in_handbook[1] if in_handbook else known[part])
            elif part in map(tr, _STUDY_VALUES):
                texts.append(part)
            else:
                own.append(part)
        return self._marks([*texts, *["; ".join(own)] * bool(own)])

    def _marks(self, texts: list[str]) -> str:
        self.cited += [text for text in dict.fromkeys(texts) if text not in self.cited]
        return "[" + ", ".join(map(str, sorted({self.cited.index(text) + 1 for text in texts}))) + "]"
