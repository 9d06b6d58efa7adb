"""The trains of a railway forecast, from a CSV file or a spreadsheet."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingParameterFile, QgsProcessingParameterString

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.common.text_tables import read_rows
from ...acoustics.emission.catalogue import load_catalogue
from ...acoustics.schall03.vehicles import VEHICLE_CATALOGUE, parse_units
from ...exchange import spreadsheets
from ...exchange.timetables import HEADINGS, Timetable, read_timetables
from ...layers.schema import Geometry
from ...layers.schemas.railways import TRAINS
from ...layers.sinks import Row
from ..base import Group
from ..emission._base import CatalogueAlgorithm, catalogue_folder
from ..run import Run


class ImportTimetable(CatalogueAlgorithm):
    """The algorithm “Import a railway forecast”."""

    ID = "importtimetable"
    TITLE = translatable("Import a railway forecast")
    GROUP = Group.TRAFFIC
    TAGS = translatable("Schall 03, railway, trains, timetable, Deutsche Bahn, CSV, Excel")
    HELP = translatable(
        "Makes the table of trains from a forecast as Deutsche Bahn writes it for Schall 03, in a CSV file or a "
        "spreadsheet (.xlsx, .ods). It has the columns Zugart, Tag, Nacht and v_max, followed by pairs of a vehicle "
        "category, such as 7-Z5_A4, and its number.\n\n"
        "The trains get the key of the line from a row such as “Strecke 1720”. Where a file has several tables for "
        "one line, each gets a key of its own. The numbers are usually the sum of both directions: give each of two "
        "tracks a share of 50 %. The line's speed limits belong in the tracks' field speed."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        files = tr("Tables") + " (*.csv *.txt *.tsv *.xlsx *.xlsm *.ods *.CSV *.XLSX)"
        self.add(QgsProcessingParameterFile("INPUT", tr("Railway forecast"), fileFilter=files))
        self.add(
            QgsProcessingParameterString("LINE", tr("Railway line"), optional=True),
            tr("The key that the tracks have in their field line. Empty: the number in the file."),
        )
        self.add_catalogues()
        self.add_sink("OUTPUT", tr(TRAINS.title), Geometry.NONE)

    def calculate(self, run: Run) -> None:
        path = Path(self.parameterAsFile(run.parameters, "INPUT", run.context))
        tables = _tables(run, path)
        if not tables:
            message = tr("{file} has no table of trains. It needs the headings Tag, Nacht and v_max above its rows.")
            raise InputError(message.format(file=path.name))
        keys = [run.text("LINE") or table.railway or path.stem for _, table in tables]
        rows: list[Row] = []
        seen: Counter[str] = Counter()
        for (name, table), key in zip(tables, keys):
            seen[key] += 1
            own = key if keys.count(key) == 1 else f"{key} ({seen[key]})"
            message = tr("The table in line {line} has the key “{key}”. Enter that in the field line of its tracks.")
            report = run.findings.note if own == key else run.findings.warn
            report(message.format(line=table.line, key=own), name)
            _check_totals(run, name, table)
            rows += _rows(run, name, table, own)
        run.check()
        run.outputs.write("OUTPUT", TRAINS.fields, rows)


def _tables(run: Run, path: Path) -> list[tuple[str, Timetable]]:
    """Each with the name of its file and sheet."""
    if path.suffix.lower() == ".xls":
        raise InputError(tr("The file {file} is in the old Excel format. Save it as .xlsx.").format(file=path.name))
    if path.suffix.lower() in spreadsheets.SUFFIXES:
        book = spreadsheets.read_sheets(path, run.cancellation)
        sheets = {f"{path.name} [{name}]": rows for name, rows in book.items()}
    else:
        sheets = {path.name: read_rows(path, HEADINGS)}
    return [(name, table) for name, rows in sheets.items() for table in read_timetables(rows, name)]


def _check_totals(run: Run, name: str, table: Timetable) -> None:
    sums = sum(train.n_day for train in table.trains), sum(train.n_night for train in table.trains)
    if table.totals and any(abs(own - stated) > 0.5 for own, stated in zip(sums, table.totals)):
        found, stated = (" / ".join(format_number(n, trim=True) for n in pair) for pair in (sums, table.totals))
        message = tr("The trains by day and at night add up to {found}, but the table states {stated}. Check its rows.")
        run.findings.warn(message.format(found=found, stated=stated), name)


def _rows(run: Run, name: str, table: Timetable, key: str) -> Iterator[Row]:
    sheets = load_catalogue(VEHICLE_CATALOGUE, catalogue_folder(run))
    for train in table.trains:
        try:
            parse_units(train.units, sheets)
            if not train.speed:
                raise InputError(tr("The train has no speed. Fill in its top speed."))
            for field in ("n_day", "n_night", "speed"):
                TRAINS.field(field).read(getattr(train, field))
        except InputError as error:
            run.findings.error(tr("{file}, line {line}: {fault}").format(file=name, line=train.line, fault=error))
        yield Row({**train._asdict(), "line": key})
