"""The results of a study in the model's file: one lasting set of tables, and rasters in a folder beside it."""

from __future__ import annotations

import json
import shutil
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import NamedTuple

from osgeo import gdal, ogr
from qgis.core import QgsFeatureRequest, QgsFeatureSource

from ...exchange.disk.errors import cannot_write
from ...exchange.gdal_support import checked, require
from ..atomic_files import AtomicFiles
from ..model.noise_model import NoiseModel
from .contents import Feature, database, quoted, read_features
from .problems import Problem
from .transactions import ogr_feature, reload_layers, transaction

LEVELS, POWERS, PLOTS, SECTORS, ROWS = (
    f"noiseplanner_{name}" for name in ("levels", "powers", "plots", "sectors", "rows")
)
WALLS = "noiseplanner_walls"
RESULT_TABLES = {
    LEVELS: ogr.wkbPoint,
    POWERS: ogr.wkbPoint,
    PLOTS: ogr.wkbMultiPolygon,
    SECTORS: ogr.wkbMultiPolygon,
    WALLS: ogr.wkbLineString,
    ROWS: ogr.wkbNone,
}
_RUNS = "noiseplanner_runs"
_OWN_COLUMNS = dict.fromkeys(("calc", "variant", "output", "run"), "text")
_TYPES = {"text": ogr.OFTString, "number": ogr.OFTReal, "integer": ogr.OFTInteger64}
_FOLDER_ENDING = ".results"

Key = tuple[str, str]  # the id of a calculation, and the variant in lower case


def key_of(calculation: str, variant: str) -> Key:
    return calculation, variant.casefold()


class Output(NamedTuple):
    """One vector output of an algorithm."""

    table: str  # of `RESULT_TABLES`
    columns: dict[str, str]  # "text", "number" or "integer", by name
    features: list[Feature]


@dataclass(frozen=True)
class RunRecord:
    """What is known of the last run of one calculation for one variant."""

    calculation: str
    variant: str
    run: str  # a checksum of its inputs and outputs
    time: str  # ISO 8601
    inputs: Mapping[str, str]  # what it was calculated from; see `staleness`
    failed: bool = False  # then the outputs are those of the last run that did not
    verdict: str = ""
    problems: Sequence[Problem] = ()
    outputs: Mapping[str, tuple[str, dict[str, str]]] = field(default_factory=dict)  # the table and columns of each
    values: Mapping[str, object] = field(default_factory=dict)  # the algorithm's numbers and texts
    raster: str = ""  # relative to the model's folder

    @property
    def key(self) -> Key:
        return key_of(self.calculation, self.variant)


class Result(NamedTuple):
    """A run that is yet to be stored."""

    record: RunRecord
    outputs: Mapping[str, Output]
    raster: Path | None = None  # where it is now


def raster_name(model: Path, calculation: str, run: str) -> str:
    """Return a new name for each run, since Windows does not replace a raster that a project shows."""
    return f"{model.stem}{_FOLDER_ENDING}/{calculation}-{run[:12]}.tif"


def model_of_raster(raster: Path) -> Path | None:
    """Return the model in whose folder of results a raster lies."""
    model = raster.parent.with_suffix(".gpkg") if raster.parent.suffix == _FOLDER_ENDING else None
    return model if model is not None and model.is_file() else None


def load_records(path: Path) -> dict[Key, RunRecord]:
    """Return the stored runs. One that cannot be read counts as not calculated."""
    with database(path) as connection:
        rows = read_features(connection, _RUNS).values()
    records = {}
    for row in rows:
        with suppress(ValueError, TypeError, KeyError):
            found = json.loads(row.values["record"])
            problems = [Problem(*each[:4], each[4] and tuple(each[4])) for each in found.pop("problems")]  # type: ignore[call-arg]
            record = RunRecord(**found, problems=problems)
            records[record.key] = record
    return records


def load_outputs(path: Path, record: RunRecord) -> dict[str, Output]:
    """Return the outputs of a stored run, with the algorithm's own fields and each row's fid."""
    outputs = {}
    with database(path) as connection:
        for name, (table, columns) in record.outputs.items():
            rows = read_features(connection, table, calc=record.calculation, variant=record.variant, output=name)
            own = [
                Feature({"fid": number} | {n: v for n, v in row.values.items() if n in columns}, row.wkb)
                for number, row in rows.items()
            ]
            outputs[name] = Output(table, columns, own)
    return outputs


