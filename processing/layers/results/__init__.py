"""The fields and rows of the output tables.

May import, of the packages beside it: scene, schemas.
"""
