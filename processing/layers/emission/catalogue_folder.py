"""Warnings for what a folder of the user's own catalogues holds in vain."""

from __future__ import annotations

import difflib
from contextlib import suppress
from pathlib import Path

from ...acoustics.common.messages import InputError, tr
from ...acoustics.common.text_tables import number_readings
from ...acoustics.emission.catalogue import catalogue_names, catalogue_of, known_columns, own_table
from ..findings import Findings

_TABLES = (".csv", ".txt", ".tsv", ".xlsx", ".xls", ".ods")
_HEAD = 2000  # bytes in which a catalogue has its headings


def check_catalogue_folder(folder: str, findings: Findings) -> None:
    """Name the files that look like catalogues but are not read, and the columns of figures that are not."""
    path = Path(folder)
    if folder and not path.exists():
        raise InputError(tr("The folder of catalogues “{path}” does not exist. Choose another.").format(path=folder))
    if not folder or not path.is_dir():
        return
    files = {file: catalogue_of(file) for file in sorted(path.iterdir()) if file.suffix.lower() in _TABLES}
    unused = [name for name in catalogue_names() if name not in files.values()]
    stray = False
    for file, name in files.items():
        if name:
            with suppress(InputError):  # which stops the runs that need this catalogue
                _check_columns(file, name, findings)
        elif meant := _meant(file, unused):
            message = tr("The file {file} is not read. If it is a catalogue, save it as {name}.csv.")
            findings.warn(message.format(file=file.name, name=meant))
            stray = True
    if not stray and not any(files.values()):
        message = tr("The folder of catalogues “{path}” holds none. They have names such as {names}.")
        findings.warn(message.format(path=folder, names="spectra.csv, events.csv"))


def _meant(file: Path, names: list[str]) -> str:
    """The catalogue that the file resembles by its name or, if it has a column `key`, by its headings."""
    stem = file.stem.casefold()
    similar = [name for name in names if name in stem] or difflib.get_close_matches(stem, names, 1, 0.7)
    if similar or not file.is_file():
        return next(iter(similar), "")
    with file.open("rb") as opened:
        words = set(opened.read(_HEAD).decode("ascii", "ignore").lower().replace(";", ",").replace(",", " ").split())
    return max(names, key=lambda name: len(words & set(known_columns(name))), default="") if "key" in words else ""


def _check_columns(file: Path, name: str, findings: Findings) -> None:
    table, known = own_table(name, file), known_columns(name)
    for column, heading in zip(table.columns, table.headings):
        cells = [row.cells[column] for row in table if row.cells[column]]
        if column not in known and cells and all(number_readings(cell.split("|")[0]) for cell in cells):
            message = tr("Catalogue {file}: the figures in the column “{column}” are not read. These are: {known}.")
            findings.warn(message.format(file=file.name, column=heading, known=", ".join(known)))
