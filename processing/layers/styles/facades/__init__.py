"""The styles of façade levels and of the areas for sound insulation.

May import, of the packages beside it: none.
"""
