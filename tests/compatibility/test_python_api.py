"""docs/development/python-api.md: its examples print what it says, and its names are those that the modules declare."""

import dataclasses
import importlib
import re

import pytest

from noiseplanner.tests.support.paths import ROOT

PAGE = (ROOT / "docs/development/python-api.md").read_text(encoding="utf-8")
EXAMPLES = re.findall(r"```python\n(.*?)```", PAGE, re.S)
STABLE = {
    module: re.findall(r"\w+", names)
    for module, names in re.findall(r"^\| `([\w.]+)` \| (.*) \|$", PAGE.partition("## What stays stable")[2], re.M)
}
# Scripts may give these by position.
RELEASED_FIELDS = {
    "scene.Scene": "sources buildings walls ground attenuation_areas terrain",
    "scene.Source": "geometry power height has_spectrum k0 directivity operation name",
    "scene.Building": "footprint roof absorption base name shift",
    "scene.Wall": "top absorption name",
    "scene.GroundArea": "area g",
    "scene.AttenuationArea": "area kind height density",
    "geometry.terrain.GridTerrain": "x0 y0 cell values known",
    "operation.Operation": "hours minutes days kt ki lw_max peak_group group multipoint",
    "settings.Settings": "edition ground_method ground_factor temperature humidity c0 wind_rose lateral "
    "reflection_order rough reflector_rule",
    "results.Immission": "downwind long_term peak bands",
}


def engine(module):
    return importlib.import_module(f"noiseplanner.processing.acoustics.{module}")


def test_the_examples_print_what_their_comments_say(qgis, capsys):
    assert len(EXAMPLES) >= 2
    for code in EXAMPLES:
        exec(code, {})
        assert capsys.readouterr().out.splitlines() == re.findall(r"print\(.*  # (.*)", code)


def test_the_page_lists_what_the_modules_declare():
    assert len(STABLE) >= 9
    for module, names in STABLE.items():
        assert sorted(engine(module).__all__) == sorted(names), module
        assert all(hasattr(engine(module), name) for name in names), module


@pytest.mark.parametrize("path", RELEASED_FIELDS)
def test_new_fields_come_last_and_have_defaults(path):
    module, _, name = path.rpartition(".")
    fields, released = dataclasses.fields(getattr(engine(module), name)), RELEASED_FIELDS[path].split()
    assert [field.name for field in fields[: len(released)]] == released
    for field in fields[len(released) :]:
        assert field.default is not dataclasses.MISSING or field.default_factory is not dataclasses.MISSING
