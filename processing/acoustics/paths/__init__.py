"""Step 3: the geometry of the paths from source to receiver: over the top, over the ground and through foliage.

May import, of the packages beside it: common, geometry, obstacles, terrain.
"""
