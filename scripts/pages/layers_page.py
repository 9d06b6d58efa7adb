"""docs/reference/layers.md: the fields of every input layer and of the main results."""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from ...processing.algorithms.base import NoiseAlgorithm
from ...processing.layers import isophones
from ...processing.layers.planning import zoning_output
from ...processing.layers.rasters import conflicts
from ...processing.layers.results import model_check
from ...processing.layers.results.level_fields import LEVEL_FIELDS, PART_FIELDS
from ...processing.layers.results.partials import PARTIAL_FIELDS
from ...processing.layers.results.paths import PATH_FIELDS
from ...processing.layers.results.rating_fields import GROUP_FIELDS
from ...processing.layers.schema import Field, Geometry, Kind, Schema
from ...processing.layers.schemas import contingents
from ...processing.models.base import ShippedModel
from .markdown import GENERATED, Tables, code, escaped, link, page, sentences, span

_INTRODUCTION = """\
The fields that Noise Planner reads and writes. Names are matched without regard to case, and other fields are kept.
[Input data](../model/input-data.md) has the rules for heights, coordinate systems and values. A field is a number
unless it says otherwise, and is described where it first appears."""
_FIRST = ("point_sources", "line_sources", "area_sources", "receivers", "buildings", "walls", "ground")
_GEOMETRIES = {
    Geometry.POINT: "Points",
    Geometry.LINE: "Lines",
    Geometry.POLYGON: "Polygons",
    Geometry.ANY: "Any geometry",
    Geometry.NONE: "Table",
}
_KINDS = {Kind.NUMBER: "", Kind.INTEGER: "whole number", Kind.TEXT: "text", Kind.BOOLEAN: "yes or no"}
RESULTS = {
    ("receiverlevels", "OUTPUT"): LEVEL_FIELDS,
    ("receiverlevels", "OUTPUT_PARTIALS"): PARTIAL_FIELDS,
    ("receiverlevels", "OUTPUT_PATHS"): PATH_FIELDS,
    ("receiverlevels", "OUTPUT_GROUPS"): GROUP_FIELDS,
    ("subdivide", "OUTPUT"): PART_FIELDS,
    ("contingents", "OUTPUT_PLOTS"): contingents.PLOT_RESULTS,
    ("contingents", "OUTPUT_SECTORS"): contingents.SECTORS.fields,
    ("contingents", "OUTPUT_RECEIVERS"): contingents.RECEIVER_RESULTS,
    ("contingents", "OUTPUT_PARTIALS"): contingents.PARTIAL_RESULTS,
    ("permitcheck", "OUTPUT"): contingents.PERMIT_RESULTS,
    ("zoningcheck", "OUTPUT_PLOTS"): zoning_output.PLOT_FIELDS,
    ("zoningcheck", "OUTPUT_RECEIVERS"): zoning_output.RECEIVER_FIELDS,
    ("zoningcheck", "OUTPUT_FITS"): zoning_output.FIT_FIELDS,
    ("isophones", "OUTPUT_BANDS"): isophones.BAND_FIELDS,
    ("conflictmap", "OUTPUT_ZONES"): conflicts.ZONE_FIELDS,
    ("conflictmap", "OUTPUT_GAPS"): conflicts.GAP_FIELDS,
    ("checkmodel", "OUTPUT"): model_check.FINDING_FIELDS,
    ("checkmodel", "OUTPUT_EMISSION"): model_check.EMISSION_FIELDS,
}


def result_heading(algorithm: str, output: str) -> str:
    return f"{output} of {algorithm}"


def layers_page(algorithms: Sequence[NoiseAlgorithm]) -> str:
    uses: dict[str, list[tuple[str, Schema]]] = defaultdict(list)
    for algorithm in algorithms:
        for schema in () if isinstance(algorithm, ShippedModel) else algorithm.schemas.values():
            uses[schema.key].append((algorithm.name(), schema))
    keys = [*_FIRST, *sorted(uses.keys() - _FIRST)]
    tables = Tables("Field", "Meaning", "Values")
    blocks = ["# Layers", GENERATED, _INTRODUCTION, "## Inputs", ", ".join(map(link, keys))]
    for key in keys:
        blocks += _input(key, uses[key], tables)
    blocks += ["## Results", "The fields that the main results add to those of their input. An absent level is NULL."]
    for place, fields in RESULTS.items():
        heading = result_heading(*place)
        blocks += [f"### {heading}", *tables.blocks(link(heading), _rows(fields))]
    return page(blocks)


def _input(key: str, uses: Sequence[tuple[str, Schema]], tables: Tables) -> list[str]:
    """Some algorithms read only a part of a layer's fields, so the fullest schema stands for all."""
    schema = max((schema for _, schema in uses), key=lambda schema: len(schema.fields))
    readers = f"Read by {code(dict.fromkeys(name for name, _ in uses))}"
    summary = sentences(f"**{schema.title}** ({_GEOMETRIES[schema.geometry].lower()})", escaped(schema.help), readers)
    return [f"### {key}", summary, *tables.blocks(link(key), _rows(schema.fields))]


def _rows(fields: Iterable[Field]) -> Iterator[tuple[str, ...]]:
    """The eight fields of a spectrum share a row."""
    for _, alike in itertools.groupby(fields, lambda field: (field.name.rstrip("0123456789"), field.help, field.unit)):
        first, *others = alike
        name, label = f"`{first.name}`", ", ".join(filter(None, (first.label, first.qualifier)))
        if others:
            name, label = f"{name} … `{others[-1].name}`", " … ".join(dict.fromkeys((label, others[-1].label)))
        yield name, escaped(sentences(label, first.help)), _values(first)


def _values(field: Field) -> str:
    default = f"{field.default:g}" if isinstance(field.default, float) else field.default
    parts = (
        code(field.labels()) or _KINDS[field.kind],
        f"{span(field.minimum, field.maximum)} {field.unit}".strip(),
        "" if default is None else f"default `{default}`",
        "required" if field.required else "",
    )
    return "; ".join(filter(None, parts))
