"""The RLS-19 for roads and public car parks, with one plain function per equation.

May import, of the packages beside it: common, emission, geometry, iso9613, terrain.
"""
