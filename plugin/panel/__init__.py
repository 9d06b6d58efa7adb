"""The main panel: variants, calculations, the verdict, results, problems and settings.

May import, of the packages beside it: project, study, widgets.
"""
