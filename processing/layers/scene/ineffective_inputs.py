"""Notes on inputs that cannot change the result, so that no option silently does nothing."""

from __future__ import annotations

from collections.abc import Iterator

from ...acoustics.common.messages import tr
from ...acoustics.settings import GroundMethod, Settings
from ..findings import Findings
from ..schemas.site import ABSORPTION_FIELDS
from .reader import SceneInput

_SURFACE_FIELDS = ABSORPTION_FIELDS | {"facing", "facing_l", "facing_r", "alpha_l", "alpha_r"}


def note_idle_inputs(read: SceneInput, findings: Findings) -> None:
    settings, tables = read.settings, read.tables
    for table in tables.values():
        if table.given and not table.all_records:
            table.note(tr("The layer has no usable features."))
    for table in (tables["BUILDINGS"], tables["WALLS"], tables["BERMS"]):
        if settings.reflection_order == 0 and any(record.filled & _SURFACE_FIELDS for record in table):
            table.note(tr("With reflection order 0, the absorption (alpha) has no effect."))
        for record in table:
            if "facing" in record.filled and record.filled & ABSORPTION_FIELDS:
                message = tr("The absorption (alpha) is filled and wins. Empty it if the facing is to count.")
                record.warn(message, "facing")
    if settings.ground_method == GroundMethod.ALTERNATIVE and tables["GROUND"].all_records:
        tables["GROUND"].note(tr("With the alternative ground method, the ground factors have no effect."))
    for text in _idle_settings(read):
        findings.note(text)


def _idle_settings(read: SceneInput) -> Iterator[str]:
    settings, usual = read.settings, Settings()
    screens = read.scene.buildings or read.scene.walls
    if settings.ground_method == GroundMethod.ALTERNATIVE and settings.ground_factor != usual.ground_factor:
        yield tr("With the alternative ground method, the ground factor G has no effect.")
    if settings.wind_rose and settings.c0:
        yield tr("The wind rose takes the place of C0, which has no effect.")
    if settings.reflector_rule != usual.reflector_rule and not (screens and settings.reflection_order):
        yield tr("Nothing reflects, so the rule for the size of reflectors has no effect.")
    if not screens and (settings.reflection_order > usual.reflection_order or settings.lateral != usual.lateral):
        yield tr("Without buildings and walls, the reflection order and lateral diffraction have no effect.")
