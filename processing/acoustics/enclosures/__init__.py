"""Enclosures: the sound of the sources inside, as their shell and openings radiate it.

May import, of the packages beside it: common, emission, geometry, obstacles, terrain.
"""
