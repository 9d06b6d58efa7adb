"""Levels that were measured at receivers: a meter's log, the surcharges that follow from it, and its rating.

May import, of the packages beside it: common, rating.
"""
