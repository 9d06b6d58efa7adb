"""QGIS layers to and from the engine's objects: fields, CRS, checks and styles.

May import, of the packages beside it: acoustics, exchange.
"""
