"""Calculating a tile within the tolerance, from a coarse lattice down to single cells.

On each lattice a source is interpolated from the coarser one, or taken from an earlier map, and traced only where that
is too uncertain for the cell's total. The lattices are fixed to the map, so the result does not depend on the tiling.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, Protocol

import numpy as np

from ..common.arrays import Bools, Floats, Ints
from ..common.caching import unlocked_cached_property
from ..common.feedback import Feedback
from ..common.ragged import join, pick
from ..prepared.source_discs import SourceDiscs
from ..results import PeriodWeights
from ..tracing.approximate import LARGEST_TOLERANCE
from .interpolation import Lattice, coarser, interpolated, nearby_change
from .pairs import DIRECT, REFLECTED, UNKNOWN, Estimates, TracedPairs, correlation_of, largest_errors, total_error

# The components that are traced in turn, each for the cells whose error exceeds so many times the allowed one.
# A cell may turn out quieter than estimated, and then more of its sources matter.
_ROUNDS = ((DIRECT, 1.0), (DIRECT, 1.1), (REFLECTED, 1.0), (DIRECT, 1.15), (REFLECTED, 1.15))
_LAST_ROUNDS = ((DIRECT, 2.0), (REFLECTED, 2.0)) * 4
# After an edit, a cell that was good enough before is left alone a little longer.
_SLACK_AFTER_EDITS = 1.15
_SURPRISE = 0.2
_CHANGE = 0.5  # the standard error that a change at a lattice point leaves in the cells next to it


class Cells(Protocol):
    """What a refinement needs to know of its map."""

    @property
    def weights(self) -> PeriodWeights: ...

    @property
    def tolerance(self) -> float: ...

    @property
    def discs(self) -> SourceDiscs: ...

    @property
    def kinds_of_energy(self) -> int: ...

    def local_centres(self, columns: Ints, rows: Ints) -> tuple[Floats, Floats]: ...

    def alignment(self, points: Floats) -> Floats: ...

    def places(self, columns: Ints, rows: Ints) -> tuple[Floats, Bools]: ...


Trace = Callable[[int, Floats, Bools, Floats, Floats, Feedback], tuple[Bools, Floats, Floats]]
"""Traces one component; see `GridJob.traced`."""


@dataclass
class Refinement:
    """One calculation of one tile."""

    cells: Cells
    trace: Trace
    coarsest: int  # the spacing of the first lattice, in cells: a power of two
    finest: int  # the spacing down to which anything is traced
    earlier: TracedPairs | None
    feedback: Feedback

    def run(self, columns: range, rows: range) -> tuple[Floats, Bools, TracedPairs]:
        """The energies as (1 or 2, S, rows, columns), the cells that are in the open air, and all that is traced."""
        traced: list[TracedPairs] = []
        lattice = self._lattice(columns, rows, traced)
        energy = lattice.estimates.energy
        return energy[:, :, DIRECT] + energy[:, :, REFLECTED], lattice.usable, join(traced)

    def _lattice(self, columns: range, rows: range, traced: list[TracedPairs]) -> Lattice:
        step, (column, row) = columns.step, (axis.ravel().astype(np.int32) for axis in np.meshgrid(columns, rows))
        points, usable = self.cells.places(column, row)
        shape, change, is_new = (len(self.cells.discs.first), 2, len(rows), len(columns)), None, usable
        if step >= self.coarsest:
            nothing = np.zeros((self.cells.kinds_of_energy, *shape), np.float32)
            estimates = Estimates(nothing, np.full(shape, UNKNOWN), np.zeros(shape, np.float32))
        else:
            known = self._lattice(coarser(columns), coarser(rows), traced)
            centres = self.cells.local_centres(np.array(known.columns), np.array(known.rows))
            estimates = interpolated(known, columns, rows, self.cells.discs, *centres)
            change, is_new = nearby_change(known, columns, rows), usable & ((column | row) & step > 0)
        flat = Estimates(*(each.reshape(*each.shape[:-2], -1) for each in vars(estimates).values()))
        flat.energy[..., ~usable] = flat.uncertainty[..., ~usable] = 0
        edited, before = self._recall(flat, columns, rows, is_new, change)
        if step >= self.finest:
            start = 0.0 if step >= self.coarsest else self.finest / (2 * step)
            self._settle(flat, points, np.flatnonzero(is_new), self.feedback.step(start, self.finest / step))
        found = np.abs(flat.energy[0].take(edited) - before) * (flat.uncertainty.take(edited) == 0)
        if found.any():
            change = np.zeros(shape, np.float32) if change is None else change
            np.put(change, edited, np.maximum(change.take(edited), found))
        traced.append(_traced(flat, column, row))
        return Lattice(columns, rows, estimates, usable.reshape(shape[2:]), change)

    @unlocked_cached_property
    def _spacings(self) -> Ints | None:
        return self.earlier.spacings(self.coarsest) if self.earlier is not None else None

    def _recall(
        self, flat: Estimates, columns: range, rows: range, is_new: Bools, change: Floats | None
    ) -> tuple[Ints, Floats]:
        """Put in what was traced earlier. Returns the positions and energies of what edits may have changed."""
        if self.earlier is None:
            return np.empty(0, np.intp), np.empty(0, np.float32)
        earlier, step = self.earlier, columns.step
        own = np.flatnonzero(self._spacings == step)
        across, down = (
            (each.take(own) - first[0]) >> (step.bit_length() - 1)
            for each, first in ((earlier.column, columns), (earlier.row, rows))
        )
        inside = (across >= 0) & (across < len(columns)) & (down >= 0) & (down < len(rows))
        cell = (down * len(columns) + across).astype(np.intp)
        cell *= inside
        place = earlier.component.take(own).astype(np.intp) * len(is_new) + cell
        uncertainty = earlier.uncertainty.take(own)
        if change is not None:
            uncertainty += _CHANGE * change.take(place)
        kept = np.flatnonzero(inside & is_new.take(cell) & (uncertainty <= flat.uncertainty.take(place)))
        own, place, uncertainty = pick(kept, own, place, uncertainty)
        for target, values in zip((*flat.energy, flat.reference), (*earlier.energy, earlier.reference)):
            target.ravel()[place] = values.take(own)
        flat.uncertainty.ravel()[place] = uncertainty
        edited = place[uncertainty > 0]
        return edited, flat.energy[0].take(edited)

    def _settle(self, flat: Estimates, points: Floats, cells: Ints, feedback: Feedback) -> None:
        """Trace until the cells keep the tolerance."""
        weights, tolerance = self.cells.weights, min(self.cells.tolerance, LARGEST_TOLERANCE)
        if not tolerance:
            wanted = flat.uncertainty.take(cells, axis=2) > 0
            busy = np.flatnonzero(wanted[:, DIRECT].any(axis=0))
            self._trace(flat, DIRECT, points, cells.take(busy), wanted.take(busy, axis=2), feedback)
            return
        correlation, rounds = correlation_of(self.cells.alignment(points[cells])), _ROUNDS + _LAST_ROUNDS
        is_first = self.earlier is None  # edits use the reserve up
        errors = flat.errors(cells, weights, tolerance, with_reserve=is_first)
        error = total_error(errors, correlation)
        error *= is_first or error > _SLACK_AFTER_EDITS
        for number, (component, slack) in enumerate(rounds):
            failing = np.flatnonzero(error > slack)
            wanted = largest_errors(*pick(failing, errors, correlation))
            failing, wanted = pick(np.flatnonzero(wanted[:, component].any(axis=0)), failing, wanted)
            if len(failing):
                step = feedback.step(1 - 0.6**number, 1 - 0.6 ** (number + 1))
                self._trace(flat, component, points, cells.take(failing), wanted, step)
                errors[:, failing] = left = flat.errors(cells.take(failing), weights, tolerance, with_reserve=is_first)
                error[failing] = total_error(left, correlation.take(failing))
        feedback.report(1.0)

    def _trace(
        self, flat: Estimates, component: int, points: Floats, cells: Ints, wanted: Bools, feedback: Feedback
    ) -> None:
        # What is still to be traced counts only as far as it is certain.
        sure = np.maximum(flat.energy[0].take(cells, axis=2) - flat.uncertainty.take(cells, axis=2) * wanted, 0)
        done, energy, reference = self.trace(
            component, points[cells], wanted[:, component], sure[:, DIRECT], sure[:, REFLECTED], feedback
        )
        source, cell = np.nonzero(done)
        place = (2 * source + component) * flat.reference.shape[-1] + cells.take(cell)
        if component == DIRECT:
            # Where the direct sound is louder than it was estimated, the reflected sound may be so too.
            other = place + flat.reference.shape[-1]
            surprise = np.maximum(energy[0][done] - flat.energy[0].take(place), 0) * (flat.reference.take(other) == 0)
            flat.uncertainty.ravel()[other] += _SURPRISE * surprise
        for target, values in zip((*flat.energy, flat.reference), (*energy, reference)):
            target.ravel()[place] = values[done]
        flat.uncertainty.ravel()[place] = 0


def _traced(flat: Estimates, column: Ints, row: Ints) -> TracedPairs:
    place = np.flatnonzero(flat.reference > 0)
    component, cell = np.divmod(place.astype(np.int32), len(column))
    energy = flat.energy.reshape(len(flat.energy), -1).take(place, axis=1)
    return TracedPairs(
        component, column.take(cell), row.take(cell), energy, flat.uncertainty.take(place), flat.reference.take(place)
    )
