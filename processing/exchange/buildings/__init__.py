"""Buildings from CityGML, ALKIS (NAS) and 3D shapefiles.

May import, of the packages beside it: none.
"""
