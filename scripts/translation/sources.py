"""The texts to translate: those that the code marks, and the origins that the emission catalogues cite."""

from __future__ import annotations

import ast
import csv
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

MARKERS = ("tr", "translatable")
PACKAGES = ("plugin", "processing")


@dataclass
class Extraction:
    texts: dict[str, str] = field(default_factory=dict)  # each text, with the first file that has it
    faults: list[str] = field(default_factory=list)


def extract(root: Path) -> Extraction:
    found = Extraction()
    for path in sorted(path for package in PACKAGES for path in (root / package).rglob("*.py")):
        name = path.relative_to(root).as_posix()
        for marker, argument in _marked(ast.parse(path.read_text(encoding="utf-8"), name)):
            if isinstance(argument, ast.Constant) and isinstance(argument.value, str):
                found.texts.setdefault(argument.value, name)
            elif marker == "translatable" or _is_assembled(argument):
                found.faults.append(f"{name}:{argument.lineno}: {marker}() needs one literal; fill it in afterwards")
    for path in sorted(root.glob("resources/catalogues/**/*.csv")):
        for row in csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()):
            for part in row["origin"].split("; "):
                found.texts.setdefault(part, path.relative_to(root).as_posix())
    found.texts.pop("", None)
    return found


def _marked(tree: ast.AST) -> Iterator[tuple[str, ast.expr]]:
    calls = [node for node in ast.walk(tree) if isinstance(node, ast.Call) and node.args]
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        name = getattr(call.func, "id", None) or getattr(call.func, "attr", None)
        if name in MARKERS:
            yield from ((name, argument) for argument in _alternatives(call.args[0]))


def _alternatives(argument: ast.expr) -> list[ast.expr]:
    if isinstance(argument, ast.IfExp):
        return _alternatives(argument.body) + _alternatives(argument.orelse)
    if isinstance(argument, ast.BoolOp):
        return [alternative for value in argument.values for alternative in _alternatives(value)]
    return [argument]


def _is_assembled(argument: ast.expr) -> bool:
    """Such a text is in no catalogue. A name is fine: it holds what `translatable` has marked."""
    if isinstance(argument, ast.Call):
        return getattr(argument.func, "attr", None) in ("format", "format_map", "join")
    return isinstance(argument, (ast.JoinedStr, ast.BinOp))
