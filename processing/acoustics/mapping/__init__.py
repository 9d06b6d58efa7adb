"""Step 7: noise maps. Their tiles run on threads or a cluster, and are kept on disk as they finish.

May import, of the packages beside it: common, prepared, terrain, tracing.
"""
