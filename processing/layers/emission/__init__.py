"""Activities and operating times from layers, and the rows of the sources made from them.

May import, of the packages beside it: reading, schemas.
"""
