"""The zoning check: whether typical businesses fit on the plots of a plan.

May import, of the packages beside it: none.
"""
