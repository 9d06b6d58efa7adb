"""Load the checkout as the package `noiseplanner`, whatever its folder is called."""

import importlib.util
import os
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

# With the root on the path, our processing/ would hide QGIS's own package of that name.
sys.path[:] = [entry for entry in sys.path if Path(entry or ".").resolve() != ROOT]
_spec = importlib.util.spec_from_file_location(
    "noiseplanner", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
)
sys.modules["noiseplanner"] = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(sys.modules["noiseplanner"])
