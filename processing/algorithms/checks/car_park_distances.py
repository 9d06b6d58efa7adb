"""The least distances from car parks that are used at night."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import QgsProcessingParameterString

from ...acoustics.common.messages import tr, translatable
from ...acoustics.emission.car_parks import PEAK_LIMITS, least_distance
from ...acoustics.rating.options import RatingOptions, ReceiverFacts
from ...acoustics.rating.receiver_limits import receiver_limit
from ...layers.reading import variants
from ...layers.records import Record
from ...layers.results.rating_fields import VERDICT, level_field, receiver_facts, without_substitutes
from ...layers.schema import Field, Geometry, Kind
from ...layers.schemas.receivers import RECEIVERS
from ...layers.schemas.traffic import CAR_PARKS
from ...layers.schemas.zoning import ZONING
from ...layers.sinks import Row
from ...layers.styles.rating import style_car_park_buffers, style_car_park_receivers
from ..base import Group
from ..emission._base import CatalogueAlgorithm
from ..emission.car_parks import movements
from ..parameters.rating import read_limits
from ..run import Run

_AREAS = dict(zip(PEAK_LIMITS, ("WR", "WA", "MI", "GE")))
_SEGMENTS = 32  # in a quarter circle, which then lies within 3 cm of the true one
_COMMON = (
    Field("car_park", translatable("Car park"), Kind.TEXT),
    level_field("plim_night", translatable("Limit for peaks at night")),
    Field("least_m", translatable("Least distance"), unit="m"),
)
_BUFFER_FIELDS = (Field("area_type", translatable("Area type"), Kind.TEXT), *_COMMON)
_RECEIVER_FIELDS = (*_COMMON, Field("distance", translatable("Distance to the car park"), unit="m"), VERDICT)


class CarParkDistances(CatalogueAlgorithm):
    """The algorithm “Least distances from car parks at night”."""

    ID = "carparkdistances"
    TITLE = translatable("Least distances from car parks at night")
    GROUP = Group.CHECKS
    TAGS = translatable("parking, Parkplatzlärmstudie, peak, buffer, night")
    HELP = translatable(
        "Draws how far a car park that is used at night must keep from homes, so that doors and engines stay under "
        "the limit for peaks of TA Lärm. The distances are those of the Parkplatzlärmstudie, without screening.\n\n"
        "Each car park with movements at night gets a buffer for WR, WA, MI and GE. With a zoning layer, it gets "
        "only the parts of the zones that lie too near. Receivers are tested against their own area type.\n\n"
        "This tests the peaks alone. For the rating level, and behind a wall, calculate the levels at receivers."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_layer("INPUT", CAR_PARKS)
        self.add_layer("RECEIVERS", RECEIVERS, optional=True)
        self.add_layer("ZONING", ZONING, optional=True)
        help = tr("Tests the car parks of this variant. Empty: those that belong to none.")
        self.add(QgsProcessingParameterString("VARIANT", tr("Variant"), optional=True), help)
        self.add_catalogues()
        self.add_sink("OUTPUT", tr("Least distances"), Geometry.POLYGON)
        self.add_sink("OUTPUT_RECEIVERS", tr("Receivers near car parks"), Geometry.POINT, optional=True)

    def calculate(self, run: Run) -> None:
        table, zones = self.read(run, "INPUT"), run.read("ZONING")
        receivers = without_substitutes(run.read("RECEIVERS"))
        parks, variant, tables = [], run.text("VARIANT"), {"AREA_SOURCES": table}
        variants.require_known(tables, variant, run.declared_variants)
        if not variant:
            variants.warn_of_unchosen(tables, run.findings)
        for record in (each for each in table if variants.is_in(each, variant)):
            with record.checking():
                if movements(record).night:
                    parks.append(record)
                else:
                    record.note(tr("It has no movements at night, so it needs no distance."))
        run.check()
        if not parks:
            table.warn(tr("No car park is used at night, so nothing was tested. Fill in n_night or rate_night."))
        options = RatingOptions(own_limits=read_limits(run, "ta_laerm").own)
        buffers: list[Row] = []
        feedback = run.progress(0, 80)
        for number, park in enumerate(parks):
            feedback.report(number / len(parks))
            buffers += _zones_too_near(park, zones.records, options) if zones.given else _buffers(park, options)
        buffers.sort(key=lambda row: -row.values["least_m"])  # the small ones are drawn on top
        run.outputs.write("OUTPUT", _BUFFER_FIELDS, buffers, Geometry.POLYGON, style=style_car_park_buffers)
        values = [_tested(receiver, parks, options) for receiver in receivers]
        run.outputs.extend("OUTPUT_RECEIVERS", receivers, _RECEIVER_FIELDS, values, style_car_park_receivers)


def _peak_limit(facts: ReceiverFacts, options: RatingOptions) -> float | None:
    return receiver_limit(facts, options, 1).peak


def _buffer(park: Record, area_type: str, options: RatingOptions) -> Row | None:
    limit = _peak_limit(ReceiverFacts(area_type), options)
    least = None if limit is None else least_distance(park["kind"], limit)
    if least is None:
        return None
    values = {"area_type": area_type, "car_park": park.name, "plim_night": limit, "least_m": least}
    return Row(values, park.geometry.buffer(least, _SEGMENTS))


def _buffers(park: Record, options: RatingOptions) -> Iterator[Row]:
    return filter(None, (_buffer(park, area_type, options) for area_type in _AREAS.values()))


def _zones_too_near(park: Record, zones: Sequence[Record], options: RatingOptions) -> Iterator[Row]:
    buffers = {key: _buffer(park, key or "", options) for key in {zone["area_type"] for zone in zones}}
    for zone in zones:
        buffer = buffers[zone["area_type"]]
        if buffer is None:
            zone.warn(tr("The table has no distance for this, so it is not tested."), "area_type")
        elif buffer.geometry.intersects(zone.geometry):
            part = buffer.geometry.intersection(zone.geometry).buffer(0)
            if part.area:
                yield Row(buffer.values, part)


def _tested(receiver: Record, parks: Sequence[Record], options: RatingOptions) -> dict[str, Any]:
    """The values for the car park that leaves the receiver the least room."""
    limit = _peak_limit(receiver_facts(receiver), options)
    if limit is None or limit < min(PEAK_LIMITS):
        receiver.warn(tr("The table has no distance for this, so it is not tested."), "area_type")
        return {"plim_night": limit, "verdict": "no_limit"}
    if not parks:
        return {"plim_night": limit, "verdict": "not_applicable"}
    found = [
        (park.geometry.distance(receiver.geometry), least_distance(park["kind"], limit) or 0.0, park.name)
        for park in parks
    ]
    distance, least, name = min(found, key=lambda each: each[0] - each[1])
    is_near = round(distance, 2) < least
    if is_near:
        receiver.warn(tr("It is too near to the car park “{name}”. Calculate its peaks.").format(name=name))
    values = {"car_park": name, "plim_night": limit, "least_m": least, "distance": distance}
    return {**values, "verdict": "exceeded" if is_near else "ok"}
