"""Load the checkout as the package `noiseplanner`, whatever its folder is called, and start QGIS on demand."""

import atexit
import importlib.util
import os
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
# QGIS follows the system's language, and the tests read English messages.
os.environ.update(LC_ALL="C.UTF-8", LANGUAGE="")
# In a conda environment PROJ would download datum grids.
os.environ["PROJ_NETWORK"] = "OFF"

# With the root on the path, our processing/ would hide QGIS's own package of that name.
sys.path[:] = [entry for entry in sys.path if Path(entry or ".").resolve() != ROOT]
_spec = importlib.util.spec_from_file_location(
    "noiseplanner", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
)
sys.modules["noiseplanner"] = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(sys.modules["noiseplanner"])

# Importing it starts the guard, before any fixture runs.
guarded = importlib.import_module("noiseplanner.tests.support.suite.open_files").guarded

_SESSION = pytest.StashKey[pytest.Session]()


@pytest.fixture(scope="session")
def qgis(tmp_path_factory):
    """Real QGIS with an empty profile, Processing and the plugin's provider. The value is the plugin."""
    from noiseplanner.scripts.harness.application import start_qgis

    return start_qgis(tmp_path_factory.mktemp("profile"))


@pytest.fixture(scope="module", autouse=True)
def _empty_project_afterwards():
    """Test files share one QGIS, in an order that changes from run to run."""
    yield
    core = sys.modules.get("qgis.core")
    if core and core.QgsApplication.instance():
        core.QgsProject.instance().clear()


@pytest.fixture(autouse=True)
def _no_open_file_is_moved():
    """Windows refuses to rename or delete an open file, so no test may depend on that."""
    with guarded():
        yield


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    from noiseplanner.tests.support.suite.markers import implied_markers

    for item in items:
        for marker in implied_markers(item):
            item.add_marker(marker)


@pytest.hookimpl(hookwrapper=True)
def pytest_runtest_makereport(item, call):
    """Skip a test whose reference data is absent. Where ../shared is there, a missing file is a failure."""
    from noiseplanner.scripts.harness.paths import SHARED, MissingReferenceData

    report = (yield).get_result()
    if call.excinfo and call.excinfo.errisinstance(MissingReferenceData) and not SHARED.is_dir():
        report.outcome = "skipped"
        report.longrepr = (str(item.path), item.location[1] + 1, f"Skipped: {call.excinfo.value}")


def pytest_sessionfinish(session):
    session.config.stash[_SESSION] = session


def pytest_unconfigure(config):
    if "qgis.core" in sys.modules and _SESSION in config.stash:
        from noiseplanner.scripts.harness.application import exit_without_teardown

        # Registered last, so it runs first: after pytest's closing line, before Qt's own clean-up.
        atexit.register(exit_without_teardown, int(config.stash[_SESSION].exitstatus))
