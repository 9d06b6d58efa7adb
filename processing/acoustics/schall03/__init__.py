"""The equations of Schall 03 (2014) for railways and trams.

May import, of the packages beside it: common, emission, iso9613.
"""
