"""Records of source layers as the engine's sources."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...acoustics.bands import single_band_power
from ...acoustics.common.arrays import Floats
from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr
from ...acoustics.emission import directivities, spectra
from ...acoustics.emission.catalogue import load_catalogue
from ...acoustics.emission.upright import upright_strips
from ...acoustics.geometry.polylines import spaced, true_length
from ...acoustics.geometry.shapes import force_2d, vertices
from ...acoustics.operation import Operation
from ...acoustics.scene import Source
from ..reading.heights import Basis, Heights
from ..reading.variants import membership
from ..records import Record
from ..schema import Field, as_text
from ..schemas.sources import A_OCTAVES, OCTAVES, peak_reduction
from .source_directivity import directivity_of, k0_of

_POWER_FIELDS = {"lw", "lw_unit", *(field.name for field in OCTAVES + A_OCTAVES)}
_STEP, _MOST_STEPS = 1.0, 100_000  # m between the points of a line that the terrain must cover


def warn_of_twins(sources: Mapping[Record, Source]) -> None:
    """Warn of sources that are there twice, as when activities are given beside the sources made from them."""
    seen: dict[tuple[object, ...], list[Source]] = {}
    for record, source in sources.items():
        namesakes = seen.setdefault(
            (source.name, source.height, source.operation, membership(record), *np.round(source.geometry.bounds)),
            [],
        )
        if any(
            np.allclose(s.power, source.power) and s.geometry.equals_exact(source.geometry, 0.01) for s in namesakes
        ):
            record.warn(tr("An identical source of this name exists, and both count. Delete one if they are the same."))
        else:
            namesakes.append(source)


def operation_of(record: Record) -> Operation:
    available = 60 * sum(end - start for start, end in record["hours"])
    minutes = record["minutes"]
    if minutes is not None and minutes > available + 0.01:
        message = tr("The operating hours hold only {available} minutes. Shorten the running time or extend the hours.")
        record.error(message.format(available=format_number(available, trim=True)), "minutes")
    if minutes == 0:
        record.warn(tr("With 0 minutes the source never runs. If it runs all its hours, empty the field."), "minutes")
    if record["peak_group"] and "lw_max" not in record.filled:
        record.note(tr("Without lw_max the peak group has no effect."), "peak_group")
    return Operation(
        record["hours"],
        None if minutes is None else min(minutes, available),
        record["days"],
        record["kt"],
        record["ki"],
        record["lw_max"],
        record["peak_group"] or "",
        record["group"] or "",
    )


class SourceReader:
    """Reads the power, position and operating times of sources."""

    def __init__(self, heights: Heights, catalogues: str = "") -> None:
        """`catalogues` is the folder with the user's own catalogues."""
        self._heights = heights
        known = load_catalogue(spectra.CATALOGUE, catalogues)
        self._named_shape = cache(lambda name: spectra.spectrum_shape(known.entry(name)))
        self._directivities = load_catalogue(directivities.CATALOGUE, catalogues)
        self._multipoints: dict[int, int] = {}

    def source(self, record: Record) -> Source | None:
        """The record's source; None if the record has an error. All its errors are reported, not just the first."""
        geometry, height = self._placed(record)
        power = self._power(record, geometry)
        operation = operation_of(record)
        k0, directivity = k0_of(record), directivity_of(record, self._directivities)
        if record.faults or power is None:
            return None
        octaves, has_spectrum = power
        octaves, operation = _reduced(record, octaves, operation)
        if record.siblings > 1:
            record.table.note(tr("The points of a multipoint share its sound power evenly."))
            octaves = octaves - 10 * math.log10(record.siblings)
            number = self._multipoints.setdefault(id(record.feature), len(self._multipoints))
            operation = replace(operation, multipoint=number)
        return Source(geometry, octaves, height, has_spectrum, k0, directivity, operation, record.name)

    def parts(self, record: Record, source: Source) -> list[Source]:
        """Return the strips of an upright area source, or else the source alone."""
        if not record.values.get("upright"):
            return [source]
        number = self._multipoints.setdefault(id(record.feature), len(self._multipoints))  # its peak occurs once
        return upright_strips(
            replace(source, operation=replace(source.operation, multipoint=number)), record["upright"]
        )

    def _placed(self, record: Record) -> tuple[BaseGeometry, float | None]:
        """The geometry with Z, or without and a height."""
        basis = self._heights.required_basis(record)
        # Level ground is the same everywhere, and fetching vertices is slow.
        points = vertices(record.geometry) if self._heights.has_terrain else np.zeros((1, 2))
        between = spaced(record.geometry, _STEP, _MOST_STEPS) if self._heights.has_terrain else points
        covered = self._heights.require_terrain(record, np.concatenate([points[:, :2], between]))
        if basis is Basis.HEIGHT and covered:
            self._heights.doubt(record, basis, record["height"], float(self._heights.ground(points).mean()))
        elif basis and covered:
            return self._heights.in_the_air(record, basis) or record.geometry, None
        return force_2d(record.geometry), record["height"]

    def _power(self, record: Record, geometry: BaseGeometry) -> tuple[Floats, bool] | None:
        """The unweighted octave powers, and whether they are a true spectrum."""
        _refuse_unit_on_point(record)
        octaves = _octaves(record)
        shape = octaves
        if record["spectrum"]:
            with record.checking("spectrum"):
                named = self._named_shape(record["spectrum"])
                shape = named if octaves is None else octaves
            if octaves is not None:
                record.table.note(tr("Where octaves are filled, the named spectrum has no effect."))
        if record.faults & _POWER_FIELDS:
            return None
        for name in ("lw", "lw_unit"):
            if record.values.get(name) == 0:
                record.warn(tr("0 dB is all but silent. If it stands for a missing value, fill in the power."), name)
        total = _total(record, geometry)
        if total is not None:
            return (single_band_power(total), False) if shape is None else (spectra.scaled_to(shape, total), True)
        if octaves is not None:
            return octaves, True
        if "lw_unit" in record.values:
            message = tr("There is no sound power. Fill in lw, lw_unit or the octaves lw63 to lw8000.")
        else:
            message = tr("There is no sound power. Fill in lw or the octaves lw63 to lw8000.")
        record.error(message, "lw")
        return None


