"""Zoning plans in XPlanGML.

May import, of the packages beside it: none.
"""
