"""The entities of a DXF drawing, by CAD layer."""

LARGEST_GAP = 0.02  # m between the ends of a line that counts as closed
