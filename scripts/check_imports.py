"""Hold the direction of imports: plugin -> algorithms -> layers, exchange, reports -> acoustics."""

from __future__ import annotations

import ast
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ENGINE = "processing.acoustics"
# A module may import from its own rank and from lower ones.
RANKS = {
    ENGINE: 0,
    "processing.layers": 1,
    "processing.exchange": 1,
    "processing.reports": 1,
    "processing.algorithms": 2,
    "processing.models": 3,
    "processing.provider": 3,
    "plugin": 4,
}
NOT_IN_THE_ENGINE = {"qgis", "osgeo", "processing", "sip"}
NOWHERE = {
    "noiseplanner": "use a relative import",
    "PyQt5": "import Qt through qgis.PyQt",
    "PyQt6": "import Qt through qgis.PyQt",
}


def part_of(module: str) -> str | None:
    return next((part for part in RANKS if f"{module}.".startswith(f"{part}.")), None)


def imports(path: Path, package: tuple[str, ...]) -> Iterator[tuple[int, bool, str]]:
    """Each import's line, whether it is relative, and the dotted name; a relative one's counts from the root."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from ((node.lineno, False, alias.name) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            start = package[: len(package) - node.level + 1] if node.level else ()
            for alias in node.names:
                yield node.lineno, node.level > 0, ".".join(filter(None, [*start, node.module, alias.name]))


def objection(own: str, relative: bool, name: str) -> str | None:
    if relative:
        other = part_of(name)
        return f"{own} must not import {name}" if other is None or RANKS[other] > RANKS[own] else None
    top = name.partition(".")[0]
    if own == ENGINE and top in NOT_IN_THE_ENGINE:
        return f"the engine must not import {top}"
    return NOWHERE.get(top)


def violations(root: Path) -> Iterator[str]:
    for path in sorted([*root.glob("plugin/**/*.py"), *root.glob("processing/**/*.py")]):
        relative_path = path.relative_to(root)
        # processing/__init__.py is in no part; the engine's users run it too.
        own = part_of(".".join(relative_path.with_suffix("").parts)) or ENGINE
        for line, relative, name in imports(path, relative_path.parent.parts):
            if problem := objection(own, relative, name):
                yield f"{relative_path}:{line}: {problem}"


if __name__ == "__main__":
    found = list(violations(ROOT))
    print("\n".join(found) or "Imports run one way.")
    sys.exit(bool(found))
