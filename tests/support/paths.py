"""Where the checkout and the reference material are. The scripts use these too."""

from noiseplanner.scripts.harness.paths import *  # noqa: F403
