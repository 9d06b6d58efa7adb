"""A private copy of a noise model with the unsaved edits, on which a study is calculated.

The user can go on drawing meanwhile, and the model itself is not changed.
"""

from __future__ import annotations

import sqlite3
from contextlib import closing
from dataclasses import replace
from pathlib import Path

from osgeo import ogr

from ...exchange.disk.errors import cannot_write
from ...exchange.gdal_support import require
from .contents import Contents, Feature, database, read_features
from .definition import Study, Variant, resolved, save_study
from .transactions import ogr_feature, transaction


class WorkingCopy:
    """The copy, and the way back from its features to those of the model."""

    def __init__(self, contents: Contents, study: Study, variants: list[str], folder: Path) -> None:
        model = contents.path
        self.path = folder / model.name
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
        files = {"terrain": resolved(model, study.terrain), "catalogues": resolved(model, study.catalogues)}
        save_study(self.path, replace(study, variants=tuple(Variant(name) for name in variants if name), **files))

    def features(self, table: str) -> dict[int, Feature]:
        """Return a table's features. Ask only after the sources have been made from the activities."""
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
