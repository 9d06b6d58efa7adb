"""Subdivision, terrain and path finding."""
