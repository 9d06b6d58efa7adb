"""What the emission models share: catalogues, and the way from a layer of facts to a source layer."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingParameterFile

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import InputError, tr
from ...layers import compat
from ...layers.emission.catalogue_folder import check_catalogue_folder
from ...layers.emission.rows import Values, refuse_own_power
from ...layers.reading.merging import whole_features
from ...layers.records import Record, RecordTable
from ...layers.schema import Field, Schema
from ...layers.schemas import sources
from ...layers.schemas.emission import LW_UNIT, ORIGIN, SOURCE_FIELDS, with_catalogues
from ...layers.sinks import Row
from ...layers.styles.emission import style_emission
from ..base import Group, NoiseAlgorithm
from ..run import Run


def catalogue_folder(run: Run) -> str:
    """The folder with the user's own catalogues, checked; empty if there is none."""
    folder = run.text("CATALOGUES")
    if folder and not Path(folder).is_dir():
        raise InputError(tr("The catalogue folder {folder} does not exist. Choose a folder.").format(folder=folder))
    check_catalogue_folder(folder, run.findings)
    return folder


class CatalogueAlgorithm(NoiseAlgorithm):
    """The base of algorithms that look values up in catalogues, the user's own included."""

    GROUP = Group.EMISSION

    def add_catalogues(self) -> None:
        title = tr("Folder with your own catalogues")
        help = tr("CSV files that are named like the plugin's catalogues. Their rows add to ours or replace them.")
        parameter = QgsProcessingParameterFile("CATALOGUES", title, compat.FOLDER_BEHAVIOR, optional=True)
        self.add(parameter, help, advanced=True)

    def read(self, run: Run, name: str, *further: Field) -> RecordTable:
        """A layer whose records hold catalogue entries in place of keys."""
        folder = catalogue_folder(run) if self.parameterDefinition("CATALOGUES") else ""
        return run.read(name, with_catalogues(self.schemas[name].with_fields(*further), folder))


class EmissionAlgorithm(CatalogueAlgorithm):
    """One layer in, one source layer out. A subclass writes `sources`."""

    SCHEMA: Schema
    TERMS: tuple[Field, ...] = ()
    DEFAULT_HEIGHT = 1.0

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        self.add_layer("INPUT", self.SCHEMA)
        self.add_further_parameters()
        help = tr("In metres above the ground, for features whose height and elevation are empty.")
        self.add_number("HEIGHT", tr("Height of the sources"), self.DEFAULT_HEIGHT, 0, 999, help)
        self.add_sink("OUTPUT", tr("Sources"), self.SCHEMA.geometry)

    def add_further_parameters(self) -> None:
        self.add_catalogues()

    def prepare_sources(self, run: Run) -> None:
        """Read what else `sources` needs."""

    def listed_height(self, record: Record) -> float | None:
        """The height that a catalogue gives the record's sources, in place of the parameter's."""
        return None

    def sources(self, record: Record) -> Iterable[Values]:
        """The fields of each source that the record gives, with "geometry" where that is not the record's."""
        raise NotImplementedError

    def calculate(self, run: Run) -> None:
        table = self.read(run, "INPUT", sources.LW, LW_UNIT, sources.MINUTES, sources.PEAK_GROUP)
        self.prepare_sources(run)
        # A multipoint stays one source: its points share the power, and its peak occurs at only one of them.
        records, feedback, height = list(whole_features(table)), run.progress(0, 80), run.number("HEIGHT")
        rows = []
        for number, record in enumerate(records):
            feedback.report(number / len(records))
            with record.checking():
                refuse_own_power(record)
                if not record.filled & {"height", "elevation"}:
                    record.values["height"] = own = self.listed_height(record) or height
                    message = tr("Sources without a height are taken to be {height} m high.")
                    table.note(message.format(height=format_number(own, 2, trim=True)))
                rows += [self._row(record, values) for values in self.sources(record)]
        run.check()
        fields = (*SOURCE_FIELDS, *self.TERMS, ORIGIN, sources.G_ASSUMED)
        run.outputs.write("OUTPUT", fields, rows, self.SCHEMA.geometry, keep=table, style=style_emission)

    @staticmethod
    def _row(record: Record, values: Values) -> Row:
        values = {"name": record.name, "height": record["height"], "days": record["days"], **values}
        return Row(values, values.pop("geometry", None), record)
