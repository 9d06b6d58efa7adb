"""Sound powers from everyday facts."""
