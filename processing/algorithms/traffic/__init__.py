"""Algorithms for the noise of public roads and railways, and for sound insulation against it.

May import, of the packages beside it: emission, parameters, propagation.
"""
