"""How long a run will still take."""

from __future__ import annotations

import time
from typing import Callable

from ..common.formatting import format_number
from ..common.messages import tr

_FIRST_AFTER_SECONDS = 2.0
_FIRST_AFTER_FRACTION = 0.2
_BACK_OFF = 4.0


class TimeEstimate:
    """Estimates the remaining time early in a run, and again whenever the run has lasted four times as long."""

    def __init__(self, say: Callable[[str], None], clock: Callable[[], float] = time.monotonic) -> None:
        self._say, self._clock = say, clock
        self._start, self._next = clock(), _FIRST_AFTER_SECONDS
        self._spoken = False

    def update(self, fraction: float) -> None:
        elapsed = self._clock() - self._start
        if fraction > 0 and (elapsed >= self._next or (not self._spoken and fraction >= _FIRST_AFTER_FRACTION)):
            self._spoken, self._next = True, max(_FIRST_AFTER_SECONDS, elapsed * _BACK_OFF)
            self._say(_remaining(elapsed * (1 - fraction) / fraction))


def _remaining(seconds: float) -> str:
    if seconds < 100:
        return tr("Estimated time left: about {seconds} s.").format(seconds=max(1, round(seconds)))
    if seconds < 6000:
        return tr("Estimated time left: about {minutes} min.").format(minutes=round(seconds / 60))
    return tr("Estimated time left: about {hours} h.").format(hours=format_number(seconds / 3600))
