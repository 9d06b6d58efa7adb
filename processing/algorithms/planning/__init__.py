"""Algorithms for zoning plans: contingents, stipulations, XPlanGML and the zoning check.

May import, of the packages beside it: emission, parameters.
"""
