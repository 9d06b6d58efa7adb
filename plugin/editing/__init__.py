"""Editing the model: placing on buildings, changing by a click, the scope of an edit, and own catalogues.

May import, of the packages beside it: project, study, widgets.
"""
