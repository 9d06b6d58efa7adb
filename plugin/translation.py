"""Shows the plugin's texts in the language that QGIS is set to."""

from __future__ import annotations

import re

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from ..processing.acoustics.common.messages import set_translator
from ..processing.acoustics.common.resources import PLUGIN_FOLDER

FOLDER = PLUGIN_FOLDER / "i18n"
CONTEXT = b"NoisePlanner"


def language_of_qgis() -> str:
    """A code such as `de`, also for de_AT. The desktop's own choice comes first, since it knows `--lang`."""
    locale = QgsApplication.instance().translation() or QgsApplication.locale()
    return re.split("[_@.-]", locale)[0].lower()


def load_translation(language: str | None = None) -> None:
    """Install the catalogue. Texts stay English in a language without a catalogue."""
    translator = QTranslator()
    if translator.load(str(FOLDER / f"noiseplanner_{language or language_of_qgis()}.qm")):
        # As bytes, since PyQt would encode a str as ASCII and fail on "m²".
        set_translator(lambda text: translator.translate(CONTEXT, text.encode("utf-8")) or text)
    else:
        unload_translation()


def unload_translation() -> None:
    set_translator(str)
