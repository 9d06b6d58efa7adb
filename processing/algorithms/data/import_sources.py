"""Source layers from a CSV file or a spreadsheet."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingParameterCrs, QgsProcessingParameterFile, QgsProcessingParameterString

from ...acoustics.common.headings import PLACE, Headings
from ...acoustics.common.limits import check_rows
from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.common.text_tables import TextTable, read_table
from ...exchange import spreadsheets
from ...layers.crs import crs_name
from ...layers.imports.source_list import FIELD_NAMES, SCHEMAS, SourceList
from ...layers.reading.file_crs import file_crs
from ...layers.schema import Geometry
from ...layers.styles.site import style_sources
from ..base import Group, NoiseAlgorithm
from ..run import Run

_OUTPUTS = {Geometry.POINT: "OUTPUT_POINTS", Geometry.LINE: "OUTPUT_LINES", Geometry.POLYGON: "OUTPUT_AREAS"}
_ENCODINGS = {"": "", "cp1252": "Windows-1252", "cp850": "DOS 850", "mac_roman": "Mac Roman", "cp1250": "Windows-1250"}


class ImportSources(NoiseAlgorithm):
    """The algorithm “Import a source list”."""

    ID = "importsources"
    TITLE = translatable("Import a source list")
    GROUP = Group.DATA
    TAGS = translatable("CSV, Excel, xlsx, ods, spreadsheet, table, sources, import")
    HELP = translatable(
        "Makes source layers from a CSV file or a spreadsheet (.xlsx, .ods) with a row for each source. Semicolons, "
        "decimal commas, title rows and empty rows are understood.\n\n"
        "The list needs the columns x and y, or wkt for lines and areas, and a sound power. The other columns are "
        "named like the fields of a source layer; usual German headings such as Rechtswert, Hochwert, Bezeichnung, "
        "LWA [dB(A)], Höhe and Betriebszeit are recognised. The log shows how each column was read."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        files = tr("Tables") + " (*.csv *.txt *.tsv *.xlsx *.xlsm *.ods *.CSV *.XLSX)"
        self.add(QgsProcessingParameterFile("INPUT", tr("Source list"), fileFilter=files))
        self.add(QgsProcessingParameterCrs("CRS", tr("CRS of the coordinates"), "ProjectCrs", optional=True))
        self.add(
            QgsProcessingParameterString("SHEET", tr("Sheet"), optional=True),
            tr("Empty: the sheet with the most known headings."),
        )
        self.add(
            QgsProcessingParameterString("COLUMNS", tr("Other column names"), optional=True),
            tr("Fields with the list's own headings for them, such as: lw=Pegel; height=Mündung"),
        )
        titles = [title or tr("Detect") for title in _ENCODINGS.values()]
        help = tr("For a CSV file that is not in Unicode.")
        self.add_choice("ENCODING", tr("Character encoding"), titles, help=help, advanced=True)
        for kind, name in _OUTPUTS.items():
            self.add_sink(name, tr(SCHEMAS[kind].title), kind, optional=kind is not Geometry.POINT)

    def calculate(self, run: Run) -> None:
        headings = Headings((*PLACE, *FIELD_NAMES), run.text("COLUMNS"))
        table = _table(run, Path(self.parameterAsFile(run.parameters, "INPUT", run.context)), headings)
        check_rows(table.name, len(table.rows))
        sources = SourceList(table, headings, run.findings)
        run.check()
        rows = sources.rows(run.progress(10, 70))
        for kind, name in _OUTPUTS.items():
            if rows[kind] and not run.outputs.wanted(name):
                message = tr("{count} sources would be lost. Switch on the output “{output}”.")
                run.findings.error(message.format(count=len(rows[kind]), output=tr(SCHEMAS[kind].title)), table.name)
        run.check()
        centres = [row.geometry.boundingBox().center() for found in rows.values() for row in found]
        if not centres:
            raise InputError(tr("The list {file} holds no sources. Add a row for each.").format(file=table.name))
        # The outermost sources show a slipped digit or swapped columns.
        outermost = [pick(centres, key=axis) for pick in (min, max) for axis in (lambda p: p.x(), lambda p: p.y())]
        crs = self.parameterAsCrs(run.parameters, "CRS", run.context)
        for centre in outermost:
            crs = file_crs(table.name, "", crs, (centre.x(), centre.y()), run.context.transformContext())
        run.findings.note(tr("Sources imported: {count}, in {crs}.").format(count=len(centres), crs=crs_name(crs)))
        for kind, name in _OUTPUTS.items():
            run.outputs.write(name, sources.fields(kind), rows[kind], kind, crs=crs, style=style_sources)


def _table(run: Run, path: Path, headings: Headings) -> TextTable:
    if path.suffix.lower() == ".xls":
        raise InputError(tr("The file {file} is in the old Excel format. Save it as .xlsx.").format(file=path.name))
    if path.suffix.lower() not in spreadsheets.SUFFIXES:
        if run.text("SHEET"):
            run.findings.note(tr("A CSV file has no sheets, so the sheet's name has no effect."))
        return read_table(path, headings, list(_ENCODINGS)[run.choice("ENCODING")])
    if run.choice("ENCODING"):
        run.findings.note(tr("A spreadsheet states its own encoding, so the chosen one has no effect."))
    table, others = spreadsheets.read_sheet(path, run.text("SHEET"), headings, run.cancellation)
    if others:
        run.findings.warn(tr("These sheets are not read: {sheets}.").format(sheets=", ".join(others)), table.name)
    return table
