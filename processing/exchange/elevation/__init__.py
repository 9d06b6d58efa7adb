"""Elevation tiles, and their mosaic.

May import, of the packages beside it: none.
"""
