"""A private copy of a noise model with the unsaved edits, on which a study is calculated.

The user can go on drawing meanwhile, and the model itself is not changed.
"""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from osgeo import ogr
from qgis.core import QgsProject

from ...exchange.disk.errors import cannot_write
from ...exchange.gdal_support import require
from ..model.freshness import EMISSION_MODELS
from ..model.noise_model import Change, NoiseModel
from ..model.tables import MADE_FROM, SOURCE_TABLES
from .contents import Contents, Feature, database, read_features
from .definition import Study, Variant, resolved, save_study
from .transactions import ogr_feature, transaction

DERIVED_TABLES = {*SOURCE_TABLES.values(), "buildings"}  # to which activities add features
_FURTHER_TABLES = {table for _, further in EMISSION_MODELS.values() for table in further.values()}
ACTIVITY_TABLES = (*EMISSION_MODELS, *sorted(_FURTHER_TABLES - DERIVED_TABLES))


class WorkingCopy(NoiseModel):
    """The copy, and the way back from its features to those of the model. Make it on the main thread."""

    def __init__(self, contents: Contents, study: Study, variants: list[str], folder: Path) -> None:
        model = contents.path
        super().__init__(folder / model.name, QgsProject())  # a project that no user changes
        self._contents = contents
        self._added: dict[tuple[str, int], int] = {}
        self._features: dict[str, dict[int, Feature]] = {}
        with database(model) as original:
            try:
                with closing(sqlite3.connect(self.path)) as copy:
                    original.backup(copy)
            except sqlite3.Error as error:
                raise cannot_write(self.path, error) from error
        if contents.unsaved:
            self._save_edits(contents)
        files: dict[str, Any] = {
            "terrain": resolved(model, study.terrain),
            "catalogues": resolved(model, study.catalogues),
        }
        save_study(self.path, replace(study, variants=tuple(Variant(name) for name in variants if name), **files))

    @contextmanager
    def opened(self) -> Iterator[None]:
        """Let go of the file after a block that reads it through layers, so that Windows can delete it."""
        # While one layer lives, QGIS keeps all connections to the file in one pool, which a reload empties.
        layer = self.stored("receivers")
        try:
            yield
        finally:
            layer.reload()
            del layer

    def has(self, key: str) -> bool:
        """Return whether a table has features, without the time that it takes to open a layer."""
        return bool(self.features(key) if key in DERIVED_TABLES else self._contents.features(key))

    def origins(self, key: str) -> set[str | None]:
        return {feature.values.get(MADE_FROM.name) for feature in self._contents.features(key).values()}

    def replace(self, *arguments: Any, **options: Any) -> Change | None:
        self._features.clear()
        return super().replace(*arguments, **options)

    def has_activities(self) -> bool:
        """Return whether it has activities, or features that were made from some."""
        is_derived = (each.is_derived for key in DERIVED_TABLES for each in self._contents.features(key).values())
        return any(map(self._contents.features, ACTIVITY_TABLES)) or any(is_derived)

    def features(self, table: str) -> dict[int, Feature]:
        """Return a table's features."""
        if table not in self._features:
            with database(self.path) as connection:
                self._features[table] = read_features(connection, table)
        return self._features[table]

    def original_id(self, table: str, number: int) -> int:
        """Return the id that a feature has in the project's layer."""
        return self._added.get((table, number), number)

    def _save_edits(self, contents: Contents) -> None:
        with transaction(self.path) as dataset:
            for table, edits in contents.unsaved.items():
                layer = dataset.GetLayerByName(table)
                for number, feature in edits.items():
                    if feature is None:
                        layer.DeleteFeature(number)
                        continue
                    written = ogr_feature(layer, feature)
                    if number < 0:
                        require(layer.CreateFeature(written) == ogr.OGRERR_NONE)
                        self._added[table, written.GetFID()] = number
                    else:
                        written.SetFID(number)
                        require(layer.SetFeature(written) == ogr.OGRERR_NONE)
