"""Lateral diffraction: the paths round the vertical edges of obstacles (ISO/TR 17534-3, 5.2).

May import, of the packages beside it: none.
"""
