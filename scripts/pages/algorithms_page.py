"""docs/reference/algorithms.md: every algorithm's help, parameters and outputs."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsProcessingParameterDefinition

from ...processing.algorithms.base import Group, NoiseAlgorithm
from ...processing.layers import compat
from .layers_page import RESULTS, result_heading
from .markdown import GENERATED, Tables, escaped, link, page, sentences, span, table

_INTRODUCTION = """\
Each algorithm is in the Processing toolbox under *Noise Planner*. In scripts and for `qgis_process`, its id is
`noiseplanner:` and the name below, and a choice is given by its number:

    qgis_process run noiseplanner:receiverlevels -- POINT_SOURCES=fans.shp RECEIVERS=homes.shp RULES=1 OUTPUT=out.gpkg

A parameter is described where it first appears. [Layers](layers.md) lists the fields."""
_FIRST = "receiverlevels"  # it has most of the shared parameters
_UNBOUNDED = 1e9
_TYPES = {
    "source": "layer",
    "multilayer": "layers",
    "string": "text",
    "crs": "CRS",
    "boolean": "yes or no",
    "sink": "layer",
    "rasterDestination": "raster",
    "fileDestination": "file",
    "folderDestination": "folder",
}


def algorithms_page(algorithms: Sequence[NoiseAlgorithm]) -> str:
    ordered = sorted(algorithms, key=lambda algorithm: algorithm.name() != _FIRST)
    groups = {group: [each for each in ordered if each.GROUP is group] for group in (ordered[0].GROUP, *Group)}
    contents = ((group.value, ", ".join(link(each.name()) for each in members)) for group, members in groups.items())
    blocks = ["# Algorithms", GENERATED, _INTRODUCTION, table(("Group", "Algorithms"), contents)]
    tables = Tables("Parameter", "Meaning", "Values")
    for group, members in groups.items():
        blocks.append(f"## {group.value}")
        for algorithm in members:
            inputs = [each for each in algorithm.parameterDefinitions() if not each.isDestination()]
            blocks += [f"### {algorithm.name()}", f"**{algorithm.displayName()}.** {escaped(algorithm.HELP)}"]
            blocks += tables.blocks(link(algorithm.name()), (_row(algorithm, each) for each in inputs))
            blocks.append(_outputs(algorithm))
    return page(blocks)


def _row(algorithm: NoiseAlgorithm, parameter: QgsProcessingParameterDefinition) -> tuple[str, ...]:
    name = parameter.name()
    if name in algorithm.schemas:  # its help only repeats the fields
        meaning, values = parameter.description(), [link(algorithm.schemas[name].key, page="layers.md")]
    elif any(name in pickers.values() for pickers in algorithm.pickers.values()):
        meaning, values = parameter.description(), ["field"]
    else:
        meaning, values = sentences(parameter.description(), parameter.help()), _values(parameter)
    if parameter.flags() & compat.FLAG_OPTIONAL:
        values.append("optional")
    return f"`{name}`", escaped(meaning), "; ".join(values)


def _values(parameter: QgsProcessingParameterDefinition) -> list[str]:
    kind, default = parameter.type(), compat.python_value(parameter.defaultValue())
    if kind == "enum":
        values = [f"`{number}` {escaped(option)}" for number, option in enumerate(parameter.options())]
    elif kind == "number":
        limits = (limit if abs(limit) < _UNBOUNDED else None for limit in (parameter.minimum(), parameter.maximum()))
        values = [span(*limits) or kind]
    elif kind == "file" and parameter.behavior() == compat.FOLDER_BEHAVIOR:
        values = ["folder"]
    else:
        values = [_TYPES.get(kind, kind)]
    if default is not None:
        values.append(f"default `{default:g}`" if isinstance(default, float) else f"default `{default}`")
    return values


def _outputs(algorithm: NoiseAlgorithm) -> str:
    rows = []
    for output in algorithm.outputDefinitions():
        name, parameter = output.name(), algorithm.parameterDefinition(output.name())
        values = ["value"] if parameter is None else [_TYPES[parameter.type()]]
        if (algorithm.name(), name) in RESULTS:
            values = [link("layer", result_heading(algorithm.name(), name), "layers.md")]
        if parameter is not None and parameter.flags() & compat.FLAG_OPTIONAL:
            values.append("optional")
        meaning = sentences(output.description(), "" if parameter is None else parameter.help())
        rows.append((f"`{name}`", escaped(meaning), "; ".join(values)))
    return table(("Output", "Meaning", "Kind"), rows)