def with_own_fields(path: Path, source: QgsFeatureSource) -> QgsFeatureSource:
    """Return rows of a table of results with the fields that their algorithms wrote.

    Calculations share the tables, and readers tell a traffic level from a plant's by its fields.
    """
    wanted = {(feature["run"], feature["output"]) for feature in source.getFeatures()}
    names = {"fid", *_OWN_COLUMNS}
    for record in load_records(path).values():
        names.update(*(columns for name, (_, columns) in record.outputs.items() if (record.run, name) in wanted))
    own = [column for column, name in enumerate(source.fields().names()) if name.casefold() in names]
    return source.materialize(QgsFeatureRequest().setSubsetOfAttributes(own)) if wanted else source


def ensure_result_tables(path: Path) -> None:
    """Add the tables of results that a model lacks, so that a project can show them before the first run."""
    with transaction(path) as dataset:
        _ensure_tables(dataset)


def store_results(model: NoiseModel, results: Sequence[Result], removed: Sequence[Key] = ()) -> None:
    """Put results in the place of the earlier ones, and delete those `removed`, in one transaction."""
    before = load_records(model.path)
    if not results and not before.keys() & set(removed):
        return
    for result in results:
        if result.raster is not None:
            _store_raster(result.raster, model.path.parent / result.record.raster)
    with transaction(model.path) as dataset:
        _ensure_tables(dataset)
        for key in before.keys() & {*removed, *(result.record.key for result in results)}:
            for table in (*RESULT_TABLES, _RUNS):
                _delete(dataset, table, before[key])
        for result in results:
            _write(dataset, result)
    reload_layers(model, RESULT_TABLES)
    _delete_old_rasters(model.path, before)


def _ensure_tables(dataset: gdal.Dataset) -> None:
    reference = checked(dataset.GetLayerByName("receivers")).GetSpatialRef()
    for name, kind in {**RESULT_TABLES, _RUNS: ogr.wkbNone}.items():
        if dataset.GetLayerByName(name) is None:
            layer = checked(dataset.CreateLayer(name, None if kind == ogr.wkbNone else reference, kind))
            _add_columns(layer, _OWN_COLUMNS | ({"record": "text"} if name == _RUNS else {}))
            require(layer.SyncToDisk() == ogr.OGRERR_NONE)


def _add_columns(layer: ogr.Layer, columns: Mapping[str, str]) -> None:
    for name, kind in columns.items():
        if layer.GetLayerDefn().GetFieldIndex(name) < 0:
            require(layer.CreateField(ogr.FieldDefn(name, _TYPES[kind])) == ogr.OGRERR_NONE)


def _delete(dataset: gdal.Dataset, table: str, record: RunRecord) -> None:
    calculation, variant = ("'" + text.replace("'", "''") + "'" for text in (record.calculation, record.variant))
    dataset.ExecuteSQL(" ".join(("DELETE FROM", quoted(table), "WHERE calc =", calculation, "AND variant =", variant)))
    checked()


def _write(dataset: gdal.Dataset, result: Result) -> None:
    record = result.record
    rows = {"": Output(_RUNS, {}, [Feature({"record": json.dumps(asdict(record))}, b"")]), **result.outputs}
    for name, output in rows.items():
        layer = dataset.GetLayerByName(output.table)
        _add_columns(layer, output.columns)
        for feature in output.features:
            written = ogr_feature(layer, feature)
            for column, text in zip(_OWN_COLUMNS, (record.calculation, record.variant, name, record.run)):
                written.SetField(column, text)
            require(layer.CreateFeature(written) == ogr.OGRERR_NONE)
        require(layer.SyncToDisk() == ogr.OGRERR_NONE)


def _store_raster(source: Path, target: Path) -> None:
    if target.is_file():  # its name is a checksum of what it was calculated from
        return
    files = AtomicFiles()
    try:
        target.parent.mkdir(exist_ok=True)
        shutil.copyfile(source, files.file(target))
        files.commit()
    except OSError as error:
        raise cannot_write(target, error) from error
    finally:
        files.clear()


def _delete_old_rasters(path: Path, before: Mapping[Key, RunRecord]) -> None:
    """Delete the rasters of earlier runs. One that is open on Windows stays until a later run."""
    folder = path.with_suffix(_FOLDER_ENDING)
    current = {Path(record.raster).name for record in load_records(path).values()}
    for calculation in {record.calculation for record in before.values() if record.raster}:
        for raster in folder.glob(f"{calculation}-{'[0-9a-f]' * 12}.tif*"):
            if raster.name.partition(".tif")[0] + ".tif" not in current:
                with suppress(OSError):
                    raster.unlink()
