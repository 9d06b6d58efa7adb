"""The features of a noise model with the project's unsaved edits, read quickly enough to follow every edit."""

from __future__ import annotations

import hashlib
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsGeometry, QgsVectorLayer, QgsWkbTypes

from ...acoustics.common.messages import InputError, tr
from ...acoustics.emission.catalogue import load_catalogue
from ...acoustics.rating.variants import Membership, distinct
from .. import compat
from ..model.freshness import EMISSION_MODELS
from ..model.noise_model import NoiseModel
from ..model.tables import MADE_FROM, TABLES
from ..schema import as_text
from ..schemas.sources import NOISE_KIND, PLANT

VARIED_TABLES = tuple(key for key, table in TABLES.items() if any(f.name == "not_in" for f in table.schema.fields))
_ENVELOPE_BYTES = (0, 32, 48, 48, 64)  # by the flags of a geometry's header (GeoPackage 1.3, 2.1.3)


class Feature(NamedTuple):
    """A feature as plain values."""

    values: dict[str, Any]  # the filled ones, by names in lower case
    wkb: bytes

    @property
    def membership(self) -> Membership:
        return Membership.of(self.values.get("variant"), self.values.get("not_in"))

    @property
    def is_derived(self) -> bool:
        """Whether it was made from an activity."""
        return self.values.get(MADE_FROM.name) in EMISSION_MODELS

    def geometry(self) -> QgsGeometry:
        geometry = QgsGeometry()
        if self.wkb:
            geometry.fromWkb(self.wkb)
        return geometry


def noise_of(feature: Feature) -> str:
    """Return the kind of noise of a source or activity. The calculation names a value that it cannot read."""
    with suppress(InputError):
        facility = load_catalogue("leisure").find(str(feature.values.get("facility", "")))
        listed = facility.text(NOISE_KIND.name) if facility else ""
        return str(NOISE_KIND.read(feature.values.get(NOISE_KIND.name) or listed or PLANT))
    return PLANT


class Contents:
    """The model at one moment. Make it on the main thread."""

    def __init__(self, model: NoiseModel) -> None:
        self.path = model.path
        layers = [each for each in model.project.mapLayers().values() if isinstance(each, QgsVectorLayer)]
        edited = [(model.key_of(layer), layer) for layer in layers if layer.isModified()]
        with database(self.path) as connection:
            self._tables = {table: read_features(connection, table) for table in TABLES}
        self._checksums: dict[tuple[str, str], str] = {}
        self.unsaved: dict[str, dict[int, Feature | None]] = {}  # None is deleted; added ones have negative ids
        for key, layer in edited:
            if key is not None:
                self._take_edits(key, layer)

    def features(self, table: str) -> dict[int, Feature]:
        """Return a table's features by their ids. A table that the file lacks has none."""
        if table not in self._tables:  # one of the user's own, which a setting names
            with database(self.path) as connection:
                self._tables[table] = read_features(connection, table)
        return self._tables[table]

    def drawn(self, table: str, variant: str | None = None) -> list[Feature]:
        """Return the features that were not made from activities, of all variants or of one."""
        features = [each for each in self.features(table).values() if not each.is_derived]
        if variant is None or table not in VARIED_TABLES:
            return features
        return [each for each in features if each.membership.includes(variant)]

    @cached_property
    def variants(self) -> tuple[str, ...]:
        """The variants that features name."""
        memberships = dict.fromkeys(each.membership for table in VARIED_TABLES for each in self.drawn(table))
        return distinct(name for membership in memberships for name in membership.names)

    def checksum(self, table: str, variant: str) -> str:
        """Return a checksum of a variant's features. Saving, migrating and other variants do not change it."""
        if (table, variant) not in self._checksums:
            # What a hall radiates also depends on whether its gates and neighbours are there in all its variants.
            shapes_halls = table in ("halls", "shell_elements", "buildings") and self.features("halls")
            ignored = () if shapes_halls or table not in VARIED_TABLES else ("variant", "not_in")
            digests = [_digest(feature, ignored) for feature in self.drawn(table, variant)]
            self._checksums[table, variant] = hashlib.sha256(b"".join(sorted(digests))).hexdigest()
        return self._checksums[table, variant]

    def _take_edits(self, key: str, layer: QgsVectorLayer) -> None:
        buffer, features, unsaved = layer.editBuffer(), self.features(key), self.unsaved.setdefault(key, {})
        changed, shapes = buffer.changedAttributeValues(), buffer.changedGeometries()
        names = [name.casefold() for name in layer.fields().names()]
        for number, added in sorted(buffer.addedFeatures().items(), reverse=True):
            values = _filled(dict(zip(names, added.attributes())))
            unsaved[number] = Feature(values, _wkb(added.geometry(), layer))
        for number in sorted({*changed, *shapes} & features.keys()):
            values = {names[column]: value for column, value in changed.get(number, {}).items()}
            wkb = _wkb(shapes[number], layer) if number in shapes else features[number].wkb
            unsaved[number] = Feature(_filled({**features[number].values, **values}), wkb)
        unsaved.update(dict.fromkeys(buffer.deletedFeatureIds()))
        for number, feature in unsaved.items():
            if feature is None:
                features.pop(number, None)
            else:
                features[number] = feature


