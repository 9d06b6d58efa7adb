"""The engine, on NumPy and Shapely. It imports neither QGIS, Qt nor GDAL.

May import, of the packages beside it: none.
"""
