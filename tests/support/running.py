"""Running algorithms as a user's script or the command line does. The scripts use these too."""

from noiseplanner.scripts.harness.running import *  # noqa: F403
