"""A surface model in the place of the terrain: it has the roofs and trees as its ground."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...acoustics.common.messages import tr
from ...acoustics.geometry.shapes import boxes
from ...acoustics.scene import Building
from ...acoustics.terrain.surface import GridTerrain, Terrain
from ..findings import Findings

_MOST_BUILDINGS, _PLACES = 100, 12  # that are tried, and round each
_SMALLEST_AREA = 40.0  # m²
_REACH = 2.0  # m to either side of a façade
_LOWEST_STEP = 2.5  # m


def warn_of_surface_model(buildings: Sequence[Building], terrain: Terrain, findings: Findings) -> None:
    """Where the terrain steps up at the façades of most buildings."""
    reach = max(_REACH, terrain.cell if isinstance(terrain, GridTerrain) else 0.0)
    centres = boxes([each.footprint for each in buildings]).reshape(-1, 2, 2).mean(axis=1)
    covered = [each for each, is_covered in zip(buildings, terrain.covers(*centres.T)) if is_covered]
    tried = covered[:: len(covered) // _MOST_BUILDINGS + 1]
    tried = [each for each in tried if each.footprint.area > max(_SMALLEST_AREA, 4 * reach**2)]
    count = sum(_is_raised(each, terrain, reach) for each in tried)
    if count > len(tried) / 2:
        message = tr(
            "The terrain rises like a house at {count} of {total} buildings tried. It seems to be a surface model "
            "(DOM, DSM), in which roofs and trees count as ground and screen. Use the bare-earth model (DGM, DTM)."
        )
        findings.warn(message.format(count=count, total=len(tried)))


def _is_raised(building: Building, terrain: Terrain, reach: float) -> bool:
    """On a slope the terrain rises into a building on one side and falls on the other; here it never falls."""
    ring = building.footprint.exterior
    corners = np.asarray(ring.coords)[:, :2] @ [1, 1j]
    along = np.append(0, np.cumsum(np.abs(np.diff(corners))))
    at = (np.arange(_PLACES) + 0.5) / _PLACES * along[-1]
    places, direction = np.interp(at, along, corners), np.diff(corners)[np.searchsorted(along, at) - 1]
    inwards = direction / np.abs(direction) * (1j if ring.is_ccw else -1j) * reach
    inner, outer = (terrain.elevation(each.real, each.imag) for each in (places + inwards, places - inwards))
    steps = inner - outer
    return bool((steps > _LOWEST_STEP).mean() >= 1 / 3 and (steps < -_LOWEST_STEP / 2).mean() <= 1 / 6)
