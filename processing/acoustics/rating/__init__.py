"""TA Lärm, DIN 18005 and the Austrian rules."""
