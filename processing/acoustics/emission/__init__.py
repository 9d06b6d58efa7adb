"""Step 1: sound powers from everyday facts, one emission model per file.

May import, of the packages beside it: common, geometry, iso9613, obstacles, terrain.
"""
