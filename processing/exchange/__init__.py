"""Reading and writing other programs' file formats.

May import, of the packages beside it: acoustics.
"""
