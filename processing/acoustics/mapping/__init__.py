"""Running a noise map: its tiles on threads or a cluster, kept on disk as they finish."""
