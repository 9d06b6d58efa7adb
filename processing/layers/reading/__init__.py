"""Reading any layer by its schema, into one metric CRS.

May import, of the packages beside it: schemas.
"""
