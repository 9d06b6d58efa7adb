"""The Processing provider and everything below it.

May import, of the packages beside it: none.
"""
