"""What Qt 5 accepts and Qt 6 does not, found in the source, since QGIS 4 is not among the tested versions."""

import ast
import importlib
import re

from noiseplanner.tests.support.paths import ROOT

SOURCES = [path for folder in ("plugin", "processing") for path in (ROOT / folder).rglob("*.py")]
DROPPED = re.compile(r"\bPyQt5\b|\.(exec|print)_\(|\b(QRegExp|QDesktopWidget|QTextCodec|QMatrix|QVariant)\b")


def unscoped_enums(source):
    tree, classes = ast.parse(source), {}
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis."):
            module = importlib.import_module(node.module)
            classes |= {each.name: getattr(module, each.name, None) for each in node.names}
    for node in ast.walk(tree):
        if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name) and node.value.id in classes:
            owner = classes[node.value.id]
            kind = type(getattr(owner, node.attr, None))
            if type(kind).__name__ == "enumtype" and kind is not owner:
                yield ast.unparse(node)


def test_enums_have_their_scope(qgis):
    example = "from qgis.PyQt.QtCore import Qt\nQt.AlignLeft, Qt.AlignmentFlag.AlignTop"
    assert list(unscoped_enums(example)) == ["Qt.AlignLeft"]
    assert [(path.name, found) for path in SOURCES for found in unscoped_enums(path.read_text())] == []


def test_nothing_is_used_that_qt_6_has_dropped():
    found = [(path.name, DROPPED.search(path.read_text())) for path in SOURCES if path.name != "compat.py"]
    assert [(name, match[0]) for name, match in found if match] == []
