"""Whether a stored result still is what the model would give.

A result lists its inputs, each as "kind:name" with a checksum. It is stale once any of them has another.
"""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterable, Mapping
from contextlib import suppress
from enum import Enum
from functools import lru_cache
from pathlib import Path

from qgis.core import QgsFeatureSource, QgsMapLayer, QgsProject

from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.common.resources import plugin_version
from ...acoustics.rating.variants import COMMON, is_among
from ...exchange.disk.datasets import read_files
from ..model.format import geopackage_of
from ..model.freshness import catalogue_contents, emission_settings
from ..model.noise_model import NoiseModel
from ..model.tables import TABLES
from .contents import VARIED_TABLES, Contents
from .definition import Study, load_study, resolved
from .results import RESULT_TABLES, Key, RunRecord, key_of, load_records, model_of_raster

_CHANGES = {
    "table": translatable("The layer “{name}” has changed."),
    "common": translatable("The layer “{name}” has changed."),
    "settings": translatable("The settings of “{name}” have changed."),
    "result": translatable("The result of “{name}” has changed."),
    "file": translatable("The file “{name}” has changed or is missing."),
    "terrain": translatable("The terrain has changed."),
    "catalogues": translatable("The own catalogues have changed."),
    "emission": translatable("The settings of the activities have changed."),
    "version": translatable("It was calculated by another version of Noise Planner."),
}


class State(Enum):
    """Whether a calculation has a result that holds."""

    FRESH = "fresh"
    STALE = "stale"
    FAILED = "failed"
    MISSING = "not_calculated"


def checksum(value: object) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True, default=repr).encode()).hexdigest()


class Checksums:
    """The checksums that the inputs of results have now."""

    def __init__(self, contents: Contents, study: Study, records: Mapping[Key, RunRecord]) -> None:
        self._contents, self._study, self._records, self._path = contents, study, records, contents.path
        self._shared: dict[str, str] = {}

    def of(self, item: str, variant: str) -> str:
        """Return the checksum of an input. "table" is a variant's features, "common" those of the base case."""
        kind, _, name = item.partition(":")
        if item == "table:measures":  # a structure is the features of another variant
            targets = sorted({str(each.values.get("target", "")).strip() for each in self._contents.drawn(name)})
            named = [target for target in targets if is_among(target, self._contents.variants)]
            tables = [self._contents.checksum(table, target) for target in named for table in VARIED_TABLES]
            return checksum([self._contents.checksum(name, variant), tables])
        if kind in ("table", "common"):
            return self._contents.checksum(name, variant if kind == "table" else COMMON)
        if kind == "result":
            record = self._records.get(key_of(name, variant)) or self._records.get(key_of(name, COMMON))
            return "" if record is None else record.run
        if item not in self._shared:
            self._shared[item] = checksum(self._content(kind, name))
        return self._shared[item]

    def changes(self, record: RunRecord) -> list[str]:
        """Return in words what has changed since a run; nothing if its result holds."""
        changed = [item for item, then in record.inputs.items() if self.of(item, record.variant) != then]
        if record.raster and not (self._path.parent / record.raster).is_file():
            changed.append(f"file:{record.raster}")
        return list(dict.fromkeys(map(self._in_words, changed)))

    def state(self, record: RunRecord | None) -> State:
        if record is None:
            return State.MISSING
        return State.STALE if self.changes(record) else State.FAILED if record.failed else State.FRESH

    def _content(self, kind: str, name: str) -> object:
        if kind == "settings":
            found = [each for each in self._study.to_run if each.id == name]
            return [(each.kind, each.settings, each.builds_on) for each in found]
        if kind == "catalogues":
            folder = resolved(self._path, self._study.catalogues)
            return folder and (Path(folder).is_dir(), catalogue_contents(Path(folder)))
        if kind == "emission":
            own = emission_settings(self._path).items()
            items = ((key, name, value) for key, values in own for name, value in values.items())
            return sorted(item for item in items if item[1] not in ("CATALOGUES", "TERRAIN"))
        if kind == "version":
            return plugin_version()
        source = resolved(self._path, self._study.terrain if kind == "terrain" else name)
        return source and sorted(map(_file_checksum, set(read_files(Path(source.partition("|")[0])))))

    def _in_words(self, item: str) -> str:
        kind, _, name = item.partition(":")
        if kind in ("table", "common") and name in TABLES:
            name = tr(TABLES[name].schema.title)
        elif kind in ("settings", "result"):
            with suppress(InputError):
                name = self._study.calculation(name).name
        return tr(_CHANGES.get(kind, _CHANGES["version"])).format(name=name)


def _file_checksum(path: Path) -> str:
    """Return a checksum of the content, so that a copy on another computer has the same."""
    parts = []
    for part in (path, Path(f"{path}-wal")):  # saved edits of an open GeoPackage
        with suppress(OSError):
            status = part.stat()
            if status.st_size:
                parts.append(_read_checksum(part, status.st_size, status.st_mtime_ns, status.st_ctime_ns))
    return "".join(parts)


@lru_cache(maxsize=4096)
def _read_checksum(path: Path, *size_and_times: int) -> str:
    digest = hashlib.sha256()
    with path.open("rb") as file:
        while block := file.read(1 << 20):
            digest.update(block)
    return digest.hexdigest()


def stale_results(
    sources: Mapping[str, QgsFeatureSource],
    layers: Mapping[str, QgsMapLayer | None],
    rasters: Iterable[QgsMapLayer],
    project: QgsProject | None,
) -> list[str]:
    """Return a message for each stored result among a run's inputs that no longer holds. It reads the project."""
    used: dict[Path, set[str]] = {}  # the runs and the rasters of each model
    for name, layer in layers.items():
        place = geopackage_of(layer)
        if place and place[1] in RESULT_TABLES:
            used.setdefault(place[0], set()).update(feature["run"] for feature in sources[name].getFeatures())
    for raster in (Path(layer.source()) for layer in rasters):
        if model := model_of_raster(raster):
            used.setdefault(model, set()).add(f"{raster.parent.name}/{raster.name}")
    return [text for path, names in used.items() for text in _refusals(path, names, project or QgsProject.instance())]


def _refusals(path: Path, names: set[str], project: QgsProject) -> list[str]:
    records = load_records(path)
    checksums = Checksums(Contents(NoiseModel(path, project)), load_study(path), records)
    by_name = {name: record for record in records.values() for name in (record.run, record.raster)}
    message = tr("A result of the study “{path}” is out of date. {changes} Calculate it again first.")
    texts = []
    for record in map(by_name.get, sorted(names)):
        if checksums.state(record) is not State.FRESH:
            changes = " ".join(checksums.changes(record)) if record else ""
            texts.append(message.format(path=path.name, changes=changes).replace("  ", " "))
    return list(dict.fromkeys(texts))
