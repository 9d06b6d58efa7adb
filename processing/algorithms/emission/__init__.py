"""Algorithms that turn activities into sources, one for each emission model.

May import, of the packages beside it: parameters.
"""
