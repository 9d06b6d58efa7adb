"""Step 2: the ground's elevation, from a raster, contour lines or points.

May import, of the packages beside it: common, geometry.
"""
