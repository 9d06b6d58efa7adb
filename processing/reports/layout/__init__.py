"""Print layouts: maps with legend, labels and tables.

May import, of the packages beside it: document.
"""
