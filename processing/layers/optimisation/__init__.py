"""Candidate walls and possible measures: their fields, their reading, and the results as rows and in words.

May import, of the packages beside it: emission, reading, scene, schemas, styles.
"""
