"""Sound insulation against outdoor noise by DIN 4109-1 and -2 (2018), and the areas that a plan fixes for it.

May import, of the packages beside it: common, emission, rating.
"""
