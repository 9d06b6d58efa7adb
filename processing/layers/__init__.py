"""QGIS layers to and from the engine's scene: fields, CRS, checks and styles."""
