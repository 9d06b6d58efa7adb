"""The dialogs, the menu's actions, and lists and notices for the docks.

May import, of the packages beside it: project.
"""
