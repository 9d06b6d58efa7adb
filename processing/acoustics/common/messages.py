"""Translation and errors for code that must not import Qt."""

from __future__ import annotations

from typing import Callable

_translator: Callable[[str], str] = str


class InputError(ValueError):
    """Input that gives no trustworthy result. The text is translated and names the cause and the remedy."""


class CancelledError(Exception):
    """The user stopped the run."""


def set_translator(translator: Callable[[str], str]) -> None:
    global _translator
    _translator = translator


def tr(text: str) -> str:
    """`text` in the user's language. Pass a literal, and fill its {placeholders} afterwards."""
    return _translator(text)


def translatable(text: str) -> str:
    """Mark a literal in a constant for the catalogue; `tr` translates it where it is shown."""
    return text
