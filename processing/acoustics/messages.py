"""A released import path; the code is in `common.messages`."""

from .common.messages import CancelledError, InputError

__all__ = ["CancelledError", "InputError"]
