"""What the plugin keeps in a QGIS project: its noise model, its results and the dialogs' defaults.

May import, of the packages beside it: none.
"""
