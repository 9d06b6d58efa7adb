"""The shipped Processing models. They are defined in code, so that their texts are translated.

May import, of the packages beside it: acoustics, algorithms, layers, reports.
"""
