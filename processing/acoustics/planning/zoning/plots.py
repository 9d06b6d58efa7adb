"""Plots and their emission test (UBA M-154, 5.1)."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from shapely.geometry.base import BaseGeometry

from ...emission.catalogue import Catalogue, Entry
from ...geometry.shapes import ShapeIndex
from ...rating.area_types import DayNight
from ...rating.rounding import excess
from ...rating.rules.limit_tables import LimitTable
from ...rating.verdicts import worst
from .businesses import Emission, mixed_emission
from .transfer import radiating_area

UNKNOWN_EMISSION = ("no_day_value", "no_night_value")
GREATEST_STEP = 5.0
# These have no planning value; the next class of 5 dB above B5 is the least that they stand for.
_LOUDEST_CATEGORIES = ("B6", "B7")
_ABOVE_B5 = DayNight(70.0, 60.0)


def planning_values(area_type: str, given: DayNight, limits: LimitTable) -> DayNight:
    return DayNight(*(own if own is not None else usual for own, usual in zip(given, limits.day_night(area_type))))


@dataclass(frozen=True, eq=False)
class Plot:
    """A plot with its zoning category and the emission of the business on it."""

    name: str
    geometry: BaseGeometry
    area_type: str
    limit: DayNight
    emission: Emission | None = None  # None: no business stands on it

    @cached_property
    def radiating(self) -> BaseGeometry | None:
        return radiating_area(self.geometry)

    @property
    def source_area(self) -> BaseGeometry:
        """A plot too narrow for its strip radiates from its whole area, so that its sound is not lost."""
        return self.geometry if self.radiating is None else self.radiating

    @property
    def is_unclassified(self) -> bool:
        """Whether it is unknown how much protection the plot needs. B6 and B7 need none."""
        return self.limit == (None, None) and self.area_type not in _LOUDEST_CATEGORIES

    @property
    def doubts(self) -> list[str]:
        """The verdicts for what is not known of its sound."""
        if self.emission is None:
            return []
        missing = [verdict for verdict, unknown in zip(UNKNOWN_EMISSION, self.emission.unknown) if unknown]
        return missing + ["too_narrow"] * (self.radiating is None)

    @property
    def verdict(self) -> str:
        if self.emission is None:
            return "no_emission"
        return worst([level_test(self.emission.levels, self.limit), *self.doubts])


def level_test(levels: Sequence[float], limit: DayNight) -> str:
    """Each period's rounded level is at most its planning value. Only a silent period needs none."""
    if limit == (None, None):
        return "no_limit"
    verdicts = [
        "no_limit" if value is None else "exceeded" if excess(level, value) > 0 else "ok"
        for level, value in zip(levels, limit)
        if level > -math.inf
    ]
    return worst(["ok", *verdicts])


def fitting_businesses(plot: Plot, catalogue: Catalogue) -> Iterator[tuple[Entry, str]]:
    """The types whose known levels pass the plot's emission test, each with the verdict that it would get."""
    for entry in catalogue:
        emission = mixed_emission([(entry, 1.0)])
        if level_test(emission.levels, plot.limit) == "ok":
            missing = [verdict for verdict, unknown in zip(UNKNOWN_EMISSION, emission.unknown) if unknown]
            yield entry, worst(["ok" if plot.radiating is not None else "too_narrow", *missing])


def zone_steps(plots: Sequence[Plot], distance: float) -> Iterator[tuple[int, int, float]]:
    """The pairs of plots within `distance` of each other whose planning values differ by more than 5 dB."""
    index = ShapeIndex([plot.geometry for plot in plots])
    for first, plot in enumerate(plots):
        for second in index.near(plot.geometry.envelope.buffer(distance + 1)):
            step = max((abs(difference) for difference in differences(plot, plots[second])), default=0.0)
            if first < second and step > GREATEST_STEP and plot.geometry.distance(plots[second].geometry) <= distance:
                yield first, second, step


def differences(plot: Plot, other: Plot) -> list[float]:
    """By how much the plot's zone is louder than the other's, for the periods in which both are known."""
    own, others = (
        _ABOVE_B5 if each.area_type in _LOUDEST_CATEGORIES and each.limit == (None, None) else each.limit
        for each in (plot, other)
    )
    return [a - b for a, b in zip(own, others) if a is not None and b is not None]
