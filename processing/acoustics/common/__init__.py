"""Helpers that know no acoustics: arrays, messages, progress, numbers and text tables.

May import, of the packages beside it: none.
"""
