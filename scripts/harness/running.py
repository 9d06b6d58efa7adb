"""Running algorithms as a user's script or the command line does."""

import json
import os
import subprocess
from pathlib import Path

from qgis.core import QgsProcessingFeedback

from .paths import QGIS_PREFIX, ROOT


class Log(QgsProcessingFeedback):
    """What a run said. With `cancel_at`, it cancels the run once that percentage is reached."""

    def __init__(self, cancel_at=None):
        super().__init__()
        self.infos, self.warnings, self.errors, self.percentages = [], [], [], []
        self._cancel_at = cancel_at

    @property
    def text(self):
        return "\n".join(self.infos + self.warnings + self.errors)

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatalError=False):
        self.errors.append(text)

    def setProgress(self, percentage):
        self.percentages.append(percentage)
        super().setProgress(percentage)
        if self._cancel_at is not None and percentage >= self._cancel_at:
            self.cancel()


def run(algorithm, log=None, context=None, **parameters):
    """The results of `noiseplanner:<algorithm>`, or of a full id. Parameters that are None are left out."""
    import processing

    given = {name: value for name, value in parameters.items() if value is not None}
    return processing.run(_full_id(algorithm), given, feedback=log or Log(), context=context)


def run_and_load(algorithm, log=None, **parameters):
    """Like `run`, but the outputs are loaded into the current project and styled by their post-processors."""
    import processing

    return processing.runAndLoadResults(_full_id(algorithm), parameters, feedback=log or Log())


def _full_id(algorithm):
    return algorithm if ":" in algorithm else f"noiseplanner:{algorithm}"


class CommandLine:
    """qgis_process with a fresh profile below `home`."""

    def __init__(self, home):
        self.home = Path(home)
        self.profile = self.home / "profiles" / "default"
        self.plugins = self.profile / "python" / "plugins"
        self.plugins.mkdir(parents=True)
        (self.profile / "QGIS").mkdir()
        (self.profile / "QGIS" / "QGIS3.ini").write_text("[PythonPlugins]\nnoiseplanner=true\n")

    def link_checkout(self):
        (self.plugins / "noiseplanner").symlink_to(ROOT)
        return self

    def environment(self):
        # QGIS takes the first python3 on the PATH for its own, and that must be the one it is built for.
        path = f"{QGIS_PREFIX}/bin:/usr/bin:/bin"
        own = {"QGIS_CUSTOM_CONFIG_PATH": str(self.home), "HOME": str(self.home), "PATH": path}
        return {**os.environ, **own, "QT_QPA_PLATFORM": "offscreen", "PYTHONDONTWRITEBYTECODE": "1"}

    def call(self, *arguments):
        # Debian 12's wrapper script passes an option that the program does not know.
        unwrapped = QGIS_PREFIX / "bin" / "qgis_process.bin"
        program = unwrapped if unwrapped.exists() else unwrapped.with_suffix("")
        command = [program, *map(str, arguments)]
        return subprocess.run(command, env=self.environment(), cwd=self.home, capture_output=True, text=True)

    def run(self, algorithm, **parameters):
        """The results of a run that must succeed."""
        values = [f"{name}={value}" for name, value in parameters.items()]
        done = self.call("run", _full_id(algorithm), "--json", "--", *values)
        assert done.returncode == 0, done.stdout + done.stderr
        return json.loads(done.stdout[done.stdout.index("{") :])["results"]
