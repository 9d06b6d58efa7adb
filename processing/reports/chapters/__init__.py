"""The report's content, one chapter per file. `outline` puts them in order.

May import, of the packages beside it: document, layout.
"""
