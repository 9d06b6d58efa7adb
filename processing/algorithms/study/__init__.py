"""Calculating the study that a noise model stores, through the other algorithms, and its one verdict.

May import, of the packages beside it: checks, emission, optimisation, planning, propagation, traffic.
"""
