"""Levels measured at receivers: their layer, its rows as partial times, and their match with other receivers.

May import, of the packages beside it: results, schemas.
"""
