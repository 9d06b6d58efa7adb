"""Car parks as area sources."""

from __future__ import annotations

import math
from collections.abc import Iterator

from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.emission import car_parks
from ...acoustics.emission.schedule import DAY_HOURS, Counts
from ...layers.emission.rows import Values, origins, shift_values, shifts_of
from ...layers.records import Record
from ...layers.schema import Field
from ...layers.schemas.emission import SHIFT_TERMS, level, term
from ...layers.schemas.traffic import CAR_PARKS
from ._base import EmissionAlgorithm

_SMALLEST_SPACE = 5.0  # m²: half of one for a car, so that only a wrong unit is named


class CarParks(EmissionAlgorithm):
    """The algorithm “Car parks”."""

    ID = "carparks"
    TITLE = translatable("Car parks")
    TAGS = translatable("parking,Parkplatzlärmstudie,emission")
    HELP = translatable(
        "Turns car parks into area sources by the Parkplatzlärmstudie (6th edition), with the combined or the "
        "separate method.\n\n"
        "Give each its kind and size, and its movements: either as numbers (n_day, and n_night for the loudest night "
        "hour) or as the study's rates (rate_day, rate_night). Arriving and leaving are one movement each.\n\n"
        "Day and night become sources of their own. K_I goes into the field ki, which the rating adds."
    )
    SCHEMA = CAR_PARKS
    DEFAULT_HEIGHT = 0.5
    TERMS = (
        *SHIFT_TERMS,
        level("lw0", translatable("Power of one movement an hour")),
        term("k_pa", translatable("Surcharge for the kind of car park")),
        term("k_d", translatable("Surcharge for the traffic in the aisles")),
        term("k_stro", translatable("Surcharge for the surface")),
        Field("area_m2", translatable("Area"), unit="m²"),
        Field("lw_per_m2", translatable("Sound power per square metre"), unit="dB(A)/m²"),
    )

    def sources(self, record: Record) -> Iterator[Values]:
        kind, area = record["kind"], record.geometry.area
        if record["method"] == "combined":
            park = car_parks.combined_method(kind, _size(record) * record["use"].number("f"), record["surface"])
            if "use" not in record.filled and record["size"] * _SMALLEST_SPACE > area:
                text = tr("The size counts as spaces, and so many do not fit here. If it is m² or beds, fill in use.")
                record.warn(text, "size")
        else:
            park = car_parks.separate_method(kind)
            record.note(tr("The separate method leaves out the aisles and their surface. Draw them as routes."))
        for shift in shifts_of(record, movements(record)):
            power = park.power(shift.per_hour)
            yield {
                **shift_values(shift),
                "lw": power,
                "ki": record["ki"] if "ki" in record.filled else park.k_i,
                "lw_max": record["lw_max"] if "lw_max" in record.filled else park.lw_max,
                "lw0": car_parks.ONE_MOVEMENT,
                "k_pa": park.k_pa,
                "k_d": park.k_d,
                "k_stro": park.k_stro,
                "g_assumed": 0.0,
                "area_m2": area,
                "lw_per_m2": power - 10 * math.log10(area),
                "origin": origins((record, "kind"), (record, "use"), (record, "surface")),
            }


def _size(record: Record) -> float:
    if record["size"] is None:
        raise InputError(tr("The combined method and rates need the size. Enter the spaces, m² or beds in size."))
    return float(record["size"])


def movements(record: Record) -> Counts:
    """A car park's movements, from its numbers or its rates."""

    def number(count: str, rate: str, hours: float) -> float | None:
        if {count, rate} <= record.filled:
            raise InputError(tr("Both {first} and {second} are filled. Keep one.").format(first=count, second=rate))
        return record[rate] * _size(record) * hours if rate in record.filled else record[count]

    return Counts(number("n_day", "rate_day", DAY_HOURS), record["n_rest"], number("n_night", "rate_night", 1))
