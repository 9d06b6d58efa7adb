"""Algorithms that check a model or the calculation.

May import, of the packages beside it: emission, parameters, propagation, traffic.
"""
