"""The expert report on a whole study. `outline` puts the chapters in order, and has one for each kind of calculation.

May import, of the packages beside it: chapters, document.
"""
