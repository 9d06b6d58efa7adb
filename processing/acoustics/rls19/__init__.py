"""The equations of the RLS-19 for road noise.

May import, of the packages beside it: common, iso9613.
"""
