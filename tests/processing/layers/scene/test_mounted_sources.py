"""A source on a façade or wall is as loud as one just in front of it."""

import pytest

from noiseplanner.tests.support.layers import layer, line, point, polygon
from noiseplanner.tests.support.yard import houses, levels, receivers, source

pytestmark = pytest.mark.usefixtures("qgis")
CORNER = polygon([(20, -10), (60, -10), (60, 0), (30, 0), (30, 30), (20, 30)])


def heard(shape, **fields):
    name = "POINT_SOURCES" if shape.startswith("Point") else "LINE_SOURCES"
    site = {key: fields.pop(key) for key in list(fields) if key.isupper()}
    given = {"POINT_SOURCES": None, name: source(shape, **fields), "BUILDINGS": houses(), **site}
    return levels(RECEIVERS=receivers((80, 9), (70, 30), (-30, 0)), **given)


@pytest.mark.parametrize(
    ("on_it", "before_it", "site"),
    [
        (point(30, 0), point(30.15, 0), {}),
        (point(29.92, 0), point(30.15, 0), {}),
        (line((30, -8), (30, 0), (30, 8)), line((30.15, -8), (30.15, 8)), {}),
        (point(30, 0), point(30.15, 0.15), {"BUILDINGS": [CORNER]}),
        (point(30.05, 0), point(30.15, 0), {"BUILDINGS": None, "WALLS": line((30, -10), (30, 10))}),
    ],
)
def test_the_facade_reflects(on_it, before_it, site):
    made = {
        "BUILDINGS": lambda shapes: shapes and houses(*shapes),
        "WALLS": lambda shape: layer((shape, {"height": 8})),
    }
    site = {name: made[name](value) for name, value in site.items()}
    assert heard(on_it, **site) == pytest.approx(heard(before_it, **site), abs=0.2)


def test_the_reflection_is_that_of_the_facade_and_never_joins_a_k0():
    on_it = point(30, 0)
    bare = heard(on_it, k0=0)[0]
    assert heard(on_it)[0] - bare == pytest.approx(2.55, abs=0.1)  # 10 lg(1 + 0.8)
    assert heard(on_it, BUILDINGS=houses(alpha=1))[0] == pytest.approx(bare, abs=0.03)
    assert heard(on_it, REFLECTION_ORDER=0)[0] == pytest.approx(bare, abs=0.011)
    assert heard(on_it, k0=3)[0] - bare == pytest.approx(3, abs=0.011)
    assert heard(on_it, mounting="wall")[0] - bare == pytest.approx(3, abs=0.02)


def test_a_source_is_never_moved_through_a_wall_or_off_its_roof():
    screen = layer((line((30.15, -10), (30.15, 10)), {"height": 8}))
    assert heard(point(30, 0), WALLS=screen) == heard(point(30, 0), WALLS=screen, k0=0)
    assert heard(point(29.95, 0), height=8.5) == heard(point(29.95, 0), height=8.5, k0=0)
