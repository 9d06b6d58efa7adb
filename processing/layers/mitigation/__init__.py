"""Enclosures and berms: their layers, their symbols, and their way into a scene.

May import, of the packages beside it: emission, reading, schemas.
"""
