"""The little Markdown that the generated pages need."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence

GENERATED = "<!-- Written by scripts/generate. Change the code, not this page. -->"


def escaped(text: str) -> str:
    return re.sub(r"[*|<]", r"\\\g<0>", text)


def code(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def link(title: str, heading: str = "", page: str = "") -> str:
    anchor = re.sub(r"[^\w\- ]", "", (heading or title).lower()).replace(" ", "-")
    return f"[{title}]({page}#{anchor})"


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = (headings, ["---"] * len(headings), *rows)
    return "\n".join(f"| {' | '.join(' '.join(cell.split()) for cell in line)} |" for line in lines)


def sentences(*parts: str) -> str:
    return " ".join(part if part.endswith((".", "?")) else f"{part}." for part in parts if part)


def span(minimum: float | None, maximum: float | None) -> str:
    if minimum is not None and maximum is not None:
        return f"{minimum:.10g} to {maximum:.10g}"
    if minimum is not None:
        return f"from {minimum:.10g}"
    return "" if maximum is None else f"up to {maximum:.10g}"


def page(blocks: Iterable[str]) -> str:
    return "\n\n".join(filter(None, blocks)) + "\n"


class Tables:
    """Tables in which a row is printed only once. Later ones point to the section that has it."""

    def __init__(self, *headings: str) -> None:
        self._headings = headings
        self._homes: dict[tuple[str, ...], str] = {}

    def blocks(self, section: str, rows: Iterable[tuple[str, ...]]) -> list[str]:
        """`section` is a link to this place. Each row begins with its name."""
        fresh, known = [], defaultdict(list)
        for row in rows:
            if row in self._homes:
                known[self._homes[row]].append(row[0])
            else:
                fresh.append(row)
                self._homes[row] = section
        pointers = " ".join(f"As in {home}: {', '.join(names)}." for home, names in known.items())
        return [pointers, table(self._headings, fresh) if fresh else ""]
