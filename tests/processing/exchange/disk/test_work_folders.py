"""What a killed run leaves is cleared by the next; what a living one uses is not."""

import os
import stat
import subprocess
import sys
import time

import pytest
from qgis.core import QgsProcessingException

from noiseplanner.processing.exchange.disk.work_folders import WorkFolder, scratch_folder, try_lock
from noiseplanner.tests.support.files.disks import contents, listing
from noiseplanner.tests.support.layers import extent
from noiseplanner.tests.support.paths import ROOT
from noiseplanner.tests.support.running import run
from noiseplanner.tests.support.suite.open_files import guarded
from noiseplanner.tests.support.yard import levels, source

PARTS = ("a.dbf", "a.shp")
# Holds the lock that a run would hold.
HOLDER = """
import sys
from qgis.PyQt.QtCore import QLockFile
lock = QLockFile(sys.argv[1])
print(lock.tryLock(0), flush=True)
sys.stdin.read()
"""


def test_leftovers_stay_while_their_run_lives_and_go_once_it_is_killed(qgis, tmp_path):
    folder = tmp_path / ".unfinished-0123abcd"
    (folder / "new").mkdir(parents=True)
    (folder / "new" / "half.tif").touch()
    command, output = [sys.executable, "-c", HOLDER, f"{folder}.lock"], str(tmp_path / "levels.csv")
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, cwd=ROOT.parent) as other:
        assert other.stdout.readline().strip() == b"True"
        for path in (folder, f"{folder}.lock"):
            os.utime(path, (0, 0))
        levels(OUTPUT=output)
        assert (folder / "new" / "half.tif").exists()
        other.kill()
    levels(OUTPUT=output)
    assert listing(tmp_path) == ["levels.csv"]


def test_runs_of_this_process_and_of_other_computers_are_left_alone(tmp_path):
    own, remote = WorkFolder(tmp_path), tmp_path / ".unfinished-0123abcd"
    remote.mkdir()
    (tmp_path / f"{remote.name}.lock").write_text("4000000\nqgis\nanother-computer\n")
    WorkFolder(tmp_path).remove()
    assert own.new.exists() and remote.exists()
    own.remove()


def test_a_folder_without_a_lock_goes_only_when_it_is_old(tmp_path):
    for name, days in ((".unfinished-old_0000", 2), (".unfinished-young000", 0), (".unfinished-my-notes", 2)):
        (tmp_path / name).mkdir()
        os.utime(tmp_path / name, (time.time() - days * 86400,) * 2)
    WorkFolder(tmp_path).remove()
    assert listing(tmp_path) == [".unfinished-my-notes", ".unfinished-young000"]


@pytest.mark.parametrize("moves", range(5))
def test_a_kill_amid_the_replacement_ends_in_one_whole_result(tmp_path, monkeypatch, moves):
    work, replace, done = WorkFolder(tmp_path), os.replace, []
    for name in PARTS:
        (tmp_path / name).write_text("old")
        (work.new / name).write_text("new")

    def until_killed(*paths):
        if len(done) == moves:
            raise KeyboardInterrupt  # also when it tries to undo
        done.append(replace(*paths))

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(os, "replace", until_killed)
        work.replacing(set()).__enter__()
    work._lock.unlock()
    (tmp_path / f"{work.path.name}.lock").write_text("4000000\nqgis\n\n")  # no such process
    WorkFolder(tmp_path).remove()
    assert listing(tmp_path) == list(PARTS)
    assert set(contents(tmp_path).values()) == {b"old" if moves < 3 else b"new"}


def test_colleagues_may_read_a_work_folder_but_not_the_scratch_folder(tmp_path):
    (tmp_path / "plain").mkdir()
    work = WorkFolder(tmp_path)
    assert work.path.stat().st_mode == work.new.stat().st_mode == (tmp_path / "plain").stat().st_mode
    work.remove()
    with scratch_folder() as folder:
        assert stat.S_IMODE(folder.parent.stat().st_mode) == 0o700
    assert not folder.parent.exists()


def test_two_runs_do_not_share_the_tiles_of_one_map(qgis, tmp_path):
    lock = try_lock(tmp_path / "map.tif.unfinished")
    with pytest.raises(QgsProcessingException, match="Another run is calculating"):
        run("noisegrid", POINT_SOURCES=source(), EXTENT=extent(0, 0, 20, 20), OUTPUT=str(tmp_path / "map.tif"))
    lock.unlock()


def test_the_guard_notices_an_open_file_even_if_the_error_is_swallowed(tmp_path):
    work = WorkFolder(tmp_path)
    with pytest.raises(AssertionError, match="Windows would refuse"), guarded(), (work.new / "a").open("w"):
        work.remove()
