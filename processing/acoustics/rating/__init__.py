"""Step 8: rating levels and verdicts by each rule set.

May import, of the packages beside it: common, emission.
"""
