"""The desktop: menu, toolbar, dock and map tools.

May import, of the packages beside it: processing.
"""
