"""Step 4: the site, the sources and the source–receiver links as arrays.

May import, of the packages beside it: common, geometry, iso9613, obstacles, paths, terrain.
"""
