"""Calculating the tiles of a noise map within a run, and telling the user how it goes."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, closing, contextmanager
from pathlib import Path

from qgis.PyQt.QtCore import QProcess, QProcessEnvironment

from ...acoustics.common.feedback import Feedback
from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import InputError, tr
from ...acoustics.live.cache import CacheFolder
from ...acoustics.live.changes import SceneRecord
from ...acoustics.live.kept_tiles import KeptTiles
from ...acoustics.mapping.checksum import job_checksum
from ...acoustics.mapping.cluster import cluster_workers
from ...acoustics.mapping.estimate import TimeEstimate
from ...acoustics.mapping.grid import TILE_SIZE, GridJob, fitting_tile_size
from ...acoustics.mapping.processes.pool import ProcessPool
from ...acoustics.mapping.runner import SampleError, calculate_map
from ...acoustics.mapping.tile_store import TileStore
from ...acoustics.mapping.workers import Workers, core_count, thread_workers
from ...exchange.disk.errors import cannot_write
from ...exchange.disk.work_folders import try_lock
from ..run import Run

_MANY_CELLS = 10_000
_SCAN_COST = 30  # how many times as long a cell of roads or railways takes


def unfinished_path(output: Path, part: str = "") -> Path:
    """The file of a map's finished tiles. A map that is the sum of several has one for each `part`."""
    return output.with_name(".".join(filter(None, (output.name, part, "unfinished"))))


@contextmanager
def calculated_tiles(
    run: Run, job: GridJob, feedback: Feedback, part: str = ""
) -> Iterator[tuple[TileStore, SampleError | None]]:
    """All tiles of the map, and its error. The file of tiles stays, so that a failed run can be resumed."""
    say = run.feedback.pushInfo
    record = SceneRecord.of(job.propagator)
    with _open_store(run, job, record, part) as store:
        with _cache(run, job, record, part) as kept, _workers(run, job, bool(kept and kept.has_tiles)) as workers:
            message = tr("Calculating {columns} by {rows} cells. Threads: {threads}.")
            say(message.format(columns=job.grid.columns, rows=job.grid.rows, threads=workers.count()))
            estimate = TimeEstimate(say)

            def watch(fraction: float) -> None:
                estimate.update(fraction)
                feedback.report(fraction)

            error = calculate_map(job, workers, store, Feedback(watch), kept)
        _log_error(run, error, job.tolerance)
        yield store, error


def error_metadata(error: SampleError | None) -> dict[str, str]:
    if error is None:
        return {"ERROR_CELLS": "0"}
    return {
        "ERROR_CELLS": str(error.cells),
        "ERROR_WITHIN_TOLERANCE": str(error.within),
        "ERROR_MEAN": f"{error.mean:.2f}",
        "ERROR_P99": f"{error.percentile_99:.2f}",
        "ERROR_MAX": f"{error.largest:.2f}",
    }


@contextmanager
def _open_store(run: Run, job: GridJob, record: SceneRecord, part: str) -> Iterator[TileStore]:
    output = run.outputs.final_path("OUTPUT")
    largest = run.integer("TILE_SIZE")
    # Within a tolerance so few pairs are traced that a tile of the usual size would mostly keep Python busy.
    together = 4 if job.tolerance and largest >= TILE_SIZE and not job.propagator.site.method.rules.angle_scan else 1
    path, size = unfinished_path(output, part), fitting_tile_size(job.grid, together * largest, core_count())
    # Tiles that rest on a cache must not get into a map that is meant to be fresh.
    inputs = job_checksum(job, record, bool(run.text("CACHE")))
    try:
        with _locked(path, output), closing(TileStore(path, inputs, size, job.weights.band_count)) as store:
            _log_resuming(run, store)
            try:
                yield store
            except BaseException:
                if len(store):
                    message = tr(
                        "The finished tiles are kept in “{path}”. To resume, run again with the same output file."
                    )
                    run.feedback.pushInfo(message.format(path=path))
                raise
    except OSError as error:
        if error.errno and not isinstance(error, ConnectionError):  # else it is GDAL's, or a cluster's
            raise cannot_write(output, error) from error
        raise


