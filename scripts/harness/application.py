"""Starting and leaving a real QGIS without a screen."""

import os
import sys
from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QSettings
from qgis.PyQt.QtGui import QFont

from ... import classFactory
from .paths import QGIS_PREFIX

_kept_alive = []


def start_qgis(profile):
    """Start QGIS, with widgets, in the folder `profile`; load Processing and the provider; return the plugin."""
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    QgsApplication.setPrefixPath(str(QGIS_PREFIX), True)
    QgsApplication.setOrganizationName("noiseplanner-tests")
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(profile))
    application = QgsApplication([], True, str(profile))
    application.initQgis()
    # Without a screen Qt names a font that need not exist, and saved labels would ask for it.
    application.setFont(QFont("DejaVu Sans", 10))
    sys.path.append(str(Path(QgsApplication.pkgDataPath(), "python", "plugins")))
    from processing.core.Processing import Processing

    Processing.initialize()
    plugin = classFactory(None)
    plugin.initProcessing()
    _kept_alive.extend([application, plugin])
    return plugin


def exit_without_teardown(code):
    """QGIS can crash while Python frees layers that outlive the application, which would hide the exit code."""
    sys.stdout.flush()
    sys.stderr.flush()
    os._exit(code)
