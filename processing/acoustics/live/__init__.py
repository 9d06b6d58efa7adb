"""Results that follow edits: what has changed in a scene, what that can reach, and what is kept meanwhile.

May import, of the packages beside it: common, geometry, mapping, paths, prepared, tracing.
"""
