"""What a model's file says of its study. It is JSON in the GeoPackage's metadata."""

from __future__ import annotations

import json
import os
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any

from ...acoustics.common.messages import InputError, tr
from ...acoustics.rating.variants import is_among
from ..model.format import read_metadata, require_model, write_metadata
from ..model.freshness import EMISSION_MODELS, emission_settings, keep_emission_settings

STUDY_KEY = "NOISEPLANNER_STUDY"
RATING = "rating"  # the kind, and the id, of the calculation that a model without any gets


@dataclass(frozen=True)
class Variant:
    """An alternative. Features name it in their fields `variant` and `not_in`."""

    name: str
    description: str = ""


@dataclass(frozen=True)
class Calculation:
    """One calculation of a study, with all its settings."""

    id: str  # never changes
    kind: str
    name: str
    settings: Mapping[str, Any] = field(default_factory=dict)  # by the parameters of the kind's algorithm
    builds_on: Mapping[str, str] = field(default_factory=dict)  # the id of another calculation, by its kind
    variants: tuple[str, ...] | None = None  # those that it is for; None is all

    def is_for(self, variant: str) -> bool:
        return self.variants is None or is_among(variant, self.variants)


@dataclass(frozen=True)
class Study:
    """All that a noise model stores beside its features and results. Paths are relative to its folder."""

    details: Mapping[str, str] = field(default_factory=dict)  # of the project, such as "facility"
    texts: Mapping[str, str] = field(default_factory=dict)  # the user's own for the report, such as "task"
    variants: tuple[Variant, ...] = ()
    applied: str | None = None  # the variant that is applied for
    terrain: str = ""
    catalogues: str = ""
    calculations: tuple[Calculation, ...] = ()

    @property
    def to_run(self) -> tuple[Calculation, ...]:
        """The calculations, or else a rating by TA Lärm with the default settings."""
        return self.calculations or (Calculation(RATING, RATING, tr("Plant noise")),)

    def calculation(self, id: str) -> Calculation:
        """Raises InputError if there is none with this id."""
        for calculation in self.to_run:
            if calculation.id == id:
                return calculation
        raise InputError(tr("The study has no calculation “{name}”. Choose another.").format(name=id))


def load_study(path: Path) -> Study:
    """Return a model's study. One that stores none has the terrain and catalogues of its activities."""
    text = read_metadata(path, STUDY_KEY)
    if not text:
        settings = emission_settings(path)
        folders = (each["CATALOGUES"] for each in settings.values() if each.get("CATALOGUES"))
        return Study(terrain=settings.get("halls", {}).get("TERRAIN", ""), catalogues=next(folders, ""))
    try:
        found = json.loads(text)
        variants = tuple(Variant(**each) for each in found.pop("variants"))
        calculations = [Calculation(**each) for each in found.pop("calculations")]
        calculations = [
            replace(each, variants=None if each.variants is None else tuple(each.variants)) for each in calculations
        ]
        return Study(**found, variants=variants, calculations=tuple(calculations))
    except (ValueError, TypeError, KeyError, AttributeError):
        message = tr("The study in “{path}” is damaged or from a newer Noise Planner. Use a backup, or update.")
        raise InputError(message.format(path=path)) from None


def save_study(path: Path, study: Study) -> Study:
    """Store the study, and return it as it is stored. The activities take its terrain and catalogues too."""
    require_model(path)
    study = replace(study, terrain=relative(path, study.terrain), catalogues=relative(path, study.catalogues))
    write_metadata(path, STUDY_KEY, json.dumps(asdict(study)))
    stored = emission_settings(path)
    for key in EMISSION_MODELS:
        own = stored.get(key, {})
        shared = {"CATALOGUES": study.catalogues, "TERRAIN": study.terrain if key == "halls" else ""}
        if any(own.get(name, "") != value for name, value in shared.items()):
            keep_emission_settings(path, key, {**own, **shared})
    return study


def relative(model: Path, source: str) -> str:
    """Return a file or layer source relative to the model's folder. On another drive it stays absolute."""
    name, bar, options = source.partition("|")
    if os.path.isabs(name):
        try:
            name = os.path.relpath(name, model.absolute().parent)
        except ValueError:
            return source
    return name.replace("\\", "/") + bar + options


def resolved(model: Path, source: str) -> str:
    """Return the absolute form of what `relative` returned; nothing stays nothing."""
    name, bar, options = source.partition("|")
    return os.path.normpath(model.absolute().parent / name) + bar + options if name else ""
