"""Why a receiver still fails behind the sized walls."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...bands import to_level
from ...common.arrays import Floats, Ints
from ...common.messages import translatable
from ..demands import NO_ROOM, Demand, Demands
from .trials import Trials

CAUSES = {
    "no_room": translatable("The prior load leaves no room, however quiet the sources are."),
    "reflection": translatable("The walls reflect sound to it. Make them absorbing."),
    "not_screened": translatable("No candidate stands between it and the source. Draw one there."),
    "sight_line": translatable("It sees the source over the highest wall. Move the candidate nearer to the source."),
    "too_low": translatable("The wall screens the source, but not enough. Allow a higher or longer one."),
    "not_chosen": translatable("It is not among the receivers to protect."),
}
_RAISED, _SCREENED = 1.02, 0.4  # as factors on the energy without walls: 0.1 dB more, and 4 dB less


class Remaining(NamedTuple):
    """The demand that a receiver misses by most."""

    receiver: int
    demand: Demand
    missing: float | None  # dB; None where no level would pass
    source: int  # the loudest
    cause: str  # a key of CAUSES


def remaining(trials: Trials, demands: Demands, design: Ints, energy: Floats, names: Sequence[str]) -> list[Remaining]:
    """Return the receivers that fail with a design, from the final energies of the sources with these names.

    Walls can cut a road into other sources than those of the trials, so the two are matched by name.
    """
    loads, counted, found = demands.loads(energy), demands.counted(energy), []
    failing = np.flatnonzero((loads > 1).any(axis=0))
    bare, built, highest = (
        trials.energy(each, failing) for each in (trials.segments.none, design, trials.segments.full)
    )
    tried = np.array([source.name for source in trials.sources])
    for number, receiver in enumerate(failing.tolist()):
        row = int(loads[:, receiver].argmax())
        source, of_peak = divmod(int((demands.weights[row] * counted[:, receiver]).argmax()), 2)
        own = np.flatnonzero(tried == names[source])
        before, after, least = (each[2 * own + of_peak, number].sum() for each in (bare, built, highest))
        missing: float | None = float(to_level(loads[row, receiver]))
        if demands.ceilings[row, receiver] <= NO_ROOM:
            cause, missing = "no_room", None
        elif after > _RAISED * before:
            cause = "reflection"
        elif least < _SCREENED * before:
            cause = "too_low"
        else:
            cause = "sight_line" if _is_crossed(trials, failing, receiver, own) else "not_screened"
        found.append(Remaining(receiver, demands.rows[row], missing, source, cause))
    return found


def _is_crossed(trials: Trials, failing: Ints, receiver: int, sources: Ints) -> bool:
    """Whether most of the sound that the highest walls leave of a source passes over a candidate."""
    paths = trials.paths(failing)
    own = np.flatnonzero((paths.receiver == receiver) & np.isin(paths.source, sources))
    segment = paths.segment[0].take(own)
    energy = paths.energy[0, np.append(trials.segments.full, 0).take(segment), own]
    return bool(energy[(segment < len(trials.segments)) & np.isfinite(paths.share.take(own))].sum() > energy.sum() / 2)
