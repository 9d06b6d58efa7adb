"""Algorithms that work on results: contours, raster arithmetic, printed maps and the report.

May import, of the packages beside it: emission, parameters, propagation, study, traffic.
"""
