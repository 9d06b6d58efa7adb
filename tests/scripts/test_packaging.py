"""The ZIP and the engine's wheel."""

import importlib
import subprocess
import sys
import zipfile

import pytest

from noiseplanner.tests.support.paths import ROOT
from noiseplanner.tests.support.suite.releases import git_url

build_zip = importlib.import_module("noiseplanner.scripts.build_zip")

WITHOUT_QGIS = """
import importlib, pkgutil, sys
sys.modules.update(dict.fromkeys(["qgis", "osgeo", "PyQt5", "scipy", "distributed"]))
import numpy as np
from shapely.geometry import Point
from noiseplanner.processing import acoustics
from noiseplanner.processing.acoustics.emission.catalogue import load_catalogue
from noiseplanner.processing.acoustics.propagation import Propagator
from noiseplanner.processing.acoustics.scene import Scene, Source
from noiseplanner.processing.acoustics.settings import Settings

for module in pkgutil.walk_packages(acoustics.__path__, acoustics.__name__ + "."):
    importlib.import_module(module.name)
assert acoustics.__file__.startswith(sys.argv[1])
assert len(load_catalogue("spectra")) > 0
scene = Scene([Source(Point(0, 0), np.full(8, 100.0), 2.0)])
print(10 * np.log10(Propagator(scene, Settings()).immission(np.array([[100.0, 0, 2]])).bands[0, 0, 0]))
"""


@pytest.mark.parametrize("way", ["wheel", "git"])
def test_the_engine_installs_with_pip_and_runs_without_qgis(tmp_path, way):
    pytest.importorskip("hatchling")

    def pip(command, *arguments):
        offline = ["--quiet", "--no-deps", "--no-index", "--no-build-isolation"]
        subprocess.run([sys.executable, "-m", "pip", command, *offline, *arguments], cwd=tmp_path, check=True)

    if way == "wheel":
        pip("wheel", ROOT)
    site = tmp_path / "site"
    pip("install", "--target", site, *tmp_path.glob("*.whl") if way == "wheel" else [f"git+{git_url(tmp_path)}"])
    assert sorted(path.name for path in (site / "noiseplanner/processing").glob("[a-z]*")) == ["acoustics"]
    done = subprocess.run([sys.executable, "-c", WITHOUT_QGIS, site], cwd=site, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    # 63 Hz at 100 m: Adiv 51 dB, Agr -3 dB, Aatm 0.01 dB.
    assert float(done.stdout) == pytest.approx(51.99, abs=0.01)


def test_the_zip_holds_one_folder_with_the_plugin_alone(tmp_path):
    files = build_zip.shipped_files(ROOT)
    (tmp_path / "plugin.zip").write_bytes(build_zip.pack(files))
    names = zipfile.ZipFile(tmp_path / "plugin.zip").namelist()
    assert list(build_zip.broken_rules(files)) == []
    assert {name.split("/")[0] for name in names} == {"noiseplanner"}
    assert {"noiseplanner/metadata.txt", "noiseplanner/LICENSE", "noiseplanner/processing/provider.py"} <= set(names)
    assert not [name for name in names if any(part in name for part in ("/tests/", "/scripts/", "/.", "__pycache__"))]


@pytest.mark.parametrize(("name", "content"), [("resources/run.sh", b""), ("resources/solver", b"\x7fELF...")])
def test_programs_in_the_zip_are_refused(name, content):
    (problem,) = build_zip.broken_rules({**build_zip.shipped_files(ROOT), name: content})
    assert name in problem


@pytest.mark.parametrize(
    "code",
    [
        "assert x",
        "import random\nrandom.random()",
        "eval(input())",
        "exec('')",
        "import pickle",
        "import subprocess as s\ns.run('ls', shell=True)",
    ],
)
def test_the_security_scan_finds_what_the_repository_blocks(code):
    pytest.importorskip("bandit")
    assert build_zip.security_findings(build_zip.pack({"a.py": code.encode()}))
