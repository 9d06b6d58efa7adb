"""What the engine calculates with. All coordinates are metres in one CRS; every Z is an absolute elevation."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Protocol

from shapely.geometry import LineString, Polygon
from shapely.geometry.base import BaseGeometry

from .common.arrays import Floats
from .operation import Operation
from .terrain.surface import GridTerrain, LevelTerrain, Terrain
from .terrain.triangulation import TriangleTerrain

__all__ = [
    "AttenuationArea",
    "Building",
    "Directivity",
    "GridTerrain",
    "GroundArea",
    "LevelTerrain",
    "Operation",
    "Scene",
    "Source",
    "Terrain",
    "TriangleTerrain",
    "Wall",
]

# The absorbing classes reflect 4 and 8 dB less than they receive (Umweltinformation Lärm, UBA-94-097, 5.1).
FACING_ABSORPTION = {"facade": 0.2, "reflecting": 0.2, "absorbing": 0.6, "highly_absorbing": 0.84}
FACINGS = tuple(FACING_ABSORPTION)


class Directivity(Protocol):
    """How a source's radiation depends on the direction."""

    def index(self, east: Floats, north: Floats, up: Floats, distance: Floats) -> Floats:
        """DI in dB as (8, n), for rays that leave along (east, north, up), `distance` metres from their end."""


@dataclass(frozen=True, eq=False)
class Source:
    """A point, or one or several lines or polygons that share the power evenly."""

    geometry: BaseGeometry
    power: Floats  # unweighted octave levels of the whole feature; -inf where a band is silent
    height: float | None = None  # above the ground; None takes the geometry's Z
    has_spectrum: bool = True  # False: `power` is from `single_band_power`
    k0: float = 0.0
    directivity: Directivity | None = None
    operation: Operation = field(default_factory=Operation)
    name: str = ""
    above_rail: float = 0.0  # Schall 03: the height of this source over the rail top
    part_of: str = ""  # the name of the drawn source, if that radiates through several such as this


@dataclass(frozen=True, eq=False)
class Building:
    """A prism with a valid footprint. Buildings may touch but do not overlap."""

    footprint: Polygon
    roof: float
    absorption: Floats  # per octave
    base: float = 0.0  # the ground elevation from which its height, and that of sources on its roof, counts
    name: str = ""
    shift: float = 0.0  # how far straightening has moved its façades from where they were drawn
    facing: str = ""  # a key of FACINGS, for which each method has its own loss; "" takes `absorption`


@dataclass(frozen=True, eq=False)
class Wall:
    """A thin screen from the ground up to its top edge. `absorption` is per octave."""

    top: LineString  # with Z
    absorption: Floats
    name: str = ""
    facing: str = ""  # as for a building
    absorbing_base: float = 0.0  # Schall 03: the height over the rail top up to which a hard wall absorbs
    # If the side on the left of `top` differs, these two hold for it, and `absorption` and `facing` for the right.
    left_absorption: Floats | None = None
    left_facing: str = ""

    @property
    def from_left(self) -> Wall:
        """The wall with the surface of its left side on both sides."""
        if self.left_absorption is None:
            return self
        return replace(self, absorption=self.left_absorption, facing=self.left_facing)


@dataclass(frozen=True, eq=False)
class GroundArea:
    """Where areas overlap, the smaller one wins."""

    area: BaseGeometry
    g: float


@dataclass(frozen=True, eq=False)
class AttenuationArea:
    """Foliage, an industrial site or housing (ISO 9613-2:1996, annex A)."""

    area: BaseGeometry
    kind: str  # "foliage", "industry" or "housing"
    height: float  # above the ground
    density: float = 0.0  # the built-over fraction of a housing area


@dataclass(frozen=True, eq=False)
class Scene:
    """The sources and everything that their sound meets."""

    sources: Sequence[Source]
    buildings: Sequence[Building] = ()
    walls: Sequence[Wall] = ()
    ground: Sequence[GroundArea] = ()
    attenuation_areas: Sequence[AttenuationArea] = ()
    terrain: Terrain = field(default_factory=LevelTerrain)
    water: Sequence[BaseGeometry] = ()  # polygons, for the Schall 03
