"""The stored study as the desktop shows it: what is active, its calculation in the background, and its layers.

May import, of the packages beside it: project, widgets.
"""
