"""Sets of parameters that several algorithms share.

May import, of the packages beside it: none.
"""
