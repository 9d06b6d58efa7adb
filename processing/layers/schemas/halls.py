"""Industrial buildings, with their gates, windows and machines."""

from __future__ import annotations

from dataclasses import replace

from ...acoustics.common.messages import translatable
from ...acoustics.emission.insulation import MASS_RANGE
from ..schema import Field, Geometry, Kind, Schema
from . import sources
from .common import ELEVATION, HEIGHT, NAME, VARIANTS
from .emission import KI, KT, catalogue_field, level
from .imported_buildings import OPEN


def _insulation(name: str, label: str) -> Field:
    return Field(name, label, help=translatable("R'w; replaces the catalogue's."), unit="dB", minimum=0, maximum=90)


def _mass(name: str, label: str) -> Field:
    help = translatable("Of a single solid leaf, without hollow blocks or thermal insulation. In place of R'w.")
    return Field(name, label, help=help, unit="kg/m²", minimum=MASS_RANGE[0], maximum=MASS_RANGE[1], advanced=True)


_BUILD = translatable("What it is made of; gives the sound insulation.")
_OWN_TIME = translatable("Only for an opening, which is silent at other times. Empty: as the hall.")
HALLS = Schema(
    "halls",
    translatable("Halls"),
    Geometry.POLYGON,
    (
        NAME,
        replace(HEIGHT, help=translatable("Of the roof, as in the buildings layer."), minimum=1),
        replace(ELEVATION, help=translatable("Of the roof, if the buildings layer has it too."), advanced=True),
        catalogue_field(
            "room", "rooms", translatable("Use"), translatable("Gives the level inside, its spectrum and surcharges.")
        ),
        level(
            "l_in",
            translatable("Level inside"),
            translatable("1 to 2 m from the shell, while it works. Replaces the level of the use and the machines."),
        ),
        level(
            "lw_mach",
            translatable("Power of the machines"),
            translatable("Of all that are not drawn as points. Machines replace the level of the use."),
        ),
        catalogue_field(
            "lining",
            "room_linings",
            translatable("Lining"),
            translatable("Gives the mean absorption coefficient, for a level calculated from machines."),
        ),
        Field(
            "absorption",
            translatable("Absorption area"),
            help=translatable("The equivalent absorption area; replaces lining and reverb."),
            unit="m²",
            minimum=1,
        ),
        Field(
            "reverb",
            translatable("Reverberation time"),
            help=translatable("Gives the absorption area; replaces lining."),
            unit="s",
            minimum=0.1,
            maximum=20,
        ),
        catalogue_field(
            "field", "sound_fields", translatable("Sound field"), translatable("Gives the term C_d."), "few_hard"
        ),
        catalogue_field("wall", "building_elements", translatable("Walls"), _BUILD),
        _insulation("r_wall", translatable("Insulation of the walls")),
        _mass("m_wall", translatable("Mass of the walls")),
        catalogue_field("roof", "building_elements", translatable("Roof"), _BUILD),
        _insulation("r_roof", translatable("Insulation of the roof")),
        _mass("m_roof", translatable("Mass of the roof")),
        Field(
            "low_freq",
            translatable("Low frequencies dominate inside"),
            Kind.BOOLEAN,
            translatable("For a rough forecast. Yes: the shell radiates 5 dB more (TA Lärm A.2.4.2)."),
            advanced=True,
        ),
        sources.HOURS,
        sources.MINUTES,
        sources.DAYS,
        KT,
        KI,
        sources.GROUP,
        *VARIANTS,
        sources.NOISE_KIND,
        *sources.REDUCTIONS,
        sources.SIGMA,
    ),
    translatable("Footprints of loud rooms. They must also be among the buildings of the calculation."),
)
ELEMENTS = Schema(
    "shell_elements",
    translatable("Gates, windows and openings"),
    Geometry.POINT,
    (
        NAME,
        catalogue_field("element", "building_elements", translatable("Element"), _BUILD),
        _insulation("r_w", translatable("Insulation")),
        Field("area", translatable("Area"), unit="m²", minimum=0.001, required=True),
        replace(HEIGHT, help=translatable("Of its middle above the ground. Empty on the roof: that of the hall.")),
        replace(ELEVATION, help=translatable("Of its middle; replaces the height with a terrain."), advanced=True),
        Field(
            "position",
            translatable("Position"),
            Kind.TEXT,
            translatable("On a wall, the point must lie within 2 m of it."),
            default="wall",
            choices={"wall": translatable("Wall"), "roof": translatable("Roof")},
            synonyms={"Wand": "wall", "Fassade": "wall", "Dach": "roof"},
        ),
        Field(
            "silencer",
            translatable("Silencer"),
            help=translatable("The insertion loss of a silencer in an opening."),
            unit="dB",
            minimum=0,
            maximum=70,
        ),
        replace(
            sources.HOURS,
            name="open_hours",
            label=translatable("Open during"),
            help=translatable("When it stands open. With open_min empty too, it is always closed."),
            default=None,
        ),
        replace(
            sources.MINUTES,
            name="open_min",
            label=translatable("Time open"),
            help=translatable("How long it stands open within open_hours, or else within the hall's hours."),
        ),
        *(replace(each, help=_OWN_TIME, default=None) for each in (sources.HOURS, sources.MINUTES, sources.DAYS)),
        *(replace(each, help=translatable("Empty: that of the hall.")) for each in (KT, KI)),
        sources.LW_MAX,
        sources.GROUP,
        *VARIANTS,
        *sources.REDUCTIONS,
    ),
    translatable("The middles of the parts of a hall's shell that differ from its walls and roof."),
)
MACHINES = Schema(
    "machines",
    translatable("Machines"),
    Geometry.POINT,
    (
        NAME,
        replace(sources.LW, help=translatable("Of one machine, as the mean over the hall's work."), required=True),
        Field("count", translatable("Number"), help=translatable("Of equal machines here."), default=1, minimum=1),
    ),
    translatable("Machines inside the halls, from which the level there is calculated."),
)
NEIGHBOURS = Schema(
    "neighbours",
    translatable("Buildings"),
    Geometry.POLYGON,
    (NAME, replace(HEIGHT, help=translatable("Of the roof.")), ELEVATION, *VARIANTS, OPEN),
    translatable("Where one adjoins a hall, only the wall above it radiates."),
    skip_collapsed=True,
)
