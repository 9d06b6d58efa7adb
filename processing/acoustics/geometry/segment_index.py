"""Which of many fixed segments each of many rays crosses, in plan.

The plane is cut into strips across a ray's main axis. Within a strip, a line is known by its slope and by where it
meets the strip's middle. A table lists, for each bin of these two, the segments that such a line can touch, so a ray
tests hardly more segments than it crosses.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..common.arrays import Bools, Floats, Ints
from ..common.feedback import NO_FEEDBACK, Feedback
from ..common.ragged import batches, expand, join, pick

_STRIP = 128.0
_BIN = 4.0
_SLOPES = 32
_TOWN = 10_000  # segments
_LARGEST_TABLE = 8_000_000
_MOST_ENTRIES = 24_000_000
_TESTS_AT_ONCE = 250_000
_FEW = 10  # so few segments are all tested
_ROUNDING = 0.02


@dataclass(frozen=True)
class Crossings:
    """The places where rays cross segments, sorted by ray."""

    ray: Ints
    segment: Ints
    t: Floats  # along the ray, 0 to 1
    along: Floats  # along the segment, 0 to 1
    entering: Bools  # the ray passes from the segment's right to its left: into a counter-clockwise ring


class SegmentIndex:
    """An index of segments by slope and offset, which lists the few that a straight ray can cross."""

    starts: Ints  # for each bin of the table, where its entries start
    entries: Ints

    def __init__(
        self,
        ax: Floats,
        ay: Floats,
        bx: Floats,
        by: Floats,
        feedback: Feedback = NO_FEEDBACK,
        earlier: SegmentIndex | None = None,
    ) -> None:
        """An `earlier` index of nearly the same segments, in the same order, saves most of the work."""
        self.empty = not len(ax)
        self._few = np.array([ax, ay, bx, by], np.float32)[:, :, None] if len(ax) <= _FEW else None
        if self._few is not None:
            return
        low = np.array([min(ax.min(), bx.min()), min(ay.min(), by.min())], float)
        span = np.array([max(ax.max(), bx.max()), max(ay.max(), by.max())], float) - low
        length = np.hypot(bx - ax, by - ay)
        self._choose_resolution(span, len(ax), float(length.sum()))
        self._cut(ax, ay, bx, by, length)
        self.low = low.astype(np.float32)
        self.strips = (span // self.strip).astype(int) + 1
        self.bins = ((span[::-1] + 4 * self.strip) // self.bin).astype(int) + 1
        self.axis_start = np.array([0, self.slopes * self.strips[0] * self.bins[0]])
        if earlier is not None and earlier._few is None and earlier._layout == self._layout:
            self._amend(earlier, feedback)
        else:
            self._fill(feedback)

    @property
    def _layout(self) -> tuple[float, ...]:
        return self.strip, self.bin, self.slopes, *self.low, *self.strips, *self.bins

    def _amend(self, earlier: SegmentIndex, feedback: Feedback) -> None:
        """Take the earlier table, and list anew only the pieces between its unchanged first and last ones."""
        old, new = (np.array([each.ax, each.ay, each.bx, each.by]) for each in (earlier, self))
        common = min(old.shape[1], new.shape[1])
        first = int(np.append((old[:, :common] != new[:, :common]).any(axis=0), True).argmax())
        from_end = (old[:, ::-1][:, : common - first] != new[:, ::-1][:, : common - first]).any(axis=0)
        last = int(np.append(from_end, True).argmax())
        old_end, new_end = old.shape[1] - last, new.shape[1] - last
        if new_end - first > len(self.segment) // 4:
            self._fill(feedback)
            return
        gone = np.flatnonzero((earlier.entries >= first) & (earlier.entries < old_end))
        entries = np.delete(earlier.entries, gone)
        entries += (entries >= old_end) * np.int32(new_end - old_end)
        keys, listed, place = [], [], 0
        for size, key, pieces in self._lists(np.arange(first, new_end), feedback):
            keys.append(key + place)
            listed.append(pieces)
            place += size
        key, change = np.concatenate(keys), np.zeros(len(earlier.starts), np.int32)
        np.add.at(change, key + 1, 1)
        np.add.at(change, np.searchsorted(earlier.starts, gone.astype(np.int32), "right"), -1)
        ends = earlier.starts.take(key + 1)
        self.entries = np.insert(entries, ends - np.searchsorted(gone, ends), np.concatenate(listed))
        self.starts = earlier.starts + np.cumsum(change, out=change)

    def _fill(self, feedback: Feedback) -> None:
        self.starts = np.zeros(self.slopes * (self.strips * self.bins).sum() + 1, np.int32)
        entries, place = [], 0
        for size, key, listed in self._lists(np.arange(len(self.segment)), feedback):
            counts = np.bincount(key, minlength=size).astype(np.int32)
            counts[0] += self.starts[place]
            np.cumsum(counts, out=self.starts[place + 1 : place + 1 + len(counts)])
            entries.append(listed)
            place += len(counts)
        self.entries = np.concatenate(entries)

    def _choose_resolution(self, span: Floats, count: int, length: float) -> None:
        """Set the table's resolution: coarser for wide or crowded scenes, so that the table's size is bounded."""
        self.strip, self.bin, self.slopes = _STRIP, _BIN, _SLOPES if count > 64 else _SLOPES // 4
        if count > _TOWN:  # where shorter strips save more tests than they cost in look-ups
            self.strip, self.bin, self.slopes = _STRIP / 2, 0.75 * _BIN, _SLOPES // 2
        while 2 * self.slopes * np.prod(span + 4 * self.strip) / (self.strip * self.bin) > _LARGEST_TABLE:
            self.strip, self.bin = 1.5 * self.strip, 1.5 * self.bin
        while self.slopes > 4 and 2 * self.slopes * (2 * count + length / self.bin) > _MOST_ENTRIES:
            self.slopes, self.bin = self.slopes // 2, 1.5 * self.bin

    def _cut(self, ax: Floats, ay: Floats, bx: Floats, by: Floats, length: Floats) -> None:
        """Cut the segments into pieces short enough to be listed in the strip of their middle alone."""
        counts = (length // (self.strip / 4)).astype(int) + 1
        self.segment, number = expand(0, counts)
        start, end = number / counts[self.segment], (number + 1) / counts[self.segment]
        self.ax, self.ay, self.bx, self.by = (
            (a[self.segment] * (1 - share) + b[self.segment] * share).astype(np.float32)
            for share in (start, end)
            for a, b in ((ax, bx), (ay, by))
        )
        self.start, self.share = start.astype(np.float32), (end - start).astype(np.float32)
        self.cut_any = len(self.segment) > len(ax)
        self.overhang = float((length / counts).max()) / 2 + _ROUNDING

    def _lists(self, pieces: Ints, feedback: Feedback) -> Iterator[tuple[int, Ints, Ints]]:
        """For each axis and slope its share of the table: its size, and sorted pairs of (strip, bin) and piece."""
        ends = np.array([pick(pieces, self.ax, self.bx), pick(pieces, self.ay, self.by)]) - self.low[:, None, None]
        for axis in (0, 1):
            main, cross = ends[axis], ends[1 - axis] + 2 * self.strip
            strip = np.clip(main.mean(axis=0) // self.strip, 0, self.strips[axis] - 1).astype(int)
            offset, size = main - (strip + 0.5) * self.strip, self.strips[axis] * self.bins[axis]
            for slope in range(self.slopes):
                feedback.check()
                meets = np.concatenate([cross - (2 * edge / self.slopes - 1) * offset for edge in (slope, slope + 1)])
                first = ((meets.min(axis=0) - _ROUNDING) / self.bin).astype(int)
                last = ((meets.max(axis=0) + _ROUNDING) / self.bin).astype(int)
                piece, key = expand(strip * self.bins[axis] + first, last - first + 1)
                # NumPy sorts 16 bits at a time far more quickly than wider numbers.
                order = np.argsort(key.astype(np.uint16), kind="stable")
                if size > 2**16:
                    order = order.take(np.argsort((key >> 16).astype(np.uint16).take(order), kind="stable"))
                yield size, key.take(order), pieces.take(piece.take(order)).astype(np.int32)

    def crossings(self, x0: Floats, y0: Floats, x1: Floats, y1: Floats, from_afar: bool = False) -> Crossings:
        """Where the float32 rays cross segments. `from_afar` adds the crossings behind a ray's start, with t <= 0.

        An end point exactly on a ray counts as right of it, so a ray never slips between two joined segments.
        """
        if self.empty or not len(x0):
            none, nowhere = np.empty(0, np.intp), np.empty(0, np.float32)
            return Crossings(none, none, nowhere, nowhere, np.empty(0, bool))
        dx, dy = x1 - x0, y1 - y0
        # In these units a point's place along a ray is its t.
        scale = 1 / np.maximum(dx * dx + dy * dy, np.float32(1e-12))
        east, north = dx * scale, dy * scale
        own_left, own_t = east * y0 - north * x0, east * x0 + north * y0
        if self._few is not None:
            return _among_few(self._few, east, north, own_left, own_t, -np.inf if from_afar else 0)
        ray, first, counts = self._look_up(x0, y0, dx, dy, from_afar)
        found = []
        for part in batches(counts, _TESTS_AT_ONCE) or [slice(0, 0)]:
            owner, entry = expand(first[part], counts[part])
            tested, piece = ray[part].take(owner), self.entries.take(entry).astype(np.intp, copy=False)
            ex, ey, left, start = pick(tested, east, north, own_left, own_t)
            ax, ay, bx, by = pick(piece, self.ax, self.ay, self.bx, self.by)
            left_a, left_b = ex * ay - ey * ax, ex * by - ey * bx
            entering = left_a > left
            with np.errstate(all="ignore"):  # for pieces parallel to the ray, which it does not cross
                along = (left_a - left) / (left_a - left_b)
                t = ex * (ax + along * (bx - ax)) + ey * (ay + along * (by - ay)) - start
            hit = np.flatnonzero((entering != (left_b > left)) & (t < 1) & (t > (-np.inf if from_afar else 0)))
            tested, piece, t, along, entering = pick(hit, tested, piece, t, along, entering)
            if self.cut_any:
                piece, along = self.segment.take(piece), self.start.take(piece) + along * self.share.take(piece)
            found.append(Crossings(tested, piece, t, along, entering))
        return join(found)

    def _look_up(self, x0: Floats, y0: Floats, dx: Floats, dy: Floats, from_afar: bool) -> tuple[Ints, Ints, Ints]:
        """For each strip that a ray passes: the ray, and the first and the number of its entries."""
        steep = np.abs(dy) > np.abs(dx)
        axis, flat = steep.astype(np.intp), ~steep
        x, y = x0 - self.low[0], y0 - self.low[1]
        main, cross = x * flat + y * steep, y * flat + x * steep
        run = dx * flat + dy * steep
        slope = (dy * flat + dx * steep) / (run + (run == 0))
        strips, bins = self.strips.take(axis), self.bins.take(axis)
        behind = main - np.sign(run) * np.float32(1e8) if from_afar else main
        first = np.floor((np.minimum(behind, main + run) - self.overhang) / self.strip).astype(np.intp)
        last = np.floor((np.maximum(behind, main + run) + self.overhang) / self.strip).astype(np.intp)
        first = np.maximum(first, 0)
        ray, strip = expand(first, np.maximum(np.minimum(last + 1, strips) - first, 0))
        slope_bin = np.minimum(((slope + 1) * (self.slopes / 2)).astype(np.intp), self.slopes - 1)
        table = self.axis_start.take(axis) + slope_bin * strips * bins
        meets = (cross + 2 * self.strip + slope * (self.strip / 2 - main)) / self.bin
        meets = meets.take(ray) + (slope * (self.strip / self.bin)).take(ray) * strip.astype(np.float32)
        bins = bins.take(ray)
        # The outermost bins are empty, so lines that pass the scene by end up there.
        key = table.take(ray) + strip * bins + np.minimum(np.maximum(meets, 0).astype(np.intp), bins - 1)
        start = self.starts.take(key)
        return ray, start, self.starts.take(key + 1) - start


def _among_few(ends: Floats, east: Floats, north: Floats, own_left: Floats, own_t: Floats, least: float) -> Crossings:
    """The crossings with segments whose ax, ay, bx and by are the (4, m, 1) `ends`, by testing each."""
    ax, ay, bx, by = ends
    left_a, left_b = east * ay - north * ax, east * by - north * bx
    ray, segment = np.divmod(np.flatnonzero(((left_a > own_left) != (left_b > own_left)).T), ends.shape[1])
    left_a, left_b = (each.take(segment * len(east) + ray) for each in (left_a, left_b))
    ax, ay, bx, by = ends[:, :, 0].take(segment, axis=1)
    east, north, left, start = pick(ray, east, north, own_left, own_t)
    along = (left_a - left) / (left_a - left_b)
    t = east * (ax + along * (bx - ax)) + north * (ay + along * (by - ay)) - start
    return Crossings(*pick(np.flatnonzero((t < 1) & (t > least)), ray, segment, t, along, left_a > left))
