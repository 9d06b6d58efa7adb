"""Plans and receivers that DIN 45691 cannot be applied to."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import combinations

import numpy as np

from ..common.formatting import format_number
from ..common.messages import InputError, tr
from .model import Plot, Receiver, Sector, listed
from .plan import Plan

TOUCHING = 0.001  # metres
_SLIVER = 0.005  # metres: an overlap under twice this width is the rounding of a shared edge


def check_plan(plan: Plan) -> None:
    if not plan.plots:
        raise InputError(tr("There is no plot. Draw at least one polygon in the layer of plots."))
    _check_overlapping_plots(plan.plots)
    check_names(plan.plots, [name for sector in plan.sectors for name in sector.plots])
    check_names(plan.plots, [entry.plot for entry in plan.zone_contingents])
    _check_overlapping_sectors(plan.sectors)
    repeated = [key for key, n in Counter((e.plot, e.zone) for e in plan.zone_contingents).items() if n > 1]
    if repeated:
        raise InputError(
            tr("A plot has several contingents for one affected area: {pairs}. Keep one row for each.").format(
                pairs=listed(f"{plot} / {zone}" for plot, zone in repeated)
            )
        )


def require_contingents(plots: Sequence[Plot]) -> None:
    """A plan may leave out a period, but only for all its plots."""
    empty = np.isnan(Plan(plots).contingents)
    missing = [plot.name for plot, own in zip(plots, empty.T) if own.all() or (own & ~empty.all(axis=1)).any()]
    if missing:
        raise InputError(
            tr(
                "These plots lack lek_day or lek_night: {plots}. Use the plots that 'Noise contingents' wrote, or fill "
                "in the plan's values. Roads and green space have no contingent and do not belong in the layer."
            ).format(plots=listed(missing))
        )


def require_distinct_names(plots: Sequence[Plot]) -> None:
    check_names(plots, [plot.name for plot in plots])


def check_receivers(plots: Sequence[Plot], receivers: Sequence[Receiver]) -> None:
    pairs = [
        f"{receiver.name} / {plot.name}"
        for receiver in receivers
        for plot in plots
        if plot.geometry.distance(receiver.geometry) < TOUCHING
    ]
    if pairs:
        raise InputError(
            tr(
                "These receivers or protected areas lie in or on a plot, where DIN 45691 gives no level: {pairs}. "
                "Move them off the plot or leave them out; dwellings inside the estate are rated by TA Lärm alone."
            ).format(pairs=listed(pairs))
        )


def overlaps(candidates: Iterable[tuple[Plot, Plot]]) -> list[str]:
    """The pairs that share ground, by name and with its size."""
    pairs = []
    for first, second in candidates:
        if first.geometry.intersects(second.geometry):
            common = first.geometry.intersection(second.geometry)
            if common.area > 0.0 and not common.buffer(-_SLIVER).is_empty:
                pairs.append(f"{first.name} / {second.name} ({format_number(common.area, 2)} m²)")
    return pairs


def _check_overlapping_plots(plots: Sequence[Plot]) -> None:
    if pairs := overlaps(combinations(plots, 2)):
        raise InputError(
            tr(
                "These plots overlap, so the ground they share would have two contingents: {pairs}. "
                "Snap them to a common edge."
            ).format(pairs=listed(pairs))
        )


def check_names(plots: Sequence[Plot], wanted: Iterable[str]) -> None:
    counts = Counter(plot.name for plot in plots)
    for name in wanted:
        if counts[name] == 0:
            raise InputError(
                tr(
                    "An addition or an affected area refers to the plot '{name}', but the plots are called {names}. "
                    "Correct the field plots or plot."
                ).format(name=name, names=listed(counts))
            )
        if counts[name] > 1:
            raise InputError(
                tr("Several plots are called '{name}'. Give each its own value in the field name.").format(name=name)
            )


def _check_overlapping_sectors(sectors: Sequence[Sector]) -> None:
    pairs = []
    for first, second in combinations(sectors, 2):
        if first.plots and second.plots and not set(first.plots) & set(second.plots):
            continue
        if np.hypot(*np.subtract(first.reference, second.reference)) > 10 * TOUCHING:
            raise InputError(
                tr(
                    "The sectors {first} and {second} hold for the same plot but have different reference points. "
                    "Give them the same ref_x and ref_y, or name their plots in the field plots."
                ).format(first=first.name, second=second.name)
            )
        if _starts_within(first, second) or _starts_within(second, first):
            pairs.append(f"{first.title} / {second.title}")
    if pairs:
        raise InputError(
            tr(
                "These sectors overlap: {pairs}. A sector runs clockwise from from_deg to to_deg. Correct the angles, "
                "or name different plots for them in the field plots."
            ).format(pairs=listed(pairs))
        )


def _starts_within(inner: Sector, outer: Sector) -> bool:
    return round(inner.start - outer.start, 7) % 360.0 < outer.width - 1e-6
