"""The dock, the dialogs and the menu's actions.

May import, of the packages beside it: project.
"""
