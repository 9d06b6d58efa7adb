"""Symbols and labels for input and output layers.

May import, of the packages beside it: insulation, rasters, results, schemas.
"""
