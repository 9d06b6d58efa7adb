"""Leisure facilities as sources."""

from __future__ import annotations

from collections.abc import Iterator

from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.emission.measurements import over_ground
from ...acoustics.planning.edge_level import edge_shortfall
from ...layers.emission.rows import Values, own_or_listed
from ...layers.records import Record
from ...layers.schema import Field
from ...layers.schemas.activities import LEISURE
from ...layers.schemas.emission import level, term
from ..run import Run
from ._base import EmissionAlgorithm

_LISTENER_HEIGHT = 4.0


class Leisure(EmissionAlgorithm):
    """The algorithm “Leisure facilities”."""

    ID = "leisure"
    TITLE = translatable("Leisure facilities")
    TAGS = translatable("sport,playground,lido,ski lift,shooting range,ÖAL,emission")
    HELP = translatable(
        "Turns sports grounds, playgrounds, lifts, tracks and shooting ranges into sources, from the guide values in "
        "table 15 of Umweltinformation Lärm (UBA-94-097). They suit a first estimate.\n\n"
        "A level at the edge of a site becomes its power per square metre, raised where a small site would not reach "
        "it, so draw such sites as polygons. A level at a distance becomes the power that gives it there. Both hold "
        "4 m above the ground."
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

    def sources(self, record: Record) -> Iterator[Values]:
        facility = record["facility"]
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
