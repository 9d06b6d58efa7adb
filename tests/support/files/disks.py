"""Full, protected and Windows disks, imitated."""

import os
import signal
import sys
from contextlib import contextmanager

import pytest

_rules = []


def listing(folder):
    return sorted(path.name for path in folder.iterdir())


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


@contextmanager
def full_disk(size):
    """Writing beyond `size` bytes of any file fails."""
    resource = pytest.importorskip("resource")
    before, handler = resource.getrlimit(resource.RLIMIT_FSIZE), signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)
        signal.signal(signal.SIGXFSZ, handler)


@contextmanager
def refusing(applies, number):
    """Python cannot make a folder, or open a file for writing, where `applies(path)`. It gets that errno."""
    _rules.append((applies, number))
    try:
        yield
    finally:
        _rules.pop()


def _audit(event, arguments):
    if _rules and (event == "os.mkdir" or (event == "open" and arguments[2] & (os.O_WRONLY | os.O_RDWR))):
        applies, number = _rules[-1]
        if applies(str(arguments[0])):
            raise OSError(number, os.strerror(number), str(arguments[0]))


sys.addaudithook(_audit)
