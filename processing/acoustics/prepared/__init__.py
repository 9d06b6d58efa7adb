"""Step 5: the site, the sources and the source–receiver links as arrays.

May import, of the packages beside it: common, geometry, methods, obstacles, paths, terrain.
"""