def _reduced(record: Record, octaves: Floats, operation: Operation) -> tuple[Floats, Operation]:
    if operation.lw_max is not None:
        operation = replace(operation, lw_max=operation.lw_max - peak_reduction(record.values))
    return octaves - (record["reduction"] or 0.0), operation


def _refuse_unit_on_point(record: Record) -> None:
    """Refuse a power per metre or m² on a point source.

    Points have no lw_unit, but a layer may bring one, which must not lose against another field unseen.
    """
    if "lw_unit" not in record.values:
        column = record.table.fields.lookupField("lw_unit")
        value = as_text(record.feature.attribute(column) or "").strip() if column >= 0 else ""
        if value and column not in record.table.columns.values():
            message = tr("A point has no length or area, so lw_unit cannot be {value}. Empty it, and fill in lw.")
            record.error(message.format(value=value), "lw_unit")


def _total(record: Record, geometry: BaseGeometry) -> float | None:
    per_unit = record.values.get("lw_unit")
    if per_unit is None:
        return record["lw"]
    if record["lw"] is not None:
        record.error(tr("Both lw and lw_unit are filled. Keep one of them."), "lw_unit")
    if extent := record.values.get("upright"):
        record.table.note(tr("Where upright is filled, lw_unit counts per square metre of the upright surface."))
        return per_unit + 10 * math.log10(extent * (geometry.length or true_length(geometry)))
    return per_unit + 10 * math.log10(geometry.area or true_length(geometry))


def _octaves(record: Record) -> Floats | None:
    plain, weighted = ([field for field in fields if field.name in record.filled] for fields in (OCTAVES, A_OCTAVES))
    if plain and weighted:
        record.error(tr("Both unweighted and A-weighted octaves are filled. Keep one set."), weighted[0].name)
    if plain:
        return _levels(record, OCTAVES)
    return spectra.unweighted(_levels(record, A_OCTAVES)) if weighted else None


def _levels(record: Record, fields: Sequence[Field]) -> Floats:
    empty = [field.name for field in fields if field.name not in record.filled]
    if empty:
        message = tr("These octaves are empty and count as silent: {fields}. Fill them in if they are not.")
        record.warn(message.format(fields=", ".join(empty)))
    return np.array([-np.inf if record[field.name] is None else record[field.name] for field in fields])
