"""Step 4: the attenuation of each path, one calculation method per file.

May import, of the packages beside it: common, geometry, iso9613, paths, rls19, schall03.
"""
