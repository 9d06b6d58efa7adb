"""The Austrian check of business types against zoning (Umweltbundesamt, M-154, 2002)."""
