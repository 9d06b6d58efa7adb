"""The attenuation terms of ISO 9613-2, one per file."""
