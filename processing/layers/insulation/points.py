"""The outdoor levels of façade points."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import Any

import numpy as np

from ...acoustics.common.arrays import Floats
from ...acoustics.common.messages import tr
from ...acoustics.din4109.figures import Figures
from ...acoustics.din4109.outdoor_level import (
    RatingLevels,
    assumed_commercial,
    level_range,
    outdoor_levels,
    required_insulation,
    whole_level,
)
from ...acoustics.rating.rules.limit_tables import LimitTable
from ..records import Record, RecordTable
from .schemas import PERIOD_UNKNOWN

_PERIODS = ("day", "night")


def rating_levels(points: RecordTable, plants: RecordTable, assumed: LimitTable | None) -> RatingLevels:
    """The levels of the points as (2, n) for each kind. The `assumed` limits stand for commercial noise."""
    _check_columns(points)
    by_name = _plant_levels(plants)
    road, rail, commercial = (_levels(points, kind) for kind in ("road", "rail", "com"))
    for levels, record in zip(commercial.T, points):
        if np.isnan(levels).any() and plants.given:
            if record["name"] not in by_name:
                record.error(tr("The plants' levels have no receiver of this name. Use the same receivers."), "name")
            levels[:] = np.where(np.isnan(levels), by_name.get(record["name"], -np.inf), levels)
        elif np.isnan(levels).any() and assumed is not None:
            levels[:] = np.where(np.isnan(levels), _assumed(record, assumed), levels)
    return RatingLevels(*(np.where(np.isnan(levels), -np.inf, levels) for levels in (road, rail, commercial)))


def outdoor_values(levels: RatingLevels, figures: Figures) -> Iterator[dict[str, Any]]:
    """The values of `OUTDOOR_FIELDS` for each point."""
    outdoor = outdoor_levels(levels, figures).round(2)
    for exact, whole, traffic in zip(outdoor.T, whole_level(outdoor, figures).T, levels.traffic.round(2).T):
        values = {"shelter": traffic[0] > figures.outdoor_living, "ventilate": traffic[1] > figures.ventilation}
        rooms = (("day", "day_rng", "rw_living"), ("bed", "outer_rng", "rw_bed"))
        for (room, range_field, insulation_field), level, rounded in zip(rooms, exact, whole):
            values |= {f"outer_{room}": level, f"whole_{room}": rounded}
            known = bool(np.isfinite(level))
            values[range_field] = level_range(rounded) if known else None
            values[insulation_field] = required_insulation(rounded, figures) if known else None
        yield values


def _levels(points: RecordTable, kind: str) -> Floats:
    records = points.records
    return np.array([[record[f"{kind}_{period}"] for record in records] for period in _PERIODS], float)


def _check_columns(points: RecordTable) -> None:
    """What is missing would count as silence, and so lower the requirement unseen."""
    if not points.columns.keys() - {"name", "area_type"} and points.fields.lookupField("lr_day") >= 0:
        points.error(
            tr(
                "It has lr_day, but DIN 4109 treats each kind of noise differently. Use the traffic levels, or rename "
                "the fields to road_, rail_ or com_day and _night."
            )
        )
    elif not any(record.filled - {"name", "area_type"} for record in points.all_records):
        points.warn(tr("No point has a level of road, rail or commercial noise. Check the names of the fields."))
    if any(record.foreign("unknown") for record in points):
        points.error(tr(PERIOD_UNKNOWN))
    for kind in ("road", "rail"):
        missing = [f"{kind}_{period}" for period in _PERIODS if f"{kind}_{period}" not in points.columns]
        if len(missing) == 1:
            points.warn(tr("It has no field {field}, so that period counts as silent.").format(field=missing[0]))


def _assumed(record: Record, limits: LimitTable) -> Floats:
    levels = assumed_commercial(record["area_type"] or "", limits)
    if np.isfinite(levels).any():
        record.table.note(tr("Where com_day or com_night is empty, the area type's limit of TA Lärm counts."))
    else:
        message = tr("TA Lärm has no limit for its area type, so no commercial noise counts. If any does, fill it in.")
        record.warn(message, "area_type")
    return levels


def _plant_levels(plants: RecordTable) -> dict[str, list[float]]:
    """By name. The total load includes other plants; an empty level is a silent period."""
    if plants.given and (plants.fields.lookupField("road_day") >= 0 or "lr_day" not in plants.columns):
        plants.error(tr("These are no rating levels of plants. Give a result of “Levels at receivers”."))
    counts = Counter(record["name"] for record in plants)
    levels = {}
    for record in plants:
        if counts[record["name"]] > 1 or not record["name"]:
            record.error(tr("Each receiver needs a name of its own, by which its levels are found."), "name")
        pairs = ((record[f"lr_{period}"], record[f"tot_{period}"]) for period in _PERIODS)
        levels[record["name"]] = [max((v for v in pair if v is not None), default=-np.inf) for pair in pairs]
    return levels
