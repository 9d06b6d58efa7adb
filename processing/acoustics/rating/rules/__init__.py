"""The rule sets as data: their periods, their tables of limits and of windows, and their rare events.

May import, of the packages beside it: none.
"""
