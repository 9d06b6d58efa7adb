"""The cheapest remedy for an exceeded limit: sized walls, and plans of measures.

May import, of the packages beside it: common, contingents, geometry, iso9613, planning, prepared, rating, tracing.
"""
