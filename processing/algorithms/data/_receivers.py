"""What the algorithms that place receivers share."""

from __future__ import annotations

from shapely.geometry.base import BaseGeometry

from ...acoustics.common.messages import tr
from ...acoustics.planning.receiver_placement import Zones
from ...layers.records import Record
from ...layers.schemas.receivers import LIM_DAY, LIM_NIGHT, PRE_DAY, PRE_NIGHT
from ...layers.schemas.zoning import ZONING
from ..base import NoiseAlgorithm
from ..run import Run


def add_zoning(algorithm: NoiseAlgorithm) -> None:
    algorithm.add_layer("ZONING", ZONING, optional=True)
    algorithm.add_picker("ZONING_FIELD", "ZONING", "area_type", advanced=False)


def read_zones(run: Run) -> Zones:
    return Zones([(record.geometry, record["area_type"]) for record in run.read("ZONING") if record["area_type"]])


def area_type_of(record: Record, place: BaseGeometry, zones: Zones) -> str | None:
    """The feature's own, or else that of the zone at `place`."""
    return record["area_type"] or zones.area_type(place) or None


def warn_of_lost_levels(record: Record) -> None:
    names = [field.name for field in (LIM_DAY, LIM_NIGHT, PRE_DAY, PRE_NIGHT) if record.foreign(field.name) is not None]
    for name in names:
        record.table.warn(
            tr("The receivers do not take over the field “{field}”. Fill it in there.").format(field=name)
        )


def warn_of_missing_area_type(record: Record) -> None:
    record.warn(
        tr("Its receivers have no area type, and so no limit. Fill area_type, or give a zoning layer that covers it.")
    )
