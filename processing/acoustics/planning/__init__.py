"""Step 9: planning questions, such as the highest permitted power and where receivers belong.

May import, of the packages beside it: common, emission, geometry, iso9613, mapping, obstacles, rating, terrain.
"""
