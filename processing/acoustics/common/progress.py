"""How long calculations report to their caller."""

from typing import Callable

Progress = Callable[[float], None]
"""Called often with the fraction done, 0 to 1. It raises `CancelledError` to stop the calculation."""

CancelCheck = Callable[[], None]
"""The same between steps whose share of the work is not known."""


def no_progress(fraction: float) -> None:
    """For callers that neither watch nor cancel."""


def no_check() -> None:
    """In place of a `CancelCheck`."""
