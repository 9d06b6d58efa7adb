"""“Explain this point”: the map tool, its calculation and its panel.

May import, of the packages beside it: project, study, widgets.
"""
