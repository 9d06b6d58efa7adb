"""Memory layers for inputs, and plain values from outputs. The scripts use these too."""

from noiseplanner.scripts.harness.layers import *  # noqa: F403
