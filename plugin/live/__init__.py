"""The switch “Live”: the receivers and the map follow each edit in the background.

May import, of the packages beside it: project, study, widgets.
"""
