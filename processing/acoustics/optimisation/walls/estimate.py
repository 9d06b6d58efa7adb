"""The loads of any design from tables, thousands of times faster than the full calculation and within about 1 dB."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...bands import a_level, to_energy
from ...common.arrays import Floats, Ints
from ...common.ragged import expand, join, run_starts, select, sum_by
from ..demands import Demands
from .crossing_paths import CrossingPaths
from .trials import Trials

_RELEVANT = 0.6  # a demand whose load no design brings up to this is left out
_FAINT = 3e-5  # of a ceiling; a path that never gives more is left out
_MOST_STRANDS = 8  # into which the bundle from a part of a source is split
_JOINTS = 16  # on each side, round which lateral paths are followed
_LATERAL_TO_TOP = 8  # ISO/TR 17534-3:2015, 5.2


@dataclass(frozen=True)
class _Terms:
    """The paths of one demand at one receiver that meet the same segments, added up."""

    demand: Ints  # row × receivers + receiver
    path: Ints  # the loudest
    segment: Ints  # (2, n)
    blocking: Ints  # the steps from which the first segment blocks the sight line
    load: Floats  # (2, steps + 1, n)


class Estimate:
    """Gives the loads of the demands that matter, each of which is a `row` at a `receiver`."""

    def __init__(self, trials: Trials, demands: Demands, receivers: Ints) -> None:
        self._segments, self._steps = trials.segments, int(trials.segments.most.max()) + 1
        paths, sources = trials.paths(receivers), trials.sources
        peaks = np.array([source.operation.lw_max for source in sources], float)
        gain = np.nan_to_num(to_energy(peaks - [a_level(source.power) for source in sources]))
        is_extended = np.array([source.geometry.geom_type != "Point" for source in sources])
        # The peak of a line or area is that of its worst point, not a sum.
        by_worst = np.array(
            [row.is_peak and is_extended[w > 0].all() for row, w in zip(demands.rows, demands.weights[:, 1::2])]
        )
        weights = demands.weights[:, ::2] + demands.weights[:, 1::2] * gain
        terms = join([self._terms(paths, *row) for row in enumerate(zip(weights, demands.ceilings, by_worst))])
        self._starts = run_starts(terms.demand)
        self.row, self.receiver = np.divmod(terms.demand.take(self._starts), len(trials.points))
        self._by_worst = by_worst.take(self.row)
        self._segment, self._load = terms.segment, terms.load.transpose(0, 2, 1).ravel()
        self._first_load = np.arange(terms.segment.size).reshape(2, -1) * self._steps
        self._tabulate_lateral(paths, terms)
        self._scale = np.ones(len(self.row))

    def loads(self, design: Ints) -> Floats:
        """Return each demand's energy over its ceiling."""
        if not len(self.row):
            return self._scale
        both = self._load.take(self._first_load + np.append(design, 0).take(self._segment))
        load = np.minimum(both[0], both[1])
        if len(self._flanked):
            place = self._first_joint + self._joints_passed(design).take(self._run, axis=1)
            lateral = self._lateral.take(place) * (design.take(self._flanked_segment) >= self._needed.take(place))
            load[self._flanked] = np.minimum(load.take(self._flanked) + lateral[0] + lateral[1], self._open)
        total = np.add.reduceat(load, self._starts)
        if self._by_worst.any():
            total = np.where(self._by_worst, np.maximum.reduceat(load, self._starts), total)
        return total * self._scale

    def calibrate(self, design: Ints, loads: Floats) -> None:
        """Scale each demand so that a design has these (N, R) loads."""
        self._scale = (
            self._scale * np.maximum(loads[self.row, self.receiver], 1e-9) / np.maximum(self.loads(design), 1e-9)
        )

    def _terms(self, paths: CrossingPaths, row: int, given: tuple[Floats, Floats, bool]) -> _Terms:
        (weights, ceilings, by_worst), segments = given, self._segments
        weight = weights.take(paths.source) / ceilings.take(paths.receiver)
        weight = np.nan_to_num(weight / paths.share) if by_worst else weight
        most = weight * paths.energy[0].max(axis=0)
        matters = sum_by(paths.receiver, most, len(ceilings)) > _RELEVANT
        path = np.flatnonzero(matters.take(paths.receiver) & (most > _FAINT))
        path, segment, part = self._strands(paths, path)
        part = np.ones(len(path)) if by_worst else part
        blocking = np.clip(np.floor(paths.sight.take(path) / segments.step) + 1, 1, self._steps).astype(np.intp)
        keys = np.array([blocking, *segment, paths.receiver.take(path)])
        order = np.lexsort((-most.take(path) * part, *keys))
        path, keys, part = path.take(order), keys.take(order, axis=1), part.take(order)
        starts = np.flatnonzero(np.diff(keys, axis=1, prepend=-1).any(axis=0))
        load = paths.energy.take(path, axis=2) * (weight.take(path) * part).astype(np.float32)
        load = (np.maximum if by_worst else np.add).reduceat(load, starts, axis=2) if len(starts) else load
        keys = keys.take(starts, axis=1)
        return _Terms(row * len(ceilings) + keys[3], path.take(starts), keys[1:3], keys[0], load)

    def _strands(self, paths: CrossingPaths, path: Ints) -> tuple[Ints, Ints, Floats]:
        """The paths, split over the segments that their part of a source lies behind, with each strand's share."""
        segments = self._segments
        width = 2 * paths.half_width.take(path) / np.append(segments.length, 1).take(paths.segment[0].take(path))
        counts = np.clip(np.ceil(width), 1, _MOST_STRANDS).astype(np.intp)
        owner, number = expand(0, counts)
        offset = np.round(((number + 0.5) / counts.take(owner) - 0.5) * width.take(owner)).astype(np.intp)
        segment = paths.segment.take(path.take(owner), axis=1)
        line = np.append(segments.line, -1)
        moved = np.clip(segment[0] + offset, 0, len(segments))
        moved = np.where(line.take(moved) == line.take(segment[0]), moved, segment[0])
        return path.take(owner), np.where(segment == segment[0], moved, segment), 1 / counts.take(owner)

    def _tabulate_lateral(self, paths: CrossingPaths, terms: _Terms) -> None:
        """The sound round each joint near a term's segment, were the wall to end there (ISO 9613-2:1996, eq. 14)."""
        segments, self._flanked = self._segments, np.flatnonzero(terms.blocking < self._steps)
        terms = select(terms, self._flanked)
        paths, segment = select(replace(paths, energy=paths.segment), terms.path), terms.segment[0]
        self._flanked_segment, self._open = segment, terms.load[0, 0]
        self._run = terms.blocking * len(segments) + segment
        self._first_joint = np.arange(2 * len(segment)).reshape(2, -1) * (_JOINTS + 2)
        source, receiver = (paths.ends[row] + 1j * paths.ends[row + 1] for row in (0, 2))
        ends, away = segments.ends @ [1, 1j], np.arange(_JOINTS)
        joint = np.array(
            [
                ends[:, 0].take(segment[:, None] - away, mode="clip"),
                ends[:, 1].take(segment[:, None] + away, mode="clip"),
            ]
        )
        joint, run = joint - source[:, None], (receiver - source)[:, None]
        z = np.abs(joint) + np.abs(joint - run) - np.abs(run)
        aside = np.abs((joint * run.conj()).imag) / np.maximum(np.abs(run), 0.01)
        padding = ((0, 0), (0, 0), (1, 1))  # for a clear sight line, and for a wall that goes on farther
        lateral = self._open[:, None] / (3 + 20 * z / paths.wavelength[:, None])
        self._lateral = np.pad(lateral, padding).astype(np.float32).ravel()
        needed = (paths.sight[:, None] + aside / _LATERAL_TO_TOP) / segments.step
        self._needed = np.pad(needed, padding).astype(np.float32).ravel()
        number = np.arange(len(segments))
        self._line_ends = (
            np.searchsorted(segments.line, segments.line),
            np.searchsorted(segments.line, segments.line, "right") - 1,
        )
        self._number, self._thresholds = number, np.arange(self._steps)[:, None]

    def _joints_passed(self, design: Ints) -> Ints:
        """(2, steps × segments): how many segments in a row, back and on from each, have at least so many steps."""
        is_low, number = design < self._thresholds, self._number
        first = np.maximum.accumulate(np.where(is_low, number + 1, self._line_ends[0]), axis=1)
        last = np.minimum.accumulate(np.where(is_low, number - 1, self._line_ends[1])[:, ::-1], axis=1)[:, ::-1]
        return np.minimum(np.array([number - first, last - number]) + 1, _JOINTS + 1).reshape(2, -1)
