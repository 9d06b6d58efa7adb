"""Calculating one calculation of a study again after each edit, with the site kept in memory. It needs no window.

May import, of the packages beside it: parameters, propagation, study, traffic.
"""
