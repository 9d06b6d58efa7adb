"""Finding the highest contingents that keep the planning values.

May import, of the packages beside it: none.
"""
