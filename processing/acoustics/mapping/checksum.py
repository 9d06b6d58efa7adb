"""Checksums that tell whether two calculations are the same."""

from __future__ import annotations

import hashlib
from functools import lru_cache

from ..checksum import checksum
from ..common.resources import PLUGIN_FOLDER
from .grid import GridJob


@lru_cache(maxsize=1)
def engine_checksum() -> str:
    """The checksum of the engine's source, whatever its line endings. It changes with any fix."""
    engine = PLUGIN_FOLDER / "processing" / "acoustics"
    sources = sorted(path.read_bytes().replace(b"\r\n", b"\n") for path in engine.rglob("*.py"))
    return hashlib.sha256(b"".join(sources)).hexdigest()


def job_checksum(job: GridJob, *scene: object) -> bytes:
    """The checksum of everything that a map's levels depend on. A `scene` stands for the job's, and may be quicker."""
    inputs = scene or (job.propagator.scene, job.propagator.settings)
    return bytes.fromhex(checksum(engine_checksum(), *inputs, job.grid, job.weights, job.tolerance, exact=True))
