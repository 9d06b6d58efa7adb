import ast

from noiseplanner.scripts.check_imports import Source
from noiseplanner.tests.support.paths import ROOT


def test_every_public_class_has_a_docstring():
    missing = [
        f"{'/'.join(module)}.py: {node.name}"
        for module, tree in Source(ROOT).modules.items()
        for node in ast.walk(tree)
        if isinstance(node, ast.ClassDef) and not node.name.startswith("_") and not ast.get_docstring(node)
    ]
    assert missing == []
