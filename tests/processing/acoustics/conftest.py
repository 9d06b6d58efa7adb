"""The engine's tests also run in a Python without QGIS and GDAL. There, those that compare with them are skipped."""

import importlib.util
import re

import pytest

_ABSENT = re.compile(r"ModuleNotFoundError: No module named '(qgis|osgeo)'")


def _skip_if_absent(report, path):
    absent = report.failed and _ABSENT.search(str(report.longrepr))
    if absent and importlib.util.find_spec("qgis") is None:
        report.outcome, report.longrepr = "skipped", (str(path), 1, f"Skipped: needs {absent[1]}")


@pytest.hookimpl(hookwrapper=True)
def pytest_make_collect_report(collector):
    _skip_if_absent((yield).get_result(), collector.path)


@pytest.hookimpl(hookwrapper=True)
def pytest_runtest_makereport(item):
    _skip_if_absent((yield).get_result(), item.path)
