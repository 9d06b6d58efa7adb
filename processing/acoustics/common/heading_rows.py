"""One heading for each column of a table whose headings take several rows, as in consultants' source lists."""

from __future__ import annotations

import re
from collections.abc import Container, Sequence

from .parsing import is_blank

_MOST_ROWS = 4
_OCTAVE = re.compile(r"(31[.,]5|63|125|250|500|[1248]\.?000|[1248] ?k) ?(hz)?", re.IGNORECASE)
_VALUE = re.compile(r"[-+−]?[.,]?[0-9][^/]*|[a-z ]+\([-( 0-9].*", re.IGNORECASE | re.DOTALL)


def joined_headings(rows: Sequence[Sequence[str]], expected: Container[str]) -> tuple[int, list[str]] | None:
    """The last of the heading rows, and the headings: the run of rows without values that names most `expected`."""
    best: tuple[int, int, list[str]] | None = None
    for first in range(len(rows)):
        for last in range(first, min(first + _MOST_ROWS, len(rows))):
            if last > first and not (_is_heading_row(rows[first]) and _is_heading_row(rows[last])):
                break
            headings = _joined(rows[first : last + 1], expected)
            known = len({heading.lower() for heading in headings if heading in expected})
            # A row of units adds no field, but must not be taken for values.
            continues = best and last == best[1] + 1 and last > first and (known == best[0] or is_blank(rows[last][0]))
            if known and (best is None or known > best[0] or (continues and headings != best[2])):
                best = known, last, headings
        if best and first >= best[1]:
            following = rows[first + 1 : first + 2]
            if following and any(map(_VALUE.fullmatch, following[0])) and best[0] > 2:
                break
    return best and best[1:]


def _is_heading_row(cells: Sequence[str]) -> bool:
    """A title or a section's name stands alone in the first column."""
    return len(cells) > 1 and not any(_VALUE.fullmatch(cell) and not _OCTAVE.fullmatch(cell) for cell in cells)


def _joined(rows: Sequence[Sequence[str]], expected: Container[str]) -> list[str]:
    if len(rows) == 1:
        return list(rows[0])
    headings: list[str] = []
    spanning = [""] * len(rows)  # a merged cell has its text in its first column only
    for column in range(max(map(len, rows))):
        own = [row[column] if column < len(row) and not is_blank(row[column]) else "" for row in rows]
        top = next((number for number, cell in enumerate(own) if cell), len(rows))
        spanning = [*spanning[:top], *own[top:]] if any(own) else own
        pieces, own = (list(dict.fromkeys(filter(None, cells))) for cells in (spanning, own))
        choices = [" ".join(pieces)]
        # What spans other columns or heads a group may be left out, but not a heading of its own, such as "Höhe".
        while len(pieces) > 1 and (len(pieces) > len(own) or pieces[0] not in expected):
            pieces = pieces[1:]
            choices.append(" ".join(pieces))
        heading = next((choice for choice in choices if choice in expected), "")
        headings.append(heading or choices[0])
    return headings
