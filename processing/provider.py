"""The Processing provider."""

from __future__ import annotations

import itertools
import pkgutil
from collections.abc import Iterator

from qgis.core import Qgis, QgsMessageLog, QgsProcessingAlgorithm, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from . import algorithms, models
from .acoustics.common.messages import tr
from .acoustics.common.resources import RESOURCES

ICON = RESOURCES / "icons" / "noiseplanner.svg"


def algorithms_in(name: str) -> Iterator[type[QgsProcessingAlgorithm]]:
    """The algorithms that a module defines. A base class has no id and is not one."""
    # QGIS sees only what `__import__` loads, and would keep any other module when the plugin is updated.
    module = __import__(name, fromlist=["__name__"])
    for member in vars(module).values():
        own = isinstance(member, type) and member.__module__ == module.__name__
        if own and issubclass(member, QgsProcessingAlgorithm) and _has_id(member):
            yield member


def _has_id(algorithm: type[QgsProcessingAlgorithm]) -> bool:
    try:
        return bool(algorithm().name())
    except (AttributeError, NotImplementedError):
        return False


class NoiseProvider(QgsProcessingProvider):
    """Offers every algorithm that it finds in the packages `algorithms` and `models`."""

    def __init__(self) -> None:
        super().__init__()
        self._import_errors: set[str] = set()

    def id(self) -> str:
        return "noiseplanner"

    def name(self) -> str:
        return "Noise Planner"

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def warningMessage(self) -> str:
        if not self._import_errors:
            return ""
        return tr(
            "Some algorithms of Noise Planner could not be loaded: {errors}. "
            "It needs the packages NumPy and Shapely in the Python of QGIS."
        ).format(errors="; ".join(sorted(self._import_errors)))

    def loadAlgorithms(self) -> None:
        self._import_errors.clear()
        packages = (pkgutil.walk_packages(each.__path__, f"{each.__name__}.") for each in (algorithms, models))
        for module in itertools.chain(*packages):
            try:
                for algorithm in algorithms_in(module.name):
                    self.addAlgorithm(algorithm())
            except ImportError as error:
                self._import_errors.add(str(error))
        if self._import_errors:
            QgsMessageLog.logMessage(self.warningMessage(), self.name(), Qgis.MessageLevel.Critical)