@contextmanager
def _cache(run: Run, job: GridJob, record: SceneRecord, part: str) -> Iterator[KeptTiles | None]:
    folder = run.text("CACHE")
    if not folder:
        yield None
        return
    cache = CacheFolder(Path(folder), part or "map", job)
    kept = KeptTiles(job, record, cache)
    yield kept
    cache.remove_outdated()
    if kept.recalled:
        run.feedback.pushInfo(tr("Tiles that were updated from the cache: {count}.").format(count=kept.recalled))
    else:
        run.feedback.pushInfo(tr("The cache held nothing of use, so the map was calculated afresh."))
    if cache.failure:
        message = tr("The cache “{path}” could not be written: {reason}. The map is complete. Choose another folder.")
        run.feedback.pushWarning(message.format(path=folder, reason=cache.failure.strerror))


@contextmanager
def _locked(path: Path, output: Path) -> Iterator[None]:
    """Keep a second run from mixing its tiles with those of the first."""
    path.parent.mkdir(parents=True, exist_ok=True)
    lock = try_lock(path)
    if lock is None:
        message = tr(
            "Another run is calculating “{path}”. Wait for it, or choose another name. If none is, delete “{lock}”."
        )
        raise InputError(message.format(path=output, lock=f"{path.name}.lock"))
    try:
        yield
    finally:
        lock.unlock()


def _log_resuming(run: Run, store: TileStore) -> None:
    if len(store):
        run.feedback.pushInfo(tr("Resuming an interrupted run. Finished tiles: {count}.").format(count=len(store)))
    elif store.dropped_other_run:
        run.feedback.pushInfo(tr("An interrupted run had other inputs or settings, so the map starts afresh."))


def _workers(run: Run, job: GridJob, is_update: bool) -> AbstractContextManager[Workers]:
    address, threads = run.text("SCHEDULER"), run.integer("THREADS")
    if not address:
        return _local_workers(run, job, threads or core_count(), is_update)
    if threads:
        run.feedback.pushInfo(tr("The number of threads does not apply to a cluster."))
    return cluster_workers(job, address, run.cancellation)


@contextmanager
def _local_workers(run: Run, job: GridJob, threads: int, is_update: bool) -> Iterator[Workers]:
    """Threads, which hand their tasks to processes unless the map is done before those would have started."""
    cells = job.grid.columns * job.grid.rows * (_SCAN_COST if job.propagator.site.method.rules.angle_scan else 1)
    processes = (
        ProcessPool(job, threads - 1, _launch) if threads > 1 and cells >= _MANY_CELLS and not is_update else None
    )
    with thread_workers(job, threads, processes) as workers:
        yield workers
    if processes:
        run.feedback.pushInfo(tr("Worker processes that took part: {count}.").format(count=processes.joined))


def _launch(command: Sequence[str], variables: Mapping[str, str]) -> bool:
    process, environment = QProcess(), QProcessEnvironment.systemEnvironment()
    for name, value in variables.items():
        environment.insert(name, value)
    process.setProcessEnvironment(environment)
    process.setProgram(command[0])
    process.setArguments(command[1:])
    process.setStandardOutputFile(QProcess.nullDevice())
    process.setStandardErrorFile(QProcess.nullDevice())
    started = process.startDetached()
    return bool(started[0] if isinstance(started, tuple) else started)


def _log_error(run: Run, error: SampleError | None, tolerance: float) -> None:
    if tolerance == 0:
        run.feedback.pushInfo(tr("Every cell was calculated in full."))
    elif error is None:
        run.feedback.pushInfo(tr("No cell of the random sample has a level, so the error is unknown."))
    else:
        message = tr(
            "Of {cells} random cells calculated again three times as accurately, {within} keep the tolerance of "
            "{tolerance} dB. The mean error is {mean} dB and the largest {largest} dB."
        ).format(
            cells=error.cells,
            within=error.within,
            tolerance=format_number(tolerance, 2, trim=True),
            mean=format_number(error.mean, 2),
            largest=format_number(error.largest, 2),
        )
        (run.feedback.pushInfo if error.percentile_99 <= tolerance else run.feedback.pushWarning)(message)
