"""Why a receiver still fails behind the sized walls."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...bands import to_level
from ...common.arrays import Ints
from ...common.messages import translatable
from ..demands import NO_ROOM, Demand, Demands
from .trials import Trials

CAUSES = {
    "no_room": translatable("The prior load leaves no room, however quiet the sources are."),
    "reflection": translatable("The walls reflect sound to it. Make them absorbing."),
    "not_screened": translatable("No candidate stands between it and the source. Draw one there."),
    "sight_line": translatable("It sees the source over the highest wall. Move the candidate nearer to the source."),
    "too_low": translatable("The wall screens the source, but not enough. Allow a higher or longer one."),
}
_RAISED, _SCREENED = 1.02, 0.4  # as factors on the energy without walls: 0.1 dB more, and 4 dB less


class Remaining(NamedTuple):
    """The demand that a receiver misses by most."""

    receiver: int
    demand: Demand
    missing: float | None  # dB; None where no level would pass
    source: int  # the loudest
    cause: str  # a key of CAUSES


def remaining(trials: Trials, demands: Demands, design: Ints) -> list[Remaining]:
    """Return the receivers that fail with a design."""
    segments = trials.segments
    energy, bare = (demands.counted(trials.energy(each)) for each in (design, segments.none))
    loads, found = demands.loads(energy), []
    failing = np.flatnonzero((loads > 1).any(axis=0))
    for receiver in failing.tolist():
        row = int(loads[:, receiver].argmax())
        weights = demands.weights[row]
        place, missing = int((weights * energy[:, receiver]).argmax()), float(to_level(loads[row, receiver]))
        if demands.ceilings[row, receiver] <= NO_ROOM:
            found.append(Remaining(receiver, demands.rows[row], None, place // 2, "no_room"))
            continue
        if weights @ energy[:, receiver] > _RAISED * weights @ bare[:, receiver]:
            cause = "reflection"
        elif trials.energy(segments.full, failing)[place, failing == receiver] < _SCREENED * bare[place, receiver]:
            cause = "too_low"
        else:
            cause = "sight_line" if _is_crossed(trials, failing, receiver, place // 2) else "not_screened"
        found.append(Remaining(receiver, demands.rows[row], missing, place // 2, cause))
    return found


def _is_crossed(trials: Trials, failing: Ints, receiver: int, source: int) -> bool:
    """Whether most of the sound that the highest walls leave of a source passes over a candidate."""
    paths = trials.paths(failing)
    own = np.flatnonzero((paths.receiver == receiver) & (paths.source == source))
    segment = paths.segment[0].take(own)
    energy = paths.energy[0, np.append(trials.segments.full, 0).take(segment), own]
    return bool(energy[(segment < len(trials.segments)) & np.isfinite(paths.share.take(own))].sum() > energy.sum() / 2)
