"""Reflected paths, by image sources (ISO 9613-2, 7.5).

May import, of the packages beside it: none.
"""
