"""Roads and railways as the sources of RLS-19 and Schall 03.

May import, of the packages beside it: emission, reading, results, scene, schemas, styles.
"""
