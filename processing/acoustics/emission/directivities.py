"""Directivity tables from the catalogue `directivities`.

A row lists `angles` in degrees, and as many values in dB under `di63` … `di8000`, or under `di` for all other bands.
The items of a list are parted by |.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..bands import FREQUENCIES
from ..common.arrays import Floats
from ..common.messages import InputError, tr
from ..iso9613.directivity import TableDirectivity
from .catalogue import Entry

CATALOGUE = "directivities"


def table_directivity(entry: Entry, azimuth: float) -> TableDirectivity:
    angles = _numbers(entry, "angles")
    if angles[0] != 0 or not 180 <= angles[-1] < 360 or (np.diff(angles) <= 0).any():
        raise InputError(
            tr(
                'Catalogue {file}, entry "{key}": the angles "{angles}" must rise from 0 to 180, or to less than 360 '
                "for a source that is not symmetrical."
            ).format(file=entry.file, key=entry.key, angles=entry.text("angles"))
        )
    rows = []
    for frequency in FREQUENCIES:
        column = "di" if entry.text("di") and not entry.text(f"di{frequency}") else f"di{frequency}"
        rows.append(_numbers(entry, column))
        if len(rows[-1]) != len(angles):
            raise InputError(
                tr(
                    'Catalogue {file}, entry "{key}": the column {column} has {values} values for {angles} angles. '
                    "Enter one for each angle, with | between them."
                ).format(file=entry.file, key=entry.key, column=column, values=len(rows[-1]), angles=len(angles))
            )
    return TableDirectivity(angles, np.array(rows), azimuth)


def _numbers(entry: Entry, column: str) -> Floats:
    rows = (
        replace(entry.row, cells={**entry.row.cells, column: item.strip()}) for item in entry.text(column).split("|")
    )
    return np.array([replace(entry, row=row).number(column) for row in rows])
