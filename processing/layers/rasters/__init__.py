"""Level rasters: reading, writing, contours and conflict areas.

May import, of the packages beside it: results, schemas.
"""
