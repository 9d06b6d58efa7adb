"""The engine's plots, sectors and levels as rows of the output layers."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...acoustics.bands import to_level
from ...acoustics.contingents.allocation.allocate import Allocation
from ...acoustics.contingents.model import Plot, Receiver, positions
from ...acoustics.contingents.plan import Plan, Shares
from ...acoustics.contingents.wedges import drawing_radius, wedge
from ..records import Record
from ..sinks import Row

_BINDS = {(False, False): None, (True, False): "day", (False, True): "night", (True, True): "both"}


def by_periods(**pairs: Iterable[Any]) -> dict[str, Any]:
    """Fields for both periods: lek=(60, 45) gives lek_day and lek_night."""
    return {f"{stem}_{period}": v for stem, both in pairs.items() for period, v in zip(("day", "night"), both)}


def plot_values(plot: Plot) -> dict[str, Any]:
    day, night = np.add(plot.contingent, to_level(plot.geometry.area))
    sizes = {"area_m2": plot.geometry.area, "lw_tot_d": day, "lw_tot_n": night}
    return {"name": plot.name, "area_type": plot.area_type or None, **by_periods(lek=plot.contingent), **sizes}


def sector_rows(plan: Plan, beyond: Sequence[BaseGeometry]) -> Iterator[Row]:
    """Wedges that reach past the plots and all of `beyond`."""
    everything = [*beyond, *(plot.geometry for plot in plan.plots)]
    for sector in plan.sectors:
        values = {
            "sector": sector.name,
            "from_deg": sector.start,
            "to_deg": sector.end,
            "ref_x": sector.reference[0],
            "ref_y": sector.reference[1],
            "plots": "; ".join(sector.plots) or None,
            **by_periods(add=sector.addition),
        }
        yield Row(values, wedge(sector, drawing_radius(sector.reference, everything)))


def zone_rows(plan: Plan) -> Iterator[Row]:
    for entry in plan.zone_contingents:
        yield Row({"plot": entry.plot, "zone": entry.zone, **by_periods(lek=entry.contingent)})


def partial_rows(plots: Sequence[Plot], points: Sequence[Receiver], shares: Shares) -> Iterator[Row]:
    partial = shares.partial
    for column, point in enumerate(points):
        for row, plot in enumerate(plots):
            levels = by_periods(lek=plot.contingent, lik=partial[:, row, column], add=shares.additions[:, row, column])
            names = {"plot": plot.name, "receiver": point.name}
            yield Row({**names, "area_m2": plot.geometry.area, "delta_l": shares.differences[row, column], **levels})


def receiver_rows(allocation: Allocation, shares: Shares, records: Sequence[Record]) -> Iterator[Row]:
    """The output rows of the receivers.

    `records` are those of the receivers and protected areas, in the order in which they were allocated.
    """
    basic, total = shares.basic, shares.total
    # One number cannot stand for additions that differ between the plots.
    common = np.where(np.ptp(shares.additions, axis=1) < 1e-9, shares.additions[:, 0], np.nan)
    sectors = allocation.plan.sector_names(positions(allocation.points))
    for index, (point, origin) in enumerate(zip(allocation.points, allocation.origins)):
        record = records[origin]
        values = {
            "name": point.name,
            "zone": point.zone or None,
            "sector": sectors[index] or None,
            "binds": _BINDS[bool(allocation.binding[0, index]), bool(allocation.binding[1, index])],
            **by_periods(lim=point.limit, pre=point.prior, lpl=point.planning, lik=basic[:, index]),
            **by_periods(add=common[:, index], tot=total[:, index], res=point.planning - total[:, index]),
        }
        if point.governs:
            yield Row({**values, "area_type": record["area_type"]}, point.geometry)
        else:
            yield Row(values, record=record)
