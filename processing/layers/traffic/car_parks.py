"""Records of public car parks as the sources of the RLS-19."""

from __future__ import annotations

import numpy as np

from ...acoustics.common.messages import InputError, tr
from ...acoustics.emission.catalogue import Catalogue, load_catalogue
from ...acoustics.geometry.shapes import force_2d, vertices
from ...acoustics.rating.options import PERIODS
from ...acoustics.rls19.emission import SOURCE_HEIGHT, car_park_power
from ...acoustics.terrain.draping import with_z
from ..reading.heights import Basis, Heights
from ..records import Record, RecordTable
from .sources import TrafficSource, road_source


def car_park_sources(table: RecordTable, heights: Heights, catalogues: str = "") -> list[TrafficSource]:
    """An area source for each car park that has no error. Its records hold the text of `kind`, not an entry."""
    public, private = (load_catalogue(name, catalogues) for name in ("public_car_parks", "car_park_kinds"))
    sources = []
    for record in table:
        with record.checking("kind"):
            rates = _rates(record, public, private)
        if not record.faults and record["spaces"] is None:
            record.error(tr("The number of parking spaces is missing. Fill it in."), "spaces")
        if record.faults or not heights.require_terrain(record, vertices(record.geometry)):
            continue
        power = np.array([car_park_power(record["spaces"], rate, record["vehicle"]) for rate in rates])
        shape, on_ground = force_2d(record.geometry), record["elevation"] is None
        if not on_ground:
            deck = heights.in_the_air(record, Basis.ELEVATION)
            shape = with_z(deck or record.geometry, lambda run: run[:, -1] + SOURCE_HEIGHT)
        if np.isfinite(power).any() and not record.faults:
            sources.append(road_source(record, shape, SOURCE_HEIGHT if on_ground else None, power))
    return sources


def _rates(record: Record, public: Catalogue, private: Catalogue) -> list[float]:
    """N by day and at night."""
    kind = record["kind"]
    if kind and not public.find(kind) and private.find(kind):
        raise InputError(
            tr(
                "This is a car park of a plant or shop. Its noise is commercial noise and must not be added to that "
                "of public traffic. Calculate it with “Car parks” and “Levels at receivers”."
            )
        )
    entry = public.entry(kind) if kind else None
    rates = []
    for name in (f"rate_{period}" for period in PERIODS):
        if record[name] is not None:
            rates.append(record[name])
        elif entry is not None:
            rates.append(entry.number(name))
        else:
            raise InputError(tr("The movements are missing. Choose a kind, or fill in rate_day and rate_night."))
    return rates
