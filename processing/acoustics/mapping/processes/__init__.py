"""Worker processes on this computer, which Python's lock does not hold back as it does threads.

May import, of the packages beside it: none.
"""
