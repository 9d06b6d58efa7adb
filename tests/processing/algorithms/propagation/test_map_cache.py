import numpy as np
import pytest

from noiseplanner.tests.support.layers import box, extent, layer, line, point, read_raster
from noiseplanner.tests.support.running import Log, run

pytestmark = pytest.mark.usefixtures("qgis")

AFRESH, UPDATED = "The cache held nothing of use", "updated from the cache"


class Lines(Log):
    def __init__(self):
        super().__init__()
        self.said = ""

    def pushInfo(self, text):
        self.said += text

    pushWarning = pushInfo


@pytest.fixture
def grid(tmp_path):
    def calculate(lw=98, algorithm="noisegrid", **parameters):
        emission, log = {"spectrum": "pink", "height": 1.5}, Lines()
        given = {
            "POINT_SOURCES": layer((point(21, 52), {"lw": lw, **emission}), (point(110, 30), {"lw": 90, **emission})),
            "BUILDINGS": layer((box(50, 40, 70, 70), {"height": 8})),
            "EXTENT": extent(0, 0, 150, 100),
            "C0": 2,
            "CACHE": str(tmp_path / "cache"),
        }
        output = run(algorithm, log, **(given | parameters), OUTPUT=str(tmp_path / "map.tif"))["OUTPUT"]
        return read_raster(output).bands, log.said

    return calculate


def test_a_cached_map_follows_edits_and_keeps_one_scene(grid, tmp_path):
    first, said = grid()
    assert AFRESH in said
    np.testing.assert_array_equal(first, grid(CACHE=None)[0])
    edits = {"lw": 91, "WALLS": layer((line((28, 35), (28, 70)), {"height": 5}))}
    updated, said = grid(**edits)
    errors = np.abs(updated - grid(**edits, CACHE=None, TOLERANCE=0)[0]).max(axis=0)
    assert UPDATED in said
    assert np.mean(errors[np.isfinite(errors)] <= 0.5) >= 0.99
    assert len(list((tmp_path / "cache").glob("*scene*"))) == 1


def test_a_cached_traffic_map_is_used_again(grid):
    roads = layer((line((0, 20), (150, 24)), {"dtv": 5000, "road_class": "local", "speed": 50}))
    options = {"algorithm": "trafficgrid", "ROADS": roads, "CELL_SIZE": 20}
    (first, _), (second, said) = grid(**options), grid(**options)
    assert UPDATED in said
    np.testing.assert_allclose(second, first, atol=0.3)


@pytest.mark.parametrize("kind", ["tile", "scene"])
@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:-9], lambda data: data[:-40] + bytes([data[-40] ^ 1]) + data[-39:]]
)
def test_a_damaged_cache_is_discarded(grid, tmp_path, kind, damage):
    grid()
    for path in (tmp_path / "cache").glob(f"*{kind}*"):
        path.write_bytes(damage(path.read_bytes()))
    levels, said = grid(lw=90)
    assert AFRESH in said
    np.testing.assert_array_equal(levels, grid(lw=90, CACHE=None)[0])


@pytest.mark.parametrize(
    "other", [{"HUMIDITY": 30}, {"TOLERANCE": 1}, {"GRID_HEIGHT": 2}, {"EXTENT": extent(5, 0, 155, 100)}]
)
def test_the_cache_of_another_map_is_discarded(grid, other):
    grid(**other)
    levels, said = grid()
    assert AFRESH in said
    np.testing.assert_array_equal(levels, grid(CACHE=None)[0])


def test_the_cache_of_another_engine_is_discarded_and_other_files_stay(grid, tmp_path, monkeypatch):
    grid()
    (own := tmp_path / "cache" / "map-notes.txt").write_text("mine")
    monkeypatch.setattr("noiseplanner.processing.acoustics.live.cache.engine_checksum", lambda: "newer")
    assert AFRESH in grid()[1]
    assert own.read_text() == "mine"


def test_a_cache_that_cannot_be_written_does_not_cost_the_map(grid, tmp_path):
    (tmp_path / "file").touch()
    levels, said = grid(CACHE=str(tmp_path / "file" / "cache"))
    assert "could not be written" in said
    assert np.isfinite(levels).any()
