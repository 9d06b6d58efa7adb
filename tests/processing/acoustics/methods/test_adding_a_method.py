"""The example of docs/development/adding-a-method.md works as the page says."""

import re

import numpy as np
import pytest
from shapely.geometry import Point

from noiseplanner.processing.acoustics.bands import single_band_power
from noiseplanner.processing.acoustics.prepared import site
from noiseplanner.processing.acoustics.propagation import Propagator
from noiseplanner.processing.acoustics.protocol.breakdown import PartialsCollector
from noiseplanner.processing.acoustics.scene import Scene, Source
from noiseplanner.processing.acoustics.settings import Settings
from noiseplanner.tests.support.paths import ROOT
from noiseplanner.tests.support.scenes import wall


def test_the_pages_method_calculates_and_appears_in_the_protocol(monkeypatch):
    page, names = (ROOT / "docs" / "development" / "adding-a-method.md").read_text(encoding="utf-8"), {}
    exec(re.search(r"```python\n(.*?)```", page, re.S)[1], names)
    monkeypatch.setattr(site, "method_for", lambda *_: names["Simple"]())
    scene = Scene([Source(Point(0, 0, 1), single_band_power(100))], walls=[wall((50, -9, 5), (50, 9, 5), alpha=1)])
    partials = PartialsCollector()
    Propagator(scene, Settings()).immission(np.array([[100.0, 0, 1]]), collectors=[partials])
    terms = {term.name: value.item() for term, value in partials.result().terms.items()}
    assert terms == pytest.approx({"spread": 51, "screen": 10}, abs=0.001)
    assert partials.result().level.item() == pytest.approx(39, abs=0.001)
