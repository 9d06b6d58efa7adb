"""Algorithms that calculate levels at receivers and on maps.

May import, of the packages beside it: parameters.
"""
