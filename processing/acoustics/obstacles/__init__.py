"""Step 2: buildings and walls, tidied and indexed for path finding.

May import, of the packages beside it: common, geometry, terrain.
"""
