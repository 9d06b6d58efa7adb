"""The input and output layers of contingents and of the zoning check.

May import, of the packages beside it: emission, reading, results, scene, schemas.
"""
