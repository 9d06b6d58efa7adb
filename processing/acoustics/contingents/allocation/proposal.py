"""A proposal for the sectors: a round reference point, and few whole-degree boundaries clear of the receivers."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from shapely.geometry import Point
from shapely.ops import unary_union

from ...common.arrays import Floats
from ...common.feedback import NO_FEEDBACK, Feedback
from ..additions import spare_decibels
from ..governing import worst_points
from ..model import XY, Plot, Receiver, Sector, bearings, pair, positions
from ..plan import Plan
from ..wedges import cut

CLEARANCE = 0.5  # degrees that a boundary keeps at least from every receiver point
_AREA_STEP = 15  # degrees: a boundary may cross a protected area only at multiples of this


@dataclass(frozen=True, eq=False)
class _Span:
    """Bearings that stay in one sector, with the decibels to spare at each receiver in them as (2, n)."""

    start: float
    end: float  # beyond 360 where the span crosses north
    spare: Floats

    @property
    def addition(self) -> Floats:
        return np.asarray(np.nan_to_num(self.spare.min(axis=1), posinf=0.0))

    def joined(self, following: _Span) -> _Span:
        turn = 360.0 if following.start < self.start else 0.0
        return _Span(self.start, max(self.end, following.end + turn), np.hstack([self.spare, following.spare]))

    def loss(self) -> float:
        """The decibels that its receivers cannot use."""
        return float(np.where(np.isfinite(self.spare), self.spare - self.addition[:, None], 0.0).sum())


def round_reference(plots: Sequence[Plot]) -> XY:
    """The roundest point near the plots' centre of gravity."""
    estate = unary_union([plot.geometry for plot in plots])
    centre = estate.centroid
    for step in (100.0, 50.0, 10.0, 5.0, 1.0):
        rounded = (step * round(centre.x / step), step * round(centre.y / step))
        if centre.distance(Point(rounded)) <= 0.1 * math.sqrt(estate.area):
            break
    return rounded


def propose_sectors(
    plan: Plan,
    receivers: Sequence[Receiver],
    reference: XY,
    most_sectors: int,
    most_addition: float = math.inf,
    feedback: Feedback = NO_FEEDBACK,
) -> list[Sector]:
    """Sectors round the full circle for a plan that has none, lettered clockwise from the one that holds north."""
    spans = _point_spans(plan, [each for each in receivers if not each.is_area], reference, most_addition)
    for index, receiver in enumerate(receivers):
        feedback.report(index / len(receivers))
        if receiver.is_area:
            spans += _area_spans(plan, receiver, reference, most_addition)
    spans = _merged(_separable(spans), most_sectors)
    if len(spans) == 1:
        return [Sector(letter(0), reference, 0.0, 360.0, pair(spans[0].addition))]
    starts = [_boundary(before, span) for before, span in zip([spans[-1], *spans], spans)]
    sectors = [
        Sector("", reference, start, end or 360.0, pair(span.addition))
        for start, end, span in zip(starts, [*starts[1:], starts[0]], spans)
    ]
    sectors.sort(key=lambda sector: -1.0 if sector.start > sector.end else sector.start)
    return [replace(sector, name=letter(index)) for index, sector in enumerate(sectors)]


def letter(index: int) -> str:
    """A to Z, then AA, AB and so on."""
    return (letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def _point_spans(plan: Plan, points: Sequence[Receiver], reference: XY, most: float) -> list[_Span]:
    spans, places = [], positions(points)
    for place, bearing, spare in zip(places, bearings(reference, places), spare_decibels(plan, points, most).T):
        on_reference = math.dist(place, reference) < 1.0  # it has no clear direction
        start, width = (0.0, 360.0) if on_reference else ((bearing - CLEARANCE) % 360.0, 2.0 * CLEARANCE)
        spans.append(_Span(start, start + width, spare[:, None]))
    return spans


def _area_spans(plan: Plan, receiver: Receiver, reference: XY, most: float) -> list[_Span]:
    spans = []
    for piece in cut(receiver.geometry, [(reference, float(angle)) for angle in range(0, 360, _AREA_STEP)]):
        angles = bearings(reference, np.array(piece.exterior.coords))
        spare = spare_decibels(plan, worst_points(replace(receiver, geometry=piece), plan), most)
        spans.append(_Span(float(angles.min()), float(angles.max()), spare.min(axis=1, keepdims=True)))
    return spans


def _separable(spans: list[_Span]) -> list[_Span]:
    """The spans, sorted, and joined wherever no whole degree lies between two."""
    result: list[_Span] = []
    for span in sorted(spans, key=lambda span: span.start):
        if result and math.ceil(result[-1].end) > span.start:
            result[-1] = result[-1].joined(span)
        else:
            result.append(span)
    while len(result) > 1 and math.ceil(result[-1].end) > result[0].start + 360.0:
        first = result.pop(0)
        result[-1] = result[-1].joined(first)
    return result


def _merged(spans: list[_Span], most: int) -> list[_Span]:
    """Join neighbours with equal additions, and then those that lose least by it until few enough are left."""
    while len(spans) > 1:
        pairs = list(zip(spans, [*spans[1:], spans[0]]))
        costs = [
            -1.0 if (a.addition == b.addition).all() else a.joined(b).loss() - a.loss() - b.loss() for a, b in pairs
        ]
        index = int(np.argmin(costs))
        if costs[index] >= 0.0 and len(spans) <= most:
            break
        first, second = pairs[index]
        spans = [first.joined(second) if span is first else span for span in spans if span is not second]
    return spans


def _boundary(before: _Span, after: _Span) -> float:
    """The roundest whole degree in the middle half of the gap, so that neither side's receivers are near it."""
    gap = (after.start - before.end) % 360.0
    middle = before.end + gap / 2.0
    for step in (10, 5, 1):
        angle = step * round(middle / step)
        if abs(angle - middle) <= gap / 4.0:
            break
    return float(angle % 360)