@contextmanager
def database(path: Path) -> Iterator[sqlite3.Connection]:
    """Open a model for reading. SQLite is many times faster at that than a layer. Raises InputError."""
    try:
        if not path.is_file():  # SQLite would create it
            raise sqlite3.OperationalError(tr("the file is missing"))
        with closing(sqlite3.connect(path)) as connection:
            yield connection
    except sqlite3.Error as error:
        raise InputError(
            tr("The noise model “{path}” cannot be read: {reason}.").format(path=path, reason=error)
        ) from None


def quoted(name: str) -> str:
    """Return the name of a table or column for SQL."""
    return '"' + name.replace('"', '""') + '"'


def read_features(connection: sqlite3.Connection, table: str, **equal: str) -> dict[int, Feature]:
    """Return the saved features of a table by their ids, or those whose columns have these values."""
    columns = connection.execute("SELECT name, pk FROM pragma_table_info(?)", (table,)).fetchall()
    if not columns:
        return {}
    query = "SELECT lower(column_name) FROM gpkg_geometry_columns WHERE table_name = ? COLLATE NOCASE"
    shape = (connection.execute(query, (table,)).fetchone() or ("",))[0]
    names = [name.casefold() for name, _ in columns]
    key = next((name.casefold() for name, is_key in columns if is_key), "fid")
    conditions = " AND ".join(f"{quoted(name)} = ?" for name in equal) or "1"
    select = " ".join(("SELECT * FROM", quoted(table), "WHERE", conditions, "ORDER BY rowid"))
    features = {}
    for row in connection.execute(select, tuple(equal.values())):
        values = {name: value for name, value in zip(names, row) if value is not None}
        blob = values.pop(shape, b"")
        number = values.pop(key)
        features[number] = Feature(values, blob and blob[8 + _ENVELOPE_BYTES[blob[3] >> 1 & 7] :])
    return features


def _filled(values: dict[str, Any]) -> dict[str, Any]:
    plain = ((name, compat.python_value(value)) for name, value in values.items() if name != "fid")
    return {
        name: value if isinstance(value, (int, float, str, bytes)) else as_text(value)
        for name, value in plain
        if value is not None
    }


def _wkb(geometry: QgsGeometry, layer: QgsVectorLayer) -> bytes:
    """Return a shape as the layer will store it."""
    shape = QgsGeometry(geometry)
    if QgsWkbTypes.isMultiType(layer.wkbType()):
        shape.convertToMultiType()
    return bytes(shape.asWkb())


def _digest(feature: Feature, ignored: tuple[str, ...]) -> bytes:
    values = sorted(
        (name, float(value) if isinstance(value, int) else value)
        for name, value in feature.values.items()
        if name not in ignored and value != ""
    )
    return hashlib.sha256(repr(values).encode() + feature.wkb).digest()
