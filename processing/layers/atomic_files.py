"""Files that appear whole or not at all: they are written beside their place and moved there together."""

from __future__ import annotations

import os
import sqlite3
from collections.abc import Hashable, Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path

from osgeo import ogr
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QThread

from ..acoustics.common.messages import InputError, tr
from ..exchange.disk import errors
from ..exchange.disk.datasets import DATABASES, replaced_files
from ..exchange.disk.errors import cannot_write, refusal
from ..exchange.disk.names import forbidden_part, identity
from ..exchange.disk.work_folders import WorkFolder, closing_on_error
from ..exchange.gdal_support import quiet, require


def check_writable(path: Path, *, replaces: bool = True) -> None:
    """Refuse a file that could not be replaced or, unless `replaces`, could not get a further table."""
    if name := forbidden_part(path):
        message = tr("Windows does not allow the name “{name}”. Choose another for the output “{path}”.")
        raise InputError(message.format(name=name, path=path))
    try:
        if path.is_dir():
            raise InputError(tr("“{path}” is a folder. Give the output a file name.").format(path=path))
        _try_writing(path)
        for file in filter(Path.is_file, replaced_files(path) if replaces else [path]):
            # Not by opening it: closing a handle drops the locks that SQLite holds in this process.
            if not os.access(file, os.W_OK):
                raise refusal(file, errors.READ_ONLY)
            if replaces:
                _check_closed(file)
    except OSError as error:
        raise cannot_write(path, error) from error
    if path.is_file() and path.suffix.lower() in DATABASES:
        _check_unlocked(path)


def _try_writing(path: Path) -> None:
    """Write a trial file whose path is as long as the longest that the output will need."""
    path = Path(os.path.abspath(path))
    folder = next((parent for parent in path.parents if parent.exists()), None)
    if folder is None or not folder.is_dir():
        raise refusal(path, errors.NO_FOLDER)
    work = WorkFolder(folder)
    try:
        trial = work.new / f"{path.relative_to(folder)}-journal"
        trial.parent.mkdir(parents=True, exist_ok=True)
        trial.write_bytes(bytes(4096))
    finally:
        work.remove()


def _check_closed(file: Path) -> None:
    """Windows does not rename an open file, not even to its own name. Elsewhere this does nothing."""
    try:
        try:
            os.rename(file, file)
        except PermissionError:
            _close_dropped_layers()
            os.rename(file, file)
    except OSError as error:
        raise cannot_write(file, error) from error


def _close_dropped_layers() -> None:
    """QGIS closes the file of a deleted layer in its event loop, which a script without a window never runs."""
    application, thread = QCoreApplication.instance(), QThread.currentThread()
    if application is not None and thread == application.thread() and thread.loopLevel() == 0:
        QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def _check_unlocked(database: Path) -> None:
    try:
        with closing(sqlite3.connect(database, timeout=0.5, isolation_level=None)) as connection:
            connection.execute("BEGIN IMMEDIATE")
    except sqlite3.OperationalError as error:
        raise cannot_write(database, error) from error
    except sqlite3.DatabaseError:
        return  # not a database, so nothing holds a lock on it


class AtomicFiles:
    """The files and GeoPackage tables of one run, from their work folders to their places."""

    def __init__(self) -> None:
        self._folders: list[tuple[WorkFolder, Path]] = []
        self._files: list[tuple[WorkFolder, Path]] = []
        self._tables: dict[Hashable, tuple[Path, list[tuple[Path, str]]]] = {}

    def file(self, target: Path) -> Path:
        """Return where to write `target`. Sidecar files written next to it move with it."""
        work = self._folder(target)
        self._files.append((work, target))
        return work.new / target.name

    def table(self, database: Path, name: str) -> Path:
        """Return where to write a GeoPackage whose only layer becomes the table `name` of `database`."""
        staged = self._folder(database).new / "t.gpkg"
        self._tables.setdefault(identity(database), (database, []))[1].append((staged, name))
        return staged

    def _folder(self, target: Path) -> WorkFolder:
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            work = WorkFolder(target.parent)
        except OSError as error:
            raise cannot_write(target, error) from error
        self._folders.append((work, target))
        return work

    def commit(self) -> None:
        """Put everything in place. If one step fails, the earlier ones are undone."""
        existing = {database: tables for database, tables in self._tables.values() if database.exists()}
        for database, tables in self._tables.values():
            if database not in existing:
                with _copying(tables, self.file(database)):
                    pass
        for work, target in self._folders:
            with _naming(target):
                errors.require_room(work.new)
        with ExitStack() as steps:
            for work, target in self._files:
                with _naming(target):
                    steps.enter_context(work.replacing({path.name for path in replaced_files(target)}))
            for database, tables in existing.items():
                steps.enter_context(_copying(tables, database))

    def explained(self, error: OSError) -> Exception:
        """Return an error that names the output and the cause, or `error` itself if it concerns no output."""
        failed = Path(error.filename or str(error))
        own = [(work, target) for work, target in self._folders if failed == target or work.path in failed.parents]
        for work, target in own or ([] if error.filename else reversed(self._folders)):
            if errors.is_full(work.new):
                return refusal(target, errors.FULL)
        return cannot_write(own[0][1], error) if own else error

    def clear(self) -> None:
        for work, _ in self._folders:
            work.remove()


@contextmanager
def _naming(target: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise cannot_write(target, error) from error


@contextmanager
def _copying(tables: list[tuple[Path, str]], database: Path) -> Iterator[None]:
    """Copy the tables in one transaction, which is committed when the block ends well."""
    with quiet():
        target = None
        try:
            driver = ogr.GetDriverByName("GPKG" if database.suffix.lower() == ".gpkg" else "SQLite")
            target = ogr.Open(str(database), 1) if database.exists() else driver.CreateDataSource(str(database))
            require(target is not None and target.StartTransaction() == 0)
            try:
                with closing_on_error():
                    for staged, name in tables:
                        require(_copy_table(staged, target, name))
                yield
                require(target.CommitTransaction() == 0)
            except BaseException:
                with suppress(RuntimeError):  # SQLite may have rolled back by itself
                    target.RollbackTransaction()
                raise
        except RuntimeError as error:
            raise OSError(None, str(error), str(database)) from error
        finally:
            target = None  # closes the file


def _copy_table(staged: Path, target: ogr.DataSource, name: str) -> bool:
    """Copy a table, feature by feature. OGR's CopyLayer cannot run within a transaction."""
    source = ogr.Open(str(staged))
    layer = source.GetLayer(0)
    copy = target.CreateLayer(name, layer.GetSpatialRef(), layer.GetGeomType(), ["OVERWRITE=YES"])
    if copy is None or any(copy.CreateField(field) for field in layer.schema):
        return False
    for feature in layer:
        twin = ogr.Feature(copy.GetLayerDefn())
        if twin.SetFrom(feature) or copy.CreateFeature(twin):
            return False
    return bool(copy.SyncToDisk() == 0)
