"""A released import path; the code is in `terrain.triangulation`."""

from ..terrain.triangulation import TriangleTerrain

__all__ = ["TriangleTerrain"]
