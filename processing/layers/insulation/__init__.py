"""The layers of DIN 4109: outdoor levels at points and on maps, and the areas that a plan fixes.

May import, of the packages beside it: rasters, schemas.
"""
