"""The check on the source's structure, tried on a small invented tree."""

import pytest

from noiseplanner.scripts.check_imports import DECLARATION, violations

PACKAGES = {
    "plugin": "processing",
    "processing": "none",
    "processing/acoustics": "none",
    "processing/acoustics/common": "none",
    "processing/acoustics/paths": "common",
    "processing/layers": "acoustics",
}
A = "processing/acoustics/"


def faults(root, files):
    inits = {f"{name}/__init__.py": f'"""Things.\n\n{DECLARATION} {may}.\n"""' for name, may in PACKAGES.items()}
    for name, code in {**inits, **files}.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(code)
    return violations(root)


def test_declared_imports_pass(tmp_path):
    files = {
        A + "paths/a.py": "from ..common.b import x\nfrom .. import bands",
        A + "common/old.py": '"""A released import path."""\nfrom ..paths.a import x',
        "processing/layers/a.py": "from qgis.core import Qgis\nfrom ..acoustics.paths import a",
        "plugin/a.py": "from ..processing.layers import a",
        **{f"processing/layers/m{number}.py": "" for number in range(14)},
    }
    assert faults(tmp_path, files) == []


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({A + "a.py": "def f():\n    from qgis.core import Qgis"}, "a.py:2: the engine must not import qgis"),
        ({A + "a.py": "from osgeo import gdal"}, "must not import osgeo"),
        ({A + "paths/a.py": "from ...layers import compat"}, "acoustics may not import layers"),
        ({A + "common/a.py": "from ..paths import b"}, "in processing/acoustics/common/__init__.py"),
        ({"processing/layers/a.py": "from ...plugin import dock"}, "processing may not import plugin"),
        ({"plugin/a.py": "from ..scripts import demo"}, "must not import scripts"),
        ({"plugin/a.py": "from PyQt5 import QtCore"}, "qgis.PyQt"),
        ({"plugin/a.py": "import noiseplanner.processing"}, "relative"),
        ({A + "new/a.py": ""}, DECLARATION),
        ({A + "new/__init__.py": f'"""{DECLARATION} none."""'}, "what lives here"),
        ({A + "a.py": "from .b import B", A + "b.py": "if TYPE_CHECKING:\n    from .a import A"}, "b.py:2 imports"),
        ({A + "a.py": "from .paths.b import B", A + "paths/c.py": "from ..a import A"}, "circle"),
        ({A + "old.py": '"""A released import path."""', A + "a.py": "from .old import x"}, "users' scripts"),
        ({f"plugin/m{number}.py": "" for number in range(16)}, "16 modules"),
    ],
)
def test_each_fault_is_named(tmp_path, files, message):
    (fault,) = faults(tmp_path, files)
    assert message in fault
