"""What consultants and other programs call our fields, in the spelling of `parsing.plain`.

A key is a field's name without its period or octave: `lim` stands for lim_day and lim_night.
"""

SYNONYMS = {
    "x": "rechtswert rechts rw ostwert ost east easting xkoordinate lon longitude",
    "y": "hochwert hoch hw nordwert nord north northing ykoordinate lat latitude",
    "wkt": "geometry geometrie wktgeom",
    "name": "bezeichnung quelle schallquelle source",
    "height": "hoehe h quellhoehe quellenhoehe gebaeudehoehe wandhoehe buildingheight",
    "elevation": "z elev seehoehe",
    "lw": "lwa schallleistung schalleistung schallleistungspegel schalleistungspegel soundpower soundpowerlevel",
    "lw_unit": "lw' lw'' lwa' lwa'' l'w l''w l'wa l''wa",
    "lw_max": "lwamax lwafmax",
    "spectrum": "spektrum",
    "hours": "betriebszeit betriebszeiten operatinghours",
    "minutes": "minuten",
    "days": "tage",
    "k0": "raumwinkelmass",
    "kt": "tonzuschlag tonhaltigkeit",
    "ki": "impulszuschlag impulshaltigkeit",
    "group": "gruppe",
    "variant": "variante",
    "azimuth": "azimut",
    "alpha": "absorption absorptionsgrad α",
    "g": "bodenfaktor groundfactor",
    "area_type": "gebietsart gebietstyp",
    "lim": "limit irw lgi richtwert immissionsrichtwert",
    "pre": "prior lvor vorbel vorbelastung",
    "lek": "ekwert kontingent",
    "min": "lekmin",
    "max": "lekmax",
    "add": "zkwert lekzus",
    "p1": "plkw1",
    "p2": "plkw2",
    "pm": "pkrad pmotorrad",
    "dtv": "aadt dtv24 dtv24h dtvkfz dtvgesamt dtvges kfz24h kfz/24h",
    "road_class": "strassenklasse strassengattung strklasse strkl",
    "speed": "geschwindigkeit vpkw vzul vmax vzg streckengeschwindigkeit",
    "speed_lkw": "vlkw",
    "surface": "belag deckschicht oberflaeche fahrbahnbelag strassenbelag strassenoberflaeche strassendeckschicht sds",
    "oneway": "einbahn einbahnstrasse",
    "lanes": "fahrstreifen",
    "sv_share": "svanteil lkwanteil",
    "spaces": "stellplaetze",
    "vehicle": "fahrzeugart",
    "facing": "reflexionsverlust",
    "road": "strasse strassenverkehr",
    "rail": "schiene schienenverkehr bahn",
    "com": "gewerbe gewerbelaerm",
    "bridge": "bruecke brueckenart",
    "track": "fahrbahnart oberbau",
    "radius": "kurvenradius bogenradius",
    "monitored": "bueg",
    "seconds": "sekunden",
    "key": "schluessel",
}
# These may well mean something else, so they are named and never read.
HINTS = {
    "lw": "pegel leistung emission",
    "lw_max": "spitzenpegel maximalpegel lmax lafmax",
    "hours": "zeit zeiten uhrzeit",
    "k0": "komega dc dω",
    "kt": "ton",
    "ki": "impuls",
    "alpha": "abs",
    "directiv": "richtwirkung directivity",
    "mounting": "montage aufstellung",
    "area_type": "gebiet nutzung widmung",
    "pre": "vor vb",
    "lek": "ek",
    "add": "zk zus zusatz",
    "n": "anzahl bewegungen fahrten",
    "p1": "p plkw psv sv svanteil lkw lkwanteil schwerverkehr hgv heavy",
    "speed": "v tempo maxspeed",
    "gradient": "steigung neigung laengsneigung slope",
    "lanes": "spuren fahrspuren fs",
    "pm": "krad motorrad motorraeder",
    "share": "anteil zuganteil",
}
DURATIONS = ("einwirkzeit", "einwirkdauer", "dauer", "laufzeit", "betriebsdauer")  # read only with a unit
SPECTRA = ("oktavspektrum", "oktavpegel", "oktaven", "oktave", "oktavband", "frequenz", "spektrum", "octaves")

PERIODS = {
    "day": "day tag tags tagsueber tagzeit d t 622uhr 622h 0622uhr",
    "evening": "evening evenin eve abend abends e",
    "night": "night nigh nig nacht nachts nach nachtzeit nachtstunde lautestenachtstunde n 226uhr 226h 2206uhr",
}
DATUMS = {
    "elevation": r"m?(ue|ueber|above)?(nn|nhn|normalnull|normalhoehennull|adria|meer|sealevel|dhhn\d*)"
    r"|m?(uea|uem|asl|amsl)|abs|absolute?",
    "height": r"m?(ue|ueber|above)(g|grund|gelaende|gok|okg|boden|ground)|m?agl|rel|relative?",
}
UNITS = {
    "dB(A)/m²": r"(dba?)?(/|pro|je|per)(m2|qm)",
    "dB(A)/m": r"(dba?)?(/|pro|je|per)m",
    "dB(A)": "dba",
    "dB": "db",
    "dB(Z)": "dbz|dblin",
    "m": "m|meter|metres?",
    "cm": "cm",
    "mm": "mm",
    "h": "h|h/d|h/tag|std|stunden|hours",
    "min": "min|min/d|min/tag|minuten|minutes",
    "s": "s|sek|sec|sekunden",
    "km/h": "km/?h",
    "1/h": "(1|kfz)?/h",
    "%": "%|prozent|percent|pct",
    "°": "°|grad|deg",
    "°C": "°c",
}
# Words that add nothing to the one beside them, as where a heading has a description and a symbol.
FILLERS = "in|hz|der|quelle|koordinaten?|utm(3[23])?|gk|zuschlag|zuschlaege|hoehe|schalll?eistung(spegel)?"
