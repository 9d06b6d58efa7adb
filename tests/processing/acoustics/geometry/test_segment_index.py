"""The index finds exactly the crossings that testing every pair finds."""

import numpy as np
import pytest

from noiseplanner.processing.acoustics.geometry.segment_index import SegmentIndex


def lines(chance, count, span, length):
    start = chance.uniform(-span, span, (2, count))
    return np.concatenate([start, start + chance.normal(0, length, (2, count))]).astype(np.float32)


def every_pair(rays, segments):
    """t along each ray and s along each segment, by Cramer's rule."""
    (x0, y0, x1, y1), (ax, ay, bx, by) = rays.astype(float)[:, :, None], segments.astype(float)[:, None]
    determinant = (x1 - x0) * (by - ay) - (y1 - y0) * (bx - ax)
    t = ((ax - x0) * (by - ay) - (ay - y0) * (bx - ax)) / determinant
    return t, ((ax - x0) * (y1 - y0) - (ay - y0) * (x1 - x0)) / determinant


@pytest.mark.parametrize(
    ("count", "span", "length"), [(5, 30, 20), (900, 400, 15), (300, 400, 300), (900, 40_000, 900)]
)
@pytest.mark.parametrize("from_afar", [False, True])
def test_crossings_equal_those_of_every_pair(count, span, length, from_afar):
    chance = np.random.default_rng(count + span)
    segments, rays = lines(chance, count, span, length), lines(chance, 500, 2 * span, span)
    t, s = every_pair(rays, segments)
    found = SegmentIndex(*segments).crossings(*rays, from_afar=from_afar)
    ray, segment = np.nonzero((s > 0) & (s < 1) & (t < 1) & (from_afar | (t > 0)))
    assert len(ray) > 20
    assert sorted(zip(found.ray, found.segment)) == list(zip(ray, segment))
    assert (np.diff(found.ray) >= 0).all()
    assert np.median(np.abs(found.t - t[found.ray, found.segment])) < 1e-6
    assert np.median(np.abs(found.along - s[found.ray, found.segment])) < 1e-4


@pytest.mark.parametrize("end", [(20, 0), (20, 20), (0, 20), (-20, 0)])
def test_a_ray_through_a_vertex_leaves_a_ring_once(end):
    x, y = np.array([[10, 10, 0, -10, -10, 10, 10], [0, 10, 10, 0, -10, -10, 0]], np.float32)
    found = SegmentIndex(x[:-1], y[:-1], x[1:], y[1:]).crossings(*np.array([[0, 0, *end]], np.float32).T)
    assert found.entering.tolist() == [False]


@pytest.mark.parametrize(("removed", "added"), [(0, 3), (4, 0), (5, 2), (0, 0), (150, 150)])
def test_an_index_that_builds_on_an_earlier_one_finds_the_same(removed, added):
    random = np.random.default_rng(removed + added)
    start = random.uniform(50, 450, (2, 500))
    ends = np.concatenate([start, start + random.uniform(-45, 45, start.shape)]).astype(np.float32)
    ends[:, 0] = 0, 0, 500, 500
    edited = np.concatenate([ends[:, :100], ends[:, 300 : 300 + added], ends[:, 100 + removed : 300]], axis=1)
    rays = random.uniform(0, 500, (4, 2000)).astype(np.float32)
    amended, fresh = SegmentIndex(*edited, earlier=SegmentIndex(*ends[:, :300])), SegmentIndex(*edited)
    found, expected = (
        sorted(zip(each.ray, each.segment)) for each in (amended.crossings(*rays), fresh.crossings(*rays))
    )
    assert found == expected
