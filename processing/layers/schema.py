"""One schema per layer defines its fields. Readers, outputs, templates, forms and the reference derive from it."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import Enum
from typing import Any, Callable

from qgis.core import QgsField, QgsFields
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ..acoustics.common.formatting import format_number
from ..acoustics.common.messages import InputError, tr
from ..acoustics.common.parsing import parse_choice, parse_number, parse_yes_no, plain
from . import compat

LONGEST_NAME = 10  # of a shapefile's field
OWN_NAMES: set[str] = set()  # of all fields that the plugin reads or writes; none is a misspelling of another


class Kind(Enum):
    """The type of a field's values."""

    NUMBER = float
    INTEGER = int
    TEXT = str
    BOOLEAN = bool


class Geometry(Enum):
    """The kind of geometry that a layer has."""

    POINT = "Point"
    LINE = "LineString"
    POLYGON = "Polygon"
    ANY = "Geometry"
    NONE = "None"


@dataclass(frozen=True, eq=False)
class Field:
    """A field of an input or an output. `label`, `help` and the labels of fixed `choices` are `translatable`."""

    name: str
    label: str = ""
    kind: Kind = Kind.NUMBER
    help: str = ""
    unit: str = ""
    default: Any = None  # as a user would type it
    minimum: float | None = None
    maximum: float | None = None
    required: bool = False
    # Key to label. A function must return translated labels. Other values are refused unless there is a `parse`.
    choices: Mapping[str, str] | Callable[[], Mapping[str, str]] | None = None
    synonyms: Mapping[str, str] = dataclasses.field(default_factory=dict)  # further spellings, each to its key
    parse: Callable[[str], Any] | None = None  # turns filled text into the value, or raises InputError
    decimals: int | None = 2  # to which outputs are rounded
    advanced: bool = False  # forms may fold it away
    unweighted: bool = False  # a level that dB(A) would misstate; to a difference or a surcharge it does no harm
    aliases: tuple[str, ...] = ()  # its names in other people's data, read where the layer lacks ours
    lenient: bool = False  # it describes the feature, so an unreadable value counts as empty
    qualifier: str = ""  # translatable: follows the label after a comma, as a period does
    occasional: bool = False  # an output has it only if the run gives it a value, even an empty one

    def __post_init__(self) -> None:
        if len(self.name) > LONGEST_NAME:
            raise ValueError(f"The field name {self.name} would not survive a shapefile")
        if self.label:
            OWN_NAMES.add(self.name)

    def title(self) -> str:
        """The translated label with the unit."""
        label = tr(self.label) if self.label else self.name
        label = f"{label}, {tr(self.qualifier)}" if self.qualifier else label
        return f"{label} [{self.unit}]" if self.unit else label

    def labels(self) -> dict[str, str]:
        """The choices, key to translated label."""
        if callable(self.choices):
            return dict(self.choices())
        return {key: tr(label) for key, label in (self.choices or {}).items()}

    def qgs_field(self) -> QgsField:
        return compat.make_field(self.name, self.kind.value)

    def read(self, value: Any) -> Any:
        """The meaning of a filled attribute. Raises InputError."""
        if self.parse:
            return self.parse(as_text(value))
        if self.choices:
            return parse_choice(as_text(value), self.labels(), self.synonyms)
        if self.kind is Kind.TEXT:
            return as_text(value)
        if self.kind is Kind.BOOLEAN:
            return parse_yes_no(value)
        number = self.number(value)
        self._check_range(number)
        if self.kind is Kind.INTEGER and not number.is_integer():
            raise InputError(tr("This is not a whole number. Enter one without decimals."))
        return self.kind.value(number)

    def number(self, value: Any) -> float:
        """The value as a number, without checking its range. Raises InputError for another unit."""
        number = parse_number(value, self.unit, self.maximum)
        if self.unweighted and plain(str(value)).endswith("dba"):
            raise InputError(tr("This field takes unweighted levels. Put A-weighted octaves into lwa63 to lwa8000."))
        return number

    def _check_range(self, number: float) -> None:
        if (self.minimum is None or number >= self.minimum) and (self.maximum is None or number <= self.maximum):
            return
        if self.maximum is None:
            message = tr("The value is too small. Enter at least {minimum}.")
        elif self.minimum is None:
            message = tr("The value is too large. Enter at most {maximum}.")
        else:
            message = tr("The value is out of range. Enter a number from {minimum} to {maximum}.")
        low, high = (format_number(limit, 6, trim=True) for limit in (self.minimum, self.maximum))
        raise InputError(message.format(minimum=low, maximum=high))


@dataclass(frozen=True, eq=False)
class Schema:
    """A kind of layer. `key` is a plain English name for files and tables; `title` and `help` are `translatable`."""

    key: str
    title: str
    geometry: Geometry
    fields: tuple[Field, ...]
    help: str = ""
    skip_collapsed: bool = False  # a shape without length or area is then a warning, not an error
    other_geometry: Geometry | None = None  # also taken: closed lines for polygons, or points beside lines

    def field(self, name: str) -> Field:
        return {field.name: field for field in self.fields}[name]

    def with_fields(self, *fields: Field) -> Schema:
        """A copy with further fields, which replace those of the same name."""
        return dataclasses.replace(self, fields=tuple({f.name: f for f in (*self.fields, *fields)}.values()))


def qgs_fields(fields: Iterable[Field]) -> QgsFields:
    made = QgsFields()
    for field in fields:
        made.append(field.qgs_field())
    return made


def as_text(value: Any) -> str:
    """An attribute as it reads in the table: 1200, not 1200.0."""
    if isinstance(value, (QDate, QDateTime, QTime)):
        return str(value.toString(Qt.DateFormat.ISODate))
    return f"{value:.15g}" if isinstance(value, float) else str(value).strip()
