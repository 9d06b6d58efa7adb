"""Algorithms that create a noise model, import data and place receivers.

May import, of the packages beside it: emission, parameters.
"""
