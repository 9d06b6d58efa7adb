"""Finding a Python interpreter beside QGIS, whose own `sys.executable` is QGIS itself on Windows and macOS."""

from __future__ import annotations

import sys
from pathlib import Path


def find_interpreter() -> Path | None:
    """The Python that this process embeds or is; on Windows the one that opens no console."""
    version = "python{}.{}".format(*sys.version_info)
    prefixes = [Path(sys.exec_prefix), Path(sys.base_exec_prefix)]
    beside = [Path(sys.executable).parent] if sys.executable else []
    if sys.platform == "win32":
        candidates = [folder / "pythonw.exe" for folder in (*prefixes, *beside)]
    else:
        folders = [*(prefix / "bin" for prefix in prefixes), *beside, *(folder / "bin" for folder in beside)]
        candidates = [folder / name for name in (version, "python3") for folder in folders]
    return next((path for path in candidates if path.is_file()), None)
