"""The equations of ISO 9613-2, one attenuation term per file.

May import, of the packages beside it: common.
"""
