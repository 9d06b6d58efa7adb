"""Plane geometry and spatial indexes on arrays, without acoustics.

May import, of the packages beside it: common.
"""
