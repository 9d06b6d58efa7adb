"""Step 6: subdividing sources, searching for reflections and summing the energy at receivers.

May import, of the packages beside it: common, geometry, iso9613, obstacles, paths, prepared.
"""
