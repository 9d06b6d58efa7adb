"""What a calculation of a study is calculated from: its algorithm's parameters, and the items of its checksums."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ...layers import compat
from ...layers.model.freshness import EMISSION_MODELS
from ...layers.model.noise_model import NoiseModel
from ...layers.model.tables import SOURCE_TABLES
from ...layers.study.contents import Contents, noise_of
from ...layers.study.definition import Calculation, Study, resolved
from ...layers.study.working_copy import ACTIVITY_TABLES
from .kinds import TRAFFIC, kind_of

FILE_TYPES = ("source", "raster", "file")  # of the settings that name a file
EMITTING_TABLES = (*SOURCE_TABLES.values(), *EMISSION_MODELS)
TRAFFIC_TABLES = ("public_roads", "public_car_parks", "railways")


def noise_kinds(contents: Contents, variant: str | None = None) -> set[str]:
    """Return the kinds of noise that have sources, in one variant or in any."""
    kinds = {noise_of(feature) for table in EMITTING_TABLES for feature in contents.drawn(table, variant)}
    return kinds | {TRAFFIC for table in TRAFFIC_TABLES if contents.drawn(table, variant)}


def bases(study: Study, calculation: Calculation) -> list[Calculation]:
    """Return the calculations whose results this one needs."""
    links = [link for link in kind_of(calculation).links if not link.settings and link.kind in calculation.builds_on]
    return [study.calculation(calculation.builds_on[link.kind]) for link in links]


def settings_of(study: Study, calculation: Calculation) -> dict[str, Any]:
    """Return a calculation's settings, and those that it takes from another, which its algorithm may lack."""
    kind, settings = kind_of(calculation), dict(calculation.settings)
    for link in kind.links:
        if link.settings and link.kind in calculation.builds_on:
            other = study.calculation(calculation.builds_on[link.kind]).settings
            settings |= other
    return settings


def algorithm_parameters(
    model: Path,
    study: Study,
    calculation: Calculation,
    variant: str,
    layers: NoiseModel,
) -> dict[str, Any]:
    """Return the parameters of a calculation's algorithm.

    `layers` is the model or its working copy. An optional layer is left out while it is empty.
    """
    kind = kind_of(calculation)
    algorithm = kind.algorithm().create()
    definitions = {each.name(): each for each in algorithm.parameterDefinitions()}
    parameters = {**settings_of(study, calculation), **kind.fixed, "VARIANT": variant}
    parameters |= {"TERRAIN": study.terrain, "CATALOGUES": study.catalogues}
    parameters = {name: value for name, value in parameters.items() if name in definitions and value not in (None, "")}
    for name, value in parameters.items():
        if definitions[name].type() in FILE_TYPES:
            parameters[name] = resolved(model, value)
    required = {name for name, each in definitions.items() if not each.flags() & compat.FLAG_OPTIONAL}
    parameters |= {
        name: layers.value(table) for name, table in kind.tables.items() if name in required or layers.has(table)
    }
    if "EXTENT" in required and "EXTENT" not in parameters:
        parameters["EXTENT"] = layers.extent()
    return parameters


def input_items(model: Path, study: Study, calculation: Calculation) -> Iterator[str]:
    """Yield what a calculation's own run reads, as `staleness.Checksums` names it."""
    kind = kind_of(calculation)
    algorithm = kind.algorithm().create()
    tables = list(kind.tables.values())
    if kind.is_map and not calculation.settings.get("EXTENT"):
        tables += ["receivers", "plots", *EMITTING_TABLES]
    if "buildings" in tables:
        tables.append("halls")  # they screen too
    if set(tables) & set(SOURCE_TABLES.values()):
        tables += ACTIVITY_TABLES
        yield "emission:"
    yield from (f"table:{table}" for table in tables)
    yield "version:"
    yield from (f"{name.lower()}:" for name in ("TERRAIN", "CATALOGUES") if algorithm.parameterDefinition(name))
    yield from (f"settings:{id}" for id in (calculation.id, *calculation.builds_on.values()))
    for name, value in settings_of(study, calculation).items():
        definition = algorithm.parameterDefinition(name)
        if value and definition is not None and definition.type() in FILE_TYPES:
            path, _, table = resolved(model, value).partition("|layername=")
            yield f"common:{table.partition('|')[0]}" if Path(path) == model.absolute() else f"file:{value}"
