"""Imported buildings and source lists, as rows of the noise model's layers.

May import, of the packages beside it: reading, schemas.
"""
