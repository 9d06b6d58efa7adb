"""What the readers of roads, car parks and railways give."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...acoustics.bands import single_band_power, to_energy
from ...acoustics.common.arrays import Floats
from ...acoustics.operation import Operation
from ...acoustics.scene import Source
from ..records import Record

ROAD, RAIL = KINDS = ("road", "rail")


@dataclass(frozen=True, eq=False)
class TrafficSource:
    """A source with the weights by which its energy counts by day and at night."""

    source: Source
    record: Record
    kind: str  # one of `KINDS`, each of which has its own method
    day: float
    night: float


def road_source(record: Record, shape: BaseGeometry, height: float | None, power: Floats) -> TrafficSource:
    """A source of the RLS-19 whose whole A-weighted power is `power` by day and at night."""
    louder = float(np.max(power))
    operation = Operation(group=record["group"] or "")
    source = Source(shape, single_band_power(louder), height, False, operation=operation, name=record.name)
    return TrafficSource(source, record, ROAD, *to_energy(power - louder).tolist())
