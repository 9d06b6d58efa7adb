"""Scenarios for the real desktop. Each has a QGIS of its own, so that a crash fails only its tests."""

import math

import pytest

from noiseplanner.scripts.harness.desktop import in_desktop

from .running import CommandLine


def seen_in(name):
    """Return a fixture for what `scenario(seen)` of that module of `tests/plugin/scenarios` has put into `seen`."""

    @pytest.fixture(scope="module")
    def seen(tmp_path_factory):
        body = f"""
            from noiseplanner.tests.plugin.scenarios.user import play
            from noiseplanner.tests.plugin.scenarios.{name} import scenario
            return play(scenario)
        """
        return in_desktop(CommandLine(tmp_path_factory.mktemp(name)).link_checkout(), body)

    return seen


def free_field(power, distance):
    """ISO 9613-2 at 500 Hz over hard ground, within 30 times the sum of the heights."""
    return power - 20 * math.log10(distance) - 11 + 3 - 0.00193 * distance
