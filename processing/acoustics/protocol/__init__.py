"""Step 7: partial levels, single paths and sections, for checking a result.

May import, of the packages beside it: common, geometry, methods, paths, prepared, tracing.
"""
