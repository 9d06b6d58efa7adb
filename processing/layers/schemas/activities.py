"""Events, plant, measurements and leisure facilities: what the emission models need to know of them."""

from __future__ import annotations

from dataclasses import replace

from ...acoustics.common.messages import translatable
from ..schema import Field, Geometry, Schema
from . import sources
from .common import NAME
from .emission import COUNTS, HOURS, PASSED_ON, catalogue_field, length, level

EVENTS = Schema(
    "events",
    translatable("Events and plant"),
    Geometry.ANY,
    (
        NAME,
        catalogue_field(
            "event", "events", translatable("Event"), translatable("Gives the power, the duration and the surcharges.")
        ),
        replace(HOURS, help=translatable("When it happens, such as 07:00-17:00. Empty: at any time.")),
        *COUNTS,
        Field(
            "duration",
            translatable("Duration of one event"),
            help=translatable("Empty: the usual one from the catalogue."),
            unit="min",
            minimum=0.001,
            maximum=960,
        ),
        replace(sources.MINUTES, help=translatable("In place of numbers: the running time, spread over the hours.")),
        level("lw_run", translatable("Power while it runs"), translatable("Replaces the catalogue's value.")),
        level(
            "lw_night",
            translatable("Power at night"),
            translatable("For plant that is turned down between 22 and 6 h."),
        ),
        level(
            "lw_1h",
            translatable("Power of one event an hour"),
            translatable("Averaged over that hour. Replaces the catalogue's value."),
        ),
        *PASSED_ON,
    ),
    translatable("Things that are counted, such as lorry stops and pallets, or that run for a time, such as fans."),
)

_BOX = translatable("For a level measured round a machine; fill in all three sizes.")
MEASUREMENTS = Schema(
    "measurements",
    translatable("Measured sources"),
    Geometry.ANY,
    (
        NAME,
        level(
            "level",
            translatable("Measured level"),
            translatable("The mean while it runs, without any surcharge."),
            required=True,
        ),
        length(
            "distance",
            translatable("Measuring distance"),
            translatable("From the source's centre; round a machine, from its outline (empty: 1 m)."),
        ),
        length("box_l", translatable("Length of the machine"), _BOX),
        length("box_w", translatable("Width of the machine"), _BOX),
        length("box_h", translatable("Height of the machine"), _BOX),
        level("backgr", translatable("Background level"), translatable("With the source off; it is subtracted.")),
        level("level_max", translatable("Measured peak"), translatable("The highest level at the same place.")),
        Field(
            "g",
            translatable("Ground factor"),
            help=translatable("Between source and microphone: 0 hard, 1 porous. Empty: a hemisphere on hard ground."),
            minimum=0,
            maximum=1,
        ),
        replace(
            length("mic_height", translatable("Height of the microphone"), translatable("Used with g.")), default=1.5
        ),
        sources.K0,
        sources.HOURS,
        sources.MINUTES,
        *PASSED_ON,
    ),
    translatable("Sources whose sound pressure level is known from a measurement or a data sheet."),
)

LEISURE = Schema(
    "leisure",
    translatable("Leisure facilities"),
    Geometry.ANY,
    (
        NAME,
        catalogue_field(
            "facility",
            "leisure",
            translatable("Facility"),
            translatable("Gives a sound power, or a level at a distance or at the edge of the site."),
            required=True,
        ),
        Field(
            "number",
            translatable("Number"),
            help=translatable(
                "Football: the spectators. Tennis: the courts, or a serving point's rank. People: those who are "
                "heard at the same time."
            ),
            minimum=0,
            maximum=200_000,
        ),
        sources.HOURS,
        sources.MINUTES,
        *PASSED_ON,
    ),
    translatable("Sports grounds, playgrounds, lifts and tracks. Draw grounds as polygons."),
)
