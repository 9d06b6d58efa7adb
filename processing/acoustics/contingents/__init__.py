"""Noise contingents by DIN 45691."""
