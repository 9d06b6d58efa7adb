"""A released import path; the code is in `terrain.surface`."""

from ..terrain.surface import GridTerrain, LevelTerrain, Terrain

__all__ = ["GridTerrain", "LevelTerrain", "Terrain"]
