"""Step 9: noise contingents by DIN 45691.

May import, of the packages beside it: common, geometry, mapping.
"""
