"""When and how a source runs: all that a rating needs to know beside its level."""

from __future__ import annotations

from dataclasses import dataclass, field

__all__ = ["Operation"]


@dataclass(frozen=True)
class Operation:
    """The operating times of a source, its surcharges for tones and impulses, and its peak."""

    # Disjoint, sorted spans in hours from midnight, within 0 to 24; a span across midnight is two.
    hours: tuple[tuple[float, float], ...] = ((0.0, 24.0),)
    minutes: float | None = None  # running time, spread evenly over the hours; None is all of them
    days: str = "all"  # or "workday", "sunday"
    kt: float = 0.0
    ki: float = 0.0
    lw_max: float | None = None
    peak_group: str = ""
    group: str = ""
    multipoint: int | None = field(default=None, compare=False)  # the same for the points of one feature
    even_peak: bool = False  # the peak is spread over a line or area as its power is, as on an enclosure's shell
