"""The chapter of each kind of calculation, and the sentences that state its findings.

May import, of the packages beside it: none.
"""
