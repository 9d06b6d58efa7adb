"""Noise Planner: noise maps, ratings and contingents for QGIS."""
