"""The reflections of lines and areas up to any order, found by an angle scan from each receiver.

May import, of the packages beside it: none.
"""
