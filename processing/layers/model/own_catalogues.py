"""Users' own catalogue entries: their files, and their place in the drop-downs of a model's forms."""

from __future__ import annotations

import csv
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from qgis.core import QgsVectorLayer

from ...acoustics.common.messages import InputError, tr
from ...acoustics.common.text_tables import number_readings
from ...acoustics.emission.catalogue import catalogue_of, known_columns, load_catalogue, own_table
from ...exchange.disk.errors import cannot_write
from ..atomic_files import AtomicFiles
from ..schema import Schema
from ..schemas.emission import CatalogueField
from .forms import drop_down
from .tables import TABLES


def catalogue_titles() -> dict[str, str]:
    """Return the catalogues that a model's forms offer, each with the table and the field that it first serves."""
    titles: dict[str, str] = {}
    for table in TABLES.values():
        for field in _catalogue_fields(table.schema):
            titles.setdefault(field.catalogue, f"{tr(table.schema.title)}: {field.title()}")
    return titles


def list_own_entries(layer: QgsVectorLayer, schema: Schema, folder: str) -> None:
    """Let a layer's drop-downs list the catalogues with the entries in `folder`. A faulty file is named by a run."""
    for field in _catalogue_fields(schema):
        column = layer.fields().lookupField(field.name)
        if column >= 0 and layer.editorWidgetSetup(column).type() == "ValueMap":
            with suppress(InputError):
                layer.setEditorWidgetSetup(column, drop_down(load_catalogue(field.catalogue, folder).choices()))


def read_own(name: str, folder: str) -> tuple[list[str], list[dict[str, str]]]:
    """Return the columns and the rows of the user's file, with the columns that it lacks. Raises InputError."""
    file = _file(name, Path(folder)) if folder else None
    table = own_table(name, file) if file and file.exists() else None
    columns = list(dict.fromkeys((*known_columns(name), *(table.columns if table else ()))))
    return columns, [{column: row.cells.get(column, "") for column in columns} for row in table or ()]


def write_own(name: str, folder: Path, columns: Sequence[str], rows: Sequence[Mapping[str, str]]) -> None:
    """Replace the user's file, but only by one that can be read. Raises InputError."""
    file, files = _file(name, folder), AtomicFiles()
    try:
        if not rows:
            file.unlink(missing_ok=True)
            return
        staged = files.file(file)
        # With the mark and the semicolons, German Excel opens it.
        with staged.open("w", encoding="utf-8-sig", newline="") as opened:
            writer = csv.DictWriter(opened, columns, delimiter=";")
            writer.writeheader()
            writer.writerows(rows)
        _check(name, staged)
        files.commit()
    except OSError as error:
        raise cannot_write(file, error) from error
    finally:
        files.clear()


def _check(name: str, file: Path) -> None:
    shipped = list(load_catalogue(name))
    cells = {column: [each.text(column) for each in shipped if each.text(column)] for column in known_columns(name)}
    numeric = [column for column, texts in cells.items() if texts and all(map(number_readings, texts))]
    for entry in load_catalogue(name, file):
        for column in numeric:
            entry.optional_number(column)


def _file(name: str, folder: Path) -> Path:
    return next((file for file in sorted(folder.glob("*")) if catalogue_of(file) == name), folder / f"{name}.csv")


def _catalogue_fields(schema: Schema) -> Iterator[CatalogueField]:
    return (field for field in schema.fields if isinstance(field, CatalogueField))
