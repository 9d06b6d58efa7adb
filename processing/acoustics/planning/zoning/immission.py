"""The immission test on the boundaries of protected plots (UBA M-154, 5.2)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from shapely.geometry import Point
from shapely.ops import nearest_points, unary_union
from shapely.prepared import prep

from ...bands import level_sum, to_energy, to_level
from ...common.arrays import Floats
from ...common.feedback import NO_FEEDBACK, Feedback
from ...geometry.shapes import collect, parts
from ...mapping.grid import Grid, tiles
from ...rating.area_types import DayNight, Rules
from ...rating.decision import INFLUENCE_MARGIN
from ...rating.rules.rule_sets import limits
from ...rating.verdicts import worst
from ..receiver_placement import edge_points
from .plots import Plot, differences, level_test
from .transfer import Method, area_sum, transfers

_BOUNDARY_STEP = 2.0  # metres between the points among which the loudest is sought
_ON_PLOT = 1.0  # metres within which a given receiver stands for a plot
_MAP_TILE = 64  # cells
_NO_LEVELS = DayNight()
_STRICTEST = [level or 0.0 for level in limits("B1", Rules.AUSTRIA)]


@dataclass(frozen=True)
class Neighbour:
    """A point at which the immission is tested."""

    name: str
    point: Point
    area_type: str
    limit: DayNight
    prior: DayNight = _NO_LEVELS
    plot: Plot | None = None  # the plot that it protects, whose own sound does not count


@dataclass(frozen=True)
class Exposure:
    """The levels that the plots cause at one receiver, by day and at night."""

    levels: list[float]
    totals: list[float]
    verdict: str
    contributors: list[Plot]  # the loudest plot first, then those less than 10 dB under a limit


def boundary_neighbours(
    plots: Sequence[Plot], feedback: Feedback = NO_FEEDBACK, given: Sequence[Neighbour] = ()
) -> list[Neighbour]:
    """The loudest boundary points of every plot that is, or may be, zoned quieter than some business's plot.

    Neighbours of the same category are covered by the emission test, as in the report's example, and those on which
    a receiver is `given` by that.
    """
    businesses = [plot for plot in plots if plot.emission is not None]
    protected = [
        plot
        for plot in plots
        if any(_is_protected(plot, business) for business in businesses)
        and not any(plot.geometry.distance(each.point) <= _ON_PLOT for each in given)
    ]
    if not protected:
        return []
    candidates = [_candidates(plot, businesses) for plot in protected]
    owner = np.repeat(np.arange(len(protected)), [len(points) for points in candidates])
    points = np.concatenate(candidates)
    energy = np.zeros((2, len(points)))
    for number, business in enumerate(businesses):
        feedback.report(number / len(businesses))
        elsewhere = np.array([plot is not business for plot in protected])[owner]
        transfer = area_sum(business.source_area, points[elsewhere]) / business.source_area.area
        energy[:, elsewhere] += _power(business)[:, None] * transfer
    neighbours = []
    for number, plot in enumerate(protected):
        loudest = {int(period.argmax()) for period in energy[:, owner == number] if period.any()}
        for count, place in enumerate(sorted(loudest), start=1):
            name, point = f"{plot.name} / {count}", Point(candidates[number][place])
            neighbours.append(Neighbour(name, point, plot.area_type, plot.limit, plot=plot))
    return neighbours


def exposures(
    plots: Sequence[Plot], neighbours: Sequence[Neighbour], method: Method, feedback: Feedback = NO_FEEDBACK
) -> list[Exposure]:
    """All businesses add up. While one's sound is not fully known, no receiver passes."""
    businesses = [plot for plot in plots if plot.emission is not None]
    points = np.array([(each.point.x, each.point.y) for each in neighbours]).reshape(-1, 2)
    transfer = transfers([plot.source_area for plot in businesses], points, method, feedback)
    power = np.array([_power(plot) for plot in businesses]).reshape(-1, 2)
    results = []
    for neighbour, own_transfer in zip(neighbours, transfer.T):
        counted = np.array([plot is not neighbour.plot for plot in businesses], bool)
        partial = power * (own_transfer * counted)[:, None]
        levels = to_level(partial.sum(axis=0)).tolist()
        totals = [
            level if prior is None or level == -math.inf else float(level_sum([level, prior]))
            for level, prior in zip(levels, neighbour.prior)
        ]
        doubts = [doubt for plot, counts in zip(businesses, counted) if counts for doubt in plot.doubts]
        verdict = worst([level_test(totals, neighbour.limit), *doubts]) if businesses else "no_emission"
        limit = to_energy([least if own is None else own for own, least in zip(neighbour.limit, _STRICTEST)])
        weight = (partial / limit).max(axis=1, initial=0.0)
        relevant = (weight > to_energy(-INFLUENCE_MARGIN)) | (weight == weight.max(initial=0.0))
        order = [number for number in np.argsort(-weight, kind="stable") if relevant[number] and counted[number]]
        results.append(Exposure(levels, totals, verdict, [businesses[number] for number in order]))
    return results


def level_map(plots: Sequence[Plot], grid: Grid, method: Method, feedback: Feedback = NO_FEEDBACK) -> Floats:
    """(2, rows, columns): the levels of all businesses by day and at night; NaN on their own plots."""
    businesses = [plot for plot in plots if plot.emission is not None]
    power, areas = np.array([_power(plot) for plot in businesses]).reshape(-1, 2), [x.source_area for x in businesses]
    land = prep(unary_union([plot.geometry for plot in businesses]))
    levels, parts_of_grid = np.full((2, grid.rows, grid.columns), np.nan), tiles(grid, _MAP_TILE)
    for number, tile in enumerate(parts_of_grid):
        rows, columns = (np.indices((tile.rows, tile.columns)).reshape(2, -1).T + np.array([tile.row, tile.column])).T
        points = np.column_stack(grid.centres(columns, rows))
        outside = np.array([not land.contains(Point(point)) for point in points])
        step = feedback.step(number / len(parts_of_grid), (number + 1) / len(parts_of_grid))
        levels[:, rows[outside], columns[outside]] = to_level(power.T @ transfers(areas, points[outside], method, step))
    return levels


def left_open(exposure: Exposure) -> Exposure:
    """The exposure without a verdict.

    For a boundary point that is no receiver of the run: no result shows its level, so it fails no plot.
    """
    return replace(exposure, verdict="incomplete") if exposure.verdict == "exceeded" else exposure


def _power(plot: Plot) -> Floats:
    """Eq. 4: the whole plot's sound power as energy, by day and at night."""
    return np.zeros(2) if plot.emission is None else to_energy(plot.emission.levels) * plot.geometry.area


def _is_protected(plot: Plot, business: Plot) -> bool:
    if plot is business:
        return False
    if plot.limit == (None, None):
        return plot.is_unclassified
    return max(differences(business, plot), default=math.inf) > 0


def _candidates(plot: Plot, businesses: Sequence[Plot]) -> Floats:
    # A zone that is drawn across a business's plot begins at the edge of that plot.
    across = [each.geometry for each in businesses if each is not plot and each.geometry.intersects(plot.geometry)]
    rest = parts(plot.geometry.difference(unary_union(across)), "Polygon") if across else []
    land = collect(rest) if rest else plot.geometry
    nearest = [nearest_points(land.boundary, business.source_area.centroid)[0] for business in businesses]
    return np.array([(point.x, point.y) for point in (*nearest, *edge_points(land, _BOUNDARY_STEP))])
