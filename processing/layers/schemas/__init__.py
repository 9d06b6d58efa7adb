"""The geometry and fields of each input layer, one family of layers per file.

May import, of the packages beside it: none.
"""
