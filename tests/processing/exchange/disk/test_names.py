"""File names and source code that would fail only on Windows or macOS."""

import ast
import errno
import re
import zipfile
from pathlib import Path, PureWindowsPath
from types import SimpleNamespace

import pytest
from qgis.core import QgsApplication, QgsProcessingContext

from noiseplanner.processing.acoustics.common.feedback import NO_FEEDBACK
from noiseplanner.processing.algorithms.destinations import destinations
from noiseplanner.processing.exchange.deliveries import delivered_files
from noiseplanner.processing.exchange.disk import names
from noiseplanner.processing.layers.model.freshness import catalogue_contents
from noiseplanner.tests.support.files.disks import refusing
from noiseplanner.tests.support.paths import ROOT

FOLDERS = ("plugin", "processing", "resources", "i18n", "docs")
UNIX_MODULES = {"fcntl", "grp", "posix", "pty", "pwd", "resource", "syslog", "termios", "tty", "multiprocessing"}
# On Windows these give files that only their owner can open, or retry without end where writing is forbidden.
TEMPORARY = {"mkdtemp", "mkstemp", "TemporaryFile", "NamedTemporaryFile", "TemporaryDirectory"}
UNIX_FUNCTIONS = {"fork", "statvfs", "getuid", "geteuid", "chown", "sched_getaffinity", "getloadavg", "symlink_to"}


@pytest.mark.parametrize("path", [r"C:\Studie\Pegel.gpkg", "c:/Studie/Pegel.gpkg", r"\\server\Lärm$\Pegel.gpkg"])
def test_drive_letters_and_shares_are_files(qgis, monkeypatch, path):
    monkeypatch.setattr(names, "WINDOWS", True)
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("noiseplanner:receiverlevels")
    quoted = path.replace("\\", "\\\\")
    for text, table in ((path, ""), (f"{path}|layername=a", "a"), (f"ogr:dbname='{quoted}' table=\"a\" (geom)", "a")):
        found = destinations(algorithm, {"OUTPUT": text}, QgsProcessingContext())["OUTPUT"]
        assert (str(found.path), found.table, found.by_qgis) == (path, table, False)
    assert not names.forbidden_part(PureWindowsPath(path))


def test_files_differ_on_a_share_that_numbers_none(tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(Path, "stat", lambda path, **_: SimpleNamespace(st_dev=1, st_ino=0))
        found = [names.identity(tmp_path / name) for name in ("a", "b", "c/../a")]
    assert found[0] == found[2] != found[1]


def test_an_archive_unpacks_whole_where_its_names_are_forbidden_or_alike(tmp_path):
    members = ["aux.xyz", "a|b.xyz", "a?b.xyz", "C:\\tiles\\1.xyz", "6:00.xyz"]
    with zipfile.ZipFile(tmp_path / "tiles.zip", "w") as archive:
        for name in members:
            archive.writestr(name, name)
    as_windows = refusing(lambda path: re.search(r"[|?:]|/aux\.", path), errno.EINVAL)
    with as_windows, delivered_files([tmp_path / "tiles.zip"], [".xyz"], NO_FEEDBACK, print) as files:
        assert sorted(path.read_text() for path in files) == sorted(members)


def test_a_model_notices_the_same_catalogues_on_every_system(tmp_path):
    for name in ("events.CSV", "Spectra.csv", "notes.txt"):
        (tmp_path / name).touch()
    assert [name for name, _ in catalogue_contents(tmp_path)] == ["Spectra.csv", "events.CSV"]


def test_the_plugin_unpacks_on_windows_and_macos():
    shipped = [path.relative_to(ROOT) for name in FOLDERS for path in (ROOT / name).rglob("*")]
    assert [path for path in shipped if names.portable_name(path.name) != path.name] == []
    assert len({str(path).casefold() for path in shipped}) == len(shipped)
    # Of 259 characters, the plugin's folder in a user's profile takes about 100.
    assert max(len(str(path)) for path in shipped) < 130


def unportable(text):
    for node in ast.walk(ast.parse(text)):
        if isinstance(node, (ast.Import, ast.ImportFrom)) and not getattr(node, "level", 0):
            imported = {getattr(node, "module", None), *(alias.name for alias in node.names)}
            yield from imported & (UNIX_MODULES | TEMPORARY)
        elif isinstance(node, ast.Call):
            name, call = getattr(node.func, "attr", getattr(node.func, "id", "")), ast.unparse(node)
            if name in TEMPORARY or (name in UNIX_FUNCTIONS and f'hasattr(os, "{name}")' not in text):
                yield call
            # Without an encoding Windows takes its code page.
            opens = name == "open" and not re.search(r"'[rwxa+]*b\+?'|gzip\.|archive\w*\.|QIODevice", call)
            opens &= not re.fullmatch(r"(dialog|form|\w+Editor\(.*\))\.open\(\)", call)  # a QDialog is no file
            if (opens or name in ("read_text", "write_text")) and not re.search("encoding=|'utf-8", call):
                yield call
            if name == "strftime" and re.search("%[-sP]", call):
                yield call
        elif isinstance(node, ast.Constant) and re.match("/(tmp|usr|home|proc|dev)/", str(node.value)):
            yield node.value


@pytest.mark.parametrize(
    "code",
    ["import fcntl", "from tempfile import mkdtemp", "os.fork()", "open(a)", "a.open()", "a.write_text(b)", "'/tmp/a'"],
)
def test_the_scan_finds_what_only_works_on_linux(code):
    assert list(unportable(code))


def test_the_source_uses_nothing_that_only_works_on_linux():
    files = [path for name in FOLDERS for path in (ROOT / name).rglob("*.py")]
    assert [(path.name, found) for path in files for found in unportable(path.read_text("utf-8"))] == []
