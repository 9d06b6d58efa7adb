"""Leisure facilities as sources."""

from __future__ import annotations

from collections.abc import Iterator

from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.emission import sports
from ...acoustics.emission.catalogue import Entry
from ...acoustics.emission.measurements import over_ground
from ...acoustics.planning.edge_level import edge_shortfall
from ...layers.emission.rows import Values, own_or_listed
from ...layers.records import Record
from ...layers.schema import Field
from ...layers.schemas.activities import LEISURE
from ...layers.schemas.emission import level, term
from ...layers.schemas.sources import NOISE_KIND
from ..run import Run
from ._base import EmissionAlgorithm

_LISTENER_HEIGHT = 4.0


class Leisure(EmissionAlgorithm):
    """The algorithm “Leisure facilities”."""

    ID = "leisure"
    TITLE = translatable("Leisure facilities")
    TAGS = translatable("sport,football,tennis,people,playground,lido,ski lift,shooting range,ÖAL,emission")
    HELP = translatable(
        "Turns sports grounds, playgrounds, lifts, tracks and shooting ranges into sources, from the guide values in "
        "table 15 of Umweltinformation Lärm (UBA-94-097). They suit a first estimate.\n\n"
        "A level at the edge of a site becomes its power per square metre, raised where a small site would not reach "
        "it, so draw such sites as polygons. A level at a distance becomes the power that gives it there. Both hold "
        "4 m above the ground.\n\n"
        "Football, tennis and people take their sound power from the field number. These figures follow VDI 3770, "
        "but have not been compared with it. Football, tennis and kickabout pitches are sports noise unless "
        "noise_kind says otherwise."
    )
    SCHEMA = LEISURE
    DEFAULT_HEIGHT = 1.5
    TERMS = (
        level("l_guide", translatable("Guide level")),
        Field("d_guide", translatable("Distance of the guide level"), unit="m"),
        term("k_measure", translatable("Sound power less guide level")),
    )

    def add_further_parameters(self) -> None:
        help = tr("From 0 (hard) to 1 (porous), as in the calculation. It converts the guide levels into powers.")
        self.add_number("GROUND_FACTOR", tr("Ground factor"), 0.5, 0, 1, help)
        self.add_catalogues()

    def prepare_sources(self, run: Run) -> None:
        self._ground = run.number("GROUND_FACTOR")

    def listed_height(self, record: Record) -> float | None:
        height: float | None = record["facility"].optional_number("height")
        return height

    def sources(self, record: Record) -> Iterator[Values]:
        facility = record["facility"]
        if facility.text("lw"):
            yield from _counted_sources(record, facility)
            return
        if "number" in record.filled:
            record.warn(tr("This facility's level does not depend on a number, so it is not used."), "number")
        guide, distance = facility.number("level"), facility.optional_number("distance")
        values = own_or_listed(record, facility, "kt", "ki", "lw_max")
        values.update(l_guide=guide, d_guide=distance, origin=facility.origin)
        if not distance:
            if not record.geometry.area:
                raise InputError(tr("This facility's level holds at the edge of its site. Draw the site as a polygon."))
            height = self.DEFAULT_HEIGHT if record["height"] is None else record["height"]
            shortfall = edge_shortfall(record.geometry, height, _LISTENER_HEIGHT, self._ground)
            yield {**values, "lw_unit": guide + shortfall, "k_measure": shortfall}
            return
        if record["height"] is None:
            raise InputError(tr("The ground effect needs the height above the ground. Fill in height."))
        difference = over_ground(distance, self._ground, record["height"], _LISTENER_HEIGHT)
        if values["lw_max"] is None and facility.text("peak"):
            values["lw_max"] = facility.number("peak") + difference
        yield {**values, "lw": guide + difference, "k_measure": difference, "g_assumed": self._ground}


def _counted_sources(record: Record, facility: Entry) -> Iterator[Values]:
    """Football, tennis and people."""
    number = record["number"] if "number" in record.filled else facility.optional_number("number")
    is_football, power = bool(facility.text("lw_few")), facility.number("lw")
    if number is None or not (number or is_football):
        raise InputError(tr("Its sound power depends on a number. Fill in number."))
    if facility.text("confirmed") == "no":
        message = tr(
            "The figures for football, tennis and people have not been compared with VDI 3770. Check them; your own "
            "catalogue leisure.csv can replace them."
        )
        record.table.warn(message)
    listed = facility.text("noise_kind")
    values = own_or_listed(record, facility, "kt", "ki", "lw_max")
    values.update(
        origin=facility.origin, noise_kind=record["noise_kind"] or (listed and NOISE_KIND.read(listed)) or None
    )
    if is_football:
        whistle = sports.referee_power(number, facility.number("lw_few"), facility.number("lw_many"))
        parts: dict[str, dict[str, float | None]] = {tr("{name}: players"): {"lw": power, "lw_max": None}}
        parts[tr("{name}: referee")] = {"lw": whistle}
        if number and facility.text("lw_person"):
            crowd = sports.group_power(facility.number("lw_person"), number)
            parts[tr("{name}: spectators")] = {"lw": crowd, "lw_max": None}
        values["group"] = record["group"] or record.name
        yield from ({**values, "name": name.format(name=record.name), **own} for name, own in parts.items())
    elif facility.text("step"):
        if number not in range(1, sports.MOST_SERVING_POINTS + 1):
            raise InputError(tr("A serving point's rank runs from 1 to 10. Correct number."))
        yield {**values, "lw": sports.serving_point_power(power, facility.number("step"), int(number))}
    else:
        yield {**values, "lw": sports.group_power(power, number)}
