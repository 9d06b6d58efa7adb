"""The fields that give a source a direction."""

from __future__ import annotations

from ...acoustics.common.messages import translatable
from ..schema import Field, Kind

DIRECTIVITY_FIELDS = (
    Field(
        "mounting",
        translatable("Mounting"),
        Kind.TEXT,
        translatable(
            "The surfaces that the source sits on, the ground not counted. It sets k0, which must stay empty."
        ),
        choices={
            "free": translatable("Free-standing (0 dB)"),
            "wall": translatable("On a wall (3 dB)"),
            "roof": translatable("On a roof (3 dB)"),
            "edge": translatable("Where two surfaces meet (6 dB)"),
            "corner": translatable("Where three surfaces meet (9 dB)"),
        },
        synonyms={"frei": "free", "Wand": "wall", "Fassade": "wall", "Dach": "roof", "Kante": "edge", "Ecke": "corner"},
        advanced=True,
    ),
    Field(
        "directiv",
        translatable("Directivity"),
        Kind.TEXT,
        translatable("A table from the catalogue of directivities: cardioid, dipole, cosine or one of your own."),
        advanced=True,
    ),
    Field(
        "azimuth",
        translatable("Azimuth"),
        help=translatable("The bearing of the directivity's axis, clockwise from grid north."),
        unit="°",
        minimum=-360,
        maximum=360,
        advanced=True,
    ),
    Field(
        "mouth_d",
        translatable("Diameter of the chimney mouth"),
        help=translatable("Gives the directivity of a mouth that opens upwards (ISO 9613-2:2024, annex B)."),
        unit="m",
        minimum=0.01,
        maximum=30,
        advanced=True,
    ),
    Field(
        "gas_temp",
        translatable("Gas temperature"),
        help=translatable("At the chimney mouth."),
        unit="°C",
        minimum=-50,
        maximum=1200,
        advanced=True,
    ),
)
