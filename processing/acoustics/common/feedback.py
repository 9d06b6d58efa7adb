"""How long calculations report their progress and learn that they are cancelled."""

from __future__ import annotations

from typing import Callable


class Feedback:
    """Passes the fraction done, 0 to 1, to `on_progress`, which raises `CancelledError` to stop the calculation."""

    def __init__(self, on_progress: Callable[[float], object] | None = None) -> None:
        self._on_progress, self._fraction = on_progress, 0.0

    def report(self, fraction: float) -> None:
        """State the fraction done, and stop if the calculation is cancelled."""
        self._fraction = fraction
        self.check()

    def check(self) -> None:
        """Stop if the calculation is cancelled; for steps whose share of the work is not known."""
        if self._on_progress is not None:
            self._on_progress(self._fraction)

    def step(self, start: float, end: float) -> Feedback:
        """The feedback of a step that takes the work from the fraction `start` to `end`."""
        return Feedback(lambda fraction: self.report(start + fraction * (end - start)))

    def cancel_only(self) -> Feedback:
        """The feedback of a step that can be cancelled, but whose progress is not shown."""
        return Feedback(lambda _: self.check())


NO_FEEDBACK = Feedback()
