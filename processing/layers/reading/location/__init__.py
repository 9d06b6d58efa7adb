"""Coordinates that do not lie where they should: swapped axes, zone prefixes, and sources far from everything.

May import, of the packages beside it: none.
"""
