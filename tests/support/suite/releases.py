"""The working tree as users get it."""

import shutil
import subprocess

from ..paths import ROOT


def git_url(folder):
    """The URL of a new local repository with what git would commit from the working tree."""
    repository = folder / "repository"
    shutil.copytree(ROOT, repository, ignore=shutil.ignore_patterns(".git", ".venv*", ".*_cache", "__pycache__"))
    identity = ["-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgsign=false"]
    for command in (["init"], ["add", "."], [*identity, "commit", "--no-verify", "--message", "Snapshot"]):
        subprocess.run(["git", *command], cwd=repository, check=True, capture_output=True)
    return repository.as_uri()
