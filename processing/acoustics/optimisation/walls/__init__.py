"""Sizing walls: a quick estimate steers the search, and the full calculation decides.

May import, of the packages beside it: none.
"""
