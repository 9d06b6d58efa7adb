"""Step 8: rating levels and verdicts by TA Lärm, DIN 18005 and the Austrian rules.

May import, of the packages beside it: common, emission.
"""
