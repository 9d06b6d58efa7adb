"""Buildings from CityGML, CityJSON, ALKIS (NAS), 3D shapefiles and DXF.

May import, of the packages beside it: none.
"""
