"""Building the engine's `Scene` from the layers of sources, obstacles and terrain.

May import, of the packages beside it: emission, mitigation, reading, schemas.
"""
