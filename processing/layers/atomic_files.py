"""Files that appear whole or not at all: they are written beside their place and moved there together."""

from __future__ import annotations

import os
import shutil
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

from osgeo import gdal, ogr

from ..acoustics.common.messages import InputError, tr

# Left from an older file of the same name, these would describe, or be replayed into, the new one.
_STALE_ENDINGS = (".aux.xml", ".ovr", "-wal", "-shm", "-journal")
_STALE_SHAPEFILE_PARTS = (".qix", ".sbn", ".sbx", ".prj", ".qpj", ".cpg")


def cannot_write(path: Path | str, reason: object) -> InputError:
    message = tr(
        "“{path}” cannot be written ({reason}). Check that the disk has room, that you may write there "
        "and that no other program has the file open, or choose another output."
    )
    return InputError(message.format(path=path, reason=reason))


def check_writable(path: Path) -> None:
    folder = next(parent for parent in path.absolute().parents if parent.exists())
    try:
        # Not by opening it: closing a handle drops the locks that SQLite holds in this process.
        if path.exists() and (path.is_dir() or not os.access(path, os.W_OK)):
            raise cannot_write(path, tr("it is write-protected or a folder"))
        with tempfile.TemporaryFile(dir=folder):
            pass
    except OSError as error:
        raise cannot_write(path, error.strerror) from error
    if path.exists() and path.suffix.lower() in (".gpkg", ".sqlite"):
        _check_unlocked(path)


def _check_unlocked(database: Path) -> None:
    try:
        with closing(sqlite3.connect(database, timeout=0.5, isolation_level=None)) as connection:
            connection.execute("BEGIN IMMEDIATE")
    except sqlite3.OperationalError as error:
        raise cannot_write(database, error) from error
    except sqlite3.DatabaseError:
        return  # not a database, so nothing holds a lock on it


class AtomicFiles:
    def __init__(self) -> None:
        self._folders: list[Path] = []
        self._files: list[tuple[Path, Path]] = []
        self._tables: dict[Path, list[tuple[Path, str]]] = {}

    def file(self, target: Path) -> Path:
        """Where to write `target`. Side files written next to it move with it."""
        staged = self._folder(target) / target.name
        self._files.append((staged, target))
        return staged

    def table(self, database: Path, name: str) -> Path:
        """Where to write a GeoPackage whose only layer becomes the table `name` of `database`."""
        staged = self._folder(database) / "table.gpkg"
        self._tables.setdefault(database, []).append((staged, name))
        return staged

    def _folder(self, target: Path) -> Path:
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            self._folders.append(Path(tempfile.mkdtemp(prefix=".unfinished-", dir=target.parent)))
        except OSError as error:
            raise cannot_write(target, error.strerror) from error
        return self._folders[-1]

    def commit(self) -> None:
        """Put everything in place. If one step fails, the earlier ones are undone."""
        existing = {database: tables for database, tables in self._tables.items() if database.exists()}
        for database, tables in self._tables.items():
            if database not in existing:
                with _copying(tables, self.file(database)):
                    pass
        with ExitStack() as steps:
            for staged, target in self._files:
                steps.enter_context(_replacing(staged, target, self._folder(target)))
            for database, tables in existing.items():
                steps.enter_context(_copying(tables, database))

    def clear(self) -> None:
        for folder in self._folders:
            shutil.rmtree(folder, ignore_errors=True)


@contextmanager
def _replacing(staged: Path, target: Path, attic: Path) -> Iterator[None]:
    fresh = sorted(staged.parent.iterdir())
    names = {path.name for path in fresh} | {target.name + ending for ending in _STALE_ENDINGS}
    if target.suffix.lower() == ".shp":
        names |= {target.stem + suffix for suffix in _STALE_SHAPEFILE_PARTS}
    moves = [(target.parent / name, attic / name) for name in sorted(names) if (target.parent / name).is_file()]
    moves += [(path, target.parent / path.name) for path in fresh]
    done = []
    try:
        try:
            for origin, destination in moves if fresh else ():
                os.replace(origin, destination)
                done.append((origin, destination))
        except OSError as error:
            raise cannot_write(target, error.strerror) from error
        yield
    except BaseException:
        for origin, destination in reversed(done):
            os.replace(destination, origin)
        raise


@contextmanager
def _copying(tables: list[tuple[Path, str]], database: Path) -> Iterator[None]:
    """Copies the tables in one transaction, which is committed when the block ends well."""

    def require(success: object) -> None:
        if not success:
            raise cannot_write(database, gdal.GetLastErrorMsg())

    target = None
    try:
        driver = ogr.GetDriverByName("GPKG" if database.suffix.lower() == ".gpkg" else "SQLite")
        target = ogr.Open(str(database), 1) if database.exists() else driver.CreateDataSource(str(database))
        require(target is not None and target.StartTransaction() == 0)
        try:
            for staged, name in tables:
                require(_copy_table(staged, target, name))
            yield
            require(target.CommitTransaction() == 0)
        except BaseException:
            target.RollbackTransaction()
            raise
    except RuntimeError as error:  # where another plugin has switched GDAL's exceptions on
        raise cannot_write(database, error) from error
    finally:
        target = None  # closes the file, which a traceback would keep open


def _copy_table(staged: Path, target: ogr.DataSource, name: str) -> bool:
    """OGR's CopyLayer cannot run within a transaction."""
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
