"""Hold the source to its structure.

- Each package's __init__.py says what lives there, and which of the packages beside it may be imported.
- Within any folder, the files and sub-folders import one another without a circle, also under TYPE_CHECKING.
- The engine imports neither QGIS, Qt nor GDAL.
- No folder has more than 15 modules.
"""

from __future__ import annotations

import ast
import graphlib
import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
MOST_MODULES = 15
DECLARATION = "May import, of the packages beside it:"
# A module whose docstring starts so only keeps users' scripts working, and is no part of the structure.
ALIAS = "A released import path"
NOT_IN_THE_ENGINE = {"qgis", "osgeo", "processing", "sip"}
NOWHERE = {
    "noiseplanner": "use a relative import",
    "PyQt5": "import Qt through qgis.PyQt",
    "PyQt6": "import Qt through qgis.PyQt",
}

Name = tuple[str, ...]  # of a module or package, from the root


def imports(tree: ast.Module, package: Name) -> Iterator[tuple[int, bool, Name]]:
    """Each import's line, whether it is relative, and what it names."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from ((node.lineno, False, tuple(alias.name.split("."))) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            start = package[: len(package) - node.level + 1] if node.level else ()
            module = node.module.split(".") if node.module else []
            yield from ((node.lineno, node.level > 0, (*start, *module, alias.name)) for alias in node.names)


def declared_imports(init: ast.Module | None) -> set[str] | None:
    """The packages that an __init__.py allows, or None if it lacks the description or the declaration."""
    found = init and re.search(rf"\S\s+{DECLARATION}([^.]+)\.", ast.get_docstring(init) or "")
    return set(re.findall(r"\w+", found[1])) - {"none"} if found else None


class Source:
    """The parsed modules of the plugin."""

    def __init__(self, root: Path) -> None:
        paths = sorted([*root.glob("plugin/**/*.py"), *root.glob("processing/**/*.py")])
        trees = {path.relative_to(root).with_suffix("").parts: ast.parse(path.read_bytes()) for path in paths}
        self.aliases = {name for name, tree in trees.items() if (ast.get_docstring(tree) or "").startswith(ALIAS)}
        self.modules = {name: tree for name, tree in trees.items() if name not in self.aliases}
        packages = sorted({name[:depth] for name in trees for depth in range(1, len(name))})
        self.allowed = {name: declared_imports(trees.get((*name, "__init__"))) for name in packages}

    def package_faults(self) -> Iterator[str]:
        for package, allowed in self.allowed.items():
            folder = "/".join(package)
            if allowed is None:
                yield (
                    f"{folder}/__init__.py: its docstring must say what lives here, and then "
                    f'"{DECLARATION} one, other." or "{DECLARATION} none."'
                )
            count = sum(name[:-1] == package and name[-1] != "__init__" for name in self.modules)
            if count > MOST_MODULES:
                yield f"{folder}: {count} modules, and {MOST_MODULES} is the most. Move some into a sub-package"

    def import_faults(self) -> Iterator[str]:
        # Between two entries of one folder: the place of an import that leads from the first to the second.
        uses: dict[Name, dict[Name, str]] = defaultdict(dict)
        for module, tree in self.modules.items():
            for line, relative, name in imports(tree, module[:-1]):
                place = f"{'/'.join(module)}.py:{line}"
                if not relative:
                    fault = _library_fault(module, name[0])
                elif name[:-1] in self.aliases or name in self.aliases:
                    fault = "this path is only kept for users' scripts. Import from where the code is"
                else:
                    depth = next((i for i, (a, b) in enumerate(zip(module, name), 1) if a != b), 0)
                    uses[module[:depth]].setdefault(name[:depth], place)
                    fault = self._direction_fault(module[:depth], name[:depth])
                if fault:
                    yield f"{place}: {fault}"
        try:
            graphlib.TopologicalSorter(uses).prepare()
        except graphlib.CycleError as error:
            circle = error.args[1][::-1]
            steps = (f"\n  {uses[one][other]} imports {'/'.join(other)}" for one, other in zip(circle, circle[1:]))
            yield "These imports form a circle. Move what both sides need into a module below them:" + "".join(steps)

    def _direction_fault(self, own: Name, other: Name) -> str | None:
        if len(other) == 1 and other not in self.allowed:
            return f"the plugin must not import {other[0]}"
        allowed = self.allowed.get(own)
        if allowed is None or other not in self.allowed or other[-1] in allowed:
            return None
        return (
            f"{own[-1]} may not import {other[-1]}. If it should, add {other[-1]} "
            f'after "{DECLARATION}" in {"/".join(own)}/__init__.py'
        )


def _library_fault(module: Name, library: str) -> str | None:
    # Users of the engine run processing/__init__.py too.
    if module[:2] in {("processing", "acoustics"), ("processing", "__init__")} and library in NOT_IN_THE_ENGINE:
        return f"the engine must not import {library}"
    return NOWHERE.get(library)


def violations(root: Path) -> list[str]:
    source = Source(root)
    return list(dict.fromkeys([*source.package_faults(), *source.import_faults()]))


if __name__ == "__main__":
    found = violations(ROOT)
    print("\n".join(found) or "Imports run one way.")
    sys.exit(bool(found))
