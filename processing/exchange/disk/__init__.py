"""Files on the user's disks: their names, their sidecar files, work folders, and why a write failed.

May import, of the packages beside it: none.
"""
